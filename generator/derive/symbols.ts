import { Polynomial, declareRoot, symbol } from "../algebra/polynomial.ts";

export const [i, nu, r, pr, pphi, prdot, e] = ["i", "nu", "r", "pr", "pphi", "prdot", "e"].map(
  (name) => symbol(name),
);
export const delta = declareRoot("delta", Polynomial.one.sub(nu.mul(4)));

/** Inverse semilatus rectum; x = ω^(2/3), orbit-averaged; v = Ω^(1/3); z = exp(iχ). */
export const [up, x, v, z] = ["up", "x", "v", "z"].map((name) => symbol(name));
export const [w, axisRatio] = ["w", "axisRatio"].map((name) => symbol(name));

/** With the relativistic anomaly χ, which SEOBNRv5EHM calls ζ: y = 1 + e cos χ, and e sin χ. */
export const y = symbol("y");
export const eSin = declareRoot("eSin", y.mul(2).sub(y.pow(2)).sub(axisRatio.pow(2)));

/** Radiation reaction enters the equations of motion, Eq. (4), at 1/c⁵, as F/ν. */
export const reaction = symbol("c", -5).div(nu);

export const wInPrdot = r.pow(2).mul(prdot).add(1);
export const prdotInW = w.sub(1).div(r.pow(2));
export const oneMinusE2 = Polynomial.one.sub(e.pow(2));
export const e2InAxisRatio = Polynomial.one.sub(axisRatio.pow(2));
export const eCosChi = e.mul(z.add(z.pow(-1))).div(2);
export const eSinChi = e.mul(z.sub(z.pow(-1))).div(i.mul(2));

/** Symbols that keep a result polynomial, each with the formula that it stands for. */
export const ABBREVIATIONS: Readonly<Record<string, string>> = {
  delta: "sqrt(1 - 4*nu)",
  w: "1 + r^2*prdot",
  axisRatio: "sqrt(1 - e^2)",
  meanAxis: "(1 + sqrt(1 - e^2))/2",
  y: "1 + e*cos(zeta)",
  eSin: "e*sin(zeta)",
};

/** The letters of the Schott coefficients. */
export const FAMILIES = ["alpha", "beta", "lambda", "sigma", "zeta", "kappa", "added"];

export const SPIN_SYMBOLS = ["chi1", "chi2", "C1", "C2"];
export const BLACK_HOLES = { C1: 1, C2: 1 };
export const NO_SPIN = { chi1: 0, chi2: 0 };

/** Marks hereditary terms, which share their power of c with others. Its value is 1. */
export const hereditary = symbol("hereditary");

/** Marks on the terms that a user adds, with names that no formula can have. */
export const MARKS = {
  /** A power of c that does not count towards the order: from a PN weight, or a term out of range. */
  uncountedC: "(c)",
  /** The dimension that parameters bring, as a power of length. Its value is 1. */
  length: "(length)",
  /** An added flux past the order of its sector, which is kept all the same. Its value is 1. */
  kept: "(kept)",
} as const;
