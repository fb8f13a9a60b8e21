// The order of the derivation's steps. Each is taken once, when something first needs it.
import { Polynomial } from "../algebra/polynomial.ts";
import type { ModelSource } from "../models/resolve.ts";
import { Dynamics, type Force } from "./dynamics.ts";
import { type Pair, eachOfPair, fluxesFromModes, sumOfPairs } from "./fluxes.ts";
import { forceFactors } from "./force-factors.ts";
import { refuseStrayCoefficients } from "./gauge.ts";
import { Inputs, PHASE_SPACE } from "./inputs.ts";
import { KeplerOrbit } from "./kepler.ts";
import { HIGHEST_PN } from "./limits.ts";
import { Memo } from "./memo.ts";
import {
  type Mode,
  type ModeIndex,
  instantaneousMode,
  leadingOrder,
  modesWithMoments,
} from "./modes.ts";
import type { ResolvedOptions } from "./options.ts";
import { type Balance, solveBalance } from "./schott.ts";
import { unmarked } from "./sectors.ts";
import { hereditary } from "./symbols.ts";
import { averageTailFluxes, matchTailFluxes } from "./tail-fluxes.ts";
import { KeplerHarmonics, keplerTail, localTail } from "./tail-modes.ts";
import * as third from "./third-order.ts";
import { amplitudeCorrection } from "./mode-factors.ts";

/** The power of 1/c that the leading tail adds. */
const TAIL = 3;

export class Steps {
  readonly options: ResolvedOptions;
  readonly model: ModelSource;
  readonly inputs: Inputs;
  /** The power of 1/c to which the force is derived. */
  readonly order: number;
  private readonly results = new Memo();

  constructor(options: ResolvedOptions, model: ModelSource) {
    this.model = model;
    this.options = options;
    this.order = 2 * options.pn;
    this.inputs = new Inputs(model, options.imports, this.order, options.overrides);
    refuseStrayCoefficients(this.inputs);
  }

  /** A step whose name starts with a capital is long enough to be reported. */
  private once<T>(step: string, compute: () => T): T {
    return this.results.get(step, () => {
      if (/^[A-Z]/.test(step)) this.options.onProgress(step);
      return compute();
    });
  }

  get dynamics(): Dynamics {
    const { inputs } = this;
    return this.once(
      "dynamics",
      () => new Dynamics(inputs.getIn("hamiltonian", PHASE_SPACE), inputs.series),
    );
  }

  get orbit(): KeplerOrbit {
    return this.once("Keplerian orbit", () => new KeplerOrbit(this.dynamics));
  }

  get modeIndices(): ModeIndex[] {
    return modesWithMoments(this.inputs);
  }

  /** From the source moments, so through `inputs.sourceOrder` at most. */
  mode({ l, m }: ModeIndex): Mode {
    return this.once(`mode ${l},${m}`, () =>
      instantaneousMode(this.inputs, this.dynamics, { l, m }),
    );
  }

  /** c_n f^ecc(r, p_r, w). */
  amplitudeCorrection(index: ModeIndex): Polynomial {
    return this.once(`amplitude ${index.l},${index.m}`, () =>
      amplitudeCorrection(this.inputs, this.dynamics, this.mode(index)),
    );
  }

  private get harmonics(): KeplerHarmonics {
    return this.once("harmonics", () => new KeplerHarmonics(this.options.tailOrder));
  }

  /** H_tail(x, e, z). */
  keplerTail(index: ModeIndex): Polynomial {
    if (leadingOrder(index) + TAIL > this.inputs.sourceSeries.order) return Polynomial.zero;
    return this.once(`tail ${index.l},${index.m}`, () =>
      keplerTail(this.inputs, this.harmonics, this.mode(index)),
    );
  }

  /** H_tail(r, p_r, p_φ, ṗ_r). */
  tail(index: ModeIndex): Polynomial {
    return this.once(`local tail ${index.l},${index.m}`, () =>
      localTail(this.keplerTail(index), this.options.tailOrder),
    );
  }

  get averageTailFluxes(): Pair {
    return this.once("Tail fluxes from their Fourier sums", () => {
      const newtonian = this.modeIndices.filter((index) => leadingOrder(index) === 0);
      return averageTailFluxes(
        this.inputs,
        this.harmonics,
        newtonian.map((index) => this.mode(index)),
      );
    });
  }

  private get sourceFluxes(): Pair {
    return this.once("Modes and fluxes from the source moments", () => {
      const series = this.inputs.sourceSeries;
      const radiating = this.modeIndices.filter((index) => 2 * leadingOrder(index) <= series.order);
      return fluxesFromModes(
        this.inputs,
        this.dynamics,
        radiating.map((index) => this.mode(index)),
        series,
      );
    });
  }

  get leadingForce(): Force {
    return this.once("leading force", () => {
      const fluxes = eachOfPair((key) => this.sourceFluxes[key].coefficient("c", 0));
      const { force } = solveBalance(this.inputs, this.dynamics, fluxes, false);
      return { r: force.r.coefficient("c", 0), phi: force.phi.coefficient("c", 0) };
    });
  }

  get hasImportedModes(): boolean {
    return third.importedModes(this.inputs).length > 0;
  }

  get instantaneousFluxes(): Pair {
    const { inputs, sourceFluxes } = this;
    if (this.order <= inputs.sourceOrder) return sourceFluxes;
    if (!this.hasImportedModes) return sumOfPairs([sourceFluxes, third.storedFluxes(inputs)]);
    return this.once("Fluxes from the imported modes", () =>
      sumOfPairs([
        sourceFluxes,
        third.fluxesOfImportedModes(inputs, this.dynamics, this.leadingForce),
      ]),
    );
  }

  /** The last power of e through which the hereditary fluxes at 1/cⁿ have the right average. */
  matchedOrder(n: number): number {
    const { tailOrder } = this.options;
    return n === TAIL ? tailOrder : Math.min(tailOrder, this.inputs.integer("hereditaryOrder"));
  }

  private get hereditaryFluxes(): Pair {
    const { inputs, order } = this;
    let known = eachOfPair(() => Polynomial.zero);
    if (order < TAIL) return known;
    const { orbit, averageTailFluxes: leading, instantaneousFluxes } = this;
    const target =
      order > inputs.sourceOrder
        ? third.hereditaryAverages(inputs, orbit, leading)
        : eachOfPair((key) => inputs.series.substitute(leading[key], { x: orbit.x }));
    // One order after the leading tail there is nothing: its corrections come in powers of 1/c².
    for (let n = TAIL; n <= order; n += n === TAIL ? 2 : 1) {
      const logarithms = third.hereditaryLogarithms(inputs, instantaneousFluxes, n);
      known = sumOfPairs([known, eachOfPair((key) => unmarked(logarithms[key]))]);
      const problem = { n, tailOrder: this.matchedOrder(n), known, target };
      known = sumOfPairs([known, matchTailFluxes(inputs, orbit, problem)]);
    }
    return eachOfPair((key) => known[key].mul(hereditary));
  }

  /** Whoever adds a term expects it in the force, so one that is cut off is reported. */
  private extraFlux(name: string): Polynomial {
    const { inputs, options } = this;
    const kept = inputs.getIn(name, PHASE_SPACE);
    const lost = inputs.uncut(name).sub(kept);
    if (!lost.isZero()) {
      const orders = `${options.pn}PN, and with spin at ${inputs.sourceSeries.order / 2}PN`;
      options.onProgress(`Left out of ${name}: ${lost.excerpt()}. The fluxes end at ${orders}`);
    }
    return kept;
  }

  /** Hereditary terms carry their mark here, and in all that follows. */
  get fluxes(): Pair {
    return this.once("fluxes", () => {
      const extra = eachOfPair((key) => this.extraFlux(`extraFlux${key}`));
      return sumOfPairs([this.instantaneousFluxes, this.hereditaryFluxes, extra]);
    });
  }

  get balance(): Balance {
    const { inputs, fluxes, options } = this;
    return this.once("Schott terms and force", () => {
      const balance = solveBalance(inputs, this.dynamics, fluxes, options.symbolicGauge);
      if (options.pn === HIGHEST_PN) refuseStrayCoefficients(inputs, balance.counts);
      return balance;
    });
  }

  /** Φ_E^qc(v). */
  get circularFlux(): Polynomial {
    return this.once("circular flux", () => this.dynamics.circular(this.fluxes.E));
  }

  get forceFactors(): Force {
    const { balance, circularFlux } = this;
    return this.once("Eccentric factors of the force", () =>
      forceFactors(this.dynamics, balance.force, circularFlux),
    );
  }
}
