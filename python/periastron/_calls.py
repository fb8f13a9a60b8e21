"""The runtime's three functions. docs/waveforms.md lists their parameters."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from ._results import FdWaveform, Modes, Waveform, by_indices
from ._runtime import call

DEFAULT_APPROXIMANT = "SEOBNRv5EHM"
_COMMON = ("parameters", "validity", "epoch", "t_ref")


def with_default(parameters: Mapping[str, Any]) -> Mapping[str, Any]:
    if parameters.get("approximant") is None and parameters.get("model") is None:
        return {**parameters, "approximant": DEFAULT_APPROXIMANT}
    return parameters


def result(function: str, parameters: Mapping[str, Any], *fields: str) -> dict[str, Any]:
    return call(function, with_default(parameters), *_COMMON, *fields)


def waveform(**parameters: Any) -> Waveform:
    """h₊ and h× in physical units, from the start through the ringdown.

    Needs `mass1` and `mass2` in solar masses and `f_lower` in Hz. Takes `approximant`, `spin1z`,
    `spin2z`, `eccentricity`, `rel_anomaly` or `mean_anomaly`, `f_ref`, `distance` in Mpc,
    `inclination`, `coa_phase`, `delta_t`, `modes` and the runtime's other parameters in snake
    case. `model` is a folder from `periastron generate --out`. Refuses with a `WaveformError`.
    """
    return Waveform(**result("waveform", parameters, "hplus", "hcross"))


def fd_waveform(**parameters: Any) -> FdWaveform:
    """h₊ and h× in the frequency domain, complete from `f_lower` on.

    Takes the parameters of `waveform`, with `delta_f` and, if wanted, `f_final` in Hz.
    """
    return FdWaveform(**result("fdWaveform", parameters, "hplus", "hcross"))


def modes(**parameters: Any) -> Modes:
    """The modes in geometric units, G = c = M = 1.

    Needs `q`, and `omega_avg` (orbit-averaged) or `omega0` (at periastron). Takes `omega_ref`,
    `dt`, and those parameters of `waveform` that have no unit.
    """
    fields = result("modes", parameters, "modes")
    return Modes(modes=by_indices(fields.pop("modes")), **fields)


@cache
def approximants() -> tuple[str, ...]:
    """The names that `approximant` takes."""
    return tuple(call("catalog", {}, "approximants")["approximants"])
