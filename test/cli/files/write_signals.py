"""Saves one pair of signals and one noise curve in every way that the field's programs do.

Prints PyCBC's mismatch of the pair, with and without the noise.
"""

import gzip
import json
import shutil

import bilby
import h5py
import numpy as np
from pycbc.filter import optimized_match
from pycbc.psd import aLIGOZeroDetHighPower
from pycbc.waveform import get_fd_waveform, get_td_waveform

bilby.core.utils.logger.disabled = True
RATE, SECONDS, F_LOWER = 2048, 4, 20
BINARY = {"mass2": 30, "f_lower": 15, "distance": 400, "inclination": 0.4}


def strain(mass1, rate=RATE):
    hplus, hcross = get_td_waveform(
        approximant="IMRPhenomT", mass1=mass1, delta_t=1 / rate, **BINARY
    )
    return [h.taper_timeseries(location="start") for h in (hplus, hcross)]


def padded(series, seconds):
    copy = series.copy()
    copy.resize(seconds * RATE)
    return copy


def noise(seconds):
    return aLIGOZeroDetHighPower(seconds * RATE // 2 + 1, 1 / seconds, 10)


def pack(name):
    with open(name, "rb") as plain, gzip.open(f"{name}.gz", "wb") as packed:
        shutil.copyfileobj(plain, packed)


(a, a_cross), (b, _) = strain(36), strain(37)
b.save("b.hdf")
spectrum = padded(a, SECONDS).to_frequencyseries()
for ending in ["txt", "npy", "hdf"]:
    a.save(f"series.{ending}")
    a.astype(np.float32).save(f"series-float32.{ending}")
    spectrum.save(f"spectrum.{ending}")
    spectrum.astype(np.complex64).save(f"spectrum-float32.{ending}")
    noise(SECONDS).save(f"psd.{ending}")
    for stem in ["series", "spectrum", "psd"]:
        pack(f"{stem}.{ending}")
noise(SECONDS).save("psd.xml")
noise(SECONDS).save("psd.xml.gz")
noise(SECONDS).save("psds.hdf", group="H1")
noise(SECONDS).save("psds.hdf", group="L1/psd")
a.save("groups.hdf", group="hp")
a_cross.save("groups.hdf", group="hc")
a.save("detector.hdf", group="H1:STRAIN")
strain(36, 2 * RATE)[0].save("twice-the-rate.hdf")
strain(36, 3000)[0].save("another-rate.hdf")

detector = bilby.gw.detector.get_empty_interferometer("H1")
detector.minimum_frequency, detector.maximum_frequency = 0, RATE / 2
detector.power_spectral_density = bilby.gw.detector.PowerSpectralDensity(
    frequency_array=noise(SECONDS).sample_frequencies.numpy()[40:-1],
    psd_array=noise(SECONDS).numpy()[40:-1],
)
detector.set_strain_data_from_frequency_domain_strain(
    spectrum.numpy(), sampling_frequency=RATE, duration=SECONDS
)
detector.save_data(".")

t, f = a.sample_times.numpy(), spectrum.sample_frequencies.numpy()
at_merger = spectrum.numpy() * np.exp(-2j * np.pi * f * t[0])
np.savetxt("merger-at-zero.txt", np.c_[f, at_merger.real, at_merger.imag], header="freq re im")
np.savetxt("six-decimals.txt", np.c_[t, a], fmt=["%.6f", "%.6e"])
np.savetxt(
    "time-of-day.txt", np.c_[t + 1126259462, a], fmt=["%.6f", "%.6e"], header="time (s) strain"
)
np.savetxt("exchanged.txt.gz", np.c_[t, a_cross, a], header="t hcross hplus")
np.save("all-float32.npy", np.c_[t, a, a_cross].astype(np.float32))
np.save("by-rows.npy", np.array([t, a, a_cross]))
np.save(
    "big-endian.npy", np.rec.fromarrays([t, a.numpy()], dtype=[("time", ">f8"), ("h_plus", ">f4")])
)
with h5py.File("foreign.h5", "w") as file:
    file.attrs.update(model="IMRPhenomT", units="SI", format=2, parameters=[36, 30])
    file["time"], file["hp"], file["hc"] = t, a.numpy().astype(">f8"), a_cross.numpy()
with h5py.File("matrix.h5", "w") as file:
    file["waveform"] = np.c_[t, a, a_cross]


def phenom(mass1, delta_f):
    return get_fd_waveform(
        approximant="IMRPhenomD", mass1=mass1, delta_f=delta_f, f_final=512, **BINARY
    )[0]


for name, mass1, delta_f in [("a", 36, 1 / 8), ("b", 37, 1 / 8), ("wrapped", 36, 1)]:
    phenom(mass1, delta_f).save(f"phenom-{name}.txt")

long_a, long_b = padded(a, 128), padded(b, 128)
mismatches = {
    "white": optimized_match(long_a, long_b, None, F_LOWER),
    "weighted": optimized_match(long_a, long_b, noise(128), F_LOWER),
    "native": optimized_match(phenom(36, 1 / 128), phenom(37, 1 / 128), None, F_LOWER),
}
print(json.dumps({name: 1 - found[0] for name, found in mismatches.items()}))
