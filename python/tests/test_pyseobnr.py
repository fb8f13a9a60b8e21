"""In pyseobnr's place: against its recorded signals, and in the example."""

import runpy

import numpy as np
import pytest
from beside_pyseobnr import RECORD, binaries, mismatch, ours
from periastron.bilby import eccentric_binary_black_hole


@pytest.mark.parametrize(
    ("binary", "recorded"), zip(binaries(2), np.load(RECORD)["spectra"], strict=True)
)
def test_each_client_gets_pyseobnrs_signal(binary, recorded):
    found = ours(binary)
    for spectrum, expected in zip(found.values(), recorded.astype(complex), strict=True):
        assert mismatch(spectrum, expected) < 1e-5
        assert np.linalg.norm(spectrum) == pytest.approx(np.linalg.norm(expected), rel=1e-3, abs=0)
    # bilby's are the same with no shift of time or phase.
    assert np.linalg.norm(found["bilby"] - expected) < 5e-3 * np.linalg.norm(expected)
    other = ours(binary | {"eccentricity": binary["eccentricity"] + 1e-3})
    assert mismatch(other["bilby"], expected) > 2e-5


def test_the_examples_likelihood_peaks_at_the_injected_eccentricity(root):
    example = runpy.run_path(root / "python" / "examples" / "recover_eccentricity.py")
    injecting = example["generator"](eccentric_binary_black_hole, anomaly="relativistic")
    prior = example["priors"]()
    likelihood = example["likelihood"](injecting, prior)
    point = prior.sample() | {name: example["INJECTED"][name] for name in example["SHOWN"]}
    below, at, above = (
        likelihood.log_likelihood_ratio(point | {"eccentricity": e}) for e in (0.19, 0.2, 0.21)
    )
    assert at > 100 and at > max(below, above) + 1
