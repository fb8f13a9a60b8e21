import type { Binary } from "./binary.ts";
import { FEWEST_ORBITS, follow } from "./follow.ts";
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
  plainSteps?: Flow["plainSteps"];
}

/** Bounds the work, should the estimate of a run's length have been far too low. */
const MOST_STEPS = 1e7;
/** Beyond this tolerance in the phase, stretched steps are held to a third of it, which they need. */
const LOOSE = 1e-4;

/**
 * The error to allow in a step. It builds up in the phase as the square of the number of orbits, and
 * the faster the more eccentric they are; the factors were measured against tighter runs.
 */
export function stepTolerance(
  phaseTolerance: number,
  { eccentricity, orbitsLeft }: Pick<Start, "eccentricity" | "orbitsLeft">,
  plainSteps?: Flow["plainSteps"],
): number {
  const isLoose = !plainSteps && phaseTolerance > LOOSE;
  const held = isLoose ? Math.max(LOOSE, phaseTolerance / 3) : phaseTolerance;
  return held / ((3 + 300 * eccentricity ** 4) * (orbitsLeft ** 2 + 2500));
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
  const reach = takesLeaps(inspiral) ? { orbits: orbitsOf(inspiral), tolerance } : undefined;
  return follow(flow, start.state, isOver, reach);
}
