"""The source model and the gwsignal generators, through the real bilby and gwsignal."""

import math
import pickle

import bilby
import numpy as np
import periastron
import pytest
from astropy import units
from lalsimulation import gwsignal
from periastron.bilby import eccentric_binary_black_hole
from periastron.gwsignal import Periastron_SEOBNRv5EHM

SAMPLE = {"mass_1": 36.0, "mass_2": 18.0, "chi_1": 0.3, "chi_2": -0.2, "theta_jn": 1.0}
SAMPLE |= {"luminosity_distance": 400.0, "phase": 0.4, "eccentricity": 0.2, "mean_per_ano": 2.0}
SAMPLE |= {"ra": 1.0, "dec": 0.5, "psi": 0.3, "geocent_time": 1e9}
BINARY = {"mass1": 36, "mass2": 18, "spin1z": 0.3, "spin2z": -0.2, "inclination": 1}
BINARY |= {"distance": 400, "coa_phase": 0.4, "eccentricity": 0.2, "mean_anomaly": 2}
GRID = {"duration": 4, "sampling_frequency": 2048}


def generator(**arguments):
    return bilby.gw.WaveformGenerator(
        **GRID,
        frequency_domain_source_model=eccentric_binary_black_hole,
        waveform_arguments={"reference_frequency": 25} | arguments,
    )


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [
        ({}, {}),
        ({"waveform_approximant": "SEOBNRv5EHM", "pn_spin_order": -1, "lmax_nyquist": 1}, {}),
        ({"waveform_approximant": "Periastron_Khalil2021"}, {"approximant": "Khalil2021"}),
        ({"mode_array": [["2", "2"], ["2", "-2"], ["3", "3"]]}, {"modes": ["22", "33"]}),
        ({"anomaly": "relativistic"}, {"mean_anomaly": None, "rel_anomaly": 2}),
        ({"reference_frequency": 0, "fill_band": True}, {"f_ref": 20}),
        ({"minimum_frequency": 30.1, "maximum_frequency": 300.1}, {"f_lower": 30.1}),
        ({"lmax": 2, "tolerance": 1e-6}, {"modes": ["22", "21"], "tolerance": 1e-6}),
    ],
)
def test_the_source_model_follows_bilbys_names(theirs, ours):
    strain = generator(**theirs).frequency_domain_strain(SAMPLE)
    low, high = theirs.get("minimum_frequency", 20), theirs.get("maximum_frequency", 1024)
    grid = {"f_lower": 20, "f_ref": 25, "delta_f": 0.25, "f_final": high}
    signal = periastron.fd_waveform(**BINARY | grid | ours)
    shift = np.exp(-2j * np.pi * signal.f * signal.epoch) * (signal.f >= low)
    for name, expected in (("plus", signal.hplus * shift), ("cross", signal.hcross * shift)):
        expected = np.pad(expected, (0, 4097 - len(expected)))
        assert np.abs(strain[name] - expected).max() < 1e-9 * np.abs(expected).max()


@pytest.mark.parametrize("reference", [20, 25])
def test_the_peak_is_at_time_zero(reference):
    model = generator(reference_frequency=reference, mode_array=[[2, 2]])
    strain = model.frequency_domain_strain(SAMPLE | {"theta_jn": 0.0})
    envelope = np.roll(np.abs(np.fft.ifft(strain["plus"], 4 * 8192)), 100)
    assert abs(np.argmax(envelope) - 100) / 8192 < 1e-3


def test_a_signal_longer_than_the_data_is_no_error():
    light = SAMPLE | {"mass_1": 10.0, "mass_2": 8.0}
    for reference in (20, 25):
        strain = generator(reference_frequency=reference).frequency_domain_strain(light)
        assert np.abs(strain["plus"][4 * 30 : 4 * 500]).min() > 0


def test_a_refused_sample_follows_catch_waveform_errors():
    no_orbit = SAMPLE | {"mass_1": 900.0, "mass_2": 800.0}
    with pytest.raises(periastron.WaveformError):
        generator().frequency_domain_strain(no_orbit)
    detectors = bilby.gw.detector.InterferometerList(["H1"])
    detectors.set_strain_data_from_zero_noise(**GRID, start_time=1e9 - 3)
    model = generator(catch_waveform_errors=True)
    detectors.inject_signal(waveform_generator=model, parameters=SAMPLE)
    likelihood = pickle.loads(pickle.dumps(bilby.gw.GravitationalWaveTransient(detectors, model)))
    snr = detectors[0].meta_data["optimal_SNR"]
    assert likelihood.log_likelihood_ratio(SAMPLE) == pytest.approx(snr**2 / 2)
    assert likelihood.log_likelihood_ratio(no_orbit) < -1e300


@pytest.mark.parametrize(
    ("arguments", "sample", "words"),
    [
        ({"waveform_approximant": "IMRPhenomD"}, {}, "IMRPhenomD"),
        ({"waveform_approximant": "SEOBNRv5HM"}, {}, "is circular"),
        ({"tolerence": 1e-6}, {}, "did you mean tolerance"),
        ({"mode_array": [[9, 9]]}, {}, "no mode"),
        ({}, {"a_1": 0.5, "tilt_1": 1.0, "a_2": 0.0, "tilt_2": 0.0}, "aligned spins"),
    ],
)
def test_a_mistake_in_the_settings_is_never_caught(arguments, sample, words):
    if sample:
        sample = sample | {"phi_12": 0.0, "phi_jl": 0.0}
    given = {key: value for key, value in SAMPLE.items() if not (sample and "chi" in key)}
    with pytest.raises(periastron.WaveformError, match=words):
        generator(**arguments, catch_waveform_errors=True).frequency_domain_strain(given | sample)


@pytest.mark.parametrize("reference", [20, 25])
def test_bilby_gets_the_same_through_gwsignal(reference):
    arguments = {"reference_frequency": reference, "catch_waveform_errors": True}
    through = bilby.gw.waveform_generator.GWSignalWaveformGenerator(
        **GRID,
        eccentric=True,
        waveform_arguments=arguments | {"waveform_approximant": "Periastron_SEOBNRv5EHM"},
    )
    direct = generator(**arguments).frequency_domain_strain(SAMPLE)["cross"]
    difference = through.frequency_domain_strain(SAMPLE)["cross"] - direct
    assert np.abs(difference).max() < 1e-6 * np.abs(direct).max()
    assert through.frequency_domain_strain(SAMPLE | {"mass_1": 900.0, "mass_2": 800.0}) is None


IN_UNITS = {
    "mass1": (36 * units.solMass).to(units.kg),
    "mass2": 18 * units.solMass,
    "spin1z": 0.3 * units.one,
    "spin2z": -0.2 * units.one,
    "distance": 0.4 * units.Gpc,
    "inclination": math.degrees(1) * units.deg,
    "phi_ref": 0.4 * units.rad,
    "eccentricity": 0.2 * units.one,
    "meanPerAno": 2 * units.rad,
    "f22_start": 20 * units.Hz,
    "f22_ref": 0 * units.Hz,
    "deltaT": units.s / 4096,
    "condition": 0,
}


def test_gwsignal_converts_units_and_its_modes_sum_to_the_strain():
    expected = periastron.waveform(**BINARY, f_lower=20)
    strain = gwsignal.GenerateTDWaveform(IN_UNITS, Periastron_SEOBNRv5EHM())
    modes = gwsignal.GenerateTDModes(IN_UNITS, Periastron_SEOBNRv5EHM())
    for hplus, hcross in (strain, modes(1 * units.rad, (math.pi / 2 - 0.4) * units.rad)):
        assert np.abs(hplus.times.value - expected.t).max() < 1e-8
        assert np.abs(hplus.value - expected.hplus).max() < 1e-7 * expected.hplus.max()
        assert np.abs(hcross.value - expected.hcross).max() < 1e-7 * expected.hplus.max()


def test_gwsignal_conditions_the_same_binary_from_an_earlier_start():
    plain = periastron.waveform(**BINARY, f_lower=20)
    hplus, _ = gwsignal.GenerateTDWaveform(IN_UNITS | {"condition": 1}, Periastron_SEOBNRv5EHM())
    assert hplus.t0.value < plain.epoch - 0.1 and abs(hplus.value[0]) < 1e-3 * plain.hplus.max()
    late = (plain.t > -0.1) & (plain.t < 0)
    difference = np.interp(plain.t[late], hplus.times.value, hplus.value) - plain.hplus[late]
    assert np.abs(difference).max() < 0.03 * plain.hplus.max()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"mass1": 36}, "mass1 is 36, but must have a unit"),
        ({"spin1x": 0.1 * units.one}, "spin1x is 0.1"),
        ({"chirp_mass": 20 * units.solMass}, "unknown parameter"),
    ],
)
def test_gwsignal_refuses(change, words):
    with pytest.raises(periastron.WaveformError, match=words):
        gwsignal.GenerateTDWaveform(IN_UNITS | change, Periastron_SEOBNRv5EHM())
