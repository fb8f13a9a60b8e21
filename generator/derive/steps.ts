// The order of the derivation's steps. Each is taken once, when something first needs it.
import { Polynomial } from "../algebra/polynomial.ts";
import { Series, substitute } from "../algebra/series.ts";
import type { Cache } from "../cache/cache.ts";
import { noteRead, readingInto } from "../cache/reads.ts";
import type { ModelSource } from "../models/resolve.ts";
import { originalOf } from "../models/original.ts";
import { markedExtraFluxes } from "./added-fluxes.ts";
import { type Additions, addedToStoredMode, additions } from "./additions.ts";
import { cacheOfSteps } from "./cache.ts";
import { changedInputs, unchangedOptions } from "./changes.ts";
import { Dynamics, type Force } from "./dynamics.ts";
import { type Pair, eachOfPair, fluxesFromModes, sumOfPairs } from "./fluxes.ts";
import { forceFactors } from "./force-factors.ts";
import { refuseStrayCoefficients } from "./gauge.ts";
import { KeplerHarmonics } from "./harmonics.ts";
import { Inputs, PHASE_SPACE } from "./inputs.ts";
import { KeplerOrbit } from "./kepler.ts";
import { KeplerianSteps } from "./keplerian/index.ts";
import { HIGHEST_PN } from "./limits.ts";
import { Memo } from "./memo.ts";
import { amplitudeCorrection } from "./mode-factors.ts";
import { type Mode, type ModeIndex, instantaneousMode } from "./modes.ts";
import { leadingOrder, modesWithMoments, ofMode } from "./modes.ts";
import type { ResolvedOptions } from "./options.ts";
import { KeplerianParametrization } from "./parametrization.ts";
import { type Balance, solveBalance } from "./schott.ts";
import { spinsOf } from "./sectors.ts";
import { type SecularRates, averageFluxes, secularRates } from "./secular.ts";
import { TAIL, averageTailFluxes, localHereditaryFluxes } from "./tail-fluxes.ts";
import { keplerTail, localTail } from "./tail-modes.ts";
import * as third from "./third-order.ts";

export class Steps {
  readonly options: ResolvedOptions;
  readonly model: ModelSource;
  readonly inputs: Inputs;
  /** The power of 1/c to which the force is derived. */
  readonly order: number;
  readonly cache: Cache;
  private readonly results = new Memo();

  constructor(options: ResolvedOptions, model: ModelSource) {
    this.model = model;
    this.options = options;
    this.order = 2 * options.pn;
    const reads = new Set<string>();
    this.inputs = readingInto(
      reads,
      () =>
        new Inputs(model, options.imports, this.order, options.overrides, {
          orbitAverage: (f) => this.kepler.average(f),
          onCircularOrbit: (f) => this.dynamics.circular(f),
        }),
    );
    this.inputs.addedToMode = (index) => addedToStoredMode(this, index);
    this.cache = cacheOfSteps(this, reads);
    refuseStrayCoefficients(this.inputs);
  }

  private once<T>(step: string, compute: () => T): T {
    return this.results.get(step, compute);
  }

  /** A step that later runs may take from the cache. It must fetch all that it uses within `compute`. */
  private kept<T>(step: string, compute: () => T): T {
    return this.once(step, () => this.cache.get(step, compute));
  }

  /** A step that is long enough to be reported as it starts. */
  private reported<T>(step: string, compute: () => T): T {
    return this.once(step, () => {
      this.options.onProgress(step);
      return compute();
    });
  }

  // The conservative motion, Sec. II B.

  get dynamics(): Dynamics {
    const { inputs } = this;
    return this.once(
      "dynamics",
      () => new Dynamics(inputs.getIn("hamiltonian", PHASE_SPACE), inputs.series),
    );
  }

  get orbit(): KeplerOrbit {
    return this.reported("Keplerian orbit", () => new KeplerOrbit(this.dynamics));
  }

  /** The same orbit in (x, e, ζ). */
  get kepler(): KeplerianParametrization {
    return this.once("kepler", () => new KeplerianParametrization(this.dynamics, this.orbit));
  }

  // The modes, Sec. IV.

  get modeIndices(): ModeIndex[] {
    return modesWithMoments(this.inputs);
  }

  /** From the source moments, so through `inputs.sourceOrder` at most. */
  mode(index: ModeIndex): Mode {
    const { l, m } = index;
    return this.kept(ofMode("mode", index), () =>
      instantaneousMode(this.inputs, this.dynamics, { l, m }),
    );
  }

  /** c_n f^ecc(r, p_r, w). */
  amplitudeCorrection(index: ModeIndex): Polynomial {
    return this.once(ofMode("amplitude", index), () =>
      amplitudeCorrection(this.inputs, this.dynamics, this.mode(index)),
    );
  }

  private get newtonianHarmonics(): KeplerHarmonics {
    const newtonian = this.inputs.series.toOrder(0);
    return this.once(
      "harmonics",
      () => new KeplerHarmonics(this.kepler, newtonian, this.options.tailOrder),
    );
  }

  /** H_tail(x, e, z). */
  keplerTail(index: ModeIndex): Polynomial {
    if (leadingOrder(index) + TAIL > this.inputs.sourceSeries.order) return Polynomial.zero;
    return this.once(ofMode("tail", index), () =>
      keplerTail(this.inputs, this.newtonianHarmonics, this.mode(index)),
    );
  }

  /** H_tail(r, p_r, p_φ, ṗ_r). */
  tail(index: ModeIndex): Polynomial {
    return this.kept(ofMode("local tail", index), () =>
      localTail(this.keplerTail(index), this.options.tailOrder),
    );
  }

  // The instantaneous fluxes, Sec. II C.

  /** The modes that the fluxes need through 1/c^order, which lies below radiation reaction. */
  private radiatingModes(order: number): Mode[] {
    const { inputs } = this;
    return this.modeIndices
      .filter((index) => 2 * leadingOrder(index) <= order)
      .map((index) => (inputs.hasPnModes ? third.givenMode(inputs, index) : this.mode(index)));
  }

  private fluxesThrough(order: number): Pair {
    const { inputs, dynamics } = this;
    const modes = this.radiatingModes(order);
    return fluxesFromModes(inputs, dynamics, modes, inputs.series.toOrder(order));
  }

  get leadingForce(): Force {
    return this.kept("leading force", () => {
      const { inputs, dynamics } = this;
      const newtonian = inputs.series.toOrder(0);
      return solveBalance(inputs, dynamics, this.fluxesThrough(0), false, newtonian).force;
    });
  }

  get hasImportedModes(): boolean {
    return third.importedModes(this.inputs).length > 0;
  }

  private get fluxesOfGivenModes(): Pair {
    const step = `Fluxes from the ${this.hasImportedModes ? "imported" : "PN"} modes`;
    return this.reported(step, () =>
      third.fluxesOfGivenModes(this.inputs, this.dynamics, this.leadingForce),
    );
  }

  get instantaneousFluxes(): Pair {
    return this.kept("instantaneous fluxes", () => {
      const { inputs } = this;
      if (inputs.hasPnModes) return this.fluxesOfGivenModes;
      const ofMoments = this.reported("Modes and fluxes from the source moments", () =>
        this.fluxesThrough(inputs.sourceSeries.order),
      );
      if (this.order <= inputs.sourceOrder) return ofMoments;
      const further = this.hasImportedModes ? this.fluxesOfGivenModes : third.storedFluxes(inputs);
      return eachOfPair((key) => ofMoments[key].add(third.pastTheSource(inputs, further[key])));
    });
  }

  // The hereditary fluxes, Sec. II C.

  /** The leading tail, in (x, e). */
  get averageTailFluxes(): Pair {
    return this.reported("Tail fluxes from their Fourier sums", () =>
      averageTailFluxes(this.inputs, this.newtonianHarmonics, this.radiatingModes(0)),
    );
  }

  /** The terms of the averaged tail that are linear in the spins, in (u_p, e). They start at 3PN. */
  private get spinOrbitTail(): Pair {
    const { inputs, orbit, options } = this;
    const order = inputs.orderWith(1) - TAIL;
    if (order < TAIL) return eachOfPair(() => Polynomial.zero);
    const spinOrbit = new Series({ c: -1 }, order, (term) => spinsOf(term) <= 1);
    const harmonics = new KeplerHarmonics(this.kepler, spinOrbit, options.tailOrder);
    // The other multipoles have no spin in their flux before 2.5PN.
    const quadrupoles = this.radiatingModes(order).filter(({ l }) => l === 2);
    const average = averageTailFluxes(inputs, harmonics, quadrupoles);
    return eachOfPair((key) =>
      inputs.series.substitute(average[key], { x: orbit.x }).filter((term) => spinsOf(term) > 0),
    );
  }

  /** In u_p, e and axisRatio. */
  get hereditaryAverages(): Pair {
    return this.kept("hereditary averages", () => {
      const { inputs, order } = this;
      if (order < TAIL) return eachOfPair(() => Polynomial.zero);
      const { orbit, averageTailFluxes: leading } = this;
      if (order < TAIL + 2)
        return eachOfPair((key) => inputs.series.substitute(leading[key], { x: orbit.x }));
      return sumOfPairs([third.hereditaryAverages(inputs, orbit, leading), this.spinOrbitTail]);
    });
  }

  /** The last power of e through which the hereditary fluxes at 1/cⁿ have the right average. */
  matchedOrder(n: number): number {
    const { tailOrder } = this.options;
    return n === TAIL ? tailOrder : Math.min(tailOrder, this.inputs.integer("hereditaryOrder"));
  }

  private get hereditaryFluxes(): Pair {
    const { inputs, hereditaryAverages: averages, instantaneousFluxes: instantaneous } = this;
    if (this.order < TAIL) return averages;
    return localHereditaryFluxes(inputs, this.orbit, { averages, instantaneous }, (n) =>
      this.matchedOrder(n),
    );
  }

  // The balance equations, Sec. II D to F.

  /** What a user adds, with the marks of added-fluxes.ts. */
  get extraFluxes(): Pair {
    return this.once("extra fluxes", () => {
      const { inputs } = this;
      const marked = markedExtraFluxes(inputs);
      return eachOfPair((key) => inputs.series.truncate(marked[key]));
    });
  }

  /** Hereditary terms carry their mark here, and in all that follows. */
  get fluxes(): Pair {
    return this.kept("fluxes", () => {
      const { inputs } = this;
      const total = sumOfPairs([this.instantaneousFluxes, this.hereditaryFluxes, this.extraFluxes]);
      if (inputs.integer("scaleCancelsLocally") > 0) return total;
      return eachOfPair((key) => substitute(total[key], { r0: inputs.get("fluxScale") }));
    });
  }

  get balance(): Balance {
    return this.kept("balance", () => {
      const { inputs, fluxes, options } = this;
      return this.reported("Schott terms and force", () => {
        const balance = solveBalance(inputs, this.dynamics, fluxes, options.symbolicGauge);
        if (options.pn === HIGHEST_PN) refuseStrayCoefficients(inputs, balance.counts);
        return balance;
      });
    });
  }

  /** Φ_E^qc(v). */
  get circularFlux(): Polynomial {
    return this.kept("circular flux", () => this.dynamics.circular(this.fluxes.E));
  }

  /** The steps of the shipped model from which this one comes. */
  get original(): Steps {
    noteRead("original");
    return this.once(
      "original",
      () => new Steps(unchangedOptions(this.options), originalOf(this.model)),
    );
  }

  /** The names of the inputs that differ from those of `original`. */
  get changes(): string[] {
    noteRead("changes");
    return readingInto(new Set(), () => this.results.get("changes", () => changedInputs(this)));
  }

  /** What those changes add to the Hamiltonian and the flux of the base. */
  get added(): Additions {
    return this.kept("added", () => additions(this));
  }

  get forceFactors(): Force {
    const { balance, circularFlux, added } = this;
    return this.reported("Eccentric factors of the force", () =>
      forceFactors(this.inputs, this.dynamics, balance.force, circularFlux, added.circularFlux),
    );
  }

  /** The eccentric corrections in (x, e, ζ). */
  get keplerian(): KeplerianSteps {
    return this.once("keplerian", () => new KeplerianSteps(this));
  }

  // The secular evolution.

  /** ⟨Φ⟩(x, axisRatio). */
  get averageFluxes(): Pair {
    return this.kept("average fluxes", () => {
      const { inputs, kepler, hereditaryAverages } = this;
      const local = sumOfPairs([this.instantaneousFluxes, this.extraFluxes]);
      const tailOrder = this.matchedOrder(this.order);
      return averageFluxes(inputs, kepler, { local, hereditaryAverages }, tailOrder);
    });
  }

  get secularRates(): SecularRates {
    const { kepler, averageFluxes, inputs } = this;
    return this.reported("Secular rates", () => secularRates(kepler, averageFluxes, inputs.series));
  }
}
