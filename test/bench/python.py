"""For each line of JSON from python.ts, prints the CPU time of a call in ms, with its child's."""

import json
import logging
import sys
import time

import bilby
from timing import milliseconds

import periastron
from periastron._runtime import snake
from periastron.bilby import eccentric_binary_black_hole


def now():
    # Linux's number for the CPU clock of another process, as clock_getcpuclockid gives it.
    clock = ~periastron._child._child.process.pid << 3 | 2
    return time.process_time() + time.clock_gettime(clock)


def through_bilby(model, b, **more):
    start = {"minimum_frequency": b["f_lower"], "reference_frequency": b["f_lower"]}
    generator = bilby.gw.WaveformGenerator(
        duration=b["duration"],
        sampling_frequency=1 / b["delta_t"],
        frequency_domain_source_model=model,
        waveform_arguments={"waveform_approximant": "SEOBNRv5EHM", **start, **more},
    )
    sample = {"mass_1": b["mass1"], "mass_2": b["mass2"], "chi_1": b["spin1z"], "chi_2": b["spin2z"]}
    sample |= {"eccentricity": b["eccentricity"], "mean_per_ano": 0.0, "phase": b["coa_phase"]}
    sample |= {"luminosity_distance": b["distance"], "theta_jn": b["inclination"]}

    def call():
        # bilby keeps the strain of the last sample.
        sample["phase"] += 1e-6
        generator.frequency_domain_strain(dict(sample))

    return call


def by_pyseobnr(binary):
    from pyseobnr.plugins.bilby_plugin import gwsignal_eccentric_binary_black_hole

    return through_bilby(gwsignal_eccentric_binary_black_hole, binary)


CALLS = {
    "waveform": lambda binary: lambda: periastron.waveform(**binary),
    "bilby": lambda binary: through_bilby(eccentric_binary_black_hole, binary),
    "fill_band": lambda binary: through_bilby(eccentric_binary_black_hole, binary, fill_band=True),
    "pyseobnr": by_pyseobnr,
}


def answer(call, binary, length):
    try:
        run = CALLS[call]({snake(name): value for name, value in binary.items()})
    except ModuleNotFoundError:
        return None
    return milliseconds(run, length, now)


logging.disable(logging.CRITICAL)
periastron.approximants()
for line in sys.stdin:
    print(json.dumps(answer(**json.loads(line))), flush=True)
