"""Generators for LALSimulation's gwsignal.

Importing this module makes their names known to `gwsignal_get_waveform_generator`.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

from astropy import units
from gwpy.frequencyseries import FrequencySeries
from gwpy.timeseries import TimeSeries
from lalsimulation.gwsignal import models
from lalsimulation.gwsignal.core import parameter_conventions, waveform_conditioning
from lalsimulation.gwsignal.core.waveform import CompactBinaryCoalescenceGenerator

from . import _clients
from ._calls import waveform
from ._errors import WaveformError
from ._results import by_indices
from ._runtime import call

_OURS = {
    "mass1": ("mass1", units.solMass),
    "mass2": ("mass2", units.solMass),
    "spin1z": ("spin1z", units.one),
    "spin2z": ("spin2z", units.one),
    "eccentricity": ("eccentricity", units.one),
    "distance": ("distance", units.Mpc),
    "inclination": ("inclination", units.rad),
    "phi_ref": ("coa_phase", units.rad),
    "f22_start": ("f_lower", units.Hz),
    "f22_ref": ("f_ref", units.Hz),
}
_LACKING = (
    *("spin1x", "spin1y", "spin2x", "spin2y", "longAscNodes"),
    *parameter_conventions.tidal_params,
    *parameter_conventions.nongr_params,
)
_READ_ELSEWHERE = {"deltaT", "deltaF", "f_max", "condition", "fill_band", *_clients.WITHOUT_EFFECT}


@contextmanager
def _as_lal_fails() -> Iterator[None]:
    """gwsignal's clients know a binary outside the model's domain by these words."""
    try:
        yield
    except WaveformError as error:
        if _clients.is_outside_domain(error):
            raise WaveformError(f"Input domain error: {error}", **vars(error)) from None
        raise


def _value(given: dict[str, Any], name: str, unit: Any) -> float:
    if name not in given:
        raise WaveformError(f"{name} is missing", "MISSING_PARAMETER", name)
    try:
        return float(units.Quantity(given[name]).to_value(unit))
    except (TypeError, units.UnitsError):
        message = f"{name} is {given[name]}, but must have a unit such as {unit}"
        raise WaveformError(message, "WRONG_TYPE", name, given[name], str(unit)) from None


class _Generator(CompactBinaryCoalescenceGenerator):  # type: ignore[misc]
    """Takes gwsignal's parameters with their units, and any of `periastron.waveform` without."""

    approximant: ClassVar[str]

    def __init__(self) -> None:
        super().__init__()
        self._generation_domain = None
        self._update_domains()

    @property
    def metadata(self) -> dict[str, Any]:
        return {
            "type": "aligned_spin",
            "f_ref_spin": True,
            "f_ref_ecc": True,
            "modes": True,
            "polarizations": True,
            "implemented_domain": "time",
            "generation_domain": self._generation_domain,
            "approximant": type(self).__name__,
            "implementation": "periastron",
            "conditioning_routines": "periastron",
        }

    def _translate(self, given: dict[str, Any]) -> dict[str, Any]:
        """The parameters of `waveform`, but for the step."""
        rest = parameter_conventions.default_dict | given
        ours: dict[str, Any] = {own: _value(rest, key, unit) for key, (own, unit) in _OURS.items()}
        ours |= _clients.anomaly(_value(rest, "meanPerAno", units.rad), rest.pop("anomaly", "mean"))
        _clients.refuse_nonzero(
            {key: units.Quantity(rest.pop(key)).value for key in _LACKING if key in rest}
        )
        ours["approximant"] = None if rest.get("model") else self.approximant
        ours["modes"], lmax = rest.pop("ModeArray", None), rest.pop("lmax", None)
        ours |= {key: rest[key] for key in rest.keys() - {"meanPerAno", *_OURS, *_READ_ELSEWHERE}}
        if lmax is not None:
            ours["modes"] = _clients.modes_up_to(lmax, ours)
        return ours

    def _in_time(self, given: dict[str, Any]) -> dict[str, Any]:
        parameters = self._translate(given)
        if "deltaT" in given:
            parameters["delta_t"] = _value(given, "deltaT", units.s)
        if given.get("lmax_nyquist") is not None:
            parameters.setdefault("allow_aliasing", True)
        return parameters

    def generate_td_waveform(self, **given: Any) -> tuple[Any, Any]:
        """With `condition`, gwsignal's own routine starts the same binary earlier and tapers it."""
        if given.get("condition"):
            full = parameter_conventions.default_dict | given
            start = full["f22_start"].to(units.Hz)
            full |= {"f22_start": start, "f22_ref": full["f22_ref"].to(units.Hz)}
            if full["f22_ref"].value == 0:
                full["f22_ref"] = start
            return tuple(waveform_conditioning.generate_conditioned_td_waveform_from_td(full, self))
        with _as_lal_fails():
            signal = waveform(**self._in_time(given))
        grid = {"t0": signal.epoch, "dt": signal.parameters["delta_t"], "copy": False}
        return TimeSeries(signal.hplus, name="hp", **grid), TimeSeries(
            signal.hcross, name="hc", **grid
        )

    def generate_td_modes(self, **given: Any) -> dict[tuple[int, int], Any]:
        """The modes as strain, with their partners at −m."""
        parameters = self._in_time(given)
        names = [name.replace("-", "") for name in _clients.modes_up_to(9, parameters)]
        parameters["modes"] = names + [name.replace(",", ",-") for name in names]
        with _as_lal_fails():
            signal = call("waveform", parameters, "parameters", "epoch", "modes")
        grid = {"t0": signal["epoch"], "dt": signal["parameters"]["delta_t"], "copy": False}
        return {key: TimeSeries(mode, **grid) for key, mode in by_indices(signal["modes"]).items()}

    def generate_fd_waveform(self, **given: Any) -> tuple[Any, Any]:
        """The phases refer to `epoch`, as those of LALSimulation's `SimInspiralFD` do."""
        parameters = self._translate(given)
        step = _value(given, "deltaF", units.Hz) if "deltaF" in given else 1 / 16
        end = _value(given, "f_max", units.Hz) if "f_max" in given else 0
        nyquist = 0.5 / _value(given, "deltaT", units.s) if "deltaT" in given else None
        with _as_lal_fails():
            band = {"delta_f": step, "f_final": end or nyquist}
            signal = _clients.spectrum(parameters | band, given.get("fill_band"))
        grid = {"f0": 0, "df": signal.parameters["delta_f"], "epoch": signal.epoch, "copy": False}
        return (
            FrequencySeries(signal.hplus, name="hp", **grid),
            FrequencySeries(signal.hcross, name="hc", **grid),
        )


class Periastron_Khalil2021(_Generator):
    approximant = "Khalil2021"


class Periastron_SEOBNRv5HM(_Generator):
    approximant = "SEOBNRv5HM"


class Periastron_SEOBNRv5EHM(_Generator):
    approximant = "SEOBNRv5EHM"


class Periastron_EHM(_Generator):
    approximant = "PeriastronEHM"


# Up to LALSuite 8.0, gwsignal reads no entry points: it has a table of modules in its own package.
if hasattr(models, "GWSIGNAL_APPROXIMANTS"):
    sys.modules[f"{models.__name__}.periastron"] = sys.modules[__name__]
    for _name in (generator.__name__ for generator in _Generator.__subclasses__()):
        models.GWSIGNAL_APPROXIMANTS[_name] = ("periastron", _name)
