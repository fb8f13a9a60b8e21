"""Prints test/generator/kernels/data/pyseobnr-states.json: SEOBNRv5HM at single states, by pyseobnr."""

import json

import numpy as np
import pyseobnr
from pyseobnr.eob.waveform.waveform import compute_flux, compute_hlms
from pyseobnr.generate_waveform import generate_modes_opt

MODES = [(2, 2), (2, 1), (3, 3), (3, 2), (4, 4), (4, 3), (5, 5)]
STATES = [
    (1, 0.9, -0.4, 12, 0.1, 4.1),
    (1.5, -0.7, 0.6, 4.2, -0.2, 3.3),
    (3, 0.3, -0.6, 40, -0.05, 5.5),
    (8, 0.95, 0.8, 2.4, -0.12, 2.2),
    (20, -0.95, 0.5, 7, -0.08, 4.2),
    (100, 0.5, 0.2, 6, 0.15, 3.4),
]


def state(q, chi1, chi2, r, prstar, pphi):
    settings = {"return_modes": MODES}
    model = generate_modes_opt(q, chi1, chi2, 0.03, debug=True, settings=settings)[2]
    for l, m, power in [(2, 1, 7), (4, 3, 7), (5, 5, 5)]:
        model.eob_pars.flux_params.f_coeffs[l, m, power] = 0
    binary = (chi1, chi2, model.m_1, model.m_2)
    *_, omega, energy, xi = model.H.dynamics((r, 0), (prstar, pphi), *binary)
    circular = model.H.omega((r, 0), (0, pphi), *binary)
    row = [r, 0, prstar, pphi, energy, omega, circular]
    flux = compute_flux(r, 0, prstar, pphi, omega, circular, model.nu * energy, model.eob_pars)
    modes = compute_hlms(np.array([row]), model.eob_pars)
    given = {"q": q, "chi1": chi1, "chi2": chi2, "r": r, "prstar": prstar, "pphi": pphi}
    values = {f"{l},{m}": [h[0].real, h[0].imag] for (l, m), h in modes.items()}
    return {**given, "H": energy, "xi": xi, "Omega": omega, "flux": flux, "modes": values}


source = f"Computed with pyseobnr {pyseobnr.__version__} (Mihaylov et al., arXiv:2303.18203)"
print(json.dumps({"source": source, "states": [state(*given) for given in STATES]}))
