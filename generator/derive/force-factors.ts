// The eccentric factors F^ecc = F/F^qc, Sec. II F.
import type { Polynomial } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import type { Dynamics, Force } from "./dynamics.ts";
import { pphi, pr } from "./symbols.ts";

/**
 * Functions of (r, p_r, w). F_φ^qc = -Φ_E^qc/Ω at the instantaneous Ω, and F_r^qc = F_φ^qc p_r/p_φ.
 * `circularFlux` is Φ_E^qc(v).
 */
export function forceFactors(dynamics: Dynamics, force: Force, circularFlux: Polynomial): Force {
  const { series } = dynamics;
  const omega = dynamics.withPrdot(dynamics.omega);
  const flux = series.substitute(circularFlux, { v: series.pow(omega, rational(1, 3)) });
  const inverse = series.div(omega.neg(), flux);
  return {
    phi: series.mul(dynamics.withPrdot(force.phi), inverse),
    r: series.mul(dynamics.withPrdot(force.r.mul(pphi).div(pr)), inverse),
  };
}
