import type { Binary } from "./binary.ts";
import { follow } from "./follow.ts";
import type { Flow, Reaction, StoppingRule } from "./motion.ts";
import type { Start } from "./start.ts";
import { T, type Trajectory } from "./trajectory.ts";

/** An orbit to be integrated from its start, but no further than `tLast`. */
export interface Inspiral {
  binary: Binary;
  start: Pick<Start, "state" | "eccentricity" | "orbitsLeft"> & { meanOmega?: number };
  reaction: Reaction;
  /** The error allowed in the phase of the whole run. */
  tolerance: number;
  tLast: number;
  /** Whether to integrate every revolution, however many there are. */
  direct?: boolean;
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
  const { binary, start, reaction, tolerance, tLast, direct } = inspiral;
  const isOver: StoppingRule = (row, steps) =>
    hasEnded(row, steps) || row[T] > tLast || steps >= MOST_STEPS;
  const flow: Flow = { binary, reaction, tolerance: stepTolerance(tolerance, start), direction: 1 };
  const orbits = Math.min(start.orbitsLeft, (tLast * (start.meanOmega ?? Infinity)) / Math.PI);
  const leaps = !direct && start.eccentricity > 0;
  return follow(flow, start.state, isOver, leaps ? { orbits, tolerance } : undefined);
}
