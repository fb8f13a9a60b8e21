// Even samples of a complex signal whose value and first two derivatives are known at some nodes.
import { T, type Trajectory } from "../orbit/trajectory.ts";
import type { ComplexSeries } from "../types.ts";

/** tFirst, tFirst + dt, and so on. */
export interface SampleTimes {
  tFirst: number;
  dt: number;
}

/** An interval's length, and as parts of that its first sample and the step between samples. */
const interval = { h: 0.5, x: 0.5, dx: 0.5 };
/** A quintic's first sample and its five forward differences: for the real part, then the imaginary. */
const differences = new Float64Array(12);

/** Sets `differences` from `place` on, for the quintic from `known[at]` to `known[at + 6]`. */
function difference(known: Float64Array, at: number, place: number): void {
  const { h, x, dx } = interval;
  const c0 = known[at];
  const c1 = h * known[at + 1];
  const c2 = (h * h * known[at + 2]) / 2;
  const value = known[at + 6] - c0 - c1 - c2;
  const slope = h * known[at + 7] - c1 - 2 * c2;
  const curvature = (h * h * known[at + 8]) / 2 - c2;
  const c3 = 10 * value - 4 * slope + curvature;
  const c4 = -15 * value + 7 * slope - 2 * curvature;
  const c5 = 6 * value - 3 * slope + curvature;
  // Taylor's coefficients at the first sample, with the step between samples as the unit.
  const dx2 = dx * dx;
  const a1 = dx * (c1 + x * (2 * c2 + x * (3 * c3 + x * (4 * c4 + x * 5 * c5))));
  const a2 = dx2 * (c2 + x * (3 * c3 + x * (6 * c4 + x * 10 * c5)));
  const a3 = dx2 * dx * (c3 + x * (4 * c4 + x * 10 * c5));
  const a4 = dx2 * dx2 * (c4 + x * 5 * c5);
  const a5 = dx2 * dx2 * dx * c5;
  differences[place] = c0 + x * (c1 + x * (c2 + x * (c3 + x * (c4 + x * c5))));
  differences[place + 1] = a1 + a2 + a3 + a4 + a5;
  differences[place + 2] = 2 * a2 + 6 * a3 + 14 * a4 + 30 * a5;
  differences[place + 3] = 6 * a3 + 36 * a4 + 150 * a5;
  differences[place + 4] = 24 * a4 + 240 * a5;
  differences[place + 5] = 120 * a5;
}

/** By forward differences a sample costs five additions. */
function writeSamples(re: Float64Array, im: Float64Array, from: number, to: number): void {
  let x0 = differences[0];
  let x1 = differences[1];
  let x2 = differences[2];
  let x3 = differences[3];
  let x4 = differences[4];
  const x5 = differences[5];
  let y0 = differences[6];
  let y1 = differences[7];
  let y2 = differences[8];
  let y3 = differences[9];
  let y4 = differences[10];
  const y5 = differences[11];
  for (let j = from; j < to; j++) {
    re[j] = x0;
    x0 += x1;
    x1 += x2;
    x2 += x3;
    x3 += x4;
    x4 += x5;
    im[j] = y0;
    y0 += y1;
    y1 += y2;
    y2 += y3;
    y3 += y4;
    y4 += y5;
  }
}

/** `known` has six numbers for each node: the real part and its two derivatives, then the imaginary. */
export function joinByQuintics(
  nodes: Trajectory,
  known: Float64Array,
  { tFirst, dt }: SampleTimes,
  { re, im }: ComplexSeries,
): void {
  const last = known.length / 6 - 1;
  for (let node = 1, j = 0; j < re.length; node++) {
    const start = nodes.get(node - 1, T) - tFirst;
    const end = nodes.get(node, T) - tFirst;
    const stop = node === last ? re.length : Math.min(Math.ceil(end / dt), re.length);
    if (stop <= j) continue;
    interval.h = end - start;
    interval.x = (j * dt - start) / interval.h;
    interval.dx = dt / interval.h;
    difference(known, 6 * (node - 1), 0);
    difference(known, 6 * (node - 1) + 3, 6);
    writeSamples(re, im, j, stop);
    j = stop;
  }
}
