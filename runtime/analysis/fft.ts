import type { ComplexSeries } from "../types.ts";

export function nextPowerOfTwo(x: number): number {
  let power = 1;
  while (power < x) power *= 2;
  return power;
}

/** Larger tables are not worth the memory that they would hold between calls. */
const largestKeptTable = 2 ** 20;
let keptRoots: ComplexSeries = { re: new Float64Array(), im: new Float64Array() };

/** exp(-iπk/half) at index half + k, for every power of two half < size. */
function rootsOfUnity(size: number): ComplexSeries {
  if (size <= keptRoots.re.length) return keptRoots;
  const [re, im] = [new Float64Array(size), new Float64Array(size)];
  for (let k = 0, half = size / 2; k < half; k++) {
    re[half + k] = Math.cos((Math.PI * k) / half);
    im[half + k] = -Math.sin((Math.PI * k) / half);
  }
  for (let k = size / 2 - 1; k > 0; k--) {
    re[k] = re[2 * k];
    im[k] = im[2 * k];
  }
  if (size <= largestKeptTable) keptRoots = { re, im };
  return { re, im };
}

function reverseBitOrder(values: Float64Array): void {
  for (let j = 1, k = 0; j < values.length; j++) {
    let bit = values.length >> 1;
    for (; k & bit; bit >>= 1) k ^= bit;
    k |= bit;
    if (j < k) {
      const value = values[j];
      values[j] = values[k];
      values[k] = value;
    }
  }
}

/** Cooley and Tukey's radix-2 steps, depth first so that the small ones stay in the cache. */
function combine(series: ComplexSeries, roots: ComplexSeries, start: number, size: number): void {
  const half = size >> 1;
  if (half > 1) {
    combine(series, roots, start, half);
    combine(series, roots, start + half, half);
  }
  const { re, im } = series;
  const { re: cos, im: sin } = roots;
  for (let k = half, even = start, odd = start + half; k < size; k++, even++, odd++) {
    const x = cos[k] * re[odd] - sin[k] * im[odd];
    const y = cos[k] * im[odd] + sin[k] * re[odd];
    re[odd] = re[even] - x;
    im[odd] = im[even] - y;
    re[even] += x;
    im[even] += y;
  }
}

/** Σ_j x_j exp(-2πi jk/size) of a series padded with zeros to `size`, a power of two. */
export function fft(series: Float64Array | ComplexSeries, size: number): ComplexSeries {
  const result = { re: new Float64Array(size), im: new Float64Array(size) };
  if ("re" in series) {
    result.re.set(series.re);
    result.im.set(series.im);
    reverseBitOrder(result.im);
  } else result.re.set(series);
  reverseBitOrder(result.re);
  if (size > 1) combine(result, rootsOfUnity(size), 0, size);
  return result;
}

/** Σ_k x_k exp(+2πi jk/size): exchanging the real and imaginary parts reverses the transform. */
export function backwardFft(series: ComplexSeries, size: number): ComplexSeries {
  const { re, im } = fft({ re: series.im, im: series.re }, size);
  return { re: im, im: re };
}
