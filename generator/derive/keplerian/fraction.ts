// The quotient of two modes. Its coefficients have powers of the mode's mass factor for divisors.
import { divide } from "../../algebra/division.ts";
import { Polynomial, symbol } from "../../algebra/polynomial.ts";
import type { Series } from "../../algebra/series.ts";
import { type ModeIndex, leadingOrder } from "../modes.ts";

/** A series over a polynomial in ν. */
export interface Fraction {
  value: Polynomial;
  divisor: Polynomial;
}

const OVER_MASS = "overMassFactor";

/** Brings the powers of 1/`mass` to one divisor, the least that serves. */
function overMass(series: Polynomial, mass: Polynomial): Fraction {
  const parts = [...series.collect([OVER_MASS])].map(
    ([power, factor]) => [power.degree({ [OVER_MASS]: 1 }), factor] as const,
  );
  let power = Math.max(0, ...parts.map(([k]) => k));
  let value = Polynomial.sum(parts.map(([k, factor]) => factor.mul(mass.pow(power - k))));
  for (; power > 0; power--) {
    const { quotient, remainder } = divide(value, mass, "nu");
    if (!remainder.isZero()) break;
    value = quotient;
  }
  return { value, divisor: mass.pow(power) };
}

/**
 * `above`/`below`, which are two forms of one mode without spin. `finish` is given the quotient,
 * in which the symbol overMassFactor stands for the inverse of the mass factor.
 */
export function modeQuotient(
  index: ModeIndex,
  [above, below]: Polynomial[],
  whole: Series,
  finish: (quotient: Polynomial, series: Series) => Polynomial = (quotient) => quotient,
): Fraction {
  if (below.isZero()) return { value: Polynomial.one, divisor: Polynomial.one };
  const series = whole.toOrder(whole.order - leadingOrder(index));
  const norm = whole.leading(below.coefficient("delta", index.m % 2)).coefficient("nu", 0);
  const [top, bottom] = [above, below].map((h) => h.coefficient("delta", index.m % 2).div(norm));
  const mass = series.leading(bottom);
  const inverse = mass.equals(1) ? Polynomial.one : symbol(OVER_MASS);
  const factor = series.pow(bottom.sub(mass).mul(inverse).add(1), -1).mul(inverse);
  return overMass(finish(series.mul(top, factor), series), mass);
}
