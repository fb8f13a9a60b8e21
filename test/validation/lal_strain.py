"""Prints h+ of an installed LALSimulation's SEOBNRv4HM, as JSON, for each binary on standard input.

Usage: lal_strain.py PREFIX. The binaries are a JSON list, with the parameter names of `waveform`.
One that LAL refuses gives null.
"""
import ctypes as c
import json
import sys

SOLAR_MASS_KG, MEGAPARSEC_M = 1.988409870698051e30, 3.085677581491367e22


class Samples(c.Structure):
    _fields_ = [("length", c.c_uint32), ("values", c.POINTER(c.c_double))]


class TimeSeries(c.Structure):
    _fields_ = [
        ("name", c.c_char * 64),
        ("epoch", c.c_int32 * 2),
        ("deltaT", c.c_double),
        ("f0", c.c_double),
        ("unit", c.c_int16 * 15),
        ("samples", c.POINTER(Samples)),
    ]


lal = c.CDLL(f"{sys.argv[1]}/lib/liblalsimulation.so")
approximant = lal.XLALSimInspiralGetApproximantFromString(b"SEOBNRv4HM")


def hplus(b):
    plus, cross = c.POINTER(TimeSeries)(), c.POINTER(TimeSeries)()
    bodies = [b["mass1"] * SOLAR_MASS_KG, b["mass2"] * SOLAR_MASS_KG, 0, 0, b["spin1z"], 0, 0, b["spin2z"]]
    view = [MEGAPARSEC_M, b["inclination"], 0, 0, 0, 0]
    numbers = map(c.c_double, [*bodies, *view, b["deltaT"], b["fLower"], 0])
    if lal.XLALSimInspiralChooseTDWaveform(c.byref(plus), c.byref(cross), *numbers, None, approximant):
        lal.XLALClearErrno()
        return None
    samples = plus.contents.samples.contents
    return samples.values[: samples.length]


for binary in json.load(sys.stdin):
    print(json.dumps(hplus(binary)))
