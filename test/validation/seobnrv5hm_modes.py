"""Writes pyseobnr's SEOBNRv5HM for each binary on standard input, to FOLDER/NAME.f64.

Usage: seobnrv5hm_modes.py FOLDER [ode]. The input is a JSON object of binaries by name, with the
parameter names of `modes`. A file holds doubles: the time of the first sample, then the real and
imaginary parts of each mode in turn. The inspiral is post-adiabatic, as in pyseobnr's own
GenerateWaveform, unless `ode` asks for its equations of motion throughout.
"""

import json
import sys
from pathlib import Path

import numpy as np
from pyseobnr.generate_waveform import generate_modes_opt

SOLAR_MASS_SECONDS = 4.925490947641267e-6
MODES = [(2, 2), (2, 1), (3, 3), (3, 2), (4, 4), (4, 3), (5, 5)]

for name, binary in json.load(sys.stdin).items():
    settings = {
        "M": 50,
        "dt": binary["dt"] * 50 * SOLAR_MASS_SECONDS,
        "lmax_nyquist": 1,
        "return_modes": MODES,
        "postadiabatic": "ode" not in sys.argv[2:],
    }
    given = (binary[key] for key in ("q", "spin1z", "spin2z", "omega0"))
    t, modes = generate_modes_opt(*given, settings=settings)
    series = [modes[f"{l},{m}"] for l, m in MODES]
    parts = [part for h in series for part in (h.real, h.imag)]
    np.concatenate([t[:1], *parts]).tofile(Path(sys.argv[1]) / f"{name}.f64")
