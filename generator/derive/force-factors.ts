// The eccentric factors F^ecc = F/F^qc, Eqs. (57) and (59).
import type { Polynomial } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import type { Dynamics, Force } from "./dynamics.ts";
import type { Inputs } from "./inputs.ts";
import { pphi, pr } from "./symbols.ts";

/**
 * Functions of (r, p_r, w). `circularFlux` is Φ_E^qc(v), of which a model has `added` a part to that
 * of its base. Both are taken at the instantaneous frequency.
 */
export function forceFactors(
  inputs: Inputs,
  dynamics: Dynamics,
  force: Force,
  circularFlux: Polynomial,
  added: Polynomial,
): Force {
  const { series } = dynamics;
  const omega = dynamics.withPrdot(dynamics.omega);
  const v = series.pow(omega, rational(1, 3));
  const fluxes = [circularFlux.sub(added), added].map((flux) => series.substitute(flux, { v }));
  const factor = (torque: Polynomial): Polynomial =>
    inputs.apply(series, "eccentricForceFactor", dynamics.withPrdot(torque), omega, ...fluxes);
  return { phi: factor(force.phi), r: factor(force.r.mul(pphi).div(pr)) };
}
