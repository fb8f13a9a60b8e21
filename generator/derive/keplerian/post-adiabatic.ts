// The oscillations about the secular orbit that the leading radiation reaction drives, at 2.5PN.
import { Polynomial } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { substitute } from "../../algebra/series.ts";
import type { Force } from "../dynamics.ts";
import { periodicIntegral } from "../harmonics.ts";
import {
  axisRatio,
  e,
  eCosChi,
  eSin,
  eSinChi,
  i,
  pphi,
  pr,
  r,
  reaction,
  x,
  y,
  z,
} from "../symbols.ts";
import { expanded, seriesInE } from "./elements.ts";

const STATE = ["r", "pr", "pphi"] as const;
type State = Record<(typeof STATE)[number], Polynomial>;

const newtonianPphi = axisRatio.mul(x.pow(rational(-1, 2)));
const NEWTONIAN: State = {
  pr: eSin.div(newtonianPphi),
  pphi: newtonianPphi,
  r: newtonianPphi.pow(2).div(y),
};
const meanMotion = x.pow(rational(3, 2));

export class PostAdiabatic {
  /** δr, δp_r and δp_φ as series in e. */
  readonly shifts: State;

  /** Through e^order. `timeShift` moves the whole orbit along itself. */
  constructor(force: Force, timeShift: Polynomial, order: number) {
    // The anomaly's oscillation starts at 1/e, and a derivative by e loses another order.
    const series = seriesInE(order + 2);
    const inE = (f: Polynomial): Polynomial => expanded(substitute(f, NEWTONIAN), series.order);
    const [forceR, forcePhi] = [force.r, force.phi].map((f) => f.mul(reaction));

    // The mean anomaly ψ(e, ζ), by whose rate a mean over ζ is weighted into one over time.
    const dPsiDZeta = inE(axisRatio.pow(3).div(y.pow(2)));
    const dPsiDE = periodicIntegral(dPsiDZeta).diff("e");
    const oscillation = (f: Polynomial): Polynomial =>
      f.sub(series.mul(f, dPsiDZeta).coefficient("z", 0));
    const integral = (rate: Polynomial): Polynomial =>
      oscillation(periodicIntegral(series.mul(oscillation(rate), dPsiDZeta))).div(meanMotion);

    // The osculating elements have e exp(iζ) = p_φ²/r - 1 + i p_φ p_r. The force changes them.
    const vector = pphi.pow(2).div(r).add(i.mul(pphi).mul(pr));
    const drift = inE(vector.diff("pr").mul(forceR).add(vector.diff("pphi").mul(forcePhi))).div(z);
    const conjugate = substitute(drift.conj(), { z: z.pow(-1) });
    const eRate = drift.add(conjugate).div(2);
    const zetaRate = drift.sub(conjugate).div(i.mul(e).mul(2));

    const [dPphi, dE] = [integral(inE(forcePhi)), integral(eRate)];
    // The mean motion is (1 - e²)^(3/2)/p_φ³.
    const dMotion = series
      .mul(inE(pphi.pow(-1)), dPphi)
      .add(series.mul(inE(axisRatio.pow(-2)), e, dE))
      .mul(meanMotion.mul(-3));
    const psiRate = dMotion.add(series.mul(dPsiDE, eRate)).add(series.mul(dPsiDZeta, zetaRate));
    const dPsi = integral(psiRate).add(timeShift.mul(meanMotion));
    const dZeta = series.div(dPsi.sub(series.mul(dPsiDE, dE)), dPsiDZeta);

    const change = (f: Polynomial): Polynomial =>
      series.mul(f.diff("e"), dE).add(series.mul(f.diff("z"), i.mul(z), dZeta));
    const result = seriesInE(order);
    // r = p_φ²/(1 + e cos ζ) and p_r = e sin ζ/p_φ.
    this.shifts = {
      r: result.mul(inE(r.div(pphi).mul(2)), dPphi).sub(result.mul(inE(r.div(y)), change(eCosChi))),
      pr: result.mul(inE(pphi.pow(-1)), change(eSinChi).sub(series.mul(inE(pr), dPphi))),
      pphi: result.truncate(dPphi),
    };
  }

  /** What the oscillations add to a Newtonian f(r, p_r, p_φ), through e^order. */
  of(f: Polynomial, order: number): Polynomial {
    const terms = STATE.map((name) =>
      seriesInE(order).mul(expanded(substitute(f.diff(name), NEWTONIAN), order), this.shifts[name]),
    );
    return Polynomial.sum(terms);
  }
}
