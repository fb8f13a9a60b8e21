// One radial period of an inspiral, from a point where the radial force falls through a value to
// the next such point. Unlike a periastron, that point exists even where the orbit is nearly circular.
import type { Step } from "../numerics/adams.ts";
import { rootIfBracketed } from "../numerics/roots.ts";
import { type Flow, takeFixedSteps } from "./motion.ts";
import { PHI, PPHI, PRSTAR, R, type State, T, Trajectory, stateInRow } from "./trajectory.ts";

/** In the azimuth. A radial period that takes longer is a whirl, or there is none. */
const [SHORTEST, LONGEST] = [1.5 * Math.PI, 6 * Math.PI];
/** The separation stays within these multiples of its first value, unless the orbit is lost. */
const [NEAREST, FURTHEST] = [0.4, 1e3];
/** A revolution that needs more steps than this is past the range of the model's series. */
const MOST_STEPS = 5000;

/** Says of each row in turn whether the radial force has just fallen through `level`, or none will. */
export function crossingOf(
  { binary, direction }: Flow,
  level: number,
  { phi, r }: State,
): (row: Float64Array) => "crossed" | "lost" | undefined {
  let wasAbove = false;
  return (row) => {
    const turned = Math.abs(row[PHI] - phi);
    if (!(turned < LONGEST && row[R] > NEAREST * r && row[R] < FURTHEST * r)) return "lost";
    if (turned < SHORTEST) return undefined;
    const isAbove = direction * (binary.radialForce(row[R], row[PRSTAR], row[PPHI]) - level) > 0;
    const hasCrossed = wasAbove && !isAbove;
    wasAbove = isAbove;
    return hasCrossed ? "crossed" : undefined;
  };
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

  /** From the state in `first`. Undefined if the orbit does not come round. */
  static from(flow: Flow, steps: readonly Step[], first: Float64Array): Revolution | undefined {
    const { binary, direction } = flow;
    const level = binary.radialForce(first[R], first[PRSTAR], first[PPHI]);
    const start = { ...stateInRow(first), phi: 0 };
    const crossing = crossingOf(flow, level, start);
    const taken = new Trajectory(first.length);
    let crossed = 0;
    const error = takeFixedSteps(flow, steps, start, (row) => {
      taken.push(row);
      // One more step centres the dense output.
      if (crossed > 0) return true;
      const outcome = crossing(row);
      if (outcome === "crossed") crossed = taken.length - 1;
      return outcome === "lost" || taken.length > MOST_STEPS;
    });
    if (crossed === 0 || Number.isNaN(error)) return undefined;

    const [before, after] = [taken.get(crossed - 1, T), taken.get(crossed, T)];
    const trajectory = direction > 0 ? taken : taken.reversed();
    const excess = (t: number): number => {
      const { r, prstar, pphi } = trajectory.stateAt(t);
      return binary.radialForce(r, prstar, pphi) - level;
    };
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
