// Claims that a formula of the kernels has a given PN expansion, and their test at points of an orbit.
import type { Derivation } from "../derive/index.ts";
import { Memo } from "../derive/memo.ts";
import type { Steps } from "../derive/steps.ts";
import type { Formulas } from "../syntax/formulas.ts";
import { type Orbit, type Place, circular, eccentric } from "./orbits.ts";
import { type Mismatch, type Value, binaryValues, firstMismatch, plus } from "./point.ts";
import type { Point } from "./point.ts";

export interface Claim {
  orbit: Orbit;
  /** The power of v of its Newtonian term. */
  lead: number;
  /** The last power of 1/c past that term through which it must hold, if short of the model's. */
  through?(steps: Steps, hasSpin: boolean): number;
  /** Relative to the largest coefficient so far. Default: `TOLERANCE`. */
  tolerance?: number;
  sides(place: Place, steps: Steps): [found: Value, expected: Value];
}

export interface PnMismatch extends Mismatch {
  /** The power of 1/c past the Newtonian term. */
  order: number;
  hasSpin: boolean;
}

/** Rounding leaves about 1e-13 of a coefficient. */
const TOLERANCE = 1e-9;

const places = new WeakMap<Formulas, Memo[]>();

/** The power of 1/c through which the derivation is complete. */
const completeOrder = ({ inputs }: Steps, hasSpin: boolean): number =>
  Math.min(...(hasSpin ? [1, 2, 3] : [0]).map((spins) => inputs.orderWith(spins)));

/** The first order at which a claim fails: with spin, and without if that goes further. */
export function mismatchesOf(
  claim: Claim,
  derivation: Derivation,
  kernels: Formulas,
): PnMismatch[] {
  const { steps } = derivation;
  const last = (hasSpin: boolean): number =>
    Math.min(completeOrder(steps, hasSpin), claim.through?.(steps, hasSpin) ?? Infinity);
  if (!places.has(kernels)) places.set(kernels, [new Memo(), new Memo()]);
  const cases = [true, false].filter((hasSpin) => last(hasSpin) > (hasSpin ? -1 : last(true)));
  return cases.flatMap((hasSpin) => {
    const known = places.get(kernels)![Number(hasSpin)];
    const place = known.get(claim.orbit, () =>
      claim.orbit(derivation, kernels, binaryValues(steps, hasSpin)),
    );
    const mismatch = firstMismatch(
      ...claim.sides(place, steps),
      claim.lead + last(hasSpin),
      claim.tolerance ?? TOLERANCE,
    );
    return mismatch ? [{ ...mismatch, order: mismatch.power - claim.lead, hasSpin }] : [];
  });
}

export const hamiltonianClaim: Claim = {
  orbit: eccentric,
  lead: 2,
  sides: ({ pn, kernels }, { dynamics }) => [
    kernels.get("H"),
    plus(pn.get("1/nu"), pn.get(dynamics.hamiltonian)),
  ],
};

/** The derived flux of the circular orbit that has the frequency of `pn`. */
export function circularFluxAt(pn: Point, { dynamics, circularFlux }: Steps): Value {
  const v = pn.with({ omega: pn.get(dynamics.omega) }).get("omega^(1/3)");
  return pn.with({ v }).get(circularFlux);
}

export const fluxClaim: Claim = {
  orbit: circular,
  lead: 10,
  sides: ({ pn, kernels }, steps) => [kernels.get("flux"), circularFluxAt(pn, steps)],
};
