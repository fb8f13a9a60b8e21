// One radial period of an inspiral, from a point where the radial force falls through a value to
// the next such point. Unlike a periastron, that point exists even where the orbit is nearly circular.
import type { Step } from "../numerics/adams.ts";
import { rootIfBracketed } from "../numerics/roots.ts";
import type { Binary } from "./binary.ts";
import { type Flow, Motion } from "./motion.ts";
import { PHI, PPHI, PRSTAR, R, type State, T, Trajectory, stateInRow } from "./trajectory.ts";

/** In the azimuth. A radial period that takes longer is a whirl, or there is none. */
const [SHORTEST, LONGEST] = [1.5 * Math.PI, 6 * Math.PI];
/** The separation stays within these multiples of its first value, unless the orbit is lost. */
const [NEAREST, FURTHEST] = [0.4, 1e3];
/** A revolution that needs more steps than this is past the range of the model's series. */
const MOST_STEPS = 5000;

/** Room for so many saves copying. */
const USUAL_STEPS = 80;
/** So many equal steps pass before their error estimates forget the shorter ones before them. */
const SETTLING_STEPS = 9;

/** The search for the point after `start` at which the radial force falls through `level`. */
export class Crossing {
  private readonly flow: Flow;
  private readonly level: number;
  private readonly start: State;
  private wasAbove = false;

  constructor(flow: Flow, level: number, start: State) {
    this.flow = flow;
    this.level = level;
    this.start = start;
  }

  /** Says of each row in turn whether that point has just passed, or will not come. */
  after(row: Float64Array): "crossed" | "lost" | undefined {
    const { phi, r } = this.start;
    const { binary, direction } = this.flow;
    const turned = Math.abs(row[PHI] - phi);
    if (!(turned < LONGEST && row[R] > NEAREST * r && row[R] < FURTHEST * r)) return "lost";
    if (turned < SHORTEST) return undefined;
    const force = binary.radialForce(row[R], row[PRSTAR], row[PPHI]);
    const isAbove = direction * (force - this.level) > 0;
    const hasCrossed = this.wasAbove && !isAbove;
    this.wasAbove = isAbove;
    return hasCrossed ? "crossed" : undefined;
  }
}

function forceAbove(binary: Binary, trajectory: Trajectory, level: number, t: number): number {
  const { r, prstar, pphi } = trajectory.stateAt(t);
  return binary.radialForce(r, prstar, pphi) - level;
}

export class Revolution {
  /** The row at its end. Its time and phase count from the start. */
  readonly end: Float64Array;
  /** From its nearest and furthest steps. */
  readonly eccentricity: number;
  /** The mean error of its steps, in units of the tolerance. */
  readonly error: number;
  private readonly trajectory: Trajectory;

  private constructor(trajectory: Trajectory, tEnd: number, error: number) {
    this.error = error;
    this.trajectory = trajectory;
    this.end = new Float64Array(trajectory.columns);
    trajectory.rowAt(tEnd, this.end, 0);
    let [nearest, furthest] = [Infinity, 0];
    for (let step = 0; step < trajectory.length; step++) {
      nearest = Math.min(nearest, trajectory.get(step, R));
      furthest = Math.max(furthest, trajectory.get(step, R));
    }
    this.eccentricity = (furthest - nearest) / (furthest + nearest);
  }

  /**
   * From the state in `first` by the given steps, of which the last is repeated, so that the errors
   * vary smoothly with that state. Undefined if the orbit does not come round.
   */
  static from(flow: Flow, steps: readonly Step[], first: Float64Array): Revolution | undefined {
    const { binary, direction } = flow;
    const level = binary.radialForce(first[R], first[PRSTAR], first[PPHI]);
    const start = { ...stateInRow(first), phi: 0 };
    const crossing = new Crossing(flow, level, start);
    const { row, integrator } = new Motion(flow, 0, start);
    const taken = new Trajectory(first.length, USUAL_STEPS);
    taken.push(row);
    let [crossed, errors, settled] = [0, 0, 0];
    // One more step after the crossing centres the dense output.
    for (let k = 0; crossed === 0 || k === crossed; k++) {
      const size = integrator.force(steps[Math.min(k, steps.length - 1)]);
      const outcome = crossed > 0 ? undefined : crossing.after(row);
      if (Number.isNaN(size) || outcome === "lost" || k >= MOST_STEPS) return undefined;
      taken.push(row);
      if (outcome === "crossed") crossed = k + 1;
      if (k < steps.length + SETTLING_STEPS) continue;
      errors += size;
      settled++;
    }
    const error = errors / Math.max(1, settled);

    const [before, after] = [taken.get(crossed - 1, T), taken.get(crossed, T)];
    const trajectory = direction > 0 ? taken : taken.reversed();
    const excess = forceAbove.bind(undefined, binary, trajectory, level);
    // Steps that are far too long for the orbit leave no usable dense output.
    const tEnd = rootIfBracketed(excess, before, after, 1e-14 * Math.abs(after));
    return tEnd === undefined ? undefined : new Revolution(trajectory, tEnd, error);
  }

  /** Writes `count` rows at even steps of the azimuth, of which the last is its end. */
  sample(count: number, into: Float64Array, offset: number): void {
    const { trajectory, end } = this;
    const step = end[PHI] / count;
    for (let j = 1, at = offset; j < count; j++, at += end.length) {
      trajectory.rowAt(trajectory.timeOfPhase(j * step), into, at);
    }
    into.set(end, offset + (count - 1) * end.length);
  }
}
