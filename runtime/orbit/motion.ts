import { Adams, type System } from "../numerics/adams.ts";
import type { Binary } from "./binary.ts";
import { COLUMNS, PHI, PPHI, PRSTAR, R, RATE, type State, T, Trajectory } from "./trajectory.ts";

/** The inputs of the right-hand side that switch its eccentric factors, such as a fade's energies. */
export type Switches = Readonly<Record<string, number>>;
/** No eccentric factors: a fade that ends at a positive energy has ended on every bound orbit. */
export const FADED: Switches = { fadeBegin: 2, fadeEnd: 1, eccentricSwitch: 0 };

/** The switches of the radiation reaction, or "none" for a conservative orbit. */
export type Reaction = Switches | "none";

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
  private readonly reaction: Reaction;
  private readonly tolerance: number;
  private radialReaction = 0;

  constructor(binary: Binary, reaction: Reaction, tolerance: number) {
    this.binary = binary;
    this.reaction = reaction;
    if (reaction !== "none") binary.rhs.set(reaction);
    this.tolerance = tolerance;
  }

  rates(y: Float64Array, f: Float64Array, again: boolean): void {
    const { row } = this;
    const r = 1 / y[R];
    const isConservative = again || this.reaction === "none";
    const kernel = isConservative ? this.binary.conservative : this.binary.rhs;
    const { input, inputs, output, outputs } = kernel;
    input[inputs.r] = r;
    input[inputs.prstar] = y[PRSTAR];
    input[inputs.pphi] = y[PPHI];
    kernel.run();
    if (isConservative) {
      const { prstarRateConservative } = this.binary.conservative.outputs;
      row[PRSTAR + RATE] = output[prstarRateConservative] + this.radialReaction;
    } else {
      const { prstarRate, pphiRate, prstarReaction } = this.binary.rhs.outputs;
      row[PRSTAR + RATE] = output[prstarRate];
      row[PPHI + RATE] = output[pphiRate];
      this.radialReaction = output[prstarReaction];
    }
    row[R + RATE] = output[outputs.rRate];
    row[PHI + RATE] = output[outputs.Omega];
    f[T] = (r * r) / y[PPHI];
    row[T] = y[T];
    for (let n = R; n <= PPHI; n++) {
      row[n] = y[n];
      f[n] = row[n + RATE] * f[T];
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
  reaction: Reaction,
  tolerance: number,
  isOver: (row: Float64Array, steps: number) => boolean,
): Trajectory {
  const motion = new Motion(binary, reaction, tolerance);
  const { r, phi, prstar, pphi } = start;
  const adams = new Adams(motion, [0, 1 / r, phi, prstar, pphi], longestStep(tolerance));
  const trajectory = new Trajectory();
  do trajectory.push(motion.row);
  while (!isOver(motion.row, trajectory.length) && adams.step());
  return trajectory;
}
