// The comparison with the eccentric simulation SXS:BBH:2305 in ../shared.
import { mismatch } from "../../runtime/analysis/mismatch.ts";
import { modes } from "../../runtime/index.ts";
import { type Jet, combination } from "../../runtime/merger/jets.ts";
import type { ModesParameters } from "../../runtime/types.ts";
import { modeColumns, readColumns } from "./reference-data.ts";
import { largest, phase, slice } from "./series.ts";

export type Options = Pick<ModesParameters, "corrections" | "model">;
type Start = [omega0: number, eccentricity: number, meanAnomaly: number];

/** Times of the simulation, which peaks at 0. It is clean from -7400 to 110. */
export const [FIRST, CLEAN, LATE, LAST] = [-7999, -7400, -300, 110];
const GUESS: Start = [0.0203, 0.265, -2.3];

export const readSimulation = () => modeColumns(readColumns("sxs-bbh-2305.csv.gz"), "2,2");

const evolve = ([omega0, eccentricity, meanAnomaly]: Start, options: Options) =>
  modes({ q: 1, omega0, eccentricity, meanAnomaly, dt: 1, modes: ["2,2"], ...options });

const dot = (a: Float64Array, b: Float64Array) => a.reduce((sum, x, j) => sum + x * b[j], 0);

/** Gauss and Newton's least squares, with a step that is halved until it helps. */
function minimize(residuals: (start: Start) => Float64Array, guess: Start): Start {
  let [best, errors] = [guess, residuals(guess)];
  for (let iteration = 0; iteration < 30; iteration++) {
    const slopes = best.map((_, k) =>
      residuals(best.map((x, n) => (n === k ? x * (1 + 1e-4) : x)) as Start).map(
        (error, j) => (error - errors[j]) / (1e-4 * best[k]),
      ),
    );
    const project = (vector: Float64Array) => slopes.map((slope) => dot(slope, vector)) as Jet;
    const step = combination(slopes.map(project), project(errors));
    const before = dot(errors, errors);
    for (let size = 1; size > 0.01 && dot(errors, errors) >= before; size /= 2) {
      const trial = best.map((x, k) => x - size * step[k]) as Start;
      const trialErrors = residuals(trial);
      if (dot(trialErrors, trialErrors) < before) [best, errors] = [trial, trialErrors];
    }
    if (dot(errors, errors) > 0.9999 * before) break;
  }
  return best;
}

/**
 * Starts the model at the simulation's first sample, and fits that start's frequency, eccentricity
 * and anomaly to the (2,2) phase from CLEAN to LATE. A constant phase is the only other freedom.
 */
export function fitSimulation(options: Options) {
  const simulation = readSimulation();
  const theirPhase = phase(simulation);
  const phaseError = (start: Start, until: number) => {
    const ours = phase(evolve(start, options).modes["2,2"]);
    const error = theirPhase.map((x, j) => ours[Math.min(j, ours.length - 1)] - x);
    const window = error.subarray(CLEAN - FIRST, until - FIRST + 1);
    const mean = window.reduce((sum, x) => sum + x) / window.length;
    return { whole: error.map((x) => x - mean), window: window.map((x) => x - mean) };
  };
  // A window that grows keeps the fit from slipping by a radial period.
  const start = [-5500, -3000, LATE].reduce(
    (guess, until) => minimize((trial) => phaseError(trial, until).window, guess),
    GUESS,
  );
  const { t, modes: ours } = evolve(start, options);
  const error = phaseError(start, LATE);
  const clean = slice(simulation, CLEAN - FIRST, LAST - FIRST + 1);
  return {
    start,
    mode: ours["2,2"],
    phaseError: error.whole,
    largestPhaseError: largest(error.window),
    peakDelay: FIRST - t[0],
    mismatch: mismatch(slice(ours["2,2"], CLEAN - FIRST), clean).mismatch,
  };
}
