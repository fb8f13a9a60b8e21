// The Keplerian parametrization 1/r = u_p y, with y = 1 + e cos χ. Eq. (25), Appendix D.
import { divide } from "../algebra/division.ts";
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { Series, substitute } from "../algebra/series.ts";
import { meanOverAnomaly } from "./anomaly.ts";
import type { Dynamics } from "./dynamics.ts";
import { axisRatio, e, eCosChi, eSinChi, oneMinusE2, pphi, pr, up, x, y } from "./symbols.ts";

const half = rational(1, 2);

/** e² sin²χ, which vanishes at the turning points. */
export const eSinSquared = y.mul(2).sub(y.pow(2)).sub(axisRatio.pow(2));

/** Writes each even power of √(1 - e²) out in e. None may be negative or odd. */
export function inEccentricity(value: Polynomial): Polynomial {
  const halved = substitute(value, { axisRatio: symbol("square", half) });
  return substitute(halved, { square: oneMinusE2 });
}

export function expandInEccentricity(value: Polynomial, order: number): Polynomial {
  const series = new Series({ e: 1 }, order);
  const root = series.pow(oneMinusE2, half);
  return series.substitute(value, { axisRatio: root, meanAxis: root.add(1).div(2) });
}

/** A bound orbit. Its fields are functions of u_p and axisRatio = √(1 - e²). */
export class KeplerOrbit {
  /** Eq. (D2), as is `pphi`. */
  readonly energy: Polynomial;
  readonly pphi: Polynomial;
  /** Eq. (D5). */
  readonly radialPeriod: Polynomial;
  /** The angle that one radial period sweeps. */
  readonly azimuthalPeriod: Polynomial;
  /** ω_φ^(2/3), Eq. (D7). */
  readonly x: Polynomial;
  private readonly dynamics: Dynamics;
  private readonly series: Series;
  /** p_r²/(e sin χ)². */
  readonly prSquaredRatio: Polynomial;
  /** dt/dχ. */
  readonly timePerAnomaly: Polynomial;

  constructor(dynamics: Dynamics) {
    const { series, hamiltonian } = dynamics;
    [this.dynamics, this.series] = [dynamics, series];

    // At both turning points H equals the remainder a + b y, so b = 0 and E = a.
    const atRest = substitute(hamiltonian, { r: up.mul(y).pow(-1), pr: 0 });
    const { remainder } = divide(atRest, eSinSquared, "y");
    this.pphi = series.solve(remainder.coefficient("y", 1), "pphi", up.pow(half.neg()));
    this.energy = series.substitute(remainder.coefficient("y", 0), { pphi: this.pphi });

    const excess = this.onOrbit(hamiltonian, symbol("prSquared")).sub(this.energy);
    const prSquared = series.solve(excess, "prSquared", up.mul(eSinSquared));
    this.prSquaredRatio = divide(prSquared, eSinSquared, "y").quotient;

    // dt/dχ = (dr/dχ)/ṙ, in which e sin χ cancels.
    this.timePerAnomaly = series.mul(
      up.mul(y.pow(2)).pow(-1),
      series.pow(this.prSquaredRatio, half.neg()),
      series.pow(this.onOrbit(dynamics.rdot.div(pr)), -1),
    );
    const turn = symbol("pi").mul(2);
    this.radialPeriod = meanOverAnomaly(this.timePerAnomaly).mul(turn);
    this.azimuthalPeriod = this.integral(dynamics.omega, series).mul(turn);
    this.x = series.pow(series.div(this.azimuthalPeriod, this.radialPeriod), rational(2, 3));
  }

  /** The part of f(r, p_r, p_φ) that is even in p_r, as a function of y. */
  onOrbit(f: Polynomial, prSquared?: Polynomial, series = this.series): Polynomial {
    const even = f.filter((term) => term.degree({ pr: 1 }) % 2 === 0);
    return series.substitute(substitute(even, { pr: symbol("prSquared", half) }), {
      r: up.mul(y).pow(-1),
      pphi: this.pphi,
      prSquared: prSquared ?? this.prSquaredRatio.mul(eSinSquared),
    });
  }

  /** ∮ f dt/(2π). */
  private integral(f: Polynomial, series: Series): Polynomial {
    return meanOverAnomaly(series.mul(this.onOrbit(f, undefined, series), this.timePerAnomaly));
  }

  /** The time average of f(r, p_r, p_φ), exact in e. */
  average(f: Polynomial, series: Series = this.series): Polynomial {
    return series.div(this.integral(f, series), meanOverAnomaly(this.timePerAnomaly));
  }

  /** p_r(u_p, e, z), with z = exp(iχ), Eq. (D4). */
  pr(): Polynomial {
    const ratio = inEccentricity(this.series.pow(this.prSquaredRatio, half));

    return substitute(ratio, { y: eCosChi.add(1) }).mul(eSinChi);
  }

  /** u_p(p_φ, e), Eq. (D3). */
  upOfPphi(): Polynomial {
    return this.series.solve(inEccentricity(this.pphi).sub(pphi), "up", pphi.pow(-2));
  }

  /** u_p(x, axisRatio), Eq. (D8). */
  upOfX(): Polynomial {
    return this.series.solve(this.x.sub(x), "up", x.div(axisRatio.pow(2)));
  }

  /** ṗ_r(p_φ, e) at periastron, Eq. (70). */
  prdotAtPeriastron(): Polynomial {
    const atRest = substitute(this.dynamics.prdot, { r: up.mul(y).pow(-1), pr: 0 });
    return this.series.substitute(atRest, { up: this.upOfPphi(), y: e.add(1) });
  }
}
