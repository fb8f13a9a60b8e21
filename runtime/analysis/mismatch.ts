import { WaveformError } from "../errors.ts";
import type { ComplexSeries } from "../types.ts";
import { backwardFft, fft, nextPowerOfTwo } from "./fft.ts";

export interface MismatchOptions {
  /** The step of both series, by default 1. Frequencies are in its inverse unit. */
  deltaT?: number;
  fLower?: number;
  fFinal?: number;
  /** The noise's power spectral density, white by default. Infinity leaves a frequency out. */
  psd?: (frequency: number) => number;
}

/** a(t) is closest to b(t - timeShift) exp(i phaseShift), with t = 0 at each first sample. */
export interface Mismatch {
  mismatch: number;
  timeShift: number;
  phaseShift: number;
}

/** The angular frequency of bin k, in radians a sample. */
const binFrequency = (k: number, size: number): number =>
  (2 * Math.PI * (2 * k > size ? k - size : k)) / size;

/** The inverse amplitude of the noise in each bin. A real signal keeps its positive frequencies. */
function binWeights(size: number, isReal: boolean, options: MismatchOptions): Float64Array {
  const { deltaT = 1, fLower = 0, fFinal = Infinity, psd = () => 1 } = options;
  if (!(deltaT > 0 && deltaT < Infinity)) refuse(`deltaT is ${deltaT}; it must be positive`);
  return new Float64Array(isReal ? size / 2 + 1 : size).map((_, k) => {
    const frequency = Math.min(k, size - k) / (size * deltaT);
    if (!(frequency >= fLower && frequency <= fFinal)) return 0;
    const noise = psd(frequency);
    if (!(noise > 0))
      refuse(`the noise is ${noise} at frequency ${frequency}; it must be positive`);
    return Math.sqrt((isReal && (k === 0 || 2 * k === size) ? 0.5 : 1) / noise);
  });
}

function refuse(message: string): never {
  throw new WaveformError("OUT_OF_RANGE", message);
}

function unitSpectrum(
  series: Float64Array | ComplexSeries,
  size: number,
  weights: Float64Array,
): ComplexSeries {
  const spectrum = fft(series, size);
  const [re, im] = [spectrum.re, spectrum.im].map((part) => weights.map((w, k) => w * part[k]));
  const norm = Math.sqrt(re.reduce((sum, x, k) => sum + x * x + im[k] * im[k], 0));
  if (norm === 0) refuse("a signal has no power in the band; widen it with fLower and fFinal");
  if (!Number.isFinite(norm)) refuse("a signal has a sample that is not a finite number");
  return { re: re.map((x) => x / norm), im: im.map((y) => y / norm) };
}

/** Whole shifts next to which the highest overlap may lie, best first. */
function candidateShifts(cross: ComplexSeries, size: number, lengthOfA: number): number[] {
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
  return peaks.slice(0, 8).map((j) => (j < lengthOfA ? j : j - size));
}

/** The overlap z at a shift, with the slope and curvature of |z|²/2. */
function overlapAt(
  { re, im }: ComplexSeries,
  size: number,
  shift: number,
): { phase: number; slope: number; curvature: number } {
  let [x, y, dx, dy, ddx, ddy] = [0, 0, 0, 0, 0, 0];
  for (let k = 0; k < re.length; k++) {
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

/**
 * One minus the overlap of two real strains or two complex modes, maximized over a continuous time
 * shift and a constant phase. Both are taken as they are, and as zero beyond their ends.
 */
export function mismatch<Series extends Float64Array | ComplexSeries>(
  a: Series,
  b: Series,
  options: MismatchOptions = {},
): Mismatch {
  if ("re" in a !== "re" in b) refuse("compare two real strains or two complex modes");
  const [lengthOfA, lengthOfB] = [a, b].map((x) => ("re" in x ? x.re.length : x.length));
  const size = nextPowerOfTwo(Math.max(2, lengthOfA + lengthOfB));
  const weights = binWeights(size, !("re" in a), options);
  const [p, q] = [a, b].map((series) => unitSpectrum(series, size, weights));
  const cross = {
    re: p.re.map((x, k) => x * q.re[k] + p.im[k] * q.im[k]),
    im: p.im.map((y, k) => y * q.re[k] - p.re[k] * q.im[k]),
  };
  return candidateShifts(cross, size, lengthOfA)
    .map((start) => {
      const [shift, phaseShift] = climb(cross, size, start);
      const mismatch = residual(p, q, (k) => phaseShift - binFrequency(k, size) * shift);
      return { mismatch, timeShift: shift * (options.deltaT ?? 1), phaseShift };
    })
    .reduce((best, next) => (next.mismatch < best.mismatch ? next : best));
}
