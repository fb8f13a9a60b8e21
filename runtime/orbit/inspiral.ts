import type { Binary } from "./binary.ts";
import { extremumNear } from "./extrema.ts";
import { type Reaction, integrate } from "./motion.ts";
import type { Start } from "./start.ts";
import { OMEGA, PRSTAR, T, type Trajectory } from "./trajectory.ts";

export interface Inspiral {
  trajectory: Trajectory;
  /** The last peak of the orbital frequency. Undefined if the run stops before the plunge. */
  tOmegaPeak?: number;
}

/**
 * The orbit has plunged once its frequency has fallen by this part while prstar is below INWARD.
 * The frequency also falls round a periastron, but prstar is then above -0.015; in a plunge it is
 * below -0.15.
 */
const FALL = 0.01;
const INWARD = -0.05;
/** The orbit then goes on for this time past the peak, unless its equations break down first. */
const OVERRUN = 3;
const OVERRUN_STEPS = 200;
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

/** Integrates through the plunge, but no further than `tLast`. */
export function integrateInspiral(
  binary: Binary,
  start: Start,
  reaction: Reaction,
  tolerance: number,
  tLast: number,
): Inspiral {
  const peak = { step: 0, t: 0, omega: 0, passed: false };
  let previous = 0;
  const isOver = (row: Float64Array, steps: number): boolean => {
    if (peak.passed) return row[T] > peak.t + OVERRUN || steps > peak.step + OVERRUN_STEPS;
    if (row[OMEGA] > previous) {
      peak.step = steps - 1;
      peak.t = row[T];
      peak.omega = row[OMEGA];
    }
    peak.passed = row[OMEGA] < (1 - FALL) * peak.omega && row[PRSTAR] < INWARD;
    previous = row[OMEGA];
    return row[T] > tLast || steps >= MOST_STEPS;
  };
  const allowed = stepTolerance(tolerance, start);
  const trajectory = integrate(binary, start.state, reaction, allowed, isOver);
  if (!peak.passed) return { trajectory };
  return { trajectory, tOmegaPeak: extremumNear(binary, trajectory, peak.step).t };
}
