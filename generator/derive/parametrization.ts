// A conservative orbit in the elements (x, e, ζ): Gamboa, Khalil and Buonanno, arXiv:2412.12831.
// r = 1/(u_p y) with y = 1 + e cos ζ, and x = ⟨Ω⟩^(2/3). All is exact in e, as a polynomial in
// x, axisRatio = √(1 - e²), y and eSin = e sin ζ, the last to the power 0 or 1.
import { Polynomial } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { Series } from "../algebra/series.ts";
import type { Dynamics } from "./dynamics.ts";
import { KeplerOrbit } from "./kepler.ts";
import { Memo } from "./memo.ts";
import { eCosChi, eSin, eSinChi, oneMinusE2, pphi, pr, v, y } from "./symbols.ts";

const half = rational(1, 2);

/** In e and z = exp(iζ). A series in e also expands axisRatio and the negative powers of y. */
export function inHarmonics(value: Polynomial, seriesInE?: Series): Polynomial {
  const harmonics = { y: eCosChi.add(1), eSin: eSinChi };
  if (!seriesInE) return Series.exact.substitute(value, harmonics);
  return seriesInE.substitute(value, { ...harmonics, axisRatio: seriesInE.pow(oneMinusE2, half) });
}

export class KeplerianParametrization {
  readonly dynamics: Dynamics;
  /** The same orbit in u_p. */
  readonly orbit: KeplerOrbit;
  /** The inverse semilatus rectum u_p. */
  readonly up: Polynomial;
  readonly energy: Polynomial;
  readonly pphi: Polynomial;
  private readonly series: Series;
  private readonly results = new Memo();

  constructor(dynamics: Dynamics, orbit: KeplerOrbit = new KeplerOrbit(dynamics)) {
    [this.dynamics, this.orbit, this.series] = [dynamics, orbit, dynamics.series];
    this.up = orbit.upOfX();
    this.energy = this.inX(orbit.energy);
    this.pphi = this.inX(orbit.pphi);
  }

  /** A function of u_p as one of x. */
  inX(value: Polynomial, series: Series = this.series): Polynomial {
    return series.substitute(series.truncate(value), { up: series.truncate(this.up) });
  }

  /** f(r, p_r, p_φ) in u_p, which is shorter than in x. */
  inUp(f: Polynomial, series: Series = this.series): Polynomial {
    const { orbit } = this;
    const even = orbit.onOrbit(series.truncate(f), undefined, series);
    const oddOverPr = orbit.onOrbit(series.truncate(f).div(pr), undefined, series);
    const prOverESin = this.results.get("pr", () => this.series.pow(orbit.prSquaredRatio, half));
    return even.add(series.mul(oddOverPr, prOverESin, eSin));
  }

  /** f(r, p_r, p_φ) on the orbit. */
  of(f: Polynomial, series: Series = this.series): Polynomial {
    return this.inX(this.inUp(f, series), series);
  }

  /** The time average of f(r, p_r, p_φ). */
  average(f: Polynomial, series: Series = this.series): Polynomial {
    return this.inX(this.orbit.average(f, series), series);
  }

  /** The conservative dζ/dt. */
  get zetaRate(): Polynomial {
    return this.results.get("zeta", () => this.inX(this.series.pow(this.orbit.timePerAnomaly, -1)));
  }

  /** The instantaneous dφ/dt. */
  get omega(): Polynomial {
    return this.results.get("omega", () => this.of(this.dynamics.omega));
  }

  /** dr/dt as a function of p_φ in place of x. */
  rdotOfPphi(): Polynomial {
    const { series, orbit } = this;
    const up = series.solve(orbit.pphi.sub(pphi), "up", pphi.pow(-2));
    return series.substitute(this.inUp(this.dynamics.rdot), { up });
  }

  /** x from the instantaneous frequency Ω = v³: the series inverse of `omega`. */
  xOfOmega(): Polynomial {
    const { series } = this;
    const omega = this.inUp(this.dynamics.omega);
    const newtonian = v.pow(2).mul(y.pow(rational(-4, 3)));
    const up = series.solve(omega.sub(v.pow(3)), "up", newtonian);
    return series.substitute(this.orbit.x, { up });
  }
}
