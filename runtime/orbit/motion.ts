import type { BoundKernel } from "../kernel.ts";
import { Adams, type Step, type System } from "../numerics/adams.ts";
import type { Binary } from "./binary.ts";
import { EXTRA, PHI, PPHI, PRSTAR, R, RATE, type State, T, Trajectory } from "./trajectory.ts";

/** The inputs of the right-hand side that switch its eccentric factors, such as a fade's energies. */
export type Switches = Readonly<Record<string, number>>;
/**
 * The force without its eccentric factors. Those that fade with the binding energy are off below
 * `fadeEnd`, which is positive here, while the energy of a bound orbit is negative.
 */
export const FADED: Switches = { fadeBegin: 2, fadeEnd: 1, eccentricSwitch: 0 };
/** The force with its whole factors: no orbit has so low an energy as this `fadeBegin`. */
export const UNFADED: Switches = { fadeBegin: -10, fadeEnd: -20, eccentricSwitch: 1 };

/** The switches of the radiation reaction, or "none" for a conservative orbit. */
export type Reaction = Switches | "none";

/** The equations to integrate, forwards or into the past, and the error allowed in one step. */
export interface Flow {
  binary: Binary;
  reaction: Reaction;
  tolerance: number;
  direction: 1 | -1;
}

export const columnsOf = ({ binary, reaction }: Flow): number =>
  EXTRA + (reaction === "none" ? 0 : 2 * binary.model.description.state.length);

/** Whether to stop at the latest row, which is the last of so many. */
export type StoppingRule = (row: Float64Array, steps: number) => boolean;

/** In s, so 35 steps an orbit. Longer steps would leave the method's region of stability. */
const LONGEST_STEP = 0.18;
/** An error in t or φ stays as it is, while one in the orbit's shape dephases all that follows. */
const PHASE_WEIGHT = 0.01;
/** Rounding in ∂H/∂r grows with r. This times r is the least error that a step can tell from it. */
const ROUNDING = 3e-15;
/** So many equal steps pass before their error estimates forget the shorter ones before them. */
const SETTLING_STEPS = 9;
/**
 * Inside this radius the rates of the extra variables are stiff. Rates kept from the predicted
 * state would be stable there only for steps five times shorter.
 */
const STIFF_RADIUS = 4;
/** The place of the first extra variable in the integrator's state. */
const FIRST_EXTRA = PPHI + 1;

/** The places of a kernel's inputs and outputs, looked up once for all the steps. */
class Slots {
  readonly kernel: BoundKernel<string, string>;
  readonly r: number;
  readonly prstar: number;
  readonly pphi: number;
  readonly rRate: number;
  readonly omega: number;
  readonly prstarRate: number;
  readonly pphiRate: number;
  readonly prstarReaction: number;

  constructor(kernel: BoundKernel<string, string>) {
    const { inputs, outputs } = kernel;
    this.kernel = kernel;
    this.r = inputs.r;
    this.prstar = inputs.prstar;
    this.pphi = inputs.pphi;
    this.rRate = outputs.rRate;
    this.omega = outputs.Omega;
    this.prstarRate = outputs.prstarRate ?? outputs.prstarRateConservative;
    this.pphiRate = outputs.pphiRate ?? -1;
    this.prstarReaction = outputs.prstarReaction ?? -1;
  }
}

/**
 * The equations of motion, Eq. (4) of Khalil et al., for (t, 1/r, φ, prstar, pphi) and the model's
 * extra variables. The independent variable is s, with dt = ± r² ds / pphi. On a Kepler orbit s is
 * the true anomaly, and 1/r and prstar are pure sinusoids of it, so that steps spread evenly round
 * the orbit and few are needed.
 */
class Motion implements System {
  /** The latest state and its rates in t, as a trajectory stores them. */
  readonly row: Float64Array;
  private readonly conservative: Slots;
  private readonly rhs: Slots;
  private readonly reacts: boolean;
  private readonly tolerance: number;
  private readonly direction: number;
  /** The places of the extra variables among the inputs of `rhs`, and of their rates. */
  private readonly extraInputs: number[];
  private readonly extraOutputs: number[];
  private radialReaction = 0;

  constructor(flow: Flow) {
    const { binary, reaction, tolerance, direction } = flow;
    this.reacts = reaction !== "none";
    this.tolerance = tolerance;
    this.direction = direction;
    const rhs = reaction === "none" ? binary.rhs : binary.rhsWith(reaction);
    // A conservative orbit may be integrated in the midst of another, with which it shares `rhs`.
    if (this.reacts) rhs.set({ intoThePast: direction < 0 ? 1 : 0 });
    this.rhs = new Slots(rhs);
    this.conservative = new Slots(binary.conservative);
    const names = reaction === "none" ? [] : binary.model.description.state;
    this.extraInputs = names.map((name) => Reflect.get(rhs.inputs, name));
    this.extraOutputs = names.map((name) => Reflect.get(rhs.outputs, `${name}Rate`));
    this.row = new Float64Array(columnsOf(flow));
  }

  integratorFrom(t: number, state: State): Adams {
    const extra = this.extraInputs.map((_, n) => state.extra?.[n] ?? 0);
    const y = [t, 1 / state.r, state.phi, state.prstar, state.pphi, ...extra];
    return new Adams(this, y, longestStep(this.tolerance));
  }

  /** The force is small and costly, so the corrected state keeps the predicted one's unless it is stiff. */
  rates(y: Float64Array, f: Float64Array, isCorrected: boolean): void {
    const { row } = this;
    const u = y[R];
    const r = 1 / u;
    const pphi = y[PPHI];
    const isStiff = r < STIFF_RADIUS && y.length > FIRST_EXTRA;
    const isWhole = this.reacts && (!isCorrected || isStiff);
    const slots = isWhole ? this.rhs : this.conservative;
    const { input, output } = slots.kernel;
    input[slots.r] = r;
    input[slots.prstar] = y[PRSTAR];
    input[slots.pphi] = pphi;
    if (isWhole) this.evaluateForce(y);
    else slots.kernel.run();
    const rRate = output[slots.rRate];
    const omega = output[slots.omega];
    const prstarRate = output[slots.prstarRate] + (isWhole ? 0 : this.radialReaction);

    const tRate = (this.direction * r * r) / pphi;
    f[T] = tRate;
    f[R] = rRate * tRate * (-u * u);
    f[PHI] = omega * tRate;
    f[PRSTAR] = prstarRate * tRate;
    f[PPHI] = row[PPHI + RATE] * tRate;
    for (let n = FIRST_EXTRA, at = EXTRA; n < y.length; n++, at += 2) {
      row[at] = y[n];
      f[n] = row[at + 1] * tRate;
    }
    row[T] = y[T];
    row[R] = r;
    row[PHI] = y[PHI];
    row[PRSTAR] = y[PRSTAR];
    row[PPHI] = pphi;
    row[R + RATE] = rRate;
    row[PHI + RATE] = omega;
    row[PRSTAR + RATE] = prstarRate;
  }

  /** Runs the whole right-hand side, and keeps what the Hamiltonian alone does not give. */
  private evaluateForce(y: Float64Array): void {
    const { row, extraInputs, extraOutputs } = this;
    const { kernel, pphiRate, prstarReaction } = this.rhs;
    const { input, output } = kernel;
    for (let n = 0; n < extraInputs.length; n++) input[extraInputs[n]] = y[FIRST_EXTRA + n];
    kernel.run();
    row[PPHI + RATE] = output[pphiRate];
    this.radialReaction = output[prstarReaction];
    for (let n = 0; n < extraInputs.length; n++) row[EXTRA + 2 * n + 1] = output[extraOutputs[n]];
  }

  /**
   * Each error is relative to its scale on a Kepler orbit, which is a power of pphi. An extra
   * variable acts through the force alone, and counts like a phase.
   */
  errorSize(y: Float64Array, error: Float64Array): number {
    if (!(y[R] > 0)) return Infinity;
    const pphi = y[PPHI];
    const shape =
      (error[R] * pphi * pphi) ** 2 + (error[PRSTAR] * pphi) ** 2 + (error[PPHI] / pphi) ** 2;
    let phase = error[PHI] ** 2 + (error[T] / (pphi * pphi * pphi)) ** 2;
    for (let n = FIRST_EXTRA; n < y.length; n++) phase += error[n] ** 2;
    return Math.sqrt(shape + PHASE_WEIGHT ** 2 * phase) / (this.tolerance + ROUNDING / y[R]);
  }
}

/** A tolerance that rounding hides from the error estimate is met by shorter steps throughout. */
export function longestStep(tolerance: number): number {
  return LONGEST_STEP * Math.max(0.3, Math.min(1, (tolerance / 1e-13) ** 0.1));
}

/**
 * Steps from `state` at the time `t`, and gives `isOver` each row, the first included. It ends too
 * where no step can be taken.
 */
export function takeSteps(
  flow: Flow,
  t: number,
  state: State,
  isOver: (row: Float64Array) => boolean,
): void {
  const motion = new Motion(flow);
  const adams = motion.integratorFrom(t, state);
  while (!isOver(motion.row) && adams.step());
}

/**
 * The same from t = 0 by the given steps, of which the last is repeated. Their errors vary smoothly
 * with `state`. It returns the mean error of the repeated ones, in units of the tolerance.
 */
export function takeFixedSteps(
  flow: Flow,
  steps: readonly Step[],
  state: State,
  isOver: (row: Float64Array) => boolean,
): number {
  const motion = new Motion(flow);
  const adams = motion.integratorFrom(0, state);
  let [taken, errors] = [0, 0];
  while (!isOver(motion.row)) {
    const error = adams.force(steps[Math.min(taken++, steps.length - 1)]);
    if (Number.isNaN(error)) return NaN;
    if (taken > steps.length + SETTLING_STEPS) errors += error;
  }
  return errors / Math.max(1, taken - steps.length - SETTLING_STEPS);
}

/** Every step from t = 0 until `isOver`. */
export function integrate(
  binary: Binary,
  start: State,
  reaction: Reaction,
  tolerance: number,
  isOver: StoppingRule,
): Trajectory {
  const flow: Flow = { binary, reaction, tolerance, direction: 1 };
  const trajectory = new Trajectory(columnsOf(flow));
  takeSteps(flow, 0, start, (row) => (trajectory.push(row), isOver(row, trajectory.length)));
  return trajectory;
}
