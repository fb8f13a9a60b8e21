"""Times h+ and hx by pyseobnr or LALSimulation, for each line of JSON on standard input.

A line holds a `binary`, in the parameters of `waveform` with the peer's approximant, and a `length`
in ms. The answer is a line with the CPU time of a call in ms, over as many as take that long, or
null if the peer is not installed.
"""

import json
import logging
import sys

import lal
import lalsimulation
from timing import milliseconds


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


logging.disable(logging.CRITICAL)
warm = set()
for line in sys.stdin:
    asked = json.loads(line)
    binary = asked["binary"]
    peer = by_pyseobnr if binary["approximant"].startswith("SEOBNRv5") else by_lal
    try:
        call = peer(binary)
        if line not in warm:
            call()
            warm.add(line)
        print(milliseconds(call, asked["length"]), flush=True)
    except ModuleNotFoundError:
        print("null", flush=True)
