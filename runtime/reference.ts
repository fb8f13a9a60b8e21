// The orbit through the reference point, and the place on it where the signal starts.
import { WaveformError } from "./errors.ts";
import { type Frequency, estimatePast, evolveBackwards, timeOfFrequency } from "./orbit/past.ts";
import { osculatingOmega } from "./orbit/osculating.ts";
import type { Elements, Start } from "./orbit/start.ts";
import { PHI, T } from "./orbit/trajectory.ts";
import { timeOfLastRise, widerElements } from "./orbit/wider-start.ts";
import { procedureOf } from "./procedures.ts";
import { checkLowestFrequency, isTooClose, refusePast } from "./refusals.ts";
import type { Evolution, Request, Span } from "./request.ts";

/** A signal that is cut from a longer orbit keeps at least this time before its peak, in M. */
const SHORTEST_INSPIRAL = 300;

/** Refuses a run of about this time, in M, and this many orbits, if it is too long. */
type LengthCheck = (start: Start, time: number, orbits: number) => void;

const inGeometricUnits = ({ physical, mass }: Request, frequency: number): number =>
  physical ? Math.PI * frequency * mass : frequency;

/** The frequency at the start, which is also the reference unless the caller gave another. */
export const startFrequency = (request: Request): Frequency => ({
  omega: inGeometricUnits(request, request.frequency),
  isAveraged: request.frequencyName !== "omega0",
});

function referenceElements(request: Request): Elements {
  const { reference, eccentricity, relAnomaly, meanAnomaly } = request;
  const frequency = reference
    ? { omega: inGeometricUnits(request, reference), isAveraged: true }
    : startFrequency(request);
  checkLowestFrequency(request, startFrequency(request).omega, frequency.omega);
  return { ...frequency, eccentricity, relAnomaly, meanAnomaly };
}

/** Whether the signal starts before the state that the start procedure gave, at it, or after it. */
function directionOf(request: Request, start: Start): number {
  const { reference, frequency, binary } = request;
  const { omega, isAveraged } = startFrequency(request);
  if (!reference) return 0;
  return Math.sign(
    isAveraged ? frequency - reference : omega - osculatingOmega(binary, start.state, false),
  );
}

function evolveFrom(request: Request, start: Start, check: LengthCheck): Evolution & Span {
  const { binary } = request;
  const sought = startFrequency(request);
  const duration = (request.duration ?? Infinity) / request.mass;
  const direction = directionOf(request, start);
  const forwards = direction > 0 || start.referenceTime ? Infinity : duration;

  const before = direction < 0 ? estimatePast(start, sought.omega) : { time: 0, orbits: 0 };
  const skipped = direction > 0 ? Math.min(1, start.meanOmega / sought.omega) ** (8 / 3) : 1;
  const orbits = Math.min(start.orbitsLeft, (forwards * start.meanOmega) / Math.PI);
  check(start, Math.min(duration, before.time + skipped * start.timeLeft), before.orbits + orbits);

  const evolution = procedureOf(binary.model, "merger")(request, start, forwards);
  let { trajectory } = evolution;
  const tLast = evolution.merger?.tPeak ?? trajectory.end;
  const tRef = start.referenceTime?.(trajectory) ?? 0;
  if (!(tRef <= tLast)) throw new WaveformError("START_TOO_CLOSE", "");
  const phiRef = tRef === 0 ? trajectory.get(0, PHI) : trajectory.stateAt(tRef).phi;

  let tStart = trajectory.get(0, T);
  if (direction > 0) {
    const latest = Math.max(tStart, tLast - SHORTEST_INSPIRAL);
    tStart = timeOfFrequency(binary, trajectory, sought, [tStart, latest]);
  } else if (direction < 0) {
    const { past, time } = evolveBackwards(request, start, evolution.reaction, sought);
    if (time === undefined) throw refusePast(request);
    [trajectory, tStart] = [past.followedBy(trajectory), time];
  }
  return { ...evolution, trajectory, start, tStart, tRef, phiRef };
}

/** The orbit from the start to the merger. Its time is 0 at the state that the procedure gave. */
export function evolveThroughReference(request: Request, check: LengthCheck): Evolution & Span {
  const { binary } = request;
  const elements = referenceElements(request);
  const attempt = (at: Elements, changes?: Partial<Start>): Evolution & Span => {
    const start = procedureOf(binary.model, "start")(binary, at);
    if (typeof start === "string") throw new WaveformError(start, "");
    return evolveFrom(request, { ...start, ...changes }, check);
  };
  try {
    return attempt(elements);
  } catch (error) {
    const isAveraged = elements.isAveraged || !binary.model.description.eccentric;
    if (!isTooClose(error) || !isAveraged) throw error;
    const referenceTime: Start["referenceTime"] = (trajectory) =>
      timeOfLastRise(binary, trajectory, elements.omega);
    for (const wider of widerElements(binary, elements)) {
      try {
        return attempt(wider, { referenceTime });
      } catch (further) {
        if (!isTooClose(further)) throw further;
      }
    }
    throw error;
  }
}
