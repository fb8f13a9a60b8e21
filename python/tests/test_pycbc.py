"""The plugin, through the real PyCBC."""

import pickle

import numpy as np
import periastron
import pytest
from pycbc import waveform as client
from pycbc.filter import match, overlap
from pycbc.waveform.generator import FDomainCBCGenerator, FDomainDetFrameGenerator

NAME = "Periastron_SEOBNRv5EHM"
BINARY = {"mass1": 36, "mass2": 18, "spin1z": 0.3, "spin2z": -0.2, "eccentricity": 0.2}
BINARY |= {"f_lower": 20, "distance": 400, "inclination": 1.0, "coa_phase": 0.4}


def in_time(**changes):
    return client.get_td_waveform(**{"approximant": NAME, "delta_t": 1 / 4096} | BINARY | changes)


def in_frequency(**changes):
    return client.get_fd_waveform(**{"approximant": NAME, "delta_f": 1 / 4} | BINARY | changes)


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [
        ({}, {}),
        ({"f_ref": 0, "f_final": 0, "mode_array": None}, {}),
        ({"f_ref": 25}, {"f_ref": 25}),
        ({"mean_per_ano": 2}, {"mean_anomaly": 2}),
        ({"mean_per_ano": 2, "anomaly": "relativistic"}, {"rel_anomaly": 2}),
        ({"rel_anomaly": 2, "tolerance": 1e-6}, {"rel_anomaly": 2, "tolerance": 1e-6}),
        ({"mode_array": "22 33"}, {"modes": ["22", "33"]}),
        ({"lmax": 2}, {"modes": ["22", "21"]}),
        ({"approximant": "Periastron_Khalil2021"}, {"approximant": "Khalil2021"}),
        # The columns of an injection or a sample.
        ({"taper": "TAPER_START", "duration": 0.1, "ra": 1, "q": 2, "lambda1": 0}, {}),
    ],
)
def test_the_time_domain_follows_pycbcs_names(theirs, ours):
    hplus, hcross = in_time(**theirs)
    signal = periastron.waveform(**BINARY | ours)
    assert np.array_equal(hplus, signal.hplus) and np.array_equal(hcross, signal.hcross)
    assert np.abs(hcross.sample_times.numpy() - signal.t).max() < 1e-9


@pytest.mark.parametrize("changes", [{}, {"f_ref": 20}, {"f_ref": 25}, {"fill_band": True}])
def test_a_spectrum_is_the_transform_of_the_series_at_the_same_times(changes):
    spectrum = in_frequency(**changes, f_final=2048)[1]
    series = in_time(**changes | {"f_lower": 12, "f_ref": changes.get("f_ref", 20)})[1]
    series = series.taper_timeseries("TAPER_START")
    series.resize(8 * 4096)
    shift = float(spectrum.epoch) - float(series.start_time)
    fine = series.to_frequencyseries()
    expected = (fine * np.exp(2j * np.pi * shift * fine.sample_frequencies.numpy())).numpy()[::2]
    band = slice(4 * 80, None)
    assert np.linalg.norm((spectrum - expected)[band]) < 0.01 * np.linalg.norm(expected[band])
    assert abs(float(spectrum.epoch) + 4) <= 0.5 / 4096


def test_a_reference_frequency_of_its_own_fills_the_band():
    band = {"eccentricity": 0, "f_final": 1024}
    whole = in_frequency(f_ref=20, f_lower=14, **band)[0]
    filled, tapered = (in_frequency(f_ref=f_ref, **band)[0] for f_ref in (20 + 1e-9, 20))
    assert 1 - overlap(filled, whole, low_frequency_cutoff=20) < 2e-5
    assert 1 - match(tapered, whole, low_frequency_cutoff=20)[0] > 1e-3


@pytest.mark.parametrize("fill_band", [False, True])
def test_f_final_sets_the_bins_and_0_leaves_it_unset(fill_band):
    light = {"mass1": 10, "mass2": 8, "f_lower": 40, "fill_band": fill_band}
    short, whole = in_frequency(**light, f_final=300)[0], in_frequency(**light, f_final=0)[0]
    assert short.sample_frequencies[-1] == 300 and whole.sample_frequencies[-1] == 4096
    assert 1 - overlap(short, whole[: len(short)], low_frequency_cutoff=40) < 1e-6


@pytest.mark.parametrize("name", ["spin1x", "spin2y", "lambda1", "long_asc_nodes", "dchi2"])
def test_what_the_model_lacks_is_refused(name):
    with pytest.raises(periastron.WaveformError, match=f"{name} is 0.1, but must be 0"):
        in_time(**{name: 0.1})


def test_only_a_binary_outside_the_domain_is_a_failed_waveform():
    with pytest.raises(client.FailedWaveformError) as caught:
        in_frequency(f_lower=400)
    error = pickle.loads(pickle.dumps(caught.value))
    assert isinstance(error, client.FailedWaveformError) and error.code == "START_TOO_CLOSE"
    for mistake in ({"mode_array": "99"}, {"delta_t": 1 / 64}, {"anomaly": "true"}):
        with pytest.raises(periastron.WaveformError) as caught:
            in_time(**mistake)
        assert not isinstance(caught.value, client.FailedWaveformError)


def test_pycbc_inference_finds_the_peak_at_tc():
    static = BINARY | {"approximant": NAME, "delta_f": 1 / 4, "f_final": 2048, "f_ref": 25}
    static |= {"mode_array": "22", "inclination": 0}
    generator = FDomainDetFrameGenerator(FDomainCBCGenerator, 0, variable_args=["tc"], **static)
    spectrum = generator.generate(tc=3.0)["RF"].numpy()
    envelope = np.abs(np.fft.ifft(spectrum, 4 * 4096))
    assert np.argmax(envelope) / 4096 == pytest.approx(3.0, abs=1e-3)


@pytest.mark.parametrize("fill_band", [False, True])
def test_the_memory_is_a_step_that_lasts(fill_band):
    memory = {"approximant": "Periastron_EHM", "mode_array": [(2, 0)], "eccentricity": 0}
    # The transform of the strain's rate, over 2πif, knows nothing of where the series ends.
    series = in_time(**memory, f_lower=12, f_ref=20)[0]
    f = np.array([20, 30.25, 50, 100])
    between = series.sample_times.numpy()[1:] - series.delta_t / 2
    expected = np.exp(-2j * np.pi * np.outer(f, between)) @ np.diff(series) / (2j * np.pi * f)
    spectrum = in_frequency(**memory, fill_band=fill_band)[0]
    found = spectrum.numpy()[(4 * f).astype(int)] * np.exp(-2j * np.pi * f * float(spectrum.epoch))
    assert series[-1] > 0.9 * series.max() or series[-1] < 0.9 * series.min()
    assert np.abs(found / expected - 1).max() < 0.01
