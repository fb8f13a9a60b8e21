"""Prints pyseobnr's secular rates and Keplerian orbit at random points, as a table.

python test/validation/pyseobnr_rates.py 24 > test/data/seobnrv5ehm-rates.csv
"""

import math
import random
import sys

from pyseobnr.eob.dynamics.Keplerian_evolution_equations_flags._implementation import (
    edot_zdot_xavg_flags,
)
from pyseobnr.eob.dynamics.secular_evolution_equations_flags._implementation import (
    edot_zdot_xdot_flags,
)
from pyseobnr.eob.utils import utils_eccentric

ALL_ORDERS = {f"flagPN{order}": 1 for order in (1, 32, 2, 52, 3)}
OF_AVERAGE_FREQUENCY = {
    "rOfX": utils_eccentric.r_omega_avg_e_z,
    "pphiOfX": utils_eccentric.pphi_omega_avg_e_z,
    "omegaOfX": utils_eccentric.dot_phi_omega_avg_e_z,
    "prstarOfX": utils_eccentric.prstar_omega_avg_e_z,
    "prstarRateOfX": utils_eccentric.dot_prstar_omega_avg_e_z,
}


def random_row(draw: random.Random) -> dict[str, float]:
    """A point with six decimals, and the values there. The instantaneous frequency is v^3."""

    def between(low: float, high: float) -> float:
        return round(draw.uniform(low, high), 6)

    nu, chi1, chi2 = between(0.02, 0.25), between(-0.9, 0.9), between(-0.9, 0.9)
    e, zeta = between(0, 0.7), between(0, 2 * math.pi)
    x = between(0.01 * (1 - e**2), 0.12 * (1 - e**2))
    v, pphi = between(0.1, 0.3) * round((1 - e) ** 0.5, 1), between(3.5, 8)
    delta, chi_a, chi_s = math.sqrt(1 - 4 * nu), (chi1 - chi2) / 2, (chi1 + chi2) / 2

    secular, instantaneous = edot_zdot_xdot_flags(), edot_zdot_xavg_flags()
    for equations in (secular, instantaneous):
        equations.initialize(nu=nu, delta=delta, chiA=chi_a, chiS=chi_s, **ALL_ORDERS)
    secular.compute(e=e, x=x, z=zeta)
    instantaneous.compute(e=e, omega=v**3, z=zeta)
    orbit = (e, zeta, nu, delta, chi_a, chi_s, {"flagPA": 0})
    return {
        **dict(nu=nu, chi1=chi1, chi2=chi2, x=x, e=e, zeta=zeta, v=v, pphi=pphi),
        "xdot": secular.get("xdot"),
        "edot": secular.get("edot"),
        "zetadot": secular.get("zdot"),
        "xOfOmega": instantaneous.get("xavg_omegainst"),
        "rdotOfPphi": utils_eccentric.dot_r_pphi_e_z(pphi, *orbit),
        **{name: value(x**1.5, *orbit) for name, value in OF_AVERAGE_FREQUENCY.items()},
    }


if __name__ == "__main__":
    seeded = random.Random(2412)
    rows = [random_row(seeded) for _ in range(int(sys.argv[1]))]
    print("# Computed with pyseobnr 0.3.7 (SEOBNRv5EHM, arXiv:2412.12831) by pyseobnr_rates.py.")
    print(",".join(rows[0]))
    for row in rows:
        print(",".join(f"{value:.15g}" for value in row.values()))
