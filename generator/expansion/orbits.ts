// The orbits on which the kernels' formulas are expanded.
import type { Derivation } from "../derive/index.ts";
import type { Formulas } from "../syntax/formulas.ts";
import { OFF, ON, Point, type Value, type Values, plus, real, times } from "./point.ts";

/** The derivation's variables and the kernels' inputs, at the same state. */
export interface Place {
  pn: Point;
  kernels: Point;
  /** A derived quantity at `pn`. */
  derived(name: string): Value;
}

export type Orbit = (derivation: Derivation, kernels: Formulas, binary: Values) => Place;

/** These numbers are arbitrary. They only must be special in no way. */
export const ECCENTRICITY = 0.41;
const [SEMILATUS, ANOMALY] = [1.13, 0.9];

/** So small that the first term which a series in e lacks is lost in rounding. */
const smallEccentricity = ({ steps }: Derivation): number =>
  1e-14 ** (1 / (steps.matchedOrder(Math.max(steps.order, 3)) + 1));

const CONSTANTS = { c: real(1), C1: real(1), C2: real(1) };

/** The local factors are whole, the Keplerian ones are off, and no mode is calibrated to its merger. */
function switches({ model }: Derivation): Values {
  const calibration = Object.values(model.calibration).map((name) => [name, real(0)]);
  const factors: Values =
    model.factorization === "keplerian"
      ? { eccentricSwitch: OFF, givenX: OFF, intoThePast: OFF }
      : { fadeBegin: real(-0.05), fadeEnd: real(-0.2) };
  return { ...Object.fromEntries(calibration), ...factors };
}

function placeAt(derivation: Derivation, formulas: Formulas, pn: Point, inputs: Values): Place {
  const { r, pr, pphi } = pn.values;
  const kernels = new Point(pn.model, { ...switches(derivation), r, pphi, ...inputs }, formulas);
  return {
    pn,
    kernels: kernels.with({ prstar: times(kernels.get("xi"), pr) }),
    derived: (name) => pn.get(derivation.quantity(name).marked),
  };
}

/** In (r, p_r, w), where w = 1 + r² ṗ_r. */
const localOrbit =
  (eccentricity: (derivation: Derivation) => number): Orbit =>
  (derivation, formulas, binary) => {
    const e = eccentricity(derivation);
    const w = 1 + e * Math.cos(ANOMALY);
    const r = SEMILATUS / w;
    const point = new Point(derivation.model, {
      ...CONSTANTS,
      ...binary,
      r: real(r, -2),
      pr: real((e * Math.sin(ANOMALY)) / Math.sqrt(SEMILATUS), 1),
      prdot: real((w - 1) / r ** 2, 4),
      w: real(w),
    });
    const pphi = point.get(derivation.steps.dynamics.pphi);
    return placeAt(derivation, formulas, point.with({ pphi }), binary);
  };

export const circular: Orbit = localOrbit(() => 0);
export const nearlyCircular: Orbit = localOrbit(smallEccentricity);
export const eccentric: Orbit = localOrbit(() => ECCENTRICITY);

/**
 * In the secular elements (x, e, ζ), with the Keplerian factors on. The true orbit oscillates about
 * the conservative one, and there the kernels are given x: they take it from Ω as if Ω did not.
 */
const keplerianOrbit =
  (eccentricity: (derivation: Derivation) => number, isTrue: boolean): Orbit =>
  (derivation, formulas, binary) => {
    const x = real(1 / SEMILATUS, 2);
    const elements = { x, e: real(eccentricity(derivation)), zeta: real(ANOMALY) };
    const point = new Point(derivation.model, { ...CONSTANTS, ...binary, ...elements });
    const at = (...names: string[]): Value =>
      plus(
        ...names
          .slice(0, isTrue ? 2 : 1)
          .map((name) => point.get(derivation.quantity(name).marked)),
      );
    const pn = point.with({
      r: at("rOfX", "deltaR"),
      pr: at("prOfX", "deltaPr"),
      pphi: at("pphiOfX", "deltaPphi"),
    });
    const inputs = { ...binary, ...elements, eccentricSwitch: ON };
    return placeAt(derivation, formulas, pn, isTrue ? { ...inputs, averageX: x } : inputs);
  };

export const conservativeKeplerian: Orbit = keplerianOrbit(() => ECCENTRICITY, false);
export const trueKeplerian: Orbit = keplerianOrbit(smallEccentricity, true);
export const circularKeplerian: Orbit = keplerianOrbit(() => 0, true);
