// The orbit before the start, which a spectrum needs for its band to be whole.
import { brief } from "../messages.ts";
import { modeOf } from "../mode-names.ts";
import { rootIfBracketed } from "../numerics/roots.ts";
import { osculatingOrbit } from "../orbit/osculating.ts";
import { estimatePast, evolveBackwards, timeOfFrequency } from "../orbit/past.ts";
import { T, type Trajectory } from "../orbit/trajectory.ts";
import { startFrequency } from "../reference.ts";
import { MOST_ORBITS, mostSamples } from "../refusals.ts";
import type { Request, Run } from "../request.ts";

const TAPER_ORBITS = 2;
/** One more harmonic keeps the skirt of the taper's spectrum out of the band. */
const SPARE_HARMONICS = 1;
/** The harmonics of the radial motion never end: more than these cost much and add little. */
const MOST_RADIAL_HARMONICS = 4;

/** How many harmonics above m to allow for. All of them once Ω at periastron is twice its average. */
function radialHarmonics({ binary, trajectory, tStart }: Run): number {
  const orbit = osculatingOrbit(binary, trajectory.stateAt(tStart));
  const excess = orbit ? orbit.periastronOmega / orbit.meanOmega - 1 : 0;
  return MOST_RADIAL_HARMONICS * Math.max(0, Math.min(excess, 1));
}

/** The frequency some orbits before `omega`, by the quadrupole formula: Ω^(−5/3)/(64πν) are left. */
function orbitsBefore({ binary }: Run, omega: number, orbits: number): number {
  return (omega ** (-5 / 3) + 64 * Math.PI * binary.nu * orbits) ** (-3 / 5);
}

/** `omega`, or else the lowest frequency up to `edge` from which the run stays within its limits. */
function affordable(request: Request, run: Run, omega: number, edge: number): number {
  const { start, dt, tEnd } = run;
  const excess = (from: number): number => {
    const { time, orbits } = estimatePast(start, from);
    return Math.max((time + tEnd) / dt / mostSamples(request), orbits / MOST_ORBITS) - 1;
  };
  return excess(omega) <= 0 ? omega : (rootIfBracketed(excess, omega, edge, 1e-6 * edge) ?? edge);
}

/** The orbit back to an average frequency, and the time of that. Undefined if it was never so wide. */
function backTo(
  request: Request,
  { binary, start, reaction, trajectory, tStart }: Run,
  omega: number,
): { trajectory: Trajectory; time: number } | undefined {
  const sought = { omega, isAveraged: true };
  const first = trajectory.get(0, T);
  const within =
    start.meanOmega < omega ? timeOfFrequency(binary, trajectory, sought, [first, tStart]) : first;
  if (within > first) return { trajectory, time: within };
  const from =
    first < 0 ? { ...start, state: trajectory.stateOf(0), smoothState: undefined } : start;
  const { past, time } = evolveBackwards(request, from, reaction, sought);
  if (time === undefined) return undefined;
  past.shift(T, first);
  return { trajectory: past.followedBy(trajectory), time: first + time };
}

/** The same run, begun so much earlier that a taper is over before any mode reaches the band. */
export function withLeadIn(request: Request, run: Run): Run {
  const { dt, tFirst, samples } = run;
  const edge = startFrequency(request).omega;
  const m = Math.max(2, ...request.modes.map((name) => modeOf(name).m));
  const clear = (2 * edge) / (m + Math.max(SPARE_HARMONICS, radialHarmonics(run)));
  const wanted = orbitsBefore(run, clear, TAPER_ORBITS + 1);

  let omega = affordable(request, run, wanted, edge);
  let earlier = backTo(request, run, omega);
  // A binary that formed by capture has only so much of a past.
  while (!earlier && omega < edge) {
    omega = Math.min(1.25 * omega, edge);
    if (omega < edge) earlier = backTo(request, run, omega);
  }
  const { trajectory, time } = earlier ?? { trajectory: run.trajectory, time: run.tStart };

  const tStart = Math.min(time, run.tStart);
  const more = Math.floor((tFirst - tStart) / dt);
  const period = (2 * Math.PI) / Math.max(clear, omega);
  const taper = Math.min(TAPER_ORBITS * period, (run.tOrigin - tStart) / 2) / dt;
  const whole = (request.frequency * m * omega) / (2 * edge);
  const shortfall =
    whole >= request.frequency
      ? `the signal cannot start early enough, so modes with m = ${m} lack power up to about ${brief(whole)} Hz`
      : undefined;
  const leadIn = { samples: Math.max(more, 0), taper, shortfall };
  const first = tFirst - leadIn.samples * dt;
  return { ...run, trajectory, tStart, tFirst: first, samples: samples + leadIn.samples, leadIn };
}
