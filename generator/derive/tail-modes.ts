// The leading tails of the modes from their Fourier sums, Sec. IV B.
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { Series, substitute } from "../algebra/series.ts";
import type { Inputs } from "./inputs.ts";
import { type Mode, newtonianPart } from "./modes.ts";
import { eCosChi, eSinChi, i, oneMinusE2, pphi, pr, prdot, r, wInPrdot, x, z } from "./symbols.ts";

const half = rational(1, 2);

/** One term c_k exp(-ikψ) of a Newtonian mode, where ψ is the mean anomaly. */
export interface Harmonic {
  k: number;
  amplitude: Polynomial;
  /** |k| ω. */
  frequency: Polynomial;
}

/** Fourier series on a Newtonian orbit, in (x, e, z = exp(iχ)) and to a given power of e. */
export class KeplerHarmonics {
  readonly series: Series;
  private readonly orbit: Record<string, Polynomial>;
  private readonly dPsiDChi: Polynomial;
  /** exp(ikψ) for k = 0, 1, … as far as they were needed. */
  private readonly phases: Polynomial[];

  constructor(order: number) {
    const series = (this.series = new Series({ e: 1 }, order));
    const y = eCosChi.add(1);
    const up = series.div(x, oneMinusE2);
    this.orbit = {
      r: series.pow(series.mul(up, y), -1),
      pphi: series.pow(up, half.neg()),
      pr: series.mul(series.pow(up, half), eSinChi),
    };
    this.dPsiDChi = series.mul(series.pow(oneMinusE2, rational(3, 2)), series.pow(y, -2));
    // i (ψ - χ): the integral of i zⁿ dχ is zⁿ/n.
    const lead = [...this.dPsiDChi.sub(1).collect(["z"])].map(([power, factor]) =>
      factor.mul(Polynomial.term(power)).div(power.exponent("z")),
    );
    this.phases = [Polynomial.one, series.exp(Polynomial.sum(lead)).mul(z)];
  }

  /** exp(ikψ). */
  phase(k: number): Polynomial {
    if (k < 0) return substitute(this.phase(-k), { z: z.pow(-1) });
    return (this.phases[k] ??= this.series.mul(this.phase(k - 1), this.phases[1]));
  }

  /** H_N exp(-imχ) = Σ c_k exp(-ikψ). The amplitude c_k starts at e^|k - m|. */
  of(mode: Mode): Harmonic[] {
    const { series } = this;
    const wave = series.substitute(newtonianPart(mode), this.orbit).div(z.pow(mode.m));
    const integrand = series.mul(wave, this.dPsiDChi);
    return Array.from({ length: 2 * series.order + 1 }, (_, j) => {
      const k = mode.m - series.order + j;
      const amplitude = series.mul(integrand, this.phase(k)).coefficient("z", 0);
      return { k, amplitude, frequency: x.pow(rational(3, 2)).mul(Math.abs(k)) };
    });
  }
}

/** H_tail(x, e, z): the tail multiplies each harmonic by a factor of its frequency. */
export function keplerTail(inputs: Inputs, harmonics: KeplerHarmonics, mode: Mode): Polynomial {
  const terms = harmonics
    .of(mode)
    .map(({ k, amplitude, frequency }) =>
      harmonics.series.mul(amplitude, inputs.get("tailFactor", frequency), harmonics.phase(-k)),
    );
  return Polynomial.sum(terms).mul(z.pow(mode.m));
}

/** Counts p_r and ṗ_r, which are both of order e. */
export const seriesInRadialMotion = (order: number): Series =>
  new Series({ pr: 1, prdot: 1 }, order);

/** The Newtonian p_φ² = r (1 + r² ṗ_r). */
export const newtonianPphiSquared = r.mul(wInPrdot);

/** A tail in (r, p_r, p_φ, ṗ_r), expanded in p_r and ṗ_r, with p_φ to the power 0 or 1. */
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
