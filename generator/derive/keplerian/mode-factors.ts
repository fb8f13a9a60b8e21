// The eccentric corrections of the factorized modes, as functions of (x, e, ζ).
import { divide } from "../../algebra/division.ts";
import { Polynomial, symbol } from "../../algebra/polynomial.ts";
import type { Series } from "../../algebra/series.ts";
import { type ModeIndex, leadingOrder } from "../modes.ts";
import { i } from "../symbols.ts";
import { circular } from "./elements.ts";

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
 * A mode without spin over its source term, and over the same at e = 0. The circular factors of the
 * base are evaluated at x, so to this order their product is that circular limit.
 */
export function modeCorrection(
  index: ModeIndex,
  perSource: Polynomial,
  omittedPhase: Polynomial,
  whole: Series,
): Fraction {
  if (perSource.isZero()) return { value: Polynomial.one, divisor: Polynomial.one };
  const series = whole.toOrder(whole.order - leadingOrder(index));
  const withoutDelta = perSource.coefficient("delta", index.m % 2);
  const newtonian = whole.leading(circular(withoutDelta));
  const norm = newtonian.coefficient("nu", 0);
  const [mode, mass] = [withoutDelta.div(norm), newtonian.div(norm)];
  const inverse = mass.equals(1) ? Polynomial.one : symbol(OVER_MASS);
  const divisor = circular(mode).sub(mass).mul(inverse).add(1);
  const factor = series.mul(series.pow(divisor, -1), series.exp(omittedPhase.mul(i)), inverse);
  const ratio = series.mul(mode, factor);
  return overMass(ratio.sub(circular(ratio)).add(1), mass);
}
