import { OMEGA, PHI, T, type Trajectory } from "../orbit/trajectory.ts";
import type { ComplexSeries } from "../types.ts";
import { type SampleTimes, joinByQuintics } from "./quintics.ts";

/** One mode's part in a sum: with z the mode, `re` Re z goes to the real part, `im` Im z to the other. */
export interface Term {
  /** Where the mode's real part stands in a row of the table; its imaginary part follows. */
  column: number;
  m: number;
  re: number;
  im: number;
}

/** The modes in the co-rotating frame, with a row of `width` numbers for each of `length` steps. */
export interface Table {
  values: Float64Array;
  width: number;
  length: number;
}

/** Fills rows of a table from the kernels of the modes. */
export interface RowEvaluator {
  evaluateRows(from: number, to: number): void;
}

/** The steps from which the derivatives at one of them are taken. */
export const DIFFERENCE_POINTS = 5;

/**
 * The weights of the first and second derivative at `step` of the polynomial through five steps
 * from `first` on.
 */
function differentiate(
  trajectory: Trajectory,
  step: number,
  first: number,
  slope: Float64Array,
  curvature: Float64Array,
): void {
  // The four other steps lie a, b, c and d from this one.
  const centre = step - first;
  const t = trajectory.get(step, T);
  let a = trajectory.get(first + (centre > 0 ? 0 : 1), T) - t;
  let b = trajectory.get(first + (centre > 1 ? 1 : 2), T) - t;
  let c = trajectory.get(first + (centre > 2 ? 2 : 3), T) - t;
  let d = trajectory.get(first + (centre > 3 ? 3 : 4), T) - t;
  slope[centre] = curvature[centre] = 0;
  for (let k = 0; k < DIFFERENCE_POINTS; k++) {
    if (k === centre) continue;
    const scale = 1 / (a * (a - b) * (a - c) * (a - d));
    slope[centre] -= slope[k] = -b * c * d * scale;
    curvature[centre] -= curvature[k] = 2 * (b * c + b * d + c * d) * scale;
    const previous = a;
    a = b;
    b = c;
    c = d;
    d = previous;
  }
}

/**
 * The sum of `terms` at each step, with its first two derivatives in time: three numbers for the
 * real part, then three for the imaginary. Only the slow co-rotating modes are differenced; their
 * rotation exp(−imφ) is differentiated exactly, and built up by recurrence in m.
 */
function sumAtSteps(
  trajectory: Trajectory,
  table: Table,
  terms: readonly Term[],
  azimuth: number,
): Float64Array {
  const { values, width, length } = table;
  const sums = new Float64Array(6 * length);
  const slope = new Float64Array(DIFFERENCE_POINTS);
  const curvature = new Float64Array(DIFFERENCE_POINTS);
  let largestM = 1;
  for (const { m } of terms) largestM = Math.max(largestM, m);
  const cos = new Float64Array(largestM + 1).fill(1);
  const sin = new Float64Array(largestM + 1);
  for (let step = 0; step < length; step++) {
    const first = Math.max(0, Math.min(step - 2, length - DIFFERENCE_POINTS));
    differentiate(trajectory, step, first, slope, curvature);
    const omega = trajectory.get(step, OMEGA);
    let omegaRate = 0;
    for (let k = 0; k < DIFFERENCE_POINTS; k++)
      omegaRate += slope[k] * trajectory.get(first + k, OMEGA);
    // The sine of a small angle is the faster.
    const turns = (azimuth - trajectory.get(step, PHI)) / (2 * Math.PI);
    const angle = 2 * Math.PI * (turns - Math.round(turns));
    cos[1] = Math.cos(angle);
    sin[1] = Math.sin(angle);
    for (let m = 2; m <= largestM; m++) {
      cos[m] = cos[m - 1] * cos[1] - sin[m - 1] * sin[1];
      sin[m] = sin[m - 1] * cos[1] + cos[m - 1] * sin[1];
    }
    const s0 = slope[0];
    const s1 = slope[1];
    const s2 = slope[2];
    const s3 = slope[3];
    const s4 = slope[4];
    const c0 = curvature[0];
    const c1 = curvature[1];
    const c2 = curvature[2];
    const c3 = curvature[3];
    const c4 = curvature[4];
    let real = 0;
    let realSlope = 0;
    let realCurvature = 0;
    let imaginary = 0;
    let imaginarySlope = 0;
    let imaginaryCurvature = 0;
    for (let n = 0; n < terms.length; n++) {
      const { column, m, re, im } = terms[n];
      const x = values[step * width + column];
      const y = values[step * width + column + 1];
      const at = first * width + column;
      const u0 = values[at];
      const u1 = values[at + width];
      const u2 = values[at + 2 * width];
      const u3 = values[at + 3 * width];
      const u4 = values[at + 4 * width];
      const v0 = values[at + 1];
      const v1 = values[at + width + 1];
      const v2 = values[at + 2 * width + 1];
      const v3 = values[at + 3 * width + 1];
      const v4 = values[at + 4 * width + 1];
      const dx = s0 * u0 + s1 * u1 + s2 * u2 + s3 * u3 + s4 * u4;
      const dy = s0 * v0 + s1 * v1 + s2 * v2 + s3 * v3 + s4 * v4;
      const ddx = c0 * u0 + c1 * u1 + c2 * u2 + c3 * u3 + c4 * u4;
      const ddy = c0 * v0 + c1 * v1 + c2 * v2 + c3 * v3 + c4 * v4;
      const w = m * omega;
      const x1 = dx + w * y;
      const y1 = dy - w * x;
      const x2 = ddx + w * (dy + y1) + m * omegaRate * y;
      const y2 = ddy - w * (dx + x1) - m * omegaRate * x;
      const c = cos[m];
      const s = sin[m];
      real += re * (x * c - y * s);
      realSlope += re * (x1 * c - y1 * s);
      realCurvature += re * (x2 * c - y2 * s);
      imaginary += im * (x * s + y * c);
      imaginarySlope += im * (x1 * s + y1 * c);
      imaginaryCurvature += im * (x2 * s + y2 * c);
    }
    sums[6 * step] = real;
    sums[6 * step + 1] = realSlope;
    sums[6 * step + 2] = realCurvature;
    sums[6 * step + 3] = imaginary;
    sums[6 * step + 4] = imaginarySlope;
    sums[6 * step + 5] = imaginaryCurvature;
  }
  return sums;
}

/** Writes the sum of `terms`, seen from `azimuth`, at those of the times that the table covers. */
export function interpolate(
  trajectory: Trajectory,
  table: Table,
  terms: readonly Term[],
  azimuth: number,
  times: SampleTimes,
  into: ComplexSeries,
): void {
  const sums = sumAtSteps(trajectory, table, terms, azimuth);
  joinByQuintics(trajectory, sums, times, into);
}
