// Claims that a formula of the kernels has a given PN expansion, and their test at points of an orbit.
import { Memo } from "../derive/memo.ts";
import type { Steps } from "../derive/steps.ts";
import type { Formulas } from "../syntax/formulas.ts";
import { type Mismatch, type Point, type Value, type Values } from "./point.ts";
import { binaryValues, firstMismatch, kernelsAt, plus, pointOnOrbit, real } from "./point.ts";

/** The derivation's variables and the kernels' inputs, at the same state. */
export interface Place {
  pn: Point;
  kernels: Point;
}

/** A series in e is exact only so near to a circle that its first missing term cannot be seen. */
export type Orbit = "circular" | "nearly circular" | "eccentric";

export interface Claim {
  orbit: Orbit;
  /** The power of v of its Newtonian term. */
  lead: number;
  /** The last power of 1/c past that term through which it must hold, if short of the model's. */
  through?(steps: Steps, hasSpin: boolean): number;
  sides(place: Place, steps: Steps): [found: Value, expected: Value];
}

export interface PnMismatch extends Mismatch {
  /** The power of 1/c past the Newtonian term. */
  order: number;
  hasSpin: boolean;
}

const eccentricityOf = (orbit: Orbit, { options }: Steps): number =>
  ({ circular: 0, "nearly circular": 1e-13 ** (1 / (options.tailOrder + 1)), eccentric: 0.41 })[
    orbit
  ];

/** The eccentric factors are whole, and no mode is calibrated to its merger. */
function inspiralInputs({ model }: Steps): Values {
  const calibration = Object.values(model.calibration).map((name) => [name, real(0)]);
  const switches: Values = { fadeBegin: real(-0.05), fadeEnd: real(-0.2) };
  return { ...Object.fromEntries(calibration), ...switches };
}

const places = new WeakMap<Formulas, Memo>();

function placeOf(orbit: Orbit, hasSpin: boolean, steps: Steps, formulas: Formulas): Place {
  if (!places.has(formulas)) places.set(formulas, new Memo());
  return places.get(formulas)!.get(`${orbit} ${hasSpin}`, () => {
    const binary = binaryValues(steps, hasSpin);
    const pn = pointOnOrbit(steps, binary, eccentricityOf(orbit, steps));
    return { pn, kernels: kernelsAt(formulas, binary, pn, inspiralInputs(steps)) };
  });
}

/** The power of 1/c through which the derivation is complete. */
const completeOrder = ({ inputs }: Steps, hasSpin: boolean): number =>
  Math.min(...(hasSpin ? [1, 2, 3] : [0]).map((spins) => inputs.orderWith(spins)));

/** The first order at which a claim fails: with spin, and without if that goes further. */
export function mismatchesOf(claim: Claim, steps: Steps, formulas: Formulas): PnMismatch[] {
  const last = (hasSpin: boolean): number =>
    Math.min(completeOrder(steps, hasSpin), claim.through?.(steps, hasSpin) ?? Infinity);
  return (last(false) > last(true) ? [true, false] : [true]).flatMap((hasSpin) => {
    const [found, expected] = claim.sides(placeOf(claim.orbit, hasSpin, steps, formulas), steps);
    const mismatch = firstMismatch(found, expected, claim.lead + last(hasSpin));
    return mismatch ? [{ ...mismatch, order: mismatch.power - claim.lead, hasSpin }] : [];
  });
}

export const hamiltonianClaim: Claim = {
  orbit: "eccentric",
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
  orbit: "circular",
  lead: 10,
  sides: ({ pn, kernels }, steps) => [kernels.get("flux"), circularFluxAt(pn, steps)],
};
