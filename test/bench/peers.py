"""Times h+ and hx by pyseobnr or LALSimulation, for each line of JSON on standard input.

A line holds the parameters of `waveform`, with the peer's approximant. The answer is a line with
the median CPU time in ms, or null if the peer is not installed.
"""

import json
import logging
import statistics
import sys
import time

import lal
import lalsimulation


def by_lal(b):
    bodies = [b["mass1"] * lal.MSUN_SI, b["mass2"] * lal.MSUN_SI]
    spins = [0, 0, b["spin1z"], 0, 0, b["spin2z"]]
    view = [b["distance"] * 1e6 * lal.PC_SI, b["inclination"], b["coaPhase"], 0, 0, 0]
    sampling = [b["deltaT"], b["fLower"], b["fLower"]]
    approximant = lalsimulation.GetApproximantFromString(b["approximant"])
    arguments = [*bodies, *spins, *view, *sampling]
    return lambda: lalsimulation.SimInspiralChooseTDWaveform(
        *arguments, None, approximant
    )


def by_pyseobnr(b):
    from pyseobnr.generate_waveform import GenerateWaveform

    renamed = {"fLower": "f22_start", "coaPhase": "phi_ref"}
    parameters = {renamed.get(name, name): value for name, value in b.items()}
    return lambda: GenerateWaveform(dict(parameters)).generate_td_polarizations()


def milliseconds(call):
    call()
    times = []
    while len(times) < 3 or sum(times) < 1000:
        start = time.process_time()
        call()
        times.append(1000 * (time.process_time() - start))
    return statistics.median(times)


logging.disable(logging.CRITICAL)
for line in sys.stdin:
    binary = json.loads(line)
    peer = by_pyseobnr if binary["approximant"].startswith("SEOBNRv5") else by_lal
    try:
        print(milliseconds(peer(binary)), flush=True)
    except ModuleNotFoundError:
        print("null", flush=True)
