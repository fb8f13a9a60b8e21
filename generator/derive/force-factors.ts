// The eccentric factors F^ecc = F/F^qc, Sec. II F.
import type { Polynomial } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import type { Dynamics, Force } from "./dynamics.ts";
import { pphi, pr } from "./symbols.ts";

/**
 * Functions of (r, p_r, w). F_φ^qc = -Φ_E^qc/Ω at the instantaneous Ω, and F_r^qc = F_φ^qc p_r/p_φ.
 * `circularFlux` is Φ_E^qc(v). What a model has `added` to it is not corrected, and may be of any
 * order: F_φ = -((Φ_E^qc - added) F_φ^ecc + added)/Ω.
 */
export function forceFactors(
  dynamics: Dynamics,
  force: Force,
  circularFlux: Polynomial,
  added: Polynomial,
): Force {
  const { series } = dynamics;
  const omega = dynamics.withPrdot(dynamics.omega);
  const v = series.pow(omega, rational(1, 3));
  const [flux, addedFlux] = [circularFlux.sub(added), added].map((one) =>
    series.substitute(one, { v }),
  );
  const inverse = series.pow(flux, -1);
  const factor = (torque: Polynomial): Polynomial =>
    series.mul(series.mul(omega, dynamics.withPrdot(torque)).add(addedFlux).neg(), inverse);
  return { phi: factor(force.phi), r: factor(force.r.mul(pphi).div(pr)) };
}
