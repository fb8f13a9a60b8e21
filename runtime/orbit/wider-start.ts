// A reference point that lies too close to the merger to start from is reached from a wider orbit.
import { BoundModule } from "../kernel.ts";
import { rootIfBracketed } from "../numerics/roots.ts";
import type { Binary } from "./binary.ts";
import { omegaAt } from "./extrema.ts";
import type { Elements } from "./start.ts";
import { OMEGA, T, type Trajectory } from "./trajectory.ts";

/** The semilatus recta to try, in M. The widest is stable at any spin. */
const SEMILATUS_RECTA = [12, 10, 8.5];
const HIGHEST_ECCENTRICITY = 0.75;

/** The eccentricity that an orbit of eccentricity `e` had when it was `ratio` times as wide. */
function earlierEccentricity(binary: Binary, e: number, ratio: number): number | undefined {
  if (e === 0) return 0;
  if (!("peters" in binary.model)) return undefined;
  const kernel = new BoundModule(binary.model, "peters", {}).kernel<"e", "petersLogSemilatus">(
    "decay",
  );
  const logSemilatus = (logE: number): number =>
    kernel.call({ e: Math.exp(logE) }).petersLogSemilatus;
  const [low, high] = [e, HIGHEST_ECCENTRICITY].map(Math.log);
  const sought = logSemilatus(low) + Math.log(ratio);
  const logE = rootIfBracketed((x) => logSemilatus(x) - sought, low, high, 1e-12);
  return logE && Math.exp(logE);
}

/** Earlier orbits of the same inspiral, by the secular equations at leading order; the widest first. */
export function widerElements(binary: Binary, elements: Elements): Elements[] {
  const { omega, eccentricity: e } = elements;
  const semilatus = (1 - e * e) / omega ** (2 / 3);
  return SEMILATUS_RECTA.filter((p) => p > semilatus).flatMap((p) => {
    const eccentricity = earlierEccentricity(binary, e, p / semilatus);
    if (eccentricity === undefined) return [];
    return { ...elements, eccentricity, omega: ((1 - eccentricity ** 2) / p) ** 1.5 };
  });
}

/** When the orbital frequency last rises through `omega`. Infinity if it never does. */
export function timeOfLastRise(binary: Binary, trajectory: Trajectory, omega: number): number {
  const excess = (t: number): number => omegaAt(binary, trajectory, t) - omega;
  for (let step = trajectory.length - 1; step > 0; step--) {
    if (!(trajectory.get(step - 1, OMEGA) < omega && omega <= trajectory.get(step, OMEGA)))
      continue;
    const [before, after] = [trajectory.get(step - 1, T), trajectory.get(step, T)];
    return rootIfBracketed(excess, before, after, 1e-9 / omega) ?? after;
  }
  return Infinity;
}
