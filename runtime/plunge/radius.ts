// The end of an orbit at a given separation.
import { findRoot } from "../numerics/roots.ts";
import { type Inspiral, integrateInspiral } from "../orbit/inspiral.ts";
import type { StoppingRule } from "../orbit/motion.ts";
import { R, T, type Trajectory } from "../orbit/trajectory.ts";
import type { Followed } from "./types.ts";

/** An orbit goes on for this time past its end, so that derivatives can be taken there. */
const OVERRUN = 1;
/** The steps that this may take, should the equations break down first. */
const OVERRUN_STEPS = 100;

/** Integrates a little past the first step at which `hasEnded`. `step` is that step, if there is one. */
export function integratePast(
  inspiral: Inspiral,
  hasEnded: StoppingRule,
): { trajectory: Trajectory; step?: number } {
  let step: number | undefined;
  let tEnd = Infinity;
  const trajectory = integrateInspiral(inspiral, (row, steps) => {
    if (step !== undefined) return row[T] > tEnd + OVERRUN || steps > step + OVERRUN_STEPS;
    if (hasEnded(row, steps)) [step, tEnd] = [steps - 1, row[T]];
    return false;
  });
  return { trajectory, step };
}

const radiusAbove = (trajectory: Trajectory, radius: number, t: number): number =>
  trajectory.stateAt(t).r - radius;

/** The last time up to `step` at which the orbit falls through `radius`. */
export function timeOfRadius(
  trajectory: Trajectory,
  radius: number,
  step: number,
): number | undefined {
  if (trajectory.get(step, R) > radius) return undefined;
  while (step >= 0 && trajectory.get(step, R) <= radius) step--;
  if (step < 0) return trajectory.get(0, T);
  const [before, after] = [trajectory.get(step, T), trajectory.get(step + 1, T)];
  return findRoot(radiusAbove.bind(undefined, trajectory, radius), before, after, 1e-9);
}

/** An orbit that gets this many times as far as its first apastron has been fed by its force. */
const ESCAPE = 5;

/** The apastron is overestimated, as that of a start at periastron. */
export const escapeRadius = ({ start: { state, eccentricity: e } }: Inspiral): number =>
  (ESCAPE * state.r * (1 + e)) / (1 - e);

/** Follows an orbit until it first falls through `radius`, or escapes. */
export function followToRadius(inspiral: Inspiral, radius: number): Followed {
  const escape = escapeRadius(inspiral);
  const hasEnded: StoppingRule = (row) => row[R] <= radius || row[R] > escape;
  const { trajectory, step } = integratePast(inspiral, hasEnded);
  if (step === undefined) return { trajectory };
  return { trajectory, tPlunge: timeOfRadius(trajectory, radius, step) };
}
