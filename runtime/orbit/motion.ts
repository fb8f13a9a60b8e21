import type { BoundKernel } from "../kernel.ts";
import { Adams, type System } from "../numerics/adams.ts";
import type { Binary } from "./binary.ts";
import {
  EXTRA,
  OMEGA,
  PHI,
  PPHI,
  PRSTAR,
  R,
  RATE,
  type State,
  T,
  Trajectory,
} from "./trajectory.ts";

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
  /** Steps as the first release took them: from a minute one on, with no stretch and no scaling of the torque. */
  plainSteps?: boolean;
}

export const columnsOf = ({ binary, reaction }: Flow): number =>
  EXTRA + (reaction === "none" ? 0 : 2 * binary.model.description.state.length);

/** Whether to stop at the latest row, which is the last of so many. */
export type StoppingRule = (row: Float64Array, steps: number) => boolean;

/** In s, so 35 steps a wide orbit. Longer steps would leave the method's region of stability. */
const LONGEST_STEP = 0.18;
/** The torque goes as this power of the orbital frequency, by the quadrupole formula. */
const TORQUE_POWER = 7 / 3;
/** An error in t or φ stays as it is, while one in the orbit's shape dephases all that follows. */
const PHASE_WEIGHT = 0.01;
/** Rounding in ∂H/∂r grows with r. This times r is the least error that a step can tell from it. */
const ROUNDING = 3e-15;
/**
 * Inside this radius the rates of the extra variables are stiff. Rates kept from the predicted
 * state would be stable there only for shorter steps.
 */
const STIFF_RADIUS = 16;
/** The place of the first extra variable in the integrator's state. */
const FIRST_EXTRA = PPHI + 1;

/**
 * On a close orbit the radial motion falls behind the azimuth, and steps can be longer; less so for
 * spins along the orbit. With this length, in M, a step spans about as much of it at any radius.
 */
function stretchOf({ delta, chi1, chi2 }: Binary): number {
  const spin = (chi1 + chi2 + delta * (chi1 - chi2)) / 2;
  return 8 - 3.5 * Math.max(0, spin) ** 2;
}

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
  /** The places of the extra variables, and of their rates. */
  readonly extras: number[];
  readonly extraRates: number[];

  constructor(kernel: BoundKernel<string, string>, extraNames: readonly string[]) {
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
    this.extras = extraNames.map((name) => inputs[name]);
    this.extraRates = extraNames.map((name) => outputs[`${name}Rate`]);
  }
}

/**
 * The equations of motion, Eq. (4) of Khalil et al., for (t, 1/r, φ, prstar, pphi) and the model's
 * extra variables. The independent variable is s, with dt = ± r (r + stretch) ds / pphi. On a wide
 * orbit s is the true anomaly, and 1/r and prstar are pure sinusoids of it, so that steps spread
 * evenly round the orbit and few are needed.
 */
export class Motion implements System {
  /** The latest state and its rates in t, as a trajectory stores them. */
  readonly row: Float64Array;
  private readonly flow: Flow;
  private readonly conservative: Slots;
  /** The kernels at a predicted state, and at a corrected one that is stiff. */
  private readonly whole: Slots;
  private readonly stiff: Slots;
  private readonly stretch: number;
  private readonly torquePower: number;
  private radialReaction = 0;
  /** Its steps change `row`. */
  readonly integrator: Adams;

  /** From the state `start` at the time `t`. */
  constructor(flow: Flow, t: number, start: State) {
    const { binary, reaction, tolerance, direction, plainSteps } = flow;
    this.flow = flow;
    this.stretch = plainSteps ? 0 : stretchOf(binary);
    this.torquePower = plainSteps ? 0 : TORQUE_POWER;
    this.row = new Float64Array(columnsOf(flow));
    this.whole = this.stiff = this.conservative = new Slots(binary.conservative, []);
    if (reaction !== "none") {
      const names = binary.model.description.state;
      const switches = { ...reaction, intoThePast: direction < 0 ? 1 : 0 };
      this.whole = new Slots(binary.rhsWith(switches), names);
      // The Keplerian elements of a circular orbit act on nothing.
      const isCircular = binary.placeOfE >= 0 && !start.extra?.[binary.placeOfE];
      if (names.length > 0 && !isCircular)
        this.stiff = new Slots(binary.stateRatesWith(switches), names);
    }
    const extra = this.whole.extras.map((_, n) => start.extra?.[n] ?? 0);
    const y = [t, 1 / start.r, start.phi, start.prstar, start.pphi, ...extra];
    const planned = plainSteps ? undefined : tolerance;
    this.integrator = new Adams(this, y, longestStep(tolerance), planned);
  }

  /**
   * The force is small and costly, so the corrected state keeps the predicted one's. It is scaled to
   * the corrected frequency, without which a plunge would be stable only for shorter steps.
   */
  rates(y: Float64Array, f: Float64Array, isCorrected: boolean): void {
    const { row } = this;
    const u = y[R];
    const r = 1 / u;
    const pphi = y[PPHI];
    const slots = !isCorrected ? this.whole : r < STIFF_RADIUS ? this.stiff : this.conservative;
    const { extras, extraRates, kernel } = slots;
    const { input, output } = kernel;
    input[slots.r] = r;
    input[slots.prstar] = y[PRSTAR];
    input[slots.pphi] = pphi;
    for (let n = 0; n < extras.length; n++) input[extras[n]] = y[FIRST_EXTRA + n];
    kernel.run();
    for (let n = 0; n < extras.length; n++) row[EXTRA + 2 * n + 1] = output[extraRates[n]];
    const rRate = output[slots.rRate];
    const omega = output[slots.omega];
    let prstarRate = output[slots.prstarRate];
    if (slots.pphiRate >= 0) {
      row[PPHI + RATE] = output[slots.pphiRate];
      this.radialReaction = output[slots.prstarReaction];
    } else if (slots !== this.whole) {
      row[PPHI + RATE] *= 1 + this.torquePower * (omega / row[OMEGA] - 1);
      prstarRate += this.radialReaction;
    }

    const tRate = (this.flow.direction * r * (r + this.stretch)) / pphi;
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
    return Math.sqrt(shape + PHASE_WEIGHT ** 2 * phase) / (this.flow.tolerance + ROUNDING / y[R]);
  }
}

/** A tolerance that rounding hides from the error estimate is met by shorter steps throughout. */
export function longestStep(tolerance: number): number {
  return LONGEST_STEP * Math.max(0.3, Math.min(1, (tolerance / 1e-13) ** 0.1));
}

/** Every step from t = 0 until `isOver`, or until none can be taken. */
export function integrate(
  binary: Binary,
  start: State,
  reaction: Reaction,
  tolerance: number,
  isOver: StoppingRule,
  plainSteps?: Flow["plainSteps"],
): Trajectory {
  const flow: Flow = { binary, reaction, tolerance, direction: 1, plainSteps };
  const trajectory = new Trajectory(columnsOf(flow));
  const { row, integrator } = new Motion(flow, 0, start);
  do trajectory.push(row);
  while (!isOver(row, trajectory.length) && integrator.step());
  return trajectory;
}
