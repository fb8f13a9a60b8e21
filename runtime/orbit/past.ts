// The orbit before its reference point, from the full equations of motion run backwards.
import { rootIfBracketed } from "../numerics/roots.ts";
import type { Binary } from "./binary.ts";
import { follow } from "./follow.ts";
import { stepTolerance } from "./inspiral.ts";
import type { Flow, Reaction } from "./motion.ts";
import { osculatingOmega } from "./osculating.ts";
import type { Start } from "./start.ts";
import { PPHI, PRSTAR, R, RATE, T, type Trajectory, stateInRow } from "./trajectory.ts";

/** An orbital frequency in 1/M: the average over an orbit, or else that at periastron. */
export interface Frequency {
  omega: number;
  isAveraged: boolean;
}

/** Steps before the time sought, so that interpolation is as good there as later on. */
const SPARE_STEPS = 6;
/** The orbits before a start over which an eccentricity that is not meant sets in. */
const FADE_ORBITS = 2;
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

/**
 * Turns `smooth` into `rough` over the `time` before t = 0. A start with a slight eccentricity thus
 * has a circular past, where its own would grow ever more eccentric.
 */
function fadeInto(smooth: Trajectory, rough: Trajectory, time: number): void {
  const { rows, columns } = smooth;
  const row = new Float64Array(columns);
  for (let step = smooth.stepAt(-time) + 1; step < smooth.length; step++) {
    const x = 1 + smooth.get(step, T) / time;
    const weight = x ** 3 * (10 - 15 * x + 6 * x * x);
    const weightRate = (30 * (x * (1 - x)) ** 2) / time;
    rough.rowAt(smooth.get(step, T), row, 0);
    for (let n = R, at = step * columns + R; n <= PPHI; n++, at++) {
      const difference = row[n] - rows[at];
      rows[at + RATE] += weight * (row[n + RATE] - rows[at + RATE]) + weightRate * difference;
      rows[at] += weight * difference;
    }
  }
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
  const fadeTime = start.smoothState ? (2 * Math.PI * FADE_ORBITS) / start.meanOmega : -Infinity;
  let nextEnergy = -Infinity;
  let reachedAt: number | undefined;
  const isOver = (row: Float64Array, steps: number): boolean => {
    if (reachedAt !== undefined) return steps >= reachedAt + SPARE_STEPS && row[T] < -fadeTime;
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
  const past = follow(flow, start.smoothState ?? start.state, isOver, reach);
  if (start.smoothState)
    fadeInto(
      past,
      follow(flow, start.state, (row) => row[T] < -1.2 * fadeTime),
      fadeTime,
    );
  if (reachedAt === undefined) return { past };
  return { past, time: timeOfFrequency(binary, past, sought, bracket) };
}
