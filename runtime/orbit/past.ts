// The orbit before its reference point, from the full equations of motion run backwards.
import { rootIfBracketed } from "../numerics/roots.ts";
import type { Binary } from "./binary.ts";
import { follow } from "./follow.ts";
import { stepTolerance } from "./inspiral.ts";
import type { Flow, Reaction } from "./motion.ts";
import { osculatingOmega } from "./osculating.ts";
import type { Start } from "./start.ts";
import { PPHI, PRSTAR, R, T, type Trajectory, stateInRow } from "./trajectory.ts";

/** An orbital frequency in 1/M: the average over an orbit, or else that at periastron. */
export interface Frequency {
  omega: number;
  isAveraged: boolean;
}

/** Steps before the time sought, so that interpolation is as good there as later on. */
const SPARE_STEPS = 6;
const MOST_STEPS = 1e7;
/** An apastron this far out, in M, is as good as unbound. */
const WIDEST = 1e7;

/** A rough time and number of orbits from `omega` up to the start's frequency. */
export function estimatePast(start: Start, omega: number): { time: number; orbits: number } {
  const ratio = Math.max(1, start.meanOmega / omega);
  // The orbits left grow as p^(5/2), and p stops growing as e nears 1: Peters, Eq. (5.11).
  const growth = Math.min(ratio ** (5 / 3), 1.4 * start.eccentricity ** (-30 / 19));
  return { time: start.timeLeft * (growth * ratio - 1), orbits: start.orbitsLeft * (growth - 1) };
}

/** The time between `from` and `to` at which the orbit has this frequency, or else the nearer end. */
export function timeOfFrequency(
  binary: Binary,
  trajectory: Trajectory,
  { omega, isAveraged }: Frequency,
  [from, to]: [number, number],
): number {
  // The time left to the merger goes as this power, so the search is nearly linear.
  const timeShort = (t: number): number =>
    (omega / osculatingOmega(binary, trajectory.stateAt(t), isAveraged)) ** (8 / 3) - 1;
  return rootIfBracketed(timeShort, from, to, 1e-3 / omega) ?? (timeShort(to) > 0 ? to : from);
}

/** The steps up to a start, at negative times. */
export interface Past {
  past: Trajectory;
  /** When they have the frequency sought. Undefined if the binary was unbound before that. */
  time?: number;
}

export function evolveBackwards(
  { binary, tolerance, direct }: { binary: Binary; tolerance: number; direct: boolean },
  start: Start,
  reaction: Reaction,
  sought: Frequency,
): Past {
  const bracket: [number, number] = [0, 0];
  let nextEnergy = -Infinity;
  let reachedAt: number | undefined;
  const isOver = (row: Float64Array, steps: number): boolean => {
    if (reachedAt !== undefined) return steps >= reachedAt + SPARE_STEPS;
    const energy = binary.energy(row[R], row[PRSTAR], row[PPHI]);
    if (energy > -1 / WIDEST || steps >= MOST_STEPS) return true;
    if (energy < nextEnergy) return false;
    // The frequency is costly, so it is found only as Kepler's law says that it comes near.
    const ratio = sought.omega / osculatingOmega(binary, stateInRow(row), sought.isAveraged);
    nextEnergy = energy * Math.min(ratio ** 0.55, 0.997);
    bracket.unshift(row[T]);
    bracket.pop();
    if (ratio >= 1) reachedAt = steps;
    return false;
  };
  const { eccentricity } = start;
  const { orbits } = estimatePast(start, sought.omega);
  const orbitsLeft = orbits + start.orbitsLeft;
  const allowed = stepTolerance(tolerance, { eccentricity, orbitsLeft });
  const flow: Flow = { binary, reaction, tolerance: allowed, direction: -1 };
  const reach = direct || eccentricity === 0 ? undefined : { orbits, tolerance };
  const past = follow(flow, start.state, isOver, reach);
  if (reachedAt === undefined) return { past };
  return { past, time: timeOfFrequency(binary, past, sought, bracket) };
}
