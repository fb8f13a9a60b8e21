// The early part of a circular inspiral without the integrator: the post-adiabatic equations are
// solved at a few radii, and time and phase follow by quadrature.
import {
  chebyshevPoints,
  chebyshevSeries,
  differentiateSeries,
  integrateSeries,
  sumSeries,
  sumSeriesTogether,
} from "../numerics/chebyshev.ts";
import type { Binary } from "./binary.ts";
import { FADED } from "./motion.ts";
import { circularOrbit, withPphi, withPrstar } from "./post-adiabatic.ts";
import {
  EXTRA,
  OMEGA,
  PHI,
  PPHI,
  PRSTAR,
  R,
  RATE,
  type State,
  T,
  Trajectory,
} from "./trajectory.ts";

/** The radii are split into intervals with ends in at most this ratio, each with its polynomials. */
const WIDEST_RATIO = 1.4;
const POINTS = chebyshevPoints(11);
const SWEEPS = 3;
/** The error in the phase that polynomials of this degree leave, measured against the integrator. */
const PHASE_ERROR = 2e-5;
/** The steps that are written lie this far apart in phase, so that each is a node of the modes. */
const PHASE_STEP = 0.355;

/**
 * Each column of a trajectory as a series in x, which is linear in log r and falls from 1 at
 * `outer` to -1 at `inner`. `error` is what the last sweep has changed in the phase.
 */
function solveInterval(
  binary: Binary,
  [outer, inner]: number[],
  [t, phi]: number[],
): { columns: Float64Array[]; halfWidth: number; error: number } {
  const halfWidth = Math.log(outer / inner) / 2;
  let states: State[] = [];
  for (const x of POINTS) states.push(circularOrbit(binary, inner * Math.exp(halfWidth * (1 + x))));
  let before = states;
  for (let pass = 0; pass <= 2 * SWEEPS; pass++) {
    const [variable, improve] =
      pass % 2 ? (["prstar", withPphi] as const) : (["pphi", withPrstar] as const);
    const slope = differentiateSeries(chebyshevSeries(states.map((state) => state[variable])));
    before = states;
    states = states.map((state, k) =>
      improve(binary, state, sumSeries(slope, POINTS[k]) / (halfWidth * state.r)),
    );
  }

  const rhs = binary.rhsWith(FADED);
  const points = states.map((state) => Object.assign(rhs.call(state), state));
  const series = (f: (point: (typeof points)[number], k: number) => number): Float64Array =>
    chebyshevSeries(points.map(f));
  const columns: Float64Array[] = [];
  columns[T] = integrateSeries(
    series(({ r, rRate }) => (halfWidth * r) / rRate),
    t,
  );
  columns[R] = series(({ r }) => r);
  columns[PHI] = integrateSeries(
    series(({ r, rRate, Omega }) => (halfWidth * r * Omega) / rRate),
    phi,
  );
  columns[PRSTAR] = series(({ prstar }) => prstar);
  columns[PPHI] = series(({ pphi }) => pphi);
  columns[R + RATE] = series(({ rRate }) => rRate);
  columns[OMEGA] = series(({ Omega }) => Omega);
  columns[PRSTAR + RATE] = series(({ prstarRate }) => prstarRate);
  columns[PPHI + RATE] = series(({ pphiRate }) => pphiRate);
  const change = integrateSeries(
    series(({ prstar }, k) => prstar / before[k].prstar - 1),
    0,
  );
  const error = Math.abs((sumSeries(change, -1) / 2) * (sumSeries(columns[PHI], -1) - phi));
  return { columns, halfWidth, error };
}

/**
 * The inspiral from `outer` towards `inner`, as far as it can be had within `tolerance` in the phase.
 * Undefined if that is no way at all.
 */
export function integrateSlowInspiral(
  binary: Binary,
  outer: number,
  inner: number,
  tolerance: number,
): Trajectory | undefined {
  if (tolerance < PHASE_ERROR) return undefined;
  const count = Math.ceil(Math.log(outer / inner) / Math.log(WIDEST_RATIO));
  const radius = (k: number): number => outer * (inner / outer) ** (k / count);
  const { orbitsLeft } = binary.kernel<"r", "orbitsLeft">("circularStart").call({ r: outer });
  const trajectory = new Trajectory(EXTRA, Math.ceil((2 * Math.PI * orbitsLeft) / PHASE_STEP));
  const length = POINTS.length + 1;
  const series = new Float64Array(EXTRA * length);
  const row = new Float64Array(EXTRA);
  let reached = [0, 0];
  let overshoot = 0;
  for (let k = 0; k < count; k++) {
    const { columns, halfWidth, error } = solveInterval(
      binary,
      [radius(k), radius(k + 1)],
      reached,
    );
    if (!(error < tolerance / count)) break;
    columns.forEach((column, n) => series.set(column, n * length));
    let x = 1 - overshoot;
    while (x > -1) {
      sumSeriesTogether(series, x, row);
      if (trajectory.length === 0) row[T] = row[PHI] = 0;
      trajectory.push(row);
      x += (PHASE_STEP * row[R + RATE]) / (halfWidth * row[R] * row[OMEGA]);
    }
    overshoot = -1 - x;
    reached = [T, PHI].map((column) => sumSeries(columns[column], -1));
  }
  if (trajectory.length < 2) return undefined;
  // The integrator goes on from the last row, and the polynomials are most accurate at their ends.
  sumSeriesTogether(series, -1, row);
  if (row[PHI] - trajectory.get(trajectory.length - 1, PHI) < PHASE_STEP / 2) trajectory.length--;
  trajectory.push(row);
  return trajectory;
}
