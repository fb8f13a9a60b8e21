"""The calls in which periastron takes pyseobnr's place.

As a script, it compares the two on 20 binaries. With the argument "record" it writes
data/pyseobnr.npz, which was computed with pyseobnr 0.3.7.
"""

import sys
from pathlib import Path

import bilby
import numpy as np
from pycbc.filter import match
from pycbc.psd import aLIGOZeroDetHighPower
from pycbc.types import FrequencySeries
from pycbc.waveform import get_fd_waveform, get_td_waveform

RECORD = Path(__file__).parent / "data" / "pyseobnr.npz"
DURATION, RATE = 4, 2048


def binaries(count):
    """Stellar binaries that pyseobnr accepts at this rate, and that mostly fit into the data."""
    random = np.random.default_rng(15)
    for _ in range(count):
        total, q = random.uniform(50, 90), random.uniform(1, 6)
        yield {
            "mass1": total * q / (1 + q),
            "mass2": total / (1 + q),
            "spin1z": random.uniform(-0.8, 0.8),
            "spin2z": random.uniform(-0.8, 0.8),
            "eccentricity": random.uniform(0, 0.4),
            "rel_anomaly": random.uniform(0, 2 * np.pi),
            "inclination": np.arccos(random.uniform(-1, 1)),
            "coa_phase": random.uniform(0, 2 * np.pi),
            "distance": 400,
            "f_lower": 15,
        }


def in_time(name, binary):
    strain = get_td_waveform(approximant=name, delta_t=1 / RATE, **binary)[0]
    strain.resize(2 * DURATION * RATE)
    return strain.to_frequencyseries().numpy()[::2]


def in_frequency(name, binary):
    return get_fd_waveform(approximant=name, delta_f=1 / DURATION, **binary)[0].numpy()


def through_bilby(source_model, binary, duration=DURATION, rate=RATE, **arguments):
    """A function that gives h₊, anew at each call."""
    start = {"minimum_frequency": binary["f_lower"], "reference_frequency": binary["f_lower"]}
    generator = bilby.gw.WaveformGenerator(
        duration=duration,
        sampling_frequency=rate,
        frequency_domain_source_model=source_model,
        waveform_arguments={"waveform_approximant": "SEOBNRv5EHM"} | start | arguments,
    )
    names = {"mass_1": "mass1", "mass_2": "mass2", "chi_1": "spin1z", "chi_2": "spin2z"}
    names |= {"theta_jn": "inclination", "phase": "coa_phase", "mean_per_ano": "rel_anomaly"}
    names |= {"luminosity_distance": "distance", "eccentricity": "eccentricity"}
    return generator.frequency_domain_strain({key: binary[own] for key, own in names.items()})[
        "plus"
    ]


def signals(binary, name, source_model, **arguments):
    """The spectrum of h₊ from each client."""
    return {
        "PyCBC, time domain": in_time(name, binary),
        "PyCBC, frequency domain": in_frequency(name, binary),
        "bilby": through_bilby(source_model, binary, **arguments),
    }


def ours(binary):
    from periastron.bilby import eccentric_binary_black_hole as model

    return signals(binary, "Periastron_SEOBNRv5EHM", model, anomaly="relativistic")


def theirs(binary):
    from pyseobnr.plugins.bilby_plugin import gwsignal_eccentric_binary_black_hole as model

    return signals(binary, "SEOBNRv5EHM", model)


def mismatch(a, b, **options):
    """By PyCBC's `match`, in LIGO's design noise from the start of the signal on."""
    a, b = (FrequencySeries(x.astype(complex), delta_f=1 / DURATION) for x in (a, b))
    noise = aLIGOZeroDetHighPower(len(a), a.delta_f, 10)
    band = {"low_frequency_cutoff": 15, "high_frequency_cutoff": 1000}
    return 1 - match(a, b, psd=noise, **band, **options)[0]


def survey(count):
    pairs = [(ours(binary), theirs(binary)) for binary in binaries(count)]
    for client in pairs[0][0]:
        for between in (False, True):
            found = [
                mismatch(a[client], b[client], subsample_interpolation=between) for a, b in pairs
            ]
            shifts = "any shift" if between else "whole samples"
            print(f"{client}, by {shifts}: median {np.median(found):.1e}, worst {max(found):.1e}")


if __name__ == "__main__":
    if sys.argv[1:] == ["record"]:
        recorded = [list(theirs(binary).values()) for binary in binaries(2)]
        np.savez_compressed(RECORD, spectra=np.array(recorded, np.complex64))
    else:
        survey(20)
