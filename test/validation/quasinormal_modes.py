"""Solves for the fundamental quasinormal modes of Kerr, and prints the fits that stand in
expressions/bases/common/merger/quasinormal-modes.math. Needs numpy and scipy.

The method is Leaver's pair of continued fractions, Proc. R. Soc. A 402, 285 (1985), for spin weight -2.
"""
import numpy as np
from numpy.polynomial import Polynomial
from scipy.optimize import fsolve

SCHWARZSCHILD = {(2, 2): 0.374, (2, 1): 0.374, (3, 3): 0.599, (3, 2): 0.599, (4, 4): 0.809, (4, 3): 0.809, (5, 5): 1.012}
DEGREE = 10


def continued_fraction(alpha, beta, gamma):
    value = beta[-1]
    for n in range(len(beta) - 2, -1, -1):
        value = beta[n] - alpha[n] * gamma[n + 1] / value
    return value


def residuals(unknowns, spin, m):
    """In Leaver's units, 2M = 1."""
    w, separation = unknowns[0] + 1j * unknowns[1], unknowns[2] + 1j * unknowns[3]
    s, a, b = -2, spin / 2, np.sqrt(1 - spin**2)
    n, k1, k2 = np.arange(60), abs(m - s) / 2, abs(m + s) / 2
    angular = continued_fraction(
        -2 * (n + 1) * (n + 2 * k1 + 1),
        n * (n - 1) + 2 * n * (k1 + k2 + 1 - 2 * a * w) - 2 * a * w * (2 * k1 + s + 1)
        + (k1 + k2) * (k1 + k2 + 1) - (a * w) ** 2 - s * (s + 1) - separation,
        2 * a * w * (n + k1 + k2 + s),
    )
    n, z = np.arange(int(100 + 60 / b)), 2j * (w / 2 - a * m) / b
    c0 = 1 - s - 1j * w - z
    c1 = -4 + 2j * w * (2 + b) + 2 * z
    c2 = s + 3 - 3j * w - z
    c3 = w**2 * (4 + 2 * b - a**2) - 2 * a * m * w - s - 1 + (2 + b) * 1j * w - separation
    c3 += (1 - 2j * w) * z
    c4 = s + 1 - 2 * w**2 - (2 * s + 3) * 1j * w - (1 - 2j * w) * z
    radial = continued_fraction(
        n**2 + (c0 + 1) * n + c0, -2 * n**2 + (c1 + 2) * n + c3, n**2 + (c2 - 3) * n + c4 - c2 + 2
    )
    return [angular.real, angular.imag, radial.real, radial.imag]


def follow(l, m, xs):
    """M omega along x = (1 - spin)^(1/4), from x = 1."""
    roots = [np.array([2 * SCHWARZSCHILD[l, m], -0.185, l * (l + 1) - 2, 0])]
    for x in xs:
        guess = 2 * roots[-1] - roots[-2] if len(roots) > 2 else roots[-1]
        roots.append(fsolve(residuals, guess, (1 - x**4, m), xtol=1e-10))
    return np.array(roots[1:])[:, :2] * [0.5, -0.5]


for l, m in SCHWARZSCHILD:
    # At zero spin the angular fraction of (3,2) and (4,3) is 0/0, so these start beside it.
    gap = 1e-3 if l > m > 1 else 0
    sides = [np.linspace(1 - gap, (1 - 0.9996) ** 0.25, 120), np.linspace(1 + gap, 1.99**0.25, 40)]
    x, modes = np.concatenate(sides), np.concatenate([follow(l, m, xs) for xs in sides])
    for name, values in zip(["qnmFrequency", "qnmDamping"], modes.T):
        fit = Polynomial.fit(x, values, DEGREE, w=1 / values, domain=[0, 1], window=[-1, 0])
        fit.coef = fit.coef.round(8)
        terms = [f"{'+-'[int(c < 0)]} {abs(c):.8f}*qnmX^{k}" for k, c in enumerate(fit.coef)]
        print(f"{name}[{l},{m}] = {fit.coef[0]:.8f}    # to {max(abs(fit(x) / values - 1)):.0e}")
        for k in range(1, DEGREE, 4):
            print("  " + " ".join(terms[k : k + 4]).replace("^1 ", " "))
