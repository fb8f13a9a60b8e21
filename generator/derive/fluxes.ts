// The instantaneous fluxes from the modes. At low orders they are Eqs. (22), (28) and (29).
import { Polynomial } from "../algebra/polynomial.ts";
import type { Series } from "../algebra/series.ts";
import type { Dynamics, Force } from "./dynamics.ts";
import type { Inputs } from "./inputs.ts";
import { type Mode, type ModeIndex, leadingOrder, newtonianPart } from "./modes.ts";

/** A pair of one quantity for the energy and one for the angular momentum. */
export interface Pair {
  E: Polynomial;
  J: Polynomial;
}

export const eachOfPair = (value: (key: "E" | "J") => Polynomial): Pair => ({
  E: value("E"),
  J: value("J"),
});

export const sumOfPairs = (pairs: readonly Pair[]): Pair =>
  eachOfPair((key) => Polynomial.sum(pairs.map((pair) => pair[key])));

/** A mode with m > 0 counts for -m as well. */
export const fluxWeight = (inputs: Inputs, { m }: ModeIndex): Polynomial =>
  inputs.get("fluxFactor").mul(m === 0 ? 1 : 2);

/**
 * Φ_E ∝ Σ |ḣ|² and Φ_J ∝ Σ m Im(h conj ḣ). With `force`, ḣ has its 2.5PN terms: radiation
 * reaction, and the rate of the memory.
 */
export function fluxesFromModes(
  inputs: Inputs,
  dynamics: Dynamics,
  modes: readonly Mode[],
  series: Series,
  force?: Force,
): Pair {
  const newtonianRate = (m: number): Polynomial => {
    const quadrupole = modes.find((mode) => mode.l === 2 && mode.m === m)!;
    return dynamics.rotatingDerivative(newtonianPart(quadrupole), m, undefined, series.toOrder(0));
  };
  const memoryRate = (mode: Mode): Polynomial =>
    force && leadingOrder(mode) === 0
      ? inputs.get("memoryRate", mode.m, newtonianRate(2), newtonianRate(0))
      : Polynomial.zero;
  const parts = modes.map((mode) => {
    const needed = series.toOrder(series.order - leadingOrder(mode));
    const h = needed.truncate(mode.value);
    const hdot = dynamics.rotatingDerivative(h, mode.m, force, needed).add(memoryRate(mode));
    const [re, im] = [hdot.re(), hdot.im()];
    const power = series.mul(re, re).add(series.mul(im, im));
    const torque = series.mul(h.im(), re).sub(series.mul(h.re(), im)).mul(mode.m);
    return eachOfPair((key) => (key === "E" ? power : torque).mul(fluxWeight(inputs, mode)));
  });
  return sumOfPairs(parts);
}
