// The leading tails of the modes from their Fourier sums, Sec. IV B.
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { Series, substitute } from "../algebra/series.ts";
import type { KeplerHarmonics } from "./harmonics.ts";
import type { Inputs } from "./inputs.ts";
import { type Mode, leadingOrder, newtonianPart } from "./modes.ts";
import { i, pphi, pr, prdot, r, wInPrdot, z } from "./symbols.ts";

const half = rational(1, 2);

/** H_tail(x, e, z), Eqs. (95) to (100): the tail multiplies each wave of the Newtonian mode by a factor of its frequency. */
export function keplerTail(inputs: Inputs, harmonics: KeplerHarmonics, mode: Mode): Polynomial {
  const series = new Series({ e: 1 }, harmonics.series.order);
  const scale = symbol("c", leadingOrder(mode));
  const waves = harmonics.of({ ...mode, value: newtonianPart(mode).mul(scale) });
  const terms = waves.map(({ k, amplitude, frequency }) => {
    const factor = inputs.get("tailFactor", frequency.mul(Math.sign(k)));
    return series.mul(amplitude, factor, harmonics.phase(-k));
  });
  return Polynomial.sum(terms).mul(z.pow(mode.m)).div(scale);
}

/** Counts p_r and ṗ_r, which are both of order e. */
export const seriesInRadialMotion = (order: number): Series =>
  new Series({ pr: 1, prdot: 1 }, order);

/** The Newtonian p_φ² = r (1 + r² ṗ_r). */
export const newtonianPphiSquared = r.mul(wInPrdot);

/** Eqs. (101) and (102): a tail in (r, p_r, p_φ, ṗ_r), expanded in p_r and ṗ_r, with p_φ to the power 0 or 1. */
export function localTail(tail: Polynomial, order: number): Polynomial {
  const series = seriesInRadialMotion(order);
  // With a = e z and b = e/z, the tail is a polynomial in a and b.
  const [a, b] = [symbol("a"), symbol("b")];
  const inAB = substitute(tail, { e: a.mul(b).pow(half), z: a.div(b).pow(half) });
  const ez = r.pow(2).mul(prdot).add(i.mul(pphi).mul(pr));
  const local = series.substitute(inAB, {
    a: ez,
    b: ez.conj(),
    x: Polynomial.one.sub(ez.mul(ez.conj())).div(pphi.pow(2)),
  });
  const terms = [...local.collect(["pphi"])].map(([power, factor]) => {
    const pairs = Math.floor(power.degree({ pphi: 1 }) / 2);
    const odd = Polynomial.term(power).div(pphi.pow(2 * pairs));
    return series.mul(factor, odd, series.pow(newtonianPphiSquared, pairs));
  });
  return Polynomial.sum(terms);
}
