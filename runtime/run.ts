import { withLeadIn } from "./analysis/lead-in.ts";
import { modeOf } from "./mode-names.ts";
import { OMEGA, type Trajectory } from "./orbit/trajectory.ts";
import { evolveThroughReference } from "./reference.ts";
import { checkLength, checkNyquist, mostSamples, refuseStart } from "./refusals.ts";
import type { Request, Run } from "./request.ts";

/** No remnant rings more slowly than this, in 1/M. */
const SLOWEST_RINGDOWN = 0.25;

function highestOmega(trajectory: Trajectory, end: number): number {
  let highest = 0;
  for (let step = trajectory.stepAt(end); step >= 0; step--)
    highest = Math.max(highest, trajectory.get(step, OMEGA));
  return highest;
}

/** The request with its step, for a signal that reaches the angular frequency `omega` and lasts `time`. */
function withStep(request: Request, omega: number, time: number): Request {
  const { chooseStep, mass } = request;
  const step = chooseStep?.((Math.PI * mass) / omega, (time * mass) / mostSamples(request));
  return step === undefined ? request : { ...request, step };
}

function attempt(request: Request): Run {
  const { binary, mass } = request;
  const duration = (request.duration ?? Infinity) / mass;
  const evolution = evolveThroughReference(request, (start, time, orbits) => {
    const reached = time < duration ? SLOWEST_RINGDOWN : 2 * start.meanOmega;
    checkLength(withStep(request, reached, time), time, orbits);
  });
  const { trajectory, merger, tStart } = evolution;
  const tEnd = Math.min(tStart + duration, merger?.tFinal ?? Infinity);
  const modes = request.modes.map(modeOf);
  const orbital = highestOmega(trajectory, tEnd) * Math.max(2, ...modes.map(({ m }) => m));
  const rings =
    merger && tEnd > merger.tPeak ? modes.map(({ key }) => merger.mode(key).ringdownFrequency) : [];
  const highest = Math.max(orbital, ...rings);
  const sampled = withStep(request, highest, tEnd - tStart);
  checkLength(sampled, tEnd - tStart, 0);
  checkNyquist(sampled, highest, tEnd - tStart);

  const { step } = sampled;
  const dt = step / mass;
  // The samples lie at the same times wherever the signal starts.
  const tFirst = Math.min(Math.ceil(tStart / dt), Math.floor(tEnd / dt)) * dt;
  return {
    ...evolution,
    binary,
    step,
    dt,
    tFirst,
    // A duration of a whole number of steps keeps its last sample, in spite of rounding.
    samples: Math.floor(((tEnd - tFirst) / dt) * (1 + 1e-14)) + 1,
    tEnd,
    tOrbitEnd: merger?.tPeak ?? trajectory.end,
    tOrigin: Math.min(tEnd, merger?.tOrigin ?? Infinity),
  };
}

/** Evolves the binary, or refuses with a remedy. */
export function evolve(request: Request): Run {
  try {
    const run = attempt(request);
    return request.leadIn ? withLeadIn(request, run) : run;
  } catch (error) {
    throw refuseStart(error, request, attempt);
  }
}
