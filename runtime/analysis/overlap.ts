/** The best overlap of two whitened spectra of unit norm, over a shift in time and in phase. */
import type { ComplexSeries } from "../types.ts";
import { backwardFft } from "./fft.ts";

/** The angular frequency of bin k, in radians a sample. */
const binFrequency = (k: number, size: number): number =>
  (2 * Math.PI * (2 * k > size ? k - size : k)) / size;

/** Whole shifts next to which the highest overlap may lie, best first. */
function candidateShifts(cross: ComplexSeries, size: number, longest: number): number[] {
  let [total, first, second] = [0, 0, 0];
  cross.re.forEach((x, k) => {
    const [weight, omega] = [Math.sqrt(x * x + cross.im[k] ** 2), binFrequency(k, size)];
    total += weight;
    first += weight * omega;
    second += weight * omega * omega;
  });
  // Half a sample from a peak, the overlap is lower by no more than this.
  const fall = total > 0 ? Math.max(0, second - (first * first) / total) / 8 : 0;
  const { re, im } = backwardFft(cross, size);
  const overlap = re.map((x, j) => Math.sqrt(x * x + im[j] * im[j]));
  const lowest = overlap.reduce((x, y) => Math.max(x, y)) - fall;
  const peaks: number[] = [];
  overlap.forEach((z, j) => {
    if (z >= lowest && z >= overlap.at(j - 1)! && z >= overlap[(j + 1) % size]) peaks.push(j);
  });
  peaks.sort((j, k) => overlap[k] - overlap[j]);
  return peaks.slice(0, 8).map((j) => (j < longest ? j : j - size));
}

/** The overlap z at a shift, with the slope and curvature of |z|²/2. */
function overlapAt(
  { re, im }: ComplexSeries,
  size: number,
  shift: number,
): { phase: number; slope: number; curvature: number } {
  let [x, y, dx, dy, ddx, ddy] = [0, 0, 0, 0, 0, 0];
  for (let k = 0; k < re.length; k++) {
    if (re[k] === 0 && im[k] === 0) continue;
    const omega = binFrequency(k, size);
    const cos = Math.cos(omega * shift);
    const sin = Math.sin(omega * shift);
    const u = re[k] * cos - im[k] * sin;
    const v = re[k] * sin + im[k] * cos;
    x += u;
    y += v;
    dx -= omega * v;
    dy += omega * u;
    ddx -= omega * omega * u;
    ddy -= omega * omega * v;
  }
  const curvature = dx * dx + dy * dy + x * ddx + y * ddy;
  return { phase: Math.atan2(y, x), slope: x * dx + y * dy, curvature };
}

/** Newton's method, kept by bisection within one sample of the start. */
function climb(cross: ComplexSeries, size: number, start: number): [shift: number, phase: number] {
  let [low, shift, high] = [start - 1, start, start + 1];
  for (;;) {
    const { phase, slope, curvature } = overlapAt(cross, size, shift);
    if (Math.abs(slope) <= -1e-9 * curvature || high - low < 1e-7) return [shift, phase];
    if (slope > 0) low = shift;
    else high = shift;
    const next = shift - slope / curvature;
    shift = curvature < 0 && next > low && next < high ? next : (low + high) / 2;
  }
}

/** 1 - overlap as |a - b|²/2, which loses no digits when the two are close. */
function residual(a: ComplexSeries, b: ComplexSeries, angle: (bin: number) => number): number {
  let sum = 0;
  for (let k = 0; k < a.re.length; k++) {
    const cos = Math.cos(angle(k));
    const sin = Math.sin(angle(k));
    sum += (a.re[k] - b.re[k] * cos + b.im[k] * sin) ** 2;
    sum += (a.im[k] - b.re[k] * sin - b.im[k] * cos) ** 2;
  }
  return sum / 2;
}

/** The spectra have the first bins of a transform of `size`. Shifts from `longest` on count as negative. */
export function bestOverlap(
  p: ComplexSeries,
  q: ComplexSeries,
  size: number,
  longest: number,
): { mismatch: number; shift: number; phaseShift: number } {
  const cross = {
    re: p.re.map((x, k) => x * q.re[k] + p.im[k] * q.im[k]),
    im: p.im.map((y, k) => y * q.re[k] - p.re[k] * q.im[k]),
  };
  return candidateShifts(cross, size, longest)
    .map((start) => {
      const [shift, phaseShift] = climb(cross, size, start);
      const mismatch = residual(p, q, (k) => phaseShift - binFrequency(k, size) * shift);
      return { mismatch, shift, phaseShift };
    })
    .reduce((best, next) => (next.mismatch < best.mismatch ? next : best));
}
