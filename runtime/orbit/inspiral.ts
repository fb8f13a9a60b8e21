import type { Binary } from "./binary.ts";
import { FEWEST_ORBITS, follow } from "./follow.ts";
import type { Flow, Reaction, StoppingRule } from "./motion.ts";
import type { Start } from "./start.ts";
import { type State, T, type Trajectory } from "./trajectory.ts";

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
  plainSteps?: Flow["plainSteps"];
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
  plainSteps?: Flow["plainSteps"],
): number {
  const buildUp = (plainSteps ? 1 : 3) * orbitsLeft ** 2 + 2500;
  return phaseTolerance / ((3 + 300 * eccentricity ** 4) * buildUp);
}

type Length = Pick<Inspiral, "start" | "tLast" | "direct">;

const orbitsOf = ({ start, tLast }: Length): number =>
  Math.min(start.orbitsLeft, (tLast * (start.meanOmega ?? Infinity)) / Math.PI);

export const takesLeaps = (inspiral: Length): boolean =>
  !inspiral.direct && inspiral.start.eccentricity > 0 && orbitsOf(inspiral) > FEWEST_ORBITS;

export function integrateInspiral(inspiral: Inspiral, hasEnded: StoppingRule): Trajectory {
  const { binary, start, reaction, tolerance, tLast, plainSteps } = inspiral;
  const isOver: StoppingRule = (row, steps) =>
    hasEnded(row, steps) || row[T] > tLast || steps >= MOST_STEPS;
  const allowed = stepTolerance(tolerance, start, plainSteps);
  const flow: Flow = { binary, reaction, tolerance: allowed, direction: 1, plainSteps };
  if (!takesLeaps(inspiral)) return follow(flow, start.state, isOver);

  // By the quadrupole formula the orbits that are left go as pphi^5.
  const lastTolerance = ({ pphi }: State): number => {
    const orbitsLeft = start.orbitsLeft * (pphi / start.state.pphi) ** 5;
    return stepTolerance(tolerance, { eccentricity: start.eccentricity, orbitsLeft }, plainSteps);
  };
  return follow(flow, start.state, isOver, {
    orbits: orbitsOf(inspiral),
    tolerance,
    lastTolerance,
  });
}
