import { WaveformError } from "./errors.ts";
import { modeOf } from "./mode-names.ts";
import type { Start } from "./orbit/start.ts";
import { OMEGA, type Trajectory } from "./orbit/trajectory.ts";
import { procedureOf } from "./procedures.ts";
import { checkLength, checkLowestFrequency, checkNyquist, refuseStart } from "./refusals.ts";
import type { Request, Run } from "./request.ts";

function startOf(request: Request): Start {
  const { binary, physical, frequency, mass, eccentricity, relAnomaly, meanAnomaly } = request;
  const omega = physical ? Math.PI * frequency * mass : frequency;
  checkLowestFrequency(request, omega);
  const isAveraged = request.frequencyName !== "omega0";
  const elements = { omega, isAveraged, eccentricity, relAnomaly, meanAnomaly };
  const start = procedureOf(binary.model, "start")(binary, elements);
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
  const { binary, mass } = request;
  const duration = (request.duration ?? Infinity) / mass;
  const start = startOf(request);
  const time = Math.min(duration, start.timeLeft);
  checkLength(request, time, Math.min(start.orbitsLeft, (time * start.meanOmega) / Math.PI));

  const evolution = procedureOf(binary.model, "merger")(request, start, duration);
  const { trajectory, merger } = evolution;
  const tEnd = Math.min(duration, merger?.tFinal ?? Infinity);
  checkLength(request, tEnd, 0);
  const modes = request.modes.map(modeOf);
  const orbital = highestOmega(trajectory, tEnd) * Math.max(2, ...modes.map(({ m }) => m));
  const rings =
    merger && tEnd > merger.tPeak ? modes.map(({ key }) => merger.ringdownFrequency(key)) : [];
  checkNyquist(request, Math.max(orbital, ...rings), tEnd);

  const dt = request.step / mass;
  return {
    ...evolution,
    binary,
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
