// A quasicircular inspiral in the post-adiabatic approximation: Nagar and Rettegno,
// arXiv:1805.03891. prstar and pphi are functions of r, so that the equations of motion read
//   (dpphi/dr) rRate = pphiRate,   (dprstar/dr) rRate = prstarRate.
// Each sweep solves the second for pphi and the first for prstar, with the slopes found before.
import { type Binary, runAt } from "./binary.ts";
import { FADED } from "./motion.ts";
import type { State } from "./trajectory.ts";

const NEWTON_STEPS = 30;
/** The relative step of the differences that stand for derivatives in Newton's method. */
const NUDGE = 1e-6;

/** Newton's method, for a positive root. NaN if it does not converge. */
function solve(f: (x: number) => number, guess: number): number {
  let x = guess;
  for (let k = 0; k < NEWTON_STEPS; k++) {
    const value = f(x);
    const change = (NUDGE * value) / (f(x * (1 + NUDGE)) - value);
    x *= 1 - Math.max(-0.3, Math.min(0.3, change));
    if (Math.abs(change) < 1e-9) return x;
  }
  return NaN;
}

/** The pphi, near that of `state`, at which the Hamiltonian gives dprstar/dt = slope rRate − force. */
function solvePphi(binary: Binary, state: State, slope: number, force: number): number {
  const { conservative } = binary;
  const { output, outputs } = conservative;
  return solve((pphi) => {
    runAt(conservative, state.r, state.prstar, pphi);
    return output[outputs.prstarRateConservative] + force - slope * output[outputs.rRate];
  }, state.pphi);
}

/** The circular orbit at `r` without radiation reaction, from a guess of its `pphi`. */
export function circularOrbit(binary: Binary, r: number, pphi = Math.sqrt(r + 3)): State {
  const state = { r, phi: 0, prstar: 0, pphi };
  state.pphi = solvePphi(binary, state, 0, 0);
  return state;
}

export function radiusOfFrequency(binary: Binary, omega: number): number {
  let pphi: number | undefined;
  const excess = (r: number): number => {
    ({ pphi } = circularOrbit(binary, r, pphi));
    return binary.omega(r, 0, pphi) - omega;
  };
  return solve(excess, omega ** (-2 / 3));
}

/** The state with the prstar that goes with this dpphi/dr. */
export function withPrstar(binary: Binary, state: State, slope: number): State {
  // rRate is proportional to prstar, but for terms of higher order.
  const prstar = state.prstar || -1e-9;
  const { r, phi, pphi } = state;
  const rhs = binary.rhsWith(FADED);
  runAt(rhs, r, prstar, pphi);
  const [rRate, pphiRate] = [rhs.output[rhs.outputs.rRate], rhs.output[rhs.outputs.pphiRate]];
  return { r, phi, prstar: (prstar * pphiRate) / (slope * rRate), pphi };
}

/** The state with the pphi that goes with this dprstar/dr. */
export function withPphi(binary: Binary, state: State, slope: number): State {
  const { r, phi, prstar, pphi } = state;
  const rhs = binary.rhsWith(FADED);
  runAt(rhs, r, prstar, pphi);
  const force = rhs.output[rhs.outputs.prstarReaction];
  return { r, phi, prstar, pphi: solvePphi(binary, state, slope, force) };
}

/** The slopes are central differences over this part of r. */
const SPACING = 0.005;
/** The approximation has failed if its last sweep changes prstar by more than this part. */
const LARGEST_CHANGE = 0.3;

/**
 * The inspiral at `r` after so many `sweeps`, if it is slow there. With none it is adiabatic: a
 * circular orbit with a radial drift.
 */
export function slowInspiral(binary: Binary, r: number, sweeps: number): State | undefined {
  const reach = 2 * sweeps + 1;
  let states: State[] = [];
  for (let k = -reach; k <= reach; k++)
    states.push(circularOrbit(binary, r * (1 + SPACING * k), states.at(-1)?.pphi));
  let before = states;
  for (let pass = 0; pass < reach; pass++) {
    const [variable, improve] =
      pass % 2 ? (["prstar", withPphi] as const) : (["pphi", withPrstar] as const);
    const known = (before = states);
    states = known.slice(1, -1).map((state, k) => {
      const [inner, outer] = [known[k], known[k + 2]];
      return improve(binary, state, (outer[variable] - inner[variable]) / (outer.r - inner.r));
    });
  }
  const [state] = states;
  const hasConverged =
    sweeps === 0 || Math.abs(state.prstar / before[1].prstar - 1) < LARGEST_CHANGE;
  return state.prstar < 0 && hasConverged ? state : undefined;
}

/** The sweeps of a post-adiabatic start. */
export const START_SWEEPS = 2;
