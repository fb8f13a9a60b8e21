"""What the plugins for PyCBC, bilby and gwsignal share."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from ._calls import approximants, fd_waveform, result, with_default
from ._errors import WaveformError
from ._results import Complex, FdWaveform, Real, Waveform
from ._runtime import call, snake

PREFIX = "Periastron_"
# Where no last frequency is given, a spectrum reaches this one in Hz, or on past the ringdown.
USUAL_END = 1024.0

# pyseobnr's switches for its checks and warnings, which scripts written for it pass.
WITHOUT_EFFECT = frozenset({"lmax_nyquist", "warning_bwd_int", "warning_secular_bwd_int"})
_SETTINGS = frozenset(
    {
        "approximant",
        "corrections",
        "delta_f",
        "delta_t",
        "duration",
        "f_final",
        "taper",
        "tolerance",
    }
)


def approximant_of(name: str | None) -> str | None:
    """The runtime's name for a plugin's. Any other name is left for the runtime to judge."""
    named = (own for own in approximants() if PREFIX + own.removeprefix("Periastron") == name)
    return next(named, name)


@cache
def _described(approximant: str | None, model: str | None) -> dict[str, Any]:
    which = with_default({"approximant": approximant, "model": model})
    return call("describe", which, "names", "eccentric")


@cache
def parameter_names(approximant: str | None, model: str | None) -> frozenset[str]:
    """All that `waveform` takes with this approximant or model."""
    return frozenset(map(snake, _described(approximant, model)["names"]))


def is_outside_domain(error: WaveformError) -> bool:
    """Whether the binary is at fault, so that a sampler may go on, or else the settings."""
    if error.code == "OUT_OF_RANGE":
        # A circular approximant allows no eccentricity at all.
        return error.parameter not in _SETTINGS and error.limit != 0
    if error.code == "TOO_LONG":
        return error.parameter not in _SETTINGS
    return error.code in {"START_TOO_CLOSE", "UNBOUND_ORBIT", "EVOLUTION_FAILED"}


def refuse_nonzero(values: Mapping[str, Any]) -> None:
    """Refuses a client's parameters that the model lacks, such as tides and in-plane spins."""
    for name, value in values.items():
        # A spin at a tilt of π keeps a rounding error in the plane.
        if value is not None and not abs(value) < 1e-12:
            message = f"{name} is {value}, but must be 0: these are black holes with aligned spins"
            raise WaveformError(message, "UNKNOWN_PARAMETER", name, value, 0, {name: 0})


def anomaly(mean: float, kind: str) -> dict[str, float]:
    """A client's `mean_per_ano` is the mean anomaly, unless its user says otherwise."""
    names = {"mean": "mean_anomaly", "relativistic": "rel_anomaly"}
    if kind not in names:
        limit = '"mean" or "relativistic"'
        message = f"anomaly is {kind!r}, but must be {limit}"
        raise WaveformError(message, "WRONG_TYPE", "anomaly", kind, limit)
    # At periastron the two agree, and a `rel_anomaly` of the user's may take their place.
    return {names[kind]: mean} if mean else {}


def modes_up_to(lmax: int, parameters: Mapping[str, Any]) -> list[str]:
    """Those of the modes asked for, or else of the model's own, that have l ≤ `lmax`."""
    which = {name: parameters.get(name) for name in ("approximant", "model", "modes")}
    names = call("describe", with_default(which), "modes")["modes"]
    return [name for name in names if int(name[0]) <= lmax]


def spectrum(parameters: dict[str, Any], fill_band: bool | None) -> FdWaveform:
    """h₊ and h× at the multiples of `delta_f`, however long the signal is.

    With `fill_band` they are those of `fd_waveform`. Without, they are what the client would get
    from pyseobnr's eccentric model. That is the default for an eccentric model in every call that
    pyseobnr accepts: those in which the reference frequency is the start.
    """
    if fill_band is None:
        model = _described(parameters["approximant"], parameters.get("model"))
        is_at_start = parameters.get("f_ref") in (None, 0, parameters["f_lower"])
        fill_band = not (model["eccentric"] and is_at_start)
    if fill_band:
        return fd_waveform(**parameters | {"allow_aliasing": True})
    return _as_lal_transforms(**parameters)


def _as_lal_transforms(delta_f: float, f_final: float | None, **parameters: Any) -> FdWaveform:
    """The transform of the last 1/`delta_f` of a signal that starts, tapered, at `f_lower`."""
    band = {"delta_f": delta_f, "f_final": USUAL_END if f_final is None else f_final}
    signal = Waveform(**result("samplesForTransform", parameters | band, "hplus", "hcross"))
    step = signal.parameters["delta_t"]
    size = round(1 / (delta_f * step))
    bins = size // 2 + 1 if f_final is None else math.floor(f_final / delta_f + 1e-6) + 1
    # The series is turned by whole samples, to end at the peak as nearly as may be.
    before_peak = round(-signal.epoch / step)
    first = max(0, len(signal.hplus) - size)
    series = np.zeros((2, size))
    for turned, strain in zip(series, (signal.hplus, signal.hcross), strict=True):
        kept, at = _tapered(strain)[first:], (first - before_peak) % size
        head = min(len(kept), size - at)
        turned[at : at + head] = kept[:head]
        turned[: len(kept) - head] = kept[head:]
    hplus, hcross = np.fft.rfft(series)[:, :bins] * step
    if any(name.endswith(",0") for name in signal.parameters["modes"]):
        # The memory stays for ever after the last sample: Σ zʲ = zⁿ/(1 − z).
        turn = -2j * np.pi * np.arange(1, bins) / size
        lasting = step * np.exp(turn * (len(signal.hplus) - before_peak)) / -np.expm1(turn)
        hplus[1:] += signal.hplus[-1] * lasting
        hcross[1:] += signal.hcross[-1] * lasting
    epoch = signal.epoch + (before_peak - size) * step
    return FdWaveform(signal.parameters | band, signal.validity, epoch, signal.t_ref, hplus, hcross)


def _tapered(strain: Real) -> Real:
    """With LALSimulation's own taper, which ends at the second extremum."""
    import lal
    import lalsimulation

    vector = lal.CreateREAL8Vector(len(strain))
    # Assigning the attribute would convert each sample apart.
    vector.data[:] = strain
    lalsimulation.SimInspiralREAL8WaveTaper(vector, lalsimulation.SIM_INSPIRAL_TAPER_START)
    return np.asarray(vector.data)


def to_peak(signal: FdWaveform, band: slice) -> Complex:
    """exp(−2πi f epoch), which refers the phases to t = 0. Two short tables give its bins."""
    turn = -2j * np.pi * float(signal.parameters["delta_f"]) * signal.epoch
    coarse, fine = np.arange(band.start, band.stop, 256), np.arange(256)
    return np.outer(np.exp(turn * coarse), np.exp(turn * fine)).ravel()[: band.stop - band.start]
