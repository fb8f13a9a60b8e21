// The steps of a model whose eccentric corrections are functions of (x, e, ζ). See docs/seobnrv5ehm.md.
import { Polynomial } from "../../algebra/polynomial.ts";
import { Series, substitute } from "../../algebra/series.ts";
import type { Force } from "../dynamics.ts";
import { KeplerHarmonics } from "../harmonics.ts";
import type { Inputs } from "../inputs.ts";
import { Memo } from "../memo.ts";
import { type Mode, type ModeIndex, leadingOrder, listModes, ofMode } from "../modes.ts";
import { spinsOf, unmarked } from "../sectors.ts";
import type { Steps } from "../steps.ts";
import { pphi, pr } from "../symbols.ts";
import { radiationGauge } from "../third-order.ts";
import { DoubleSeries } from "./double-series.ts";
import { closed, expanded, resummed } from "./elements.ts";
import { weightedPower } from "./force-factors.ts";
import { type Fraction, modeCorrection } from "./mode-factors.ts";
import { instantaneousMode, memoryOfMode, withModeLength } from "./modes.ts";
import { PostAdiabatic } from "./post-adiabatic.ts";
import { tailOfMode } from "./tails.ts";

/** The flux of a base sums these, but for m = 0. */
export const MODES = listModes(({ l }) => l <= 8);
export const CORRECTED_MODES = MODES.filter(({ m }) => m > 0);

/** The power of 1/c at which radiation reaction enters the motion. */
const REACTION = 5;

export class KeplerianSteps {
  readonly series: Series;
  /** The last power of e in all that has no closed form. */
  readonly eOrder: number;
  readonly postAdiabaticOrder: number;
  private readonly steps: Steps;
  private readonly inputs: Inputs;
  private readonly results = new Memo();

  constructor(steps: Steps) {
    [this.steps, this.inputs, this.eOrder] = [steps, steps.inputs, steps.options.tailOrder];
    this.postAdiabaticOrder = this.inputs.integer("postAdiabaticOrder");
    const spins = this.inputs.integer("correctionSpins");
    this.series = new Series({ c: -1 }, steps.order, (term) => spinsOf(term) <= spins);
  }

  private inGauge(value: Polynomial): Polynomial {
    const gauge = this.results.get("gauge", () =>
      radiationGauge(this.inputs, this.steps.leadingForce),
    );
    return substitute(value, gauge);
  }

  private get postAdiabatic(): PostAdiabatic {
    return this.results.get("post-adiabatic", () => {
      const order = Math.max(this.eOrder, this.postAdiabaticOrder + 1);
      const timeShift = this.inGauge(this.inputs.uncut("postAdiabaticTime"));
      return new PostAdiabatic(this.steps.leadingForce, timeShift, order);
    });
  }

  /** The post-adiabatic oscillation of f(r, p_r, p_φ), as a series through e^order. */
  oscillation(f: Polynomial, order: number): Polynomial {
    const shifted = this.series.toOrder(this.series.order - REACTION).truncate(f);
    return shifted.isZero() ? shifted : this.postAdiabatic.of(shifted, order);
  }

  /** The part of ṙ that the start of a run takes from the force itself. */
  get startDrift(): Polynomial {
    return this.steps.kepler.of(this.inGauge(this.inputs.get("startDrift")), this.series);
  }

  /** f(r, p_r, p_φ) on the true orbit, in closed form. */
  onTrueOrbit(f: Polynomial, order: number = this.eOrder): Polynomial {
    return this.steps.kepler.of(f, this.series).add(closed(this.oscillation(f, order)));
  }

  /** H(r, p_r, p_φ). */
  instantaneous(index: ModeIndex): Mode {
    return this.results.get(ofMode("instantaneous", index), () => {
      const mode = instantaneousMode(this.inputs, this.steps.dynamics, this.series, index);
      return { ...index, value: withModeLength(this.inputs, this.inGauge(mode.value)) };
    });
  }

  /** H_tail, as a series in e. */
  tail(index: ModeIndex): Polynomial {
    const { inputs, steps, series, eOrder, results } = this;
    const harmonicsTo = (order: number): KeplerHarmonics =>
      results.get(
        `harmonics ${order}`,
        () => new KeplerHarmonics(steps.kepler, series.toOrder(order), eOrder),
      );
    return results.get(ofMode("tail", index), () =>
      withModeLength(
        inputs,
        tailOfMode(inputs, steps.kepler, harmonicsTo, series, this.instantaneous(index)),
      ),
    );
  }

  /** The whole mode H(x, e, ζ) but for the memory that does not oscillate, in closed form. */
  mode(index: ModeIndex): Polynomial {
    return this.results.get(ofMode("mode", index), () =>
      Polynomial.sum([
        this.onTrueOrbit(this.instantaneous(index).value),
        resummed(this.tail(index), this.eOrder),
        memoryOfMode(this.inputs, this.series, index),
      ]),
    );
  }

  private perSource(index: ModeIndex): Polynomial {
    const { inputs, series } = this;
    const source = inputs.get("modeSource", index.l, index.m);
    const inverse = this.results.get(`source ${source}`, () =>
      series.pow(this.onTrueOrbit(source, this.postAdiabaticOrder), -1),
    );
    return series.mul(this.mode(index), inverse);
  }

  modeCorrection(index: ModeIndex): Fraction {
    return this.results.get(ofMode("correction", index), () => {
      const name = ofMode("omittedPhase", index);
      const omitted = this.inputs.has(name) ? this.inputs.get(name) : Polynomial.zero;
      const withoutSpin = this.perSource(index).filter((term) => spinsOf(term) === 0);
      return modeCorrection(index, withoutSpin, omitted, this.series);
    });
  }

  /** With S = Σ m² |h|²/(8π) over m > 0, F_φ = -Ω S phi and F_r = -Ω S (p_r/p_φ) r. */
  get forceCorrections(): Force {
    const { steps, series, eOrder } = this;
    return this.results.get("force", () => {
      const { force } = steps.balance;
      steps.options.onProgress("Eccentric corrections of the force");
      const double = new DoubleSeries(series, eOrder);
      const modes = CORRECTED_MODES.filter((index) => 2 * leadingOrder(index) <= series.order).map(
        (index) => {
          const needed = series.toOrder(series.order - leadingOrder(index));
          return { ...index, value: expanded(needed.truncate(this.mode(index)), eOrder) };
        },
      );
      const power = weightedPower(modes, double).mul(this.inputs.get("fluxFactor").mul(2));
      const omega = series.truncate(steps.dynamics.omega);
      const correction = (f: Polynomial): Polynomial => {
        const perOmega = series.div(series.truncate(unmarked(f)).neg(), omega);
        return closed(double.div(expanded(this.onTrueOrbit(perOmega), eOrder), power));
      };
      return { phi: correction(force.phi), r: correction(force.r.mul(pphi).div(pr)) };
    });
  }
}
