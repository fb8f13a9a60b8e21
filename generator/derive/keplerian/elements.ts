// Functions of the Keplerian elements (x, e, ζ) in two forms. The closed form is a polynomial in
// y = 1 + e cos ζ, eSin = e sin ζ and axisRatio = √(1 - e²). The other is a series in e, with z = exp(iζ).
import { Polynomial } from "../../algebra/polynomial.ts";
import { AlgebraError } from "../../algebra/rational.ts";
import { Series } from "../../algebra/series.ts";
import { inHarmonics } from "../parametrization.ts";
import { axisRatio, e2InAxisRatio, eSin, i, y } from "../symbols.ts";

export const seriesInE = (order: number): Series => new Series({ e: 1 }, order);

/** A closed form as a series in e. */
export const expanded = (value: Polynomial, order: number): Polynomial =>
  inHarmonics(value, seriesInE(order));

/** The terms of a series in e, taken as exact. */
export function closed(value: Polynomial): Polynomial {
  const ez = y.sub(1).add(i.mul(eSin));
  const terms = [...value.collect(["z"])].map(([harmonic, amplitude]) => {
    const k = harmonic.degree({ z: 1 });
    const parts = [...amplitude.collect(["e"])].map(([power, factor]) => {
      const pairs = (power.degree({ e: 1 }) - Math.abs(k)) / 2;
      if (Number.isInteger(pairs) && pairs >= 0) return factor.mul(e2InAxisRatio.pow(pairs));
      throw new AlgebraError(`${power.mul(harmonic)} is not smooth on circular orbits`);
    });
    return Polynomial.sum(parts).mul((k < 0 ? ez.conj() : ez).pow(Math.abs(k)));
  });
  return Polynomial.sum(terms);
}

/**
 * A closed form with the same series through e^order: a polynomial of that degree in e at a fixed
 * x/(1 - e²), which is the square of a velocity on the orbit.
 */
export function resummed(value: Polynomial, order: number): Polynomial {
  const terms = [...value.collect(["x"])].map(([power, factor]) => {
    const scale = axisRatio.pow(power.exponent("x").mul(2));
    const numerator = seriesInE(order).mul(factor, expanded(scale, order));
    return closed(numerator).mul(Polynomial.term(power).div(scale));
  });
  return Polynomial.sum(terms);
}

/** A closed form at e = 0. */
export const circular = (value: Polynomial): Polynomial =>
  Series.exact.substitute(value.coefficient("eSin", 0), { y: 1, axisRatio: 1 });
