"""Writes the reference values that `verify` compares SEOBNRv5HM and SEOBNRv5EHM with.

python test/validation/pyseobnr_values.py expressions/published
"""

import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pyseobnr
from pyseobnr.auxiliary.mode_mixing import auxiliary_functions_modemixing as mixing
from pyseobnr.eob.dynamics.postadiabatic_C import Kerr_ISCO
from pyseobnr.eob.dynamics.rhs_aligned import get_rhs
from pyseobnr.eob.dynamics.rhs_aligned_ecc import get_rhs_ecc, get_rhs_ecc_secular
from pyseobnr.eob.fits import EOB_fits, InputValueFits, MergerRingdownFits
from pyseobnr.eob.fits.fits_Hamiltonian import a6_NS, dSO
from pyseobnr.eob.utils import utils_eccentric as kepler
from pyseobnr.eob.waveform import compute_hlms as merger
from pyseobnr.eob.waveform.compute_MR import compute_MR_mode_free
from pyseobnr.eob.waveform.waveform import compute_flux, compute_hlms
from pyseobnr.eob.waveform.waveform_ecc import compute_hlms_ecc
from pyseobnr.generate_waveform import generate_modes_opt

Values = Mapping[str, complex]

MODES = [(2, 2), (2, 1), (3, 3), (3, 2), (4, 4), (4, 3), (5, 5)]
FLUX_MODES = [(l, m) for l in range(2, 9) for m in range(1, l + 1)]
DELTA, CHI1, CHI2 = 0.48, 0.63, -0.44
M1, M2, NU = (1 + DELTA) / 2, (1 - DELTA) / 2, (1 - DELTA**2) / 4
BINARY = {"nu": NU, "delta": DELTA, "chi1": CHI1, "chi2": CHI2}
BODIES = (CHI1, CHI2, M1, M2)
FINAL_MASS = merger.bbh_final_mass_non_precessing_UIB2016(M1, M2, CHI1, CHI2)
FINAL_SPIN = merger.bbh_final_spin_non_precessing_HBR2016(
    M1, M2, CHI1, CHI2, version="M3J4"
)
MERGER_FITS = MergerRingdownFits(M1, M2, [0, 0, CHI1], [0, 0, CHI2])


def number(value: complex) -> str:
    real, imaginary = complex(value).real, complex(value).imag
    return f"{real:.15g}" + (f" {imaginary:+.15g}*i" if imaginary else "")


def write(
    name: str, about: str, tolerance: float, given: Values, values: Values
) -> None:
    credit = f"Computed with pyseobnr {pyseobnr.__version__} by test/validation/pyseobnr_values.py."
    orders = ["pn = 3", "tailOrder = 6"] if name.startswith("seobnrv5ehm") else []
    blocks = [
        [f"# {about}", f"# {credit}", f"tolerance = {tolerance:g}", *orders],
        [f"given_{key} = {number(value)}" for key, value in given.items()],
        [f"{key} = {number(value)}" for key, value in values.items()],
    ]
    path = Path(sys.argv[1], f"{name}.math")
    path.parent.mkdir(exist_ok=True)
    text = "\n\n".join("\n".join(block) for block in blocks) + "\n"
    path.write_text(text.replace(" +", " + ").replace("  ", " "))


def by_mode(name: str, values: Mapping[tuple[int, int], Any]) -> Values:
    return {f"{name}[{l},{m}]": value for (l, m), value in values.items()}


def uncalibrated(**options: Any) -> Any:
    model = generate_modes_opt(M1 / M2, CHI1, CHI2, 0.02, debug=True, **options)[2]
    for l, m, power in [(2, 1, 7), (4, 3, 7), (5, 5, 5)]:
        model.eob_pars.flux_params.f_coeffs[l, m, power] = 0
    return model


def circular_model() -> None:
    model = uncalibrated(settings={"return_modes": MODES})
    r, prstar, pphi = 3.1, -0.21, 2.6
    *_, omega, energy, xi = model.H.dynamics((r, 0), (prstar, pphi), *BODIES)
    at_rest = model.H.omega((r, 0), (0, pphi), *BODIES)
    state = np.array([r, 0, prstar, pphi])
    rates = get_rhs(0, state, model.H, model.RR, *BODIES, model.eob_pars)
    row = np.array([[*state, energy, omega, at_rest]])
    calibration = {"c21": 0, "c43": 0, "c55": 0}
    given = {**BINARY, "r": r, "prstar": prstar, "pphi": pphi, "eccentricSwitch": 0}
    model.eob_pars.mode_array = FLUX_MODES
    modes = {key: h[0] for key, h in compute_hlms(row, model.eob_pars).items()}
    values = {
        "a6": a6_NS(NU),
        "dSO": dSO(NU, model.ap, model.am),
        "xi": xi,
        "H": energy,
        **dict(zip(["rRate", "Omega", "prstarRate", "pphiRate"], rates)),
        "flux": compute_flux(*state, omega, at_rest, NU * energy, model.eob_pars),
        **by_mode("circularMode", {key: modes[key] for key in MODES}),
    }
    about = "Hamiltonian, flux, equations of motion and modes of SEOBNRv5HM in a plunge"
    write("seobnrv5hm/orbit", about, 1e-11, {**given, **calibration}, values)

    def coulomb(m: int) -> float:
        y = 4 * np.pi * m * omega * NU * energy
        return float(y / -np.expm1(-y))

    terms = {(l, m): abs(h / NU) ** 2 / coulomb(m) for (l, m), h in modes.items()}
    about = "Each of the 35 terms in the flux of SEOBNRv5HM"
    write("seobnrv5hm/flux", about, 1e-11, given, by_mode("fluxTerm", terms))

    peak = InputValueFits(M1, M2, [0, 0, CHI1], [0, 0, CHI2])
    values = {
        "finalMass": FINAL_MASS,
        "peakBeforeIsco": model.NR_deltaT,
        **by_mode("peakAmplitude", {**peak.habs(), **peak.hsign()}),
        **by_mode("peakAmplitudeDot", peak.hdot()),
        **by_mode("peakAmplitudeDotDot", peak.hdotdot()),
        **by_mode(
            "peakOmega", {key: abs(value) for key, value in peak.omega().items()}
        ),
        **by_mode(
            "peakOmegaDot", {key: abs(value) for key, value in peak.omegadot().items()}
        ),
        **by_mode("ringdownC1", MERGER_FITS.c1f()),
        **by_mode("ringdownC2", MERGER_FITS.c2f()),
        **by_mode("ringdownD1", MERGER_FITS.d1f()),
        **by_mode("ringdownD2", MERGER_FITS.d2f()),
    }
    write("seobnrv5hm/merger", "The fits of SEOBNRv5HM's merger", 1e-11, BINARY, values)

    # pyseobnr rounds the first coefficient of this fit to six digits.
    values = {"finalSpin": FINAL_SPIN}
    write("common/final-spin", "The spin of the final black hole", 1e-7, BINARY, values)
    given, values = (
        {"finalSpin": FINAL_SPIN},
        {"remnantIscoRadius": Kerr_ISCO(*BODIES)[0]},
    )
    write(
        "seobnrv5hm/plunge",
        "The last stable orbit of the remnant",
        1e-12,
        given,
        values,
    )


def ringdown() -> None:
    qnm = {key: EOB_fits.compute_QNM(*key, 0, FINAL_SPIN, 1) for key in MODES}
    values = {
        **by_mode("qnmFrequency", {key: value.real for key, value in qnm.items()}),
        **by_mode("qnmDamping", {key: -value.imag for key, value in qnm.items()}),
    }
    about = "The quasinormal modes of Kerr, to the accuracy of our fits"
    write("common/quasinormal", about, 1e-3, {"finalSpin": FINAL_SPIN}, values)

    fits = {name: getattr(MERGER_FITS, name)() for name in ("c1f", "c2f", "d1f", "d2f")}
    amplitude, slope, phase, omega, time = 0.07, -0.002, 0.4, 0.61, 7.0
    matching = {"amp": amplitude, "damp": slope, "omega": -omega}
    matching.update(final_mass=FINAL_MASS, final_spin=FINAL_SPIN)
    mode = compute_MR_mode_free(
        time, M1, M2, CHI1, CHI2, matching, 3, 3, fits, np.inf, 1, phi_match=phase
    )
    frequency = EOB_fits.compute_QNM(3, 3, 0, FINAL_SPIN, FINAL_MASS)
    given = {
        "matchedAmplitude": amplitude,
        "matchedSlope": slope,
        "matchedPhase": phase,
        "matchedOmega": omega,
        "ringTime": time,
        "ringOmega": frequency.real,
        "ringGamma": -frequency.imag,
        **{f"ring{name[:2].upper()}": fit[3, 3] for name, fit in fits.items()},
        "r": 3.1,
        "prstar": -0.21,
        "Omega": 0.15,
    }
    nqc = EOB_fits.EOBNonQCCorrectionImpl(3.1, 0, -0.21, 0, 0.15)
    values = {
        "ringMode": mode,
        **{
            f"nqcAmplitudeBasis[{k + 1}]": nqc.mc1 * f
            for k, f in enumerate([1, nqc.mc2, nqc.mc3])
        },
        **{f"nqcPhaseBasis[{k + 1}]": f for k, f in enumerate([nqc.pc1, nqc.pc2])},
    }
    write(
        "common/shapes",
        "The shape of the ringdown, and the NQC basis",
        1e-12,
        given,
        values,
    )


def mode_mixing() -> None:
    spin = 0.93
    own = {"Amplitude": 0.02, "Slope": 1e-5, "Phase": 0.4, "Omega": 0.45}
    partner = {"Amplitude": 0.3, "Slope": 0.02, "Phase": -1.1, "Omega": 0.36}
    amplitudes, slopes, phases, omegas = zip(own.values(), partner.values())
    values = {}
    for l, m in [(3, 2), (4, 3)]:
        arguments = (l, m, spin, *amplitudes)
        rates = (*slopes, *(-omega for omega in omegas), *phases)
        size = mixing.h_ellm0_nu(*arguments, *phases)
        turn = np.exp(1j * mixing.phi_ellm0(*arguments, *phases))
        slope = mixing.hdot_ellm0_nu(*arguments, *rates)
        omega = mixing.omega_ellm0(*arguments, *rates)
        values[f"spheroidalMode[{l},{m}]"] = size * turn
        values[f"spheroidalModeRate[{l},{m}]"] = (slope + 1j * omega * size) * turn
        for a, b in [(m, m), (l, m), (l, l)]:
            values[f"mixingMu[{m},{a},{b}]"] = mixing.mu(m, a, b, spin)
    given = {
        "finalSpin": spin,
        **{f"matched{key}": value for key, value in own.items()},
        **{f"partner{key}": value for key, value in partner.items()},
    }
    write(
        "seobnrv5hm/mixing",
        "The mixing of (3,2) and (4,3) in the ringdown",
        1e-10,
        given,
        values,
    )


def eccentric_model() -> None:
    model = uncalibrated(eccentricity=0.1, rel_anomaly=0, approximant="SEOBNRv5EHM")
    r, prstar, pphi, e, zeta = 8.3, 0.11, 3.7, 0.43, 1.2
    state = np.array([r, 0, prstar, pphi, e, zeta])
    rates = get_rhs_ecc(0, state, model.H, model.RR, *BODIES, model.eob_pars)
    x = model.eob_pars.ecc_params.x_avg
    by_r, _, _, omega, energy, xi = model.H.dynamics((r, 0), (prstar, pphi), *BODIES)
    row = np.array([[*state, x, energy, omega]])
    modes = compute_hlms_ecc(row, model.RR.instance_hlm, model.eob_pars)
    point = (np.array([r, 0.0]), np.array([prstar, pphi]), *BODIES)
    hessian, xi_slope = model.H.hessian(*point), model.H.auxderivs(*point)[3]
    mixed = hessian[3, 0]
    given = {**BINARY, "r": r, "prstar": prstar, "pphi": pphi, "e": e, "zeta": zeta}
    switches = {"eccentricSwitch": 1, "givenX": 0, "c21": 0, "c43": 0}
    values = {
        "averageX": x,
        **dict(
            zip(
                ["rRate", "Omega", "prstarRate", "pphiRate", "eRate", "zetaRate"], rates
            )
        ),
        "driftPerPower": -mixed
        / (omega * hessian[0, 0] + by_r * (xi_slope * omega / xi - mixed)),
        **by_mode("eccentricMode", {key: h[0] for key, h in modes.items()}),
    }
    about = "Equations of motion and modes of SEOBNRv5EHM on a close orbit"
    write("seobnrv5ehm/orbit", about, 1e-10, {**given, **switches}, values)

    orbit = (e, zeta, NU, DELTA, (CHI1 - CHI2) / 2, (CHI1 + CHI2) / 2)
    model.RR.initialize_secular_evolution_equations(model.eob_pars)
    conservative, radiating = {"flagPA": 0}, {"flagPA": 1}
    frequency = x**1.5
    values = {
        **dict(
            zip(
                ["edot", "zetadot", "xdot"],
                get_rhs_ecc_secular(0, (e, zeta, x), model.RR),
            )
        ),
        "rOfX": kepler.r_omega_avg_e_z(frequency, *orbit, conservative),
        "pphiOfX": kepler.pphi_omega_avg_e_z(frequency, *orbit, conservative),
        "omegaOfX": kepler.dot_phi_omega_avg_e_z(frequency, *orbit, conservative),
        "prstarOfX": kepler.prstar_omega_avg_e_z(frequency, *orbit, conservative),
        "prstarRateOfX": kepler.dot_prstar_omega_avg_e_z(
            frequency, *orbit, conservative
        ),
        "secularSeparation": kepler.r_omega_avg_e_z(frequency, *orbit, radiating),
        "deltaR": kepler.r_diss_omega_avg_e_z(frequency, e, zeta, NU, radiating),
        "deltaPphi": kepler.pphi_diss_omega_avg_e_z(frequency, e, zeta, NU, radiating),
        "startRdot": kepler.dot_r_pphi_e_z(pphi, *orbit, conservative)
        + kepler.dot_r_diss_ecc_pphi_e_z(pphi, e, zeta, NU, radiating),
    }
    given = {**BINARY, "x": x, "e": e, "zeta": zeta, "pphi": pphi}
    write(
        "seobnrv5ehm/start",
        "Secular rates and start of SEOBNRv5EHM",
        1e-11,
        given,
        values,
    )


if __name__ == "__main__":
    circular_model()
    ringdown()
    mode_mixing()
    eccentric_model()
