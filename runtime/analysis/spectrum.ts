// The Fourier integral of a sampled strain, at the multiples of 1/(size × step).
import type { ComplexSeries } from "../types.ts";
import { fft } from "./fft.ts";

export interface Bins {
  /** The samples in one period of the transform, a power of two. */
  size: number;
  count: number;
  step: number;
}

/** Wrapping a signal round leaves its transform exact at the bins. Sample `origin` comes first. */
function wrapped(samples: Float64Array, size: number, origin: number): Float64Array {
  if (samples.length <= size && origin === 0) return samples;
  const sum = new Float64Array(size);
  for (let j = 0; j < samples.length; j++) sum[(j - origin) & (size - 1)] += samples[j];
  return sum;
}

/** Both polarizations from the one transform of h₊ + i h×, with time counted from sample `origin`. */
export function transformBoth(
  hplus: Float64Array,
  hcross: Float64Array,
  origin: number,
  { size, count, step }: Bins,
): ComplexSeries[] {
  const both = { re: wrapped(hplus, size, origin), im: wrapped(hcross, size, origin) };
  const { re, im } = fft(both, size);
  const [aRe, aIm, bRe, bIm] = Array.from({ length: 4 }, () => new Float64Array(count));
  for (let k = 0; k < count; k++) {
    const mirror = (size - k) & (size - 1);
    aRe[k] = ((re[k] + re[mirror]) * step) / 2;
    aIm[k] = ((im[k] - im[mirror]) * step) / 2;
    bRe[k] = ((im[k] + im[mirror]) * step) / 2;
    bIm[k] = ((re[mirror] - re[k]) * step) / 2;
  }
  return [
    { re: aRe, im: aIm },
    { re: bRe, im: bIm },
  ];
}

/**
 * Adds the transform of a strain that stays at `value` from sample `first` on, for ever:
 * Σ z^j = z^first/(1 − z), with z = exp(−2πi k/size). It has no value at f = 0.
 */
export function addLastingStep(
  { re, im }: ComplexSeries,
  value: number,
  first: number,
  { size, count, step }: Bins,
): void {
  for (let k = 1; k < count; k++) {
    const half = (Math.PI * k) / size;
    const [length, angle] = [(value * step) / (2 * Math.sin(half)), (2 * first - 1) * half];
    re[k] -= length * Math.sin(angle);
    im[k] -= length * Math.cos(angle);
  }
}
