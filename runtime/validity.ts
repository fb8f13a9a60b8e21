// How close a run comes to the limits of its model.
import { brief } from "./messages.ts";
import type { Description } from "./model.ts";
import { measureEccentricity } from "./orbit/extrema.ts";
import { osculatingOrbit } from "./orbit/osculating.ts";
import { R, RATE, T } from "./orbit/trajectory.ts";
import type { Request, Run } from "./request.ts";
import type { Validity } from "./types.ts";

/** The merger is that of a circular orbit. No simulation that we compare with plunges above this. */
const HIGHEST_PLUNGE_ECCENTRICITY = 0.2;

/** The steps just after each periastron from `tStart` to `end`. A start outwards counts as one. */
function periastronSteps({ trajectory, tStart }: Run, end: number): number[] {
  const first = trajectory.stepAt(tStart);
  const steps = trajectory.get(first, R + RATE) >= 0 ? [first] : [];
  for (let step = first + 1, last = trajectory.stepAt(end); step <= last; step++)
    if (trajectory.get(step - 1, R + RATE) < 0 && trajectory.get(step, R + RATE) >= 0)
      steps.push(step);
  return steps;
}

function radiusAtPeriastron({ trajectory, tStart }: Run, step: number): number {
  if (trajectory.get(step, T) <= tStart) return trajectory.stateAt(tStart).r;
  const [t0, t1] = [trajectory.get(step - 1, T), trajectory.get(step, T)];
  const [rate0, rate1] = [trajectory.get(step - 1, R + RATE), trajectory.get(step, R + RATE)];
  return trajectory.stateAt(t0 + ((t1 - t0) * rate0) / (rate0 - rate1)).r;
}

/** What keeps the binary out of the nearest region in which the model has been validated. */
function outsideRegions(
  { name, validated = [] }: Description,
  values: Record<"q" | "spin" | "eccentricity", number>,
): string[] {
  if (validated.length === 0) return [`${name} has not been validated in this form`];
  const words = { q: "the mass ratio", spin: "the larger spin", eccentricity: "the eccentricity" };
  const keys = Object.keys(words) as (keyof typeof words)[];
  const excesses = validated.map((region) =>
    keys
      .filter((key) => values[key] > region[key] * (1 + 1e-9))
      .map((key) => `${words[key]} is ${brief(values[key])}, above ${region[key]}`),
  );
  return excesses.reduce((fewest, next) => (next.length < fewest.length ? next : fewest));
}

export function validityOf({ eccentricity }: Request, run: Run): Validity {
  const { binary, trajectory, merger, tEnd, tRef } = run;
  const end = Math.min(merger?.tBlend ?? tEnd, tEnd);
  const steps = periastronSteps(run, Math.min(run.tOrbitEnd, tEnd));
  const lowest = steps.reduce(
    (best, step) => (trajectory.get(step, R) < trajectory.get(best, R) ? step : best),
    steps[0],
  );
  const closestPeriastron = steps.length > 0 ? radiusAtPeriastron(run, lowest) : null;

  // Only the last orbits are searched. If they show no whole oscillation, the caller's e is a bound.
  const { eOmega } = measureEccentricity(binary, trajectory, end, steps.at(-4));
  const plunges = merger !== undefined && tEnd > merger.tPeak;
  const plungeEccentricity = plunges ? (eOmega.at(-1) ?? eccentricity) : null;

  const { delta, chi1, chi2, model } = binary;
  const reasons = outsideRegions(model.description, {
    q: (1 + delta) / (1 - delta),
    spin: Math.max(Math.abs(chi1), Math.abs(chi2)),
    eccentricity,
  });
  if (plungeEccentricity !== null && plungeEccentricity > HIGHEST_PLUNGE_ECCENTRICITY)
    reasons.push(
      `the eccentricity at the plunge is ${brief(plungeEccentricity)}, above ${HIGHEST_PLUNGE_ECCENTRICITY}`,
    );
  if (eccentricity > 0 && tRef > 0 && !osculatingOrbit(binary, trajectory.stateAt(tRef)))
    reasons.push("the binary plunges at the reference frequency, so its elements are extrapolated");
  if (run.leadIn?.shortfall) reasons.push(run.leadIn.shortfall);
  return { closestPeriastron, plungeEccentricity, validated: reasons.length === 0, reasons };
}
