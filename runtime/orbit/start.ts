import { findRoot } from "../numerics/roots.ts";
import type { Binary } from "./binary.ts";
import {
  type Obstacle,
  findEllipse,
  findPeriastron,
  periastronKernel,
  timeOfAnomaly,
} from "./ellipse.ts";
import { FEWEST_ORBITS } from "./follow.ts";
import { FADED } from "./motion.ts";
import type { State, Trajectory } from "./trajectory.ts";

/** The orbit that a caller asks for. Frequencies are orbital ones, in 1/M. */
export interface Elements {
  omega: number;
  /** Whether `omega` is averaged over the orbit, or else that at periastron. */
  isAveraged: boolean;
  eccentricity: number;
  relAnomaly?: number;
  meanAnomaly?: number;
}

export interface Start {
  state: State;
  eccentricity: number;
  /** The frequency averaged over the first orbit. */
  meanOmega: number;
  /** Rough estimates of what is left until the merger. */
  timeLeft: number;
  orbitsLeft: number;
  /** For a start with no eccentricity at all: down to this radius the inspiral is post-adiabatic. */
  slowRadius?: number;
  /** If `state` has an eccentricity that is not meant: the same state without it. */
  smoothState?: State;
  /** If `state` is earlier than the elements asked for: the time at which its orbit has them. */
  referenceTime?(trajectory: Trajectory): number;
}

type Lifetime = Pick<Start, "timeLeft" | "orbitsLeft">;

export const lifetimeOf = (binary: Binary, periastron: number, apastron: number): Lifetime =>
  binary.kernel<"r" | "apastron", keyof Lifetime>("lifetime").call({ r: periastron, apastron });

/** Rounding hides the shape of a less eccentric orbit, which is therefore scaled down from this. */
const LEAST_ECCENTRICITY = 1e-7;
/** The start assumes a slow drift. This bounds prstar, against the tangential momentum. */
const FASTEST_DRIFT = 0.1;

const scaleDown = (e: number): number => Math.min(1, e / LEAST_ECCENTRICITY);

/** The orbit-averaged frequency of the orbit that has `omega0` at periastron. */
function meanOmega(binary: Binary, omega0: number, e: number): number | Obstacle {
  const ellipse = findEllipse(binary, omega0, Math.max(e, LEAST_ECCENTRICITY));
  if (typeof ellipse === "string") return ellipse;
  return omega0 + scaleDown(e) * (ellipse.apastron.phi / ellipse.halfPeriod - omega0);
}

/**
 * The zero of `excess` by the secant method, where the average frequency grows about in proportion
 * to that at periastron. That holds for all but close orbits.
 */
function nearlyLinearRoot(excess: (omega0: number) => number, guess: number): number | undefined {
  let [x, f, slope] = [guess, excess(guess), 1];
  for (let k = 0; k < 8 && Math.abs(f) < 0.3 && Math.abs(slope - 1) < 0.5; k++) {
    const next = x * (1 - f / slope);
    if (k > 0 && Math.abs(f) < 1e-7) return next;
    const fNext = excess(next);
    [x, f, slope] = [next, fNext, (fNext - f) / (1 - x / next)];
  }
  return undefined;
}

/** The least frequency at periastron whose orbit has the average frequency `target`. */
export function periastronOmega(binary: Binary, target: number, e: number): number | Obstacle {
  if (e === 0) return target;
  let obstacle: Obstacle = "START_TOO_CLOSE";
  const known = new Map<number, number>();
  const excess = (omega0: number): number => {
    const mean = known.get(omega0) ?? meanOmega(binary, omega0, e);
    if (typeof mean !== "string") {
      known.set(omega0, mean);
      return mean / target - 1;
    }
    obstacle = mean;
    return Infinity;
  };
  const kepler = (target * (1 + e) ** 2) / (1 - e * e) ** 1.5;
  // Nearer the merger the slower search is kept, since the first release's results hang on its last digits.
  const axis = target ** (-2 / 3);
  const isLong = lifetimeOf(binary, axis * (1 - e), axis * (1 + e)).orbitsLeft > FEWEST_ORBITS;
  const root = isLong ? nearlyLinearRoot(excess, kepler) : undefined;
  if (root !== undefined) return root;

  // At high e the average falls again as the orbit nears unbinding, so the search climbs from below.
  const ratio = 1.2;
  let low = Math.max(kepler / ratio, target / ratio);
  while (low > target && excess(low) >= 0) low /= ratio;
  if (excess(low) >= 0) return obstacle;
  while (excess(low * ratio) < 0) low *= ratio;
  const omega0 = findRoot(excess, low, low * ratio, 1e-12 * low);
  return Math.abs(excess(omega0)) < 1e-7 ? omega0 : obstacle;
}

/**
 * The state at a relativistic or a mean anomaly on the orbit that has `omega0` and `e` at
 * periastron. To that conservative orbit it adds the radial drift of Eq. (68) of Khalil et al.,
 * which falls off as 1/r³ away from periastron.
 */
export function findStart(
  binary: Binary,
  omega0: number,
  e: number,
  anomaly: { relAnomaly?: number; meanAnomaly?: number },
): Start | Obstacle {
  const ellipse = findEllipse(binary, omega0, Math.max(e, LEAST_ECCENTRICITY));
  if (typeof ellipse === "string") return ellipse;
  const periastron =
    e < LEAST_ECCENTRICITY ? findPeriastron(binary, omega0, e) : ellipse.periastron;
  if (!periastron) return "START_TOO_CLOSE";
  const { pphi } = periastron;

  const torque = binary.rhs.call({ ...periastron, ...FADED }).pphiRate;
  const drift = torque * periastronKernel(binary).call({ ...periastron, e }).driftPerTorque;
  if (!(Math.abs(drift) < (FASTEST_DRIFT * pphi) / periastron.r)) return "START_TOO_CLOSE";

  const given = anomaly.meanAnomaly ?? anomaly.relAnomaly ?? 0;
  const angle = Math.atan2(Math.sin(given), Math.cos(given));
  const time =
    anomaly.meanAnomaly === undefined
      ? timeOfAnomaly(ellipse, Math.abs(angle))
      : (ellipse.halfPeriod * Math.abs(angle)) / Math.PI;
  const there = ellipse.trajectory.stateAt(time);
  const r = periastron.r + scaleDown(e) * (there.r - ellipse.periastron.r);
  const prstar = scaleDown(e) * Math.sign(angle) * there.prstar + drift * (periastron.r / r) ** 3;
  if (binary.bindingEnergy({ r, prstar, pphi }) >= 0) return "UNBOUND_ORBIT";

  return {
    state: { r, phi: 0, prstar, pphi },
    eccentricity: e,
    meanOmega: ellipse.apastron.phi / ellipse.halfPeriod,
    ...lifetimeOf(binary, periastron.r, ellipse.apastron.r),
  };
}

/** The procedure "periastron": the start of Khalil et al. from either frequency. */
export function startFromPeriastron(binary: Binary, elements: Elements): Start | Obstacle {
  const { omega, isAveraged, eccentricity } = elements;
  const omega0 = isAveraged ? periastronOmega(binary, omega, eccentricity) : omega;
  return typeof omega0 === "string" ? omega0 : findStart(binary, omega0, eccentricity, elements);
}
