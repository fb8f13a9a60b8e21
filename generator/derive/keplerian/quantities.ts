// The names under which the corrections in (x, e, ζ) are known.
import type { Polynomial } from "../../algebra/polynomial.ts";
import { type ModeIndex, leadingOrder, ofMode } from "../modes.ts";
import { type Recipe, SECULAR_QUANTITIES } from "../quantities.ts";
import { hereditary, oneMinusE2, pphi, pr, r } from "../symbols.ts";
import { closed, expanded, resummed, seriesInE } from "./elements.ts";
import { MODES, type KeplerianSteps } from "./index.ts";

/** The quantities, or their families, that the kernels may use. */
export const KERNEL_QUANTITIES = [
  ...SECULAR_QUANTITIES,
  ...["modeCorr", "forcePhiCorr", "forceRCorr"],
  ...["deltaR", "deltaPphi", "deltaRdot"],
];

function recipesOfStart(steps: KeplerianSteps): Record<string, Recipe> {
  const shift = (name: string, f: Polynomial, order = steps.postAdiabaticOrder): Recipe => ({
    about: `Post-adiabatic oscillation of ${name}`,
    value: () => closed(steps.oscillation(f, order)),
  });
  const inPphi = (): Polynomial => {
    const series = seriesInE(steps.postAdiabaticOrder);
    const rest = steps.oscillation(pr, series.order).sub(expanded(steps.startDrift, series.order));
    return closed(series.substitute(rest, { x: oneMinusE2.div(pphi.pow(2)) }));
  };
  return {
    deltaR: shift("r", r),
    deltaPr: shift("pr", pr),
    deltaPphi: shift("pphi", pphi),
    deltaRdot: {
      about: "Post-adiabatic oscillation of rdot, from pphi, less the slow drift",
      value: inPphi,
    },
  };
}

function recipesOfMode(steps: KeplerianSteps, index: ModeIndex): [string, Recipe][] {
  const start = leadingOrder(index);
  const recipes: Record<string, Recipe> = {
    modeInst: { about: "Instantaneous mode", start, value: () => steps.instantaneous(index).value },
    modeKepler: {
      about: "PN mode in (x, e, zeta), without the memory that does not oscillate",
      start,
      value: () => steps.mode(index),
    },
    modeTailKepler: {
      about: "Tails of the mode in (x, e, zeta)",
      start,
      value: () => resummed(steps.tail(index), steps.eOrder).mul(hereditary),
    },
  };
  if (index.m > 0)
    recipes.modeCorr = {
      about: "Eccentric correction of the factorized mode",
      value: () => steps.modeCorrection(index).value,
      divisor: () => steps.modeCorrection(index).divisor,
    };
  return Object.entries(recipes).map(([name, recipe]) => [ofMode(name, index), recipe]);
}

export function keplerianRecipes(steps: KeplerianSteps): Record<string, Recipe> {
  return {
    forcePhiCorr: {
      about: "Eccentric correction of the azimuthal force",
      value: () => steps.forceCorrections.phi,
    },
    forceRCorr: {
      about: "Eccentric correction of the radial force",
      value: () => steps.forceCorrections.r,
    },
    ...recipesOfStart(steps),
    ...Object.fromEntries(MODES.flatMap((index) => recipesOfMode(steps, index))),
  };
}
