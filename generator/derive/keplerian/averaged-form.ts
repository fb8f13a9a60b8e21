// The corrections of SEOBNRv5EHM: series in x, on circular factors at the averaged frequency.
import { Polynomial } from "../../algebra/polynomial.ts";
import { substitute } from "../../algebra/series.ts";
import { forceWithAddedSpins } from "../additions.ts";
import type { Force } from "../dynamics.ts";
import { Memo } from "../memo.ts";
import { type ModeIndex, leadingOrder, ofMode } from "../modes.ts";
import type { Steps } from "../steps.ts";
import { i, pphi, pr, z } from "../symbols.ts";
import { DoubleSeries } from "./double-series.ts";
import { circular, closed, expanded } from "./elements.ts";
import { type Fraction, modeQuotient } from "./fraction.ts";
import { FLUX_MODES, type KeplerianModes } from "./modes.ts";

export class AveragedForm {
  /** The modes that have a correction: all of the flux. */
  readonly corrected: readonly ModeIndex[] = FLUX_MODES;
  private readonly steps: Steps;
  private readonly modes: KeplerianModes;
  private readonly results = new Memo();

  constructor(steps: Steps, modes: KeplerianModes) {
    [this.steps, this.modes] = [steps, modes];
  }

  private perSource(index: ModeIndex): Polynomial {
    const { orbit } = this.modes;
    const source = this.steps.inputs.get("modeSource", index.l, index.m);
    const inverse = this.results.get(`source ${source}`, () =>
      orbit.series.pow(orbit.of(source, orbit.postAdiabaticOrder), -1),
    );
    return orbit.series.mul(this.modes.whole(index), inverse);
  }

  /**
   * A mode over its source term, and over the same at e = 0. The circular factors of the base are
   * evaluated at x, so to this order their product is that circular limit.
   */
  modeCorrection(index: ModeIndex): Fraction {
    const [{ inputs }, name] = [this.steps, ofMode("omittedPhase", index)];
    return this.results.get(ofMode("correction", index), () => {
      const mode = this.perSource(index);
      const omitted = inputs.has(name) ? inputs.get(name) : Polynomial.zero;
      return modeQuotient(index, [mode, circular(mode)], this.modes.orbit.series, (q, series) => {
        const ratio = series.mul(q, series.exp(omitted.mul(i)));
        return ratio.sub(circular(ratio)).add(1);
      });
    });
  }

  /** S = Σ m² |h|²/(8π) over m > 0, of the corrected modes, as a series in e. */
  private modeSum(double: DoubleSeries): Polynomial {
    const { modes } = this;
    const { series } = modes.orbit;
    const radiating = FLUX_MODES.filter((index) => 2 * leadingOrder(index) <= series.order);
    const terms = radiating.map((index) => {
      const needed = series.toOrder(series.order - leadingOrder(index));
      const h = expanded(needed.truncate(modes.whole(index)), modes.eOrder);
      return double.mul(h, substitute(h.conj(), { z: z.pow(-1) })).mul(index.m ** 2);
    });
    return Polynomial.sum(terms).mul(this.steps.inputs.get("fluxFactor").mul(2));
  }

  /** F_φ = -Ω S phi and F_r = -Ω S (p_r/p_φ) r. Both are cut in e, and not resummed. */
  get forceCorrections(): Force {
    const [{ steps }, { orbit, eOrder }] = [this, this.modes];
    return this.results.get("force", () => {
      const [force, { series }] = [forceWithAddedSpins(steps), orbit];
      steps.options.onProgress("Eccentric corrections of the force");
      const double = new DoubleSeries(series, eOrder);
      const sum = this.modeSum(double);
      const omega = series.truncate(steps.dynamics.omega);
      const correction = (f: Polynomial): Polynomial => {
        const perOmega = series.div(series.truncate(substitute(f, { hereditary: 1 })).neg(), omega);
        return closed(double.div(expanded(orbit.of(perOmega, eOrder), eOrder), sum));
      };
      return { phi: correction(force.phi), r: correction(force.r.mul(pphi).div(pr)) };
    });
  }
}
