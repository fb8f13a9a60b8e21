"""The approximants `Periastron_*` of PyCBC, which finds them by their entry points.

PyCBC loads this module while it is itself being imported, so it is imported only on a call.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from . import _clients
from ._calls import waveform
from ._errors import WaveformError

# PyCBC hands over every column of a template or a sample. These have another meaning there.
_NOT_OURS = frozenset({"taper", "duration", "delta_t"})
_LACKING = (
    *("spin1x", "spin1y", "spin2x", "spin2y", "long_asc_nodes"),
    *("lambda1", "lambda2", "dquad_mon1", "dquad_mon2", "lambda_octu1", "lambda_octu2"),
)


@cache
def _failure() -> type[WaveformError]:
    from pycbc.waveform import FailedWaveformError

    class FailedWaveform(WaveformError, FailedWaveformError):  # type: ignore[misc]
        """What PyCBC's samplers skip, with `ignore_failed_waveforms`."""

        def __reduce__(self) -> tuple[Any, ...]:
            return _failed, (str(self), vars(self))

    return FailedWaveform


def _failed(message: str, fields: dict[str, Any]) -> WaveformError:
    return _failure()(message, **fields)


@contextmanager
def _as_pycbc_fails() -> Iterator[None]:
    try:
        yield
    except WaveformError as error:
        if _clients.is_outside_domain(error):
            raise _failed(str(error), vars(error)) from None
        raise


def _translate(given: dict[str, Any]) -> dict[str, Any]:
    """The parameters of `waveform`, but for the step."""
    from pycbc.waveform.parameters import testingGR_params

    model = given.get("model")
    approximant = None if model else _clients.approximant_of(given["approximant"])
    names = _clients.parameter_names(approximant, model)
    lacking = [name for name in (*_LACKING, *testingGR_params) if name not in names]
    _clients.refuse_nonzero({name: given.get(name) for name in lacking})
    ours = {name: given[name] for name in (names - _NOT_OURS) & given.keys()}
    ours |= _clients.anomaly(given.get("mean_per_ano", 0), given.get("anomaly", "mean"))
    ours["approximant"] = approximant
    if given.get("mode_array") is not None:
        ours["modes"] = given["mode_array"]
    if given.get("lmax") is not None:
        ours["modes"] = _clients.modes_up_to(given["lmax"], ours)
    return ours


def td_waveform(**given: Any) -> tuple[Any, Any]:
    """For `get_td_waveform`: two `TimeSeries`, untapered, with t = 0 at the peak."""
    from pycbc.types import TimeSeries

    parameters, step = _translate(given), given["delta_t"]
    if given.get("lmax_nyquist") is not None:
        parameters.setdefault("allow_aliasing", True)
    with _as_pycbc_fails():
        signal = waveform(**parameters, delta_t=step)
    hplus, hcross = (
        TimeSeries(strain, delta_t=step, epoch=signal.epoch, copy=False)
        for strain in (signal.hplus, signal.hcross)
    )
    return hplus, hcross


def fd_waveform(**given: Any) -> tuple[Any, Any]:
    """For `get_fd_waveform`: two `FrequencySeries`, whose inverse transforms end at the peak."""
    from pycbc.types import FrequencySeries

    step = given["delta_f"]
    # An unset f_final is 0.
    band = {"delta_f": step, "f_final": given.get("f_final") or None}
    with _as_pycbc_fails():
        signal = _clients.spectrum(_translate(given) | band, given.get("fill_band"))
    epoch = signal.epoch
    # A series that ends within a sample of the peak stays on its samples, for `match` to find.
    if abs(epoch + 1 / step) > signal.parameters["delta_t"] / 2:
        epoch, shift = -1 / step, _clients.to_peak(signal, slice(0, len(signal.hplus)))
        signal.hplus *= shift
        signal.hcross *= shift
    hplus, hcross = (
        FrequencySeries(strain, delta_f=step, epoch=epoch, copy=False)
        for strain in (signal.hplus, signal.hcross)
    )
    return hplus, hcross
