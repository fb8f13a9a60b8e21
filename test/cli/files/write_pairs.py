"""Saves 100 pairs of signals from 0.5 s to 6 s long, and prints PyCBC's mismatch of each."""

import json

import numpy as np
from pycbc.filter import optimized_match
from pycbc.psd import aLIGOZeroDetHighPower
from pycbc.waveform import get_td_waveform

# PyCBC's sum starts at a whole bin, so it needs this much padding to converge for a short signal.
RATE, SECONDS = 1024, 256
random = np.random.default_rng(16)
noise = aLIGOZeroDetHighPower(SECONDS * RATE // 2 + 1, 1 / SECONDS, 8)
aLIGOZeroDetHighPower(8 * RATE + 1, 1 / 16, 8).save("psd.npy")

pairs = []
for k in range(100):
    total, q = 45 * 9 ** random.random(), random.uniform(1, 4)
    change = 10 ** random.uniform(-2.5, -1)
    start = min(random.uniform(12, 22), 2800 / total)
    binary = {
        "mass2": total / (1 + q),
        "spin1z": random.uniform(-0.7, 0.7),
        "inclination": random.uniform(0, 1.5),
    }
    signals = []
    for name, factor in [("a", 1), ("b", 1 + change)]:
        h, _ = get_td_waveform(
            approximant="IMRPhenomTHM",
            mass1=factor * q * binary["mass2"],
            f_lower=start,
            delta_t=1 / RATE,
            **binary,
        )
        if k % 2:
            h = h.taper_timeseries(location="start")
        h.save(f"{k}{name}.npy")
        seconds = h.duration
        h.resize(SECONDS * RATE)
        signals.append(h)
    f_lower, is_weighted = round(random.uniform(12, 25), 2), k % 3 > 0
    match, _ = optimized_match(*signals, noise if is_weighted else None, f_lower, 500)
    pairs.append(
        {"fLower": f_lower, "isWeighted": is_weighted, "seconds": seconds, "mismatch": 1 - match}
    )
print(json.dumps(pairs))
