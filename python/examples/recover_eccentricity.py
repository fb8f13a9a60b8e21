"""Injects an eccentric signal made by pyseobnr, and recovers it with periastron in bilby.

    python recover_eccentricity.py

It needs pyseobnr and `pip install ".[bilby,gwsignal]"`, and writes its result and plot into out/.
"""

from collections.abc import Callable
from typing import Any

import bilby
import numpy as np
from bilby.core.prior import Uniform
from periastron.bilby import eccentric_binary_black_hole

INJECTED = {
    "chirp_mass": 28.0,
    "mass_ratio": 0.8,
    "chi_1": 0.3,
    "chi_2": -0.2,
    "eccentricity": 0.2,
    "mean_per_ano": 2.0,
    "luminosity_distance": 1700.0,
    "theta_jn": 0.4,
    "phase": 1.3,
    "psi": 2.66,
    "ra": 1.375,
    "dec": -1.21,
    "geocent_time": 1126259642.4,
}
# The time of arrival is summed over on this grid, so it is finer than the band needs.
GRID = {"duration": 2, "sampling_frequency": 4096}
# With the (2,2) mode alone, the phase can be integrated out of the likelihood.
ARGUMENTS = {
    "waveform_approximant": "SEOBNRv5EHM",
    "minimum_frequency": 20,
    "maximum_frequency": 512,
    "reference_frequency": 20,
    "mode_array": [(2, 2)],
    "catch_waveform_errors": True,
}
SHOWN = ["chirp_mass", "eccentricity", "mean_per_ano"]


def generator(source_model: Callable[..., Any], **more: Any) -> Any:
    return bilby.gw.WaveformGenerator(
        **GRID, frequency_domain_source_model=source_model, waveform_arguments=ARGUMENTS | more
    )


def priors() -> Any:
    """What is not listed here stays at its injected value."""
    time = INJECTED["geocent_time"]
    ranges = {
        "chirp_mass": Uniform(26.5, 29.5),
        "eccentricity": Uniform(0, 0.35),
        "mean_per_ano": Uniform(0, 2 * np.pi, boundary="periodic"),
        "phase": Uniform(0, 2 * np.pi, boundary="periodic"),
        "geocent_time": Uniform(time - 0.1, time + 0.1),
    }
    return bilby.core.prior.PriorDict(INJECTED | ranges)


def likelihood(injecting: Any, prior: Any) -> Any:
    """Of the two LIGO detectors at design sensitivity, with the signal and no noise."""
    detectors = bilby.gw.detector.InterferometerList(["H1", "L1"])
    detectors.set_strain_data_from_zero_noise(**GRID, start_time=INJECTED["geocent_time"] - 1.5)
    detectors.inject_signal(waveform_generator=injecting, parameters=INJECTED)
    # pyseobnr takes mean_per_ano as the relativistic anomaly.
    model = generator(eccentric_binary_black_hole, anomaly="relativistic")
    summed = {"phase_marginalization": True, "time_marginalization": True, "jitter_time": False}
    return bilby.gw.GravitationalWaveTransient(detectors, model, priors=prior, **summed)


def main() -> None:
    from pyseobnr.plugins.bilby_plugin import gwsignal_eccentric_binary_black_hole

    bilby.core.utils.random.seed(1)
    prior = priors()
    result = bilby.run_sampler(
        likelihood(generator(gwsignal_eccentric_binary_black_hole), prior),
        prior,
        sampler="dynesty",
        sample="unif",
        bound="multi",
        bootstrap=0,
        enlarge=1.5,
        first_update={"min_eff": 30},
        nlive=200,
        dlogz=0.3,
        check_point_plot=False,
        npool=2,
        outdir="out",
        label="eccentric",
    )
    # This kind of sampling leaves a periodic parameter unwrapped.
    result.posterior["mean_per_ano"] %= 2 * np.pi
    result.plot_corner({name: INJECTED[name] for name in SHOWN}, quantiles=(0.05, 0.95), dpi=70)
    low, median, high = result.posterior["eccentricity"].quantile([0.05, 0.5, 0.95])
    print(f"e = {median:.3f}, with 90% from {low:.3f} to {high:.3f}")


if __name__ == "__main__":
    main()
