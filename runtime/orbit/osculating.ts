// The conservative orbit through a state, by which the frequency along an inspiral is defined.
import { rootIfBracketed } from "../numerics/roots.ts";
import type { Binary } from "./binary.ts";
import { prstarAt } from "./extrema.ts";
import { integrate } from "./motion.ts";
import { PRSTAR, type State, T } from "./trajectory.ts";

/** Orbital frequencies, in 1/M. */
export interface OsculatingOrbit {
  meanOmega: number;
  periastronOmega: number;
}

const TOLERANCE = 1e-8;
/** Several orbits. With no two turning points within these, the orbit plunges or escapes. */
const MOST_STEPS = 400;
/** The dense output needs these. */
const FEWEST_STEPS = 4;

/** From half a radial period without radiation reaction. Undefined if that orbit is not stable. */
export function osculatingOrbit(binary: Binary, state: State): OsculatingOrbit | undefined {
  const turns: number[] = [];
  let isOutward = state.prstar > 0;
  const trajectory = integrate(binary, state, "none", TOLERANCE, (row, steps) => {
    if (row[PRSTAR] > 0 !== isOutward) turns.push(steps - 1);
    isOutward = row[PRSTAR] > 0;
    return (turns.length >= 2 && steps >= FEWEST_STEPS) || steps >= MOST_STEPS;
  });
  if (turns.length < 2) return undefined;

  const [first, second] = turns.map((step) => {
    const [before, after] = [trajectory.get(step - 1, T), trajectory.get(step, T)];
    const outward = prstarAt.bind(undefined, trajectory);
    const t = rootIfBracketed(outward, before, after, 1e-8 * (after - before)) ?? before;
    return { t, ...trajectory.stateAt(t) };
  });
  const { r, pphi } = first.r < second.r ? first : second;
  return {
    meanOmega: (second.phi - first.phi) / (second.t - first.t),
    periastronOmega: binary.omega(r, 0, pphi),
  };
}

/** Its average frequency or that at its periastron; in the plunge, the state's own frequency. */
export function osculatingOmega(binary: Binary, state: State, isAveraged: boolean): number {
  const orbit = osculatingOrbit(binary, state);
  if (!orbit) return binary.omega(state.r, state.prstar, state.pphi);
  return isAveraged ? orbit.meanOmega : orbit.periastronOmega;
}
