import { rootIfBracketed } from "../numerics/roots.ts";
import type { EccentricitySeries } from "../types.ts";
import type { Binary } from "./binary.ts";
import { OMEGA, T, type Trajectory } from "./trajectory.ts";

export interface Extremum {
  t: number;
  omega: number;
}

export const prstarAt = (trajectory: Trajectory, t: number): number => trajectory.stateAt(t).prstar;

export function omegaAt(binary: Binary, trajectory: Trajectory, t: number): number {
  const { r, prstar, pphi } = trajectory.stateAt(t);
  return binary.omega(r, prstar, pphi);
}

const omegaRise = (binary: Binary, trajectory: Trajectory, h: number, t: number): number =>
  omegaAt(binary, trajectory, t + h) - omegaAt(binary, trajectory, t - h);

/** The extremum of the orbital frequency that lies between the neighbours of `step`. */
export function extremumNear(binary: Binary, trajectory: Trajectory, step: number): Extremum {
  const [before, after] = [trajectory.get(step - 1, T), trajectory.get(step + 1, T)];
  const h = 1e-3 * (after - before);
  const slope = omegaRise.bind(undefined, binary, trajectory, h);
  // An extremum that is as flat as the rounding has no sign change to find.
  const t = rootIfBracketed(slope, before, after, 1e-5 * h) ?? trajectory.get(step, T);
  return { t, omega: omegaAt(binary, trajectory, t) };
}

/**
 * Eq. (71) of Khalil et al., e_Ω = (√Ω_p − √Ω_a)/(√Ω_p + √Ω_a), at each minimum Ω_a of the frequency
 * that has a maximum on either side before `end`. Ω_p is interpolated between those two.
 */
export function measureEccentricity(
  binary: Binary,
  trajectory: Trajectory,
  end: number,
  firstStep: number = 0,
): EccentricitySeries {
  const times: number[] = [];
  const values: number[] = [];
  let periastron: Extremum | undefined;
  let apastron: Extremum | undefined;
  const rises = (step: number): boolean =>
    trajectory.get(step + 1, OMEGA) > trajectory.get(step, OMEGA);
  for (
    let step = firstStep + 1;
    step < trajectory.length - 1 && trajectory.get(step, T) < end;
    step++
  ) {
    if (rises(step - 1) === rises(step)) continue;
    const extremum = extremumNear(binary, trajectory, step);
    if (rises(step)) {
      apastron = extremum;
      continue;
    }
    if (periastron && apastron) {
      const fraction = (apastron.t - periastron.t) / (extremum.t - periastron.t);
      const high = Math.sqrt(periastron.omega + fraction * (extremum.omega - periastron.omega));
      const low = Math.sqrt(apastron.omega);
      times.push(apastron.t);
      values.push((high - low) / (high + low));
    }
    periastron = extremum;
  }
  return { t: Float64Array.from(times), eOmega: Float64Array.from(values) };
}
