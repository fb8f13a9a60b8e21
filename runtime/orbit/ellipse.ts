import type { BoundKernel } from "../kernel.ts";
import { findRoot, rootIfBracketed } from "../numerics/roots.ts";
import type { Binary } from "./binary.ts";
import { prstarAt } from "./extrema.ts";
import { integrate } from "./motion.ts";
import { PHI, PRSTAR, R, type State, T, type Trajectory } from "./trajectory.ts";

/** Why an orbit cannot start. */
export type Obstacle = "START_TOO_CLOSE" | "UNBOUND_ORBIT";

/** Half a radial period without radiation reaction, from periastron to apastron. */
export interface Ellipse {
  periastron: State;
  apastron: State;
  halfPeriod: number;
  trajectory: Trajectory;
}

type PeriastronKernel = BoundKernel<
  "r" | "pphi" | "e",
  `${"imbalance" | "omega"}${"" | "ByR" | "ByPphi"}` | "stiffness" | "driftPerTorque"
>;
export const periastronKernel = (binary: Binary): PeriastronKernel => binary.kernel("periastron");

const TOLERANCE = 1e-11;
const NEWTON_STEPS = 40;
/** An orbit that turns by more radians than this in half a radial period counts as plunging. */
const LONGEST_WHIRL = 60;
/** An apastron this many times as far as the periastron counts as unbound. */
const WIDEST_RATIO = 2000;

/**
 * Eq. (69) of Khalil et al.: r and pphi at which the frequency is `omega0` and the radial force
 * is that at the periastron of eccentricity `e`. Undefined if no stable orbit has them.
 */
export function findPeriastron(binary: Binary, omega0: number, e: number): State | undefined {
  let r = Math.cbrt((1 + e) / omega0 ** 2);
  let pphi = Math.sqrt(r * (1 + e));
  for (let k = 0; k < NEWTON_STEPS; k++) {
    const { imbalance, imbalanceByR, imbalanceByPphi, omega, omegaByR, omegaByPphi, stiffness } =
      periastronKernel(binary).call({ r, pphi, e });
    const determinant = imbalanceByR * omegaByPphi - imbalanceByPphi * omegaByR;
    const dr = ((omega - omega0) * imbalanceByPphi - imbalance * omegaByPphi) / determinant;
    const dp = (imbalance * omegaByR - (omega - omega0) * imbalanceByR) / determinant;
    const change = Math.hypot(dr / r, dp / pphi);
    const damping = Math.min(1, 0.2 / change);
    r += damping * dr;
    pphi += damping * dp;
    if (change < 1e-10) return stiffness > 0 ? { r, phi: 0, prstar: 0, pphi } : undefined;
  }
  return undefined;
}

export function findEllipse(binary: Binary, omega0: number, e: number): Ellipse | Obstacle {
  const periastron = findPeriastron(binary, omega0, e);
  if (!periastron) return "START_TOO_CLOSE";
  if (binary.bindingEnergy(periastron) >= 0) return "UNBOUND_ORBIT";

  const escape = WIDEST_RATIO * periastron.r;
  const isOver = (row: Float64Array): boolean =>
    row[PRSTAR] < 0 || row[PHI] > LONGEST_WHIRL || row[R] > escape;
  // The period is read from the dense output, which longer steps would leave with only seven digits.
  const plainSteps = true;
  const trajectory = integrate(binary, periastron, "none", TOLERANCE, isOver, plainSteps);
  const last = trajectory.length - 1;
  if (trajectory.get(last, R) > escape) return "UNBOUND_ORBIT";
  if (!(trajectory.get(last, PRSTAR) < 0)) return "START_TOO_CLOSE";

  const { end } = trajectory;
  const outward = prstarAt.bind(undefined, trajectory);
  const halfPeriod = findRoot(outward, trajectory.get(last - 1, T), end, 1e-13 * end);
  return { periastron, apastron: trajectory.stateAt(halfPeriod), halfPeriod, trajectory };
}

/** The time from periastron to the relativistic anomaly χ in [0, π]: 1/r = u_p (1 + e cos χ). */
export function timeOfAnomaly(ellipse: Ellipse, anomaly: number): number {
  const { periastron, apastron, halfPeriod, trajectory } = ellipse;
  if (anomaly === 0 || anomaly === Math.PI) return (halfPeriod * anomaly) / Math.PI;
  const [near, far] = [1 / periastron.r, 1 / apastron.r];
  const anomalyAt = (t: number): number => {
    const u = 1 / trajectory.stateAt(t).r;
    return 2 * Math.atan2(Math.sqrt(Math.max(near - u, 0)), Math.sqrt(Math.max(u - far, 0)));
  };
  const time = rootIfBracketed((t) => anomalyAt(t) - anomaly, 0, halfPeriod, 1e-12 * halfPeriod);
  // Rounding in r cannot tell an anomaly very near 0 or π from that turning point.
  return time ?? (anomaly < Math.PI / 2 ? 0 : halfPeriod);
}
