import type { Binary } from "./binary.ts";
import { type Reaction, type StoppingRule, integrate } from "./motion.ts";
import type { Start } from "./start.ts";
import { T, type Trajectory } from "./trajectory.ts";

/** An orbit to be integrated from its start, but no further than `tLast`. */
export interface Inspiral {
  binary: Binary;
  start: Pick<Start, "state" | "eccentricity" | "orbitsLeft">;
  reaction: Reaction;
  /** The error allowed in the phase of the whole run. */
  tolerance: number;
  tLast: number;
}

/** Bounds the work, should the estimate of a run's length have been far too low. */
const MOST_STEPS = 1e7;

/**
 * The error to allow in a step. It builds up in the phase as the square of the number of orbits, and
 * the faster the more eccentric they are; the factors were measured against tighter runs.
 */
export function stepTolerance(
  phaseTolerance: number,
  { eccentricity, orbitsLeft }: Pick<Start, "eccentricity" | "orbitsLeft">,
): number {
  return phaseTolerance / ((3 + 300 * eccentricity ** 4) * (orbitsLeft ** 2 + 2500));
}

export function integrateInspiral(inspiral: Inspiral, hasEnded: StoppingRule): Trajectory {
  const { binary, start, reaction, tolerance, tLast } = inspiral;
  const isOver: StoppingRule = (row, steps) =>
    hasEnded(row, steps) || row[T] > tLast || steps >= MOST_STEPS;
  return integrate(binary, start.state, reaction, stepTolerance(tolerance, start), isOver);
}
