import { WaveformError } from "./errors.ts";
import { brief } from "./messages.ts";
import type { Request } from "./request.ts";

export const MOST_ORBITS = 50_000;
/** The numbers in the times and the modes of one result: 2.4 GB, were all of them read. */
const MOST_NUMBERS = 3e8;
/** An orbit 5 million M wide. */
const LOWEST_OMEGA = 1e-10;

type Remedy = NonNullable<WaveformError["remedy"]>;

const namesOf = ({
  physical,
  frequencyName: frequency,
}: Request): { frequency: string; step: string; unit: string } =>
  physical ? { frequency, step: "deltaT", unit: "s" } : { frequency, step: "dt", unit: "M" };

export const mostSamples = ({ modes }: Request): number =>
  Math.floor(MOST_NUMBERS / (1 + 2 * modes.length));

/** Two digits, and no larger. */
const roundDown = (x: number): number => Number((0.95 * x).toPrecision(2));

const inWords = (remedy: Remedy): string =>
  Object.entries(remedy)
    .map(([name, value]) => `${name} = ${value}`)
    .join(" with ");

export function failure(cause: string): WaveformError {
  return new WaveformError("EVOLUTION_FAILED", `${cause}; try spins of smaller size`);
}

/** The parameter that gives the frequency at which the orbit is defined, and its value. */
const referenceOf = ({
  reference,
  physical,
  frequency,
  frequencyName,
}: Request): [string, number] =>
  reference ? [physical ? "fRef" : "omegaRef", reference] : [frequencyName, frequency];

/** These are the start's and the reference's frequencies as orbital ones, in 1/M. */
export function checkLowestFrequency(request: Request, start: number, reference: number): void {
  const omega = Math.min(start, reference);
  if (omega >= LOWEST_OMEGA) return;
  const [parameter, value] =
    omega === start ? [request.frequencyName, request.frequency] : referenceOf(request);
  const limit = (value * LOWEST_OMEGA) / omega;
  const message = `${parameter} is ${value}, but must be at least ${brief(limit)} for this binary`;
  throw new WaveformError("OUT_OF_RANGE", message, { parameter, value, limit });
}

/** Refuses a run of this `time`, in M, and this many orbits, if either is too long. */
export function checkLength(request: Request, time: number, orbits: number): void {
  const { frequency, step, unit } = namesOf(request);
  const length = time * request.mass;
  const [samples, most] = [length / request.step, mostSamples(request)];
  const excess = Math.max(samples / most, orbits / MOST_ORBITS);
  if (excess <= 1) return;
  const remedy = { duration: roundDown(length / excess / 4) };
  const [size, limit] =
    samples > most ? [`${brief(samples)} samples`, most] : [`${brief(orbits)} orbits`, MOST_ORBITS];
  const message =
    `from ${frequency} = ${request.frequency} the run would last about ${brief(length)} ${unit}, or ${size}, ` +
    `and the limit is ${brief(limit)}; raise ${frequency}${samples > most ? ` or ${step}` : ""}, ` +
    `or stop early, as with ${inWords(remedy)}`;
  const details = { parameter: frequency, value: request.frequency, limit, remedy };
  throw new WaveformError("TOO_LONG", message, details);
}

/** Refuses a step too long for the angular frequency `omega`, in a run of this `time`; both in M. */
export function checkNyquist(request: Request, omega: number, time: number): void {
  const { mass, step, allowAliasing } = request;
  const limit = (Math.PI * mass) / omega;
  if (allowAliasing || step <= limit) return;
  const rate = 2 ** Math.ceil(-Math.log2(limit));
  const fits = time * mass * rate < mostSamples(request) / 2;
  const remedy: Remedy = fits ? { deltaT: 1 / rate } : { allowAliasing: true };
  const message =
    `the signal reaches ${brief(1 / (2 * limit))} Hz, above the Nyquist frequency ${Number((0.5 / step).toPrecision(6))} Hz ` +
    `of deltaT = ${step}; sample at ${rate} Hz (deltaT = ${1 / rate}), ask for fewer modes, or set allowAliasing`;
  throw new WaveformError("ABOVE_NYQUIST", message, {
    parameter: "deltaT",
    value: step,
    limit,
    remedy,
  });
}

const CAUSES = new Map([
  [
    "START_TOO_CLOSE",
    "starts the orbit at or inside the last stable one, or too close to the merger",
  ],
  ["UNBOUND_ORBIT", "gives an orbit that is not bound, or does not stay so"],
]);
/** An error of these codes may have a more exact cause for its message. */
const causeOf = (error: unknown): string | undefined =>
  error instanceof WaveformError && CAUSES.has(error.code)
    ? error.message || CAUSES.get(error.code)
    : undefined;

export const isTooClose = (error: unknown): boolean =>
  error instanceof WaveformError && error.code === "START_TOO_CLOSE";

/** The refusal of a start so early that the orbit cannot be traced back to it. */
export function refusePast(request: Request): WaveformError {
  const { frequencyName: parameter, frequency: value, eccentricity } = request;
  const [name, reference] = referenceOf(request);
  const remedy = parameter === "omega0" ? undefined : { [parameter]: reference };
  const message =
    `${parameter} is ${value}, but the binary with eccentricity ${eccentricity} at ${name} = ${reference} ` +
    `was not yet bound at that frequency, or the model cannot trace it back so far; ` +
    `raise ${parameter}, which leaves the binary the same`;
  return new WaveformError("OUT_OF_RANGE", message, { parameter, value, remedy });
}

/** A lower reference frequency at which `attempt` goes through, with whatever else it then needs. */
function findRemedy(request: Request, attempt: (request: Request) => unknown): Remedy | undefined {
  const [parameter, given] = referenceOf(request);
  // No orbit is faster than 1/M.
  let lower = Math.min(given, 1 / request.mass);
  for (;;) {
    lower = roundDown(0.9 * lower);
    const remedy = { [parameter]: lower };
    try {
      attempt({ ...request, [request.reference ? "reference" : "frequency"]: lower });
      return remedy;
    } catch (error) {
      if (causeOf(error)) continue;
      const further = error instanceof WaveformError ? error.remedy : undefined;
      return further && { ...remedy, ...further };
    }
  }
}

/** Puts a start that failed into the caller's terms, with a remedy. Other errors pass unchanged. */
export function refuseStart(
  error: unknown,
  request: Request,
  attempt: (request: Request) => unknown,
): unknown {
  const cause = causeOf(error);
  if (!cause) return error;
  const [parameter, value] = referenceOf(request);
  const { eccentricity } = request;
  const remedy = findRemedy(request, attempt);
  const change =
    eccentricity > 0
      ? "but names another binary, which has this eccentricity at that frequency"
      : "and sets the phase at that frequency";
  const advice = remedy ? `${inWords(remedy)} works, ${change}` : "lower it, or the eccentricity";
  const message = `${parameter} = ${value} at eccentricity ${eccentricity} ${cause}; ${advice}`;
  const details = { parameter, value, limit: remedy?.[parameter] as number | undefined, remedy };
  return new WaveformError((error as WaveformError).code, message, details);
}
