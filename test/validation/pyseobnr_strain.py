"""Writes pyseobnr's SEOBNRv5EHM for each binary on standard input, to FOLDER/NAME.f64.

Usage: pyseobnr_strain.py FOLDER. The input is a JSON object of binaries by name, with the parameter
names of `modes` or of `waveform`. A file holds doubles: the time of the first sample, then the real
and imaginary parts of each mode in turn, or h+ and hx. It is empty where pyseobnr refuses.
"""

import json
import logging
import sys
from pathlib import Path

import numpy as np
from pyseobnr.generate_waveform import GenerateWaveform, generate_modes_opt

SOLAR_MASS_SECONDS = 4.925490947641267e-6
MODES = ["2,2", "2,1", "3,3", "3,2", "4,4", "4,3"]


def modes(b):
    t, h = generate_modes_opt(
        *(b[name] for name in ("q", "spin1z", "spin2z", "omegaAvg")),
        eccentricity=b["eccentricity"],
        rel_anomaly=b["relAnomaly"],
        approximant="SEOBNRv5EHM",
        settings={"M": 50, "dt": b["dt"] * 50 * SOLAR_MASS_SECONDS, "lmax_nyquist": 1},
    )
    return [t[:1], *(part for key in MODES for part in (h[key].real, h[key].imag))]


def polarizations(b):
    renamed = {
        "fLower": "f22_start",
        "relAnomaly": "rel_anomaly",
        "coaPhase": "phi_ref",
    }
    generator = GenerateWaveform({renamed.get(name, name): b[name] for name in b})
    plus, cross = generator.generate_td_polarizations()
    return [[float(plus.epoch)], plus.data.data, cross.data.data]


logging.disable(logging.CRITICAL)
for name, binary in json.load(sys.stdin).items():
    try:
        parts = modes(binary) if "q" in binary else polarizations(binary)
    except ValueError as error:
        print(f"{name}: {error}", file=sys.stderr)
        parts = [[]]
    np.concatenate(parts).tofile(Path(sys.argv[1]) / f"{name}.f64")
