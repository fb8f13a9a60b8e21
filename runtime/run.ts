import { evolveCompanion, orbitOf } from "./companion.ts";
import { WaveformError } from "./errors.ts";
import { CircularMerger, attachMerger, mergerFits, ringdownFrequency } from "./merger/index.ts";
import type { Merger } from "./merger/types.ts";
import { modeOf } from "./mode-names.ts";
import type { Binary } from "./orbit/binary.ts";
import { FADED, type Force } from "./orbit/motion.ts";
import { integrateInspiral } from "./orbit/inspiral.ts";
import { type Start, findStart, periastronOmega } from "./orbit/start.ts";
import { OMEGA, type Trajectory } from "./orbit/trajectory.ts";
import {
  checkLength,
  checkLowestFrequency,
  checkNyquist,
  failure,
  refuseStart,
} from "./refusals.ts";
import type { CommonParameters, Resolved } from "./types.ts";

/** What `modes` and `waveform` ask for alike. Times and frequencies are in the caller's units. */
export interface Request extends Resolved<CommonParameters> {
  binary: Binary;
  /** Whether `frequency` is `fLower` and `step` is `deltaT`, or they are `omega0` and `dt`. */
  physical: boolean;
  frequency: number;
  step: number;
  /** The total mass, as a time. */
  mass: number;
  allowAliasing: boolean;
}

/** An orbit with its merger, ready to be sampled. Times are in M, from the start. */
export interface Run {
  binary: Binary;
  trajectory: Trajectory;
  /** Undefined if `duration` ends the run long before it. */
  merger?: Merger;
  force: Force;
  eccentricModes: boolean;
  c21: number;
  c55: number;
  dt: number;
  samples: number;
  tEnd: number;
  /** Where the orbit ends, if that is before `tEnd`. */
  tOrbitEnd: number;
  tOrigin: number;
}

/**
 * The merger's corrections reach back into the inspiral. A run that `duration` ends is therefore
 * followed to its merger all the same, unless that is more orbits away than this.
 */
const FELT_ORBITS = 1000;

function startOf(request: Request): Start {
  const { binary, physical, frequency, mass, eccentricity } = request;
  const given = physical ? Math.PI * frequency * mass : frequency;
  checkLowestFrequency(request, given);
  const omega0 = physical ? periastronOmega(binary, given, eccentricity) : given;
  const start =
    typeof omega0 === "string" ? omega0 : findStart(binary, omega0, eccentricity, request);
  if (typeof start === "string") throw new WaveformError(start, "");
  return start;
}

function highestOmega(trajectory: Trajectory, end: number): number {
  let highest = 0;
  for (let step = trajectory.stepAt(end); step >= 0; step--)
    highest = Math.max(highest, trajectory.get(step, OMEGA));
  return highest;
}

function attempt(request: Request): Run {
  const { binary, mass, tolerance, corrections } = request;
  const duration = (request.duration ?? Infinity) / mass;
  const start = startOf(request);
  const time = Math.min(duration, start.timeLeft);
  checkLength(request, time, Math.min(start.orbitsLeft, (time * start.meanOmega) / Math.PI));

  const fits = mergerFits(binary.model.merger, binary);
  const companion = evolveCompanion(binary, fits.companionOmega0, tolerance);
  const circular = new CircularMerger(fits, companion);
  const tLast = start.orbitsLeft < FELT_ORBITS ? Infinity : duration + 2 * companion.tEnd;
  const force = corrections === "all" ? companion.fade : FADED;
  const { trajectory, tOmegaPeak } = integrateInspiral(binary, start, force, tolerance, tLast);
  if (tOmegaPeak === undefined && trajectory.end <= tLast) {
    // At a periastron of a few M the series of the eccentric force can feed the orbit.
    const { r, prstar, pphi } = trajectory.stateOf(trajectory.length - 1);
    const energy = binary.call(binary.model.inspiral.flow, r, prstar, pphi)[3];
    if (energy >= 0) throw new WaveformError("UNBOUND_ORBIT", "");
    throw failure("the orbit neither plunges nor reaches its duration");
  }
  const merger =
    tOmegaPeak === undefined
      ? undefined
      : attachMerger(circular, orbitOf(binary, trajectory, tOmegaPeak));

  const tEnd = Math.min(duration, merger?.tFinal ?? Infinity);
  checkLength(request, tEnd, 0);
  const modes = request.modes.map(modeOf);
  const orbital = highestOmega(trajectory, tEnd) * Math.max(2, ...modes.map(({ m }) => m));
  const rings =
    merger && tEnd > merger.tPeak ? modes.map(({ key }) => ringdownFrequency(fits, key)) : [];
  checkNyquist(request, Math.max(orbital, ...rings), tEnd);

  const dt = request.step / mass;
  return {
    binary,
    trajectory,
    merger,
    force,
    eccentricModes: corrections !== "none",
    c21: circular.c21,
    c55: circular.c55,
    dt,
    // A duration of a whole number of steps keeps its last sample, in spite of rounding.
    samples: Math.floor((tEnd / dt) * (1 + 1e-14)) + 1,
    tEnd,
    tOrbitEnd: merger?.tPeak ?? trajectory.end,
    tOrigin: Math.min(tEnd, merger?.tOrigin ?? Infinity),
  };
}

/** Evolves the binary, or refuses with a remedy. */
export function evolve(request: Request): Run {
  try {
    return attempt(request);
  } catch (error) {
    throw refuseStart(error, request, attempt);
  }
}
