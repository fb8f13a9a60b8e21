"""A source model for bilby. Importing this module does not import bilby."""

from typing import Any

import numpy as np

from . import _clients
from ._errors import WaveformError
from ._results import Complex, Real

# bilby's tools pass these to every model. An effective-one-body model has no such orders.
_PN_ORDERS = frozenset({"pn_spin_order", "pn_tidal_order", "pn_phase_order"})


def eccentric_binary_black_hole(
    frequency_array: Real,
    mass_1: float,
    mass_2: float,
    luminosity_distance: float,
    a_1: float,
    tilt_1: float,
    phi_12: float,
    a_2: float,
    tilt_2: float,
    phi_jl: float,
    theta_jn: float,
    phase: float,
    eccentricity: float,
    mean_per_ano: float,
    **waveform_arguments: Any,
) -> dict[str, Complex] | None:
    """A `frequency_domain_source_model` for an eccentric binary with aligned spins.

    `eccentricity`, the mean anomaly `mean_per_ano` and `phase` hold at the reference frequency.
    Each tilt is 0 or π, as bilby makes them from `chi_1` and `chi_2`.

    The waveform arguments are bilby's `waveform_approximant` (SEOBNRv5EHM), `minimum_frequency`
    (20), `reference_frequency` (50), `maximum_frequency`, `mode_array`, `pn_amplitude_order` and
    `catch_waveform_errors`; `fill_band`, `anomaly` and `lmax`; and any of `periastron.waveform`.

    Returns "plus" and "cross", with the peak at t = 0. With `catch_waveform_errors`, a binary
    that is refused gives None, which bilby takes as a likelihood of zero.
    """
    given = waveform_arguments
    minimum = given.pop("minimum_frequency", 20.0)
    maximum = min(given.pop("maximum_frequency", None) or np.inf, frequency_array[-1])
    catches = given.pop("catch_waveform_errors", False)
    fill_band, lmax = given.pop("fill_band", None), given.pop("lmax", None)
    name = given.pop("waveform_approximant", None)
    _clients.refuse_nonzero(
        {"a_1 sin(tilt_1)": a_1 * np.sin(tilt_1), "a_2 sin(tilt_2)": a_2 * np.sin(tilt_2)}
    )
    parameters = {
        "approximant": None if given.get("model") else _clients.approximant_of(name),
        "mass1": mass_1,
        "mass2": mass_2,
        "spin1z": a_1 * np.cos(tilt_1),
        "spin2z": a_2 * np.cos(tilt_2),
        "eccentricity": eccentricity,
        **_clients.anomaly(mean_per_ano, given.pop("anomaly", "mean")),
        "distance": luminosity_distance,
        "inclination": theta_jn,
        "coa_phase": phase,
        "f_lower": _start(minimum, given.pop("pn_amplitude_order", 0)),
        "f_ref": given.pop("reference_frequency", 50.0),
        "delta_f": _step(frequency_array),
        "f_final": maximum,
        "modes": _modes(given.pop("mode_array", None)),
    }
    parameters |= {key: given[key] for key in given.keys() - _PN_ORDERS - _clients.WITHOUT_EFFECT}
    if lmax is not None:
        parameters["modes"] = _clients.modes_up_to(lmax, parameters)
    try:
        signal = _clients.spectrum(parameters, fill_band)
    except WaveformError as error:
        if not (catches and _clients.is_outside_domain(error)):
            raise
        from bilby.core.utils import logger

        logger.warning(f"{error}. The likelihood is zero for {parameters}.")
        return None

    end = min(len(signal.hplus), int(np.searchsorted(frequency_array, maximum, "right")))
    band = slice(min(end, int(np.searchsorted(frequency_array, minimum))), end)
    shift = _clients.to_peak(signal, band)
    strain = {name: np.zeros(len(frequency_array), complex) for name in ("plus", "cross")}
    np.multiply(signal.hplus[band], shift, out=strain["plus"][band])
    np.multiply(signal.hcross[band], shift, out=strain["cross"][band])
    return strain


def _start(minimum: float, amplitude_order: int) -> float:
    """bilby lowers the start so that the harmonic m = order + 2 fills the band; −1 stands for 6."""
    return minimum * 2 / ((6 if amplitude_order == -1 else amplitude_order) + 2)


def _step(frequencies: Real) -> float:
    step = float(frequencies[1])
    if frequencies[0] == 0 and abs(frequencies[-1] / step - (len(frequencies) - 1)) < 1e-3:
        return step
    limit = "0, df, 2 df, and so on"
    message = f"frequency_array runs {frequencies[0]}, {step} … {frequencies[-1]}; give {limit}"
    raise WaveformError(message, "WRONG_TYPE", "frequency_array", limit=limit)


def _modes(mode_array: Any) -> list[str] | None:
    """bilby_pipe gives l and m as text, and a result file as an array."""
    return None if mode_array is None else [f"{int(ell)},{int(m)}" for ell, m in mode_array]
