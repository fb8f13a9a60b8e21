// The instantaneous fluxes from the modes, Sec. II C.
import { Polynomial } from "../algebra/polynomial.ts";
import type { Series } from "../algebra/series.ts";
import type { Dynamics, Force } from "./dynamics.ts";
import type { Inputs } from "./inputs.ts";
import { type Mode, leadingOrder } from "./modes.ts";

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

/** Φ_E ∝ Σ |ḣ|² and Φ_J ∝ Σ m Im(h conj ḣ). A mode with m > 0 counts for -m as well. */
export function fluxesFromModes(
  inputs: Inputs,
  dynamics: Dynamics,
  modes: readonly Mode[],
  series: Series,
  force?: Force,
): Pair {
  const parts = modes.map((mode) => {
    const needed = series.toOrder(series.order - leadingOrder(mode));
    const h = needed.truncate(mode.value);
    const hdot = dynamics.rotatingDerivative(h, mode.m, force, needed);
    const weight = inputs.get("fluxFactor").mul(mode.m === 0 ? 1 : 2);
    return {
      E: series.mul(hdot, hdot.conj()).mul(weight),
      J: series.mul(h, hdot.conj()).im().mul(weight).mul(mode.m),
    };
  });
  return sumOfPairs(parts);
}
