import { Adams, type System } from "../numerics/adams.ts";
import type { Binary } from "./binary.ts";
import { COLUMNS, PHI, PPHI, PRSTAR, R, RATE, type State, T, Trajectory } from "./trajectory.ts";

/** The two binding energies between which the eccentric factors fade out. */
export type Fade = readonly [begin: number, end: number];
/** Over before any bound orbit begins. */
export const FADED: Fade = [2, 1];

/** The fade of the eccentric factors in the radiation reaction, or "none" for no reaction. */
export type Force = Fade | "none";

/** In s, so 35 steps an orbit. Longer steps would leave the method's region of stability. */
const LONGEST_STEP = 0.18;
/** An error in t or φ stays as it is, while one in the orbit's shape dephases all that follows. */
const PHASE_WEIGHT = 0.01;
/** Rounding in ∂H/∂r grows with r. This times r is the least error that a step can tell from it. */
const ROUNDING = 3e-15;

/**
 * The equations of motion for (t, 1/r, φ, prstar, pphi) in the variable s, with dt = r² ds / pphi.
 * On a Kepler orbit s is the true anomaly, and 1/r and prstar are pure sinusoids of it, so that
 * steps spread evenly round the orbit and few are needed.
 */
class Motion implements System {
  /** The latest state and its rates in t, as a trajectory stores them. */
  readonly row = new Float64Array(COLUMNS);
  private readonly binary: Binary;
  private readonly force: Force;
  private readonly tolerance: number;
  private radialReaction = 0;
  private torque = 0;

  constructor(binary: Binary, force: Force, tolerance: number) {
    this.binary = binary;
    this.force = force;
    this.tolerance = tolerance;
  }

  rates(y: Float64Array, f: Float64Array, again: boolean): void {
    const { row } = this;
    const { model, work, input, output } = this.binary;
    const r = 1 / y[R];
    input[0] = r;
    input[1] = y[PRSTAR];
    input[2] = y[PPHI];
    if (again || this.force === "none") {
      model.inspiral.flow(work, input, output);
      output[2] += this.radialReaction;
    } else {
      input[3] = this.force[0];
      input[4] = this.force[1];
      model.inspiral.rhs(work, input, output);
      this.torque = output[3];
      this.radialReaction = output[4];
    }
    output[3] = this.torque;
    f[T] = (r * r) / y[PPHI];
    row[T] = y[T];
    for (let n = R; n <= PPHI; n++) {
      row[n] = y[n];
      row[n + RATE] = output[n - R];
      f[n] = output[n - R] * f[T];
    }
    row[R] = r;
    f[R] *= -y[R] * y[R];
  }

  /** Each error is relative to its scale on a Kepler orbit, which is a power of pphi. */
  errorSize(y: Float64Array, error: Float64Array): number {
    if (!(y[R] > 0)) return Infinity;
    const pphi = y[PPHI];
    const shape =
      (error[R] * pphi * pphi) ** 2 + (error[PRSTAR] * pphi) ** 2 + (error[PPHI] / pphi) ** 2;
    const phase = error[PHI] ** 2 + (error[T] / (pphi * pphi * pphi)) ** 2;
    return Math.sqrt(shape + PHASE_WEIGHT ** 2 * phase) / (this.tolerance + ROUNDING / y[R]);
  }
}

/** A tolerance that rounding hides from the error estimate is met by shorter steps throughout. */
function longestStep(tolerance: number): number {
  return LONGEST_STEP * Math.max(0.3, Math.min(1, (tolerance / 1e-13) ** 0.1));
}

/** Integrates from t = 0 until `isOver` says so of the latest row, or no step can be taken. */
export function integrate(
  binary: Binary,
  start: State,
  force: Force,
  tolerance: number,
  isOver: (row: Float64Array, steps: number) => boolean,
): Trajectory {
  const motion = new Motion(binary, force, tolerance);
  const { r, phi, prstar, pphi } = start;
  const adams = new Adams(motion, [0, 1 / r, phi, prstar, pphi], longestStep(tolerance));
  const trajectory = new Trajectory();
  do trajectory.push(motion.row);
  while (!isOver(motion.row, trajectory.length) && adams.step());
  return trajectory;
}
