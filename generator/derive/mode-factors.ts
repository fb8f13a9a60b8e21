// The eccentric corrections to the factorized modes, Sec. IV D, by expressions/pn/factorization.math.
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { type Series, substitute } from "../algebra/series.ts";
import type { Dynamics } from "./dynamics.ts";
import type { Inputs } from "./inputs.ts";
import { type Mode, leadingOrder, newtonianPart } from "./modes.ts";
import { prdotInW, r, w } from "./symbols.ts";
import { newtonianPphiSquared, seriesInRadialMotion } from "./tail-modes.ts";

const TEST_MASS = { nu: 0, delta: 1 };
const half = rational(1, 2);

/** c_n, the dependence of a mode's Newtonian part on the masses. For m = 0 it stays within f^ecc. */
export const massFactor = (inputs: Inputs, mode: Mode): Polynomial =>
  mode.m === 0 ? Polynomial.one : inputs.get("massFactor", leadingOrder(mode) + 2);

const seriesOf = (inputs: Inputs, mode: Mode, order = inputs.sourceSeries.order): Series =>
  inputs.series.toOrder(order - leadingOrder(mode));

/** The number N in the Newtonian mode of a circular orbit, N c_n vⁿ. */
function newtonianNorm(inputs: Inputs, mode: Mode): Polynomial {
  const circular = substitute(newtonianPart(mode), { r: 1, pr: 0, pphi: 1, c: 1, ...TEST_MASS });
  return circular.div(substitute(massFactor(inputs, mode), TEST_MASS));
}

/** c_n f(r, p_r, p_φ), Eq. (120). */
function amplitude(inputs: Inputs, { omega }: Dynamics, mode: Mode, series: Series): Polynomial {
  if (mode.value.isZero()) return mode.value;
  const { l, m } = mode;
  const relative = mode.value.mul(symbol("c", leadingOrder(mode)));
  const energy = inputs.get("effectiveEnergy");
  const source = inputs.apply(series, "effectiveSource", l, m, energy, omega);
  const velocity = inputs.apply(series, "newtonianVelocity", omega, substitute(omega, { pr: 0 }));
  const norm = newtonianNorm(inputs, mode);
  return inputs.apply(series, "amplitudeOfMode", l, m, relative, source, norm, velocity);
}

/** c_n f(v) on a circular orbit, for a mode that is known through 1/c^`order`. */
export function circularAmplitude(
  inputs: Inputs,
  dynamics: Dynamics,
  mode: Mode,
  order?: number,
): Polynomial {
  const series = seriesOf(inputs, mode, order);
  const atRest = { ...mode, value: mode.value.coefficient("pr", 0) };
  return dynamics.circular(amplitude(inputs, dynamics, atRest, series), series);
}

/** c_n f^ecc(r, p_r, w), Eq. (122): the amplitude less its circular limit at v_Ω. */
export function amplitudeCorrection(inputs: Inputs, dynamics: Dynamics, mode: Mode): Polynomial {
  const series = seriesOf(inputs, mode);
  const whole = amplitude(inputs, dynamics, mode, series);
  if (mode.m === 0) return dynamics.withPrdot(whole, series);
  const vOmega = series.pow(dynamics.omega, rational(1, 3));
  const circular = series.substitute(dynamics.circular(whole, series), { v: vOmega });
  return dynamics.withPrdot(whole.sub(circular), series);
}

const eccentricTail = (inputs: Inputs, mode: Mode, tail: Polynomial): Polynomial =>
  inputs.uncut("eccentricTail", mode.m, tail, newtonianPart(mode));

/** The eccentric tail in (r, p_r, w), for the modes whose H_N has zeros on bound orbits. */
export function additiveTail(inputs: Inputs, mode: Mode, tail: Polynomial): Polynomial {
  return inW(eccentricTail(inputs, mode, tail));
}

/** Eliminates p_φ and ṗ_r by their Newtonian relations to w. */
export const inW = (value: Polynomial): Polynomial =>
  substitute(value, { pphi: r.mul(w).pow(half), prdot: prdotInW });

/** T^ecc, Eq. (123), expanded in p_r and ṗ_r. For m != 0. */
export function tailCorrection(
  inputs: Inputs,
  mode: Mode,
  tail: Polynomial,
  order: number,
): Polynomial {
  const series = seriesInRadialMotion(order);
  // The masses cancel in the ratio.
  const newtonian = { ...TEST_MASS, pphi: series.pow(newtonianPphiSquared, half) };
  const expand = (value: Polynomial): Polynomial => series.substitute(value, newtonian);
  return series.div(expand(eccentricTail(inputs, mode, tail)), expand(newtonianPart(mode)));
}
