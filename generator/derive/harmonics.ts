// A mode on a bound orbit as a sum of waves, Eqs. (88) to (91), through a given power of e.
import { Polynomial } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { Series, substitute } from "../algebra/series.ts";
import { meanOverAnomaly } from "./anomaly.ts";
import type { Mode } from "./modes.ts";
import { type KeplerianParametrization, inHarmonics } from "./parametrization.ts";
import { i, x, z } from "./symbols.ts";

/** The wave c_k exp(-iωt). On a Newtonian orbit ωt = kψ, where ψ is the mean anomaly. */
export interface Harmonic {
  k: number;
  amplitude: Polynomial;
  /** ω = m ω_φ + (k - m) ω_r. It has the sign of k. */
  frequency: Polynomial;
}

const azimuthalFrequency = x.pow(rational(3, 2));

/** The integral over χ of a series in z = exp(iχ), without the term that grows. */
export const periodicIntegral = (value: Polynomial): Polynomial =>
  Polynomial.sum(
    [...value.sub(value.coefficient("z", 0)).collect(["z"])].map(([power, factor]) =>
      factor.mul(Polynomial.term(power).div(i.mul(power.exponent("z")))),
    ),
  );

/** Fourier series in (x, e, z = exp(iχ)). */
export class KeplerHarmonics {
  /** Cuts both in e and in 1/c. */
  readonly series: Series;
  private readonly kepler: KeplerianParametrization;
  private readonly pnSeries: Series;
  private readonly radialFrequency: Polynomial;
  private readonly dPsiDChi: Polynomial;
  /** φ - χ less its steady growth. It vanishes on a Newtonian orbit. */
  private readonly wobble: Polynomial;
  /** exp(ikψ) for k = 0, 1, … as far as they were needed. */
  private readonly phases: Polynomial[];

  /** `pnSeries` says which corrections to the Newtonian orbit and modes are kept. */
  constructor(kepler: KeplerianParametrization, pnSeries: Series, tailOrder: number) {
    [this.kepler, this.pnSeries] = [kepler, pnSeries];
    const series = (this.series = new Series({ e: 1 }, tailOrder, (term) => pnSeries.has(term)));
    const timePerAnomaly = kepler.inX(kepler.orbit.timePerAnomaly, pnSeries);
    const radialFrequency = pnSeries.pow(meanOverAnomaly(timePerAnomaly), -1);
    const perAnomaly = (rate: Polynomial): Polynomial =>
      inHarmonics(pnSeries.mul(rate, timePerAnomaly), series);

    this.radialFrequency = inHarmonics(radialFrequency, series);
    this.dPsiDChi = perAnomaly(radialFrequency);
    const omega = kepler.of(kepler.dynamics.omega, pnSeries);
    this.wobble = periodicIntegral(perAnomaly(omega.sub(azimuthalFrequency).add(radialFrequency)));
    this.phases = [Polynomial.one, series.exp(periodicIntegral(this.dPsiDChi).mul(i)).mul(z)];
  }

  /** exp(ikψ). */
  phase(k: number): Polynomial {
    if (k < 0) return substitute(this.phase(-k), { z: z.pow(-1) });
    return (this.phases[k] ??= this.series.mul(this.phase(k - 1), this.phases[1]));
  }

  /** H exp(-imφ) = Σ c_k exp(-iωt). The amplitude c_k starts at e^|k - m|. */
  of({ m, value }: Mode): Harmonic[] {
    const { series } = this;
    const integrand = series.mul(
      inHarmonics(this.kepler.of(value, this.pnSeries), series),
      series.exp(this.wobble.mul(i.mul(-m))).div(z.pow(m)),
      this.dPsiDChi,
    );
    const byPower = [...integrand.collect(["z"])];
    return Array.from({ length: 2 * series.order + 1 }, (_, j) => {
      const k = m - series.order + j;
      const phase = this.phase(k).collect(["z"]);
      const amplitude = Polynomial.sum(
        byPower.map(([power, factor]) => series.mul(factor, phase.get(power.pow(-1)) ?? 0)),
      );
      const frequency = azimuthalFrequency.mul(m).add(this.radialFrequency.mul(k - m));
      return { k, amplitude, frequency };
    });
  }

  /** The inverse of `of`: the H whose waves have these amplitudes. */
  sum(m: number, waves: readonly Omit<Harmonic, "frequency">[]): Polynomial {
    const { series } = this;
    const terms = waves.map(({ k, amplitude }) => series.mul(amplitude, this.phase(-k)));
    return series.mul(Polynomial.sum(terms), series.exp(this.wobble.mul(i.mul(m))).mul(z.pow(m)));
  }
}
