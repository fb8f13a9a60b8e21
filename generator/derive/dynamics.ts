// The motion that the Hamiltonian gives, Sec. II B.
import { Polynomial } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { type Series, substitute } from "../algebra/series.ts";
import { i, r, reaction, v, w } from "./symbols.ts";

/** The radial and the azimuthal component: F_r and F_φ, or their eccentric factors. */
export interface Force {
  r: Polynomial;
  phi: Polynomial;
}

export class Dynamics {
  readonly series: Series;
  readonly hamiltonian: Polynomial;
  readonly rdot: Polynomial;
  /** Eq. (19). */
  readonly omega: Polynomial;
  /** The conservative ṗ_r = -∂H/∂r. */
  readonly prdot: Polynomial;
  /** p_φ(r, p_r, w), where w = 1 + r² ṗ_r, Eq. (20). */
  readonly pphi: Polynomial;
  /** r(v) and p_φ(v) of the circular orbit of frequency v³. */
  private readonly circularOrbit: { r: Polynomial; pphi: Polynomial };

  constructor(hamiltonian: Polynomial, series: Series) {
    this.series = series;
    this.hamiltonian = hamiltonian;
    this.rdot = hamiltonian.diff("pr");
    this.omega = hamiltonian.diff("pphi");
    this.prdot = hamiltonian.diff("r").neg();
    const newtonian = r.mul(w).pow(rational(1, 2));
    this.pphi = series.solve(this.prdot.mul(r.pow(2)).add(1).sub(w), "pphi", newtonian);
    const circularPphi = substitute(this.pphi, { pr: 0, w: 1 });
    const circularOmega = series.substitute(this.omega, { pr: 0, pphi: circularPphi });
    const radius = series.solve(circularOmega.sub(v.pow(3)), "r", v.pow(-2));
    this.circularOrbit = { r: radius, pphi: series.substitute(circularPphi, { r: radius }) };
  }

  /** df/dt, along the conservative motion unless a force is given. */
  timeDerivative(f: Polynomial, force?: Force, series: Series = this.series): Polynomial {
    return Polynomial.sum([
      series.mul(f.diff("r"), this.rdot),
      series.mul(f.diff("pr"), this.prdot),
      force ? series.mul(f.diff("pr"), reaction, force.r) : 0,
      force ? series.mul(f.diff("pphi"), reaction, force.phi) : 0,
    ]);
  }

  /** The time derivative of exp(-imφ) f, without that factor. */
  rotatingDerivative(f: Polynomial, m: number, force?: Force, series = this.series): Polynomial {
    return this.timeDerivative(f, force, series).sub(series.mul(i.mul(m), this.omega, f));
  }

  /** A function of (r, p_r, p_φ) in terms of (r, p_r, w). */
  withPrdot(f: Polynomial, series: Series = this.series): Polynomial {
    return series.substitute(f, { pphi: this.pphi });
  }

  /** A function of (r, p_r, p_φ or w) on the circular orbit of frequency v³. */
  circular(f: Polynomial, series: Series = this.series): Polynomial {
    return series.substitute(f.coefficient("pr", 0), { w: 1, ...this.circularOrbit });
  }
}
