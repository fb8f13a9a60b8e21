// The start of a quasicircular inspiral, in the post-adiabatic approximation: Nagar and Rettegno,
// arXiv:1805.03891. prstar and pphi are functions of r, so that the equations of motion read
//   (dpphi/dr) rRate = pphiRate,   (dprstar/dr) rRate = prstarRate.
// Each sweep solves the first for prstar and the second for pphi, with the last sweep's slopes.
import type { Binary } from "./binary.ts";
import type { Obstacle } from "./ellipse.ts";
import { FADED } from "./motion.ts";
import type { Elements, Start } from "./start.ts";
import type { State } from "./trajectory.ts";

const SWEEPS = 2;
/** The slopes are central differences over this part of r. */
const SPACING = 0.005;
const NEWTON_STEPS = 30;
/** The relative step of the differences that stand for derivatives in Newton's method. */
const NUDGE = 1e-6;
/** The approximation has failed if its last sweep changes prstar by more than this part. */
const LARGEST_CHANGE = 0.3;

/** Newton's method. NaN if it does not converge. */
function solve(f: (x: number) => number, guess: number): number {
  let x = guess;
  for (let k = 0; k < NEWTON_STEPS; k++) {
    const value = f(x);
    const change = (NUDGE * value) / (f(x * (1 + NUDGE)) - value);
    x *= 1 - Math.max(-0.3, Math.min(0.3, change));
    if (Math.abs(change) < 1e-10) return x;
  }
  return NaN;
}

/** The circular orbit at `r` without radiation reaction. */
function circularOrbit(binary: Binary, r: number): State {
  const force = (pphi: number): number =>
    binary.conservative.call({ r, prstar: 0, pphi }).prstarRateConservative;
  return { r, phi: 0, prstar: 0, pphi: solve(force, Math.sqrt(r + 3)) };
}

/** Each state but the outer two, as `improve` gives it from the slope of `variable` in r. */
function sweep(
  states: State[],
  variable: "prstar" | "pphi",
  improve: (state: State, slope: number) => State,
): State[] {
  return states.slice(1, -1).map((state, k) => {
    const [inner, outer] = [states[k], states[k + 2]];
    return improve(state, (outer[variable] - inner[variable]) / (outer.r - inner.r));
  });
}

/**
 * The inspiral at the radius whose circular orbit has the frequency `omega`, if it is slow there:
 * after all sweeps, and after the first, which only adds a radial drift to that orbit.
 */
export function slowInspiral(
  binary: Binary,
  omega: number,
): { postAdiabatic: State; adiabatic: State } | undefined {
  const rhs = binary.rhsWith(FADED);
  const withPrstar = (state: State, slope: number): State => {
    // rRate is proportional to prstar, but for terms of higher order.
    const prstar = state.prstar || -1e-9;
    const { rRate, pphiRate } = rhs.call({ ...state, prstar });
    return { ...state, prstar: (prstar * pphiRate) / (slope * rRate) };
  };
  const withPphi = (state: State, slope: number): State => {
    const { prstarReaction } = rhs.call(state);
    const residual = (pphi: number): number => {
      const { rRate, prstarRateConservative } = binary.conservative.call({ ...state, pphi });
      return prstarRateConservative + prstarReaction - slope * rRate;
    };
    return { ...state, pphi: solve(residual, state.pphi) };
  };

  const excess = (r: number): number => binary.omega(r, 0, circularOrbit(binary, r).pphi) - omega;
  const r = solve(excess, omega ** (-2 / 3));
  const reach = 2 * SWEEPS + 1;
  let states = Array.from({ length: 2 * reach + 1 }, (_, k) =>
    circularOrbit(binary, r * (1 + SPACING * (k - reach))),
  );
  states = sweep(states, "pphi", withPrstar);
  const adiabatic = states[reach - 1];
  let before = states;
  for (let k = 0; k < SWEEPS; k++) {
    before = sweep(states, "prstar", withPphi);
    states = sweep(before, "pphi", withPrstar);
  }
  const [postAdiabatic] = states;
  const change = Math.abs(postAdiabatic.prstar / before[1].prstar - 1);
  const hasConverged = postAdiabatic.prstar < 0 && change < LARGEST_CHANGE;
  return hasConverged ? { postAdiabatic, adiabatic } : undefined;
}

/** The procedure "post-adiabatic". */
export function startPostAdiabatic(binary: Binary, elements: Elements): Start | Obstacle {
  const { omega, isFollowedBackwards } = elements;
  const inspiral = slowInspiral(binary, omega);
  if (!inspiral) return "START_TOO_CLOSE";
  const { postAdiabatic, adiabatic } = inspiral;
  const { highestOmega, postAdiabaticWeight, timeLeft, orbitsLeft } = binary
    .kernel<"r", "highestOmega" | "postAdiabaticWeight" | "timeLeft" | "orbitsLeft">(
      "circularStart",
    )
    .call(adiabatic);
  if (omega > highestOmega) return "START_TOO_CLOSE";
  // The eccentricity that an adiabatic start leaves would grow into the past.
  const weight = isFollowedBackwards ? 1 : postAdiabaticWeight;
  const state = { ...adiabatic };
  for (const name of ["prstar", "pphi"] as const)
    state[name] += weight * (postAdiabatic[name] - adiabatic[name]);
  return { state, eccentricity: 0, meanOmega: omega, timeLeft, orbitsLeft };
}
