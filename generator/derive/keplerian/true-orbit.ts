// The orbit under radiation reaction: the conservative one of the secular elements, and oscillations.
import type { Polynomial } from "../../algebra/polynomial.ts";
import { type Series, substitute } from "../../algebra/series.ts";
import { Memo } from "../memo.ts";
import type { Steps } from "../steps.ts";
import { radiationGauge } from "../third-order.ts";
import { closed } from "./elements.ts";
import { PostAdiabatic } from "./post-adiabatic.ts";

/** The power of 1/c at which radiation reaction enters the motion. */
const REACTION = 5;

export class TrueOrbit {
  /** Cuts at the order and at the spins that the corrections keep. */
  readonly series: Series;
  /** The last power of e in the oscillations of the start and of the source terms. */
  readonly postAdiabaticOrder: number;
  private readonly steps: Steps;
  private readonly results = new Memo();

  constructor(steps: Steps, series: Series) {
    [this.steps, this.series] = [steps, series];
    this.postAdiabaticOrder = steps.inputs.integer("postAdiabaticOrder");
  }

  /** With the constants of the model's leading force. */
  inGauge(value: Polynomial): Polynomial {
    const { steps, results } = this;
    const gauge = results.get("gauge", () => radiationGauge(steps.inputs, steps.leadingForce));
    return substitute(value, gauge);
  }

  private get postAdiabatic(): PostAdiabatic {
    const { inputs, options, leadingForce } = this.steps;
    return this.results.get("post-adiabatic", () => {
      const order = Math.max(options.tailOrder, this.postAdiabaticOrder + 1);
      return new PostAdiabatic(
        leadingForce,
        this.inGauge(inputs.uncut("postAdiabaticTime")),
        order,
      );
    });
  }

  /** The post-adiabatic oscillation of f(r, p_r, p_φ), as a series through e^order. */
  oscillation(f: Polynomial, order: number): Polynomial {
    const shifted = this.series.toOrder(this.series.order - REACTION).truncate(f);
    return shifted.isZero() ? shifted : this.postAdiabatic.of(shifted, order);
  }

  /** f(r, p_r, p_φ) with its oscillation through e^order, as a closed form in (x, e, ζ). */
  of(f: Polynomial, order: number): Polynomial {
    return this.steps.kepler.of(f, this.series).add(closed(this.oscillation(f, order)));
  }
}
