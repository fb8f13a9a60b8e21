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

/** Joins four transforms of a quarter of `size` each: two of Cooley and Tukey's steps in one pass. */
function combine(series: ComplexSeries, roots: ComplexSeries, start: number, size: number): void {
  const { re, im } = series;
  const { re: cos, im: sin } = roots;
  const quarter = size >> 2;
  for (let k = 0; k < quarter; k++) {
    const a = start + k;
    const b = a + quarter;
    const c = b + quarter;
    const d = c + quarter;
    const cos1 = cos[2 * quarter + k];
    const sin1 = sin[2 * quarter + k];
    const cos2 = cos[quarter + k];
    const sin2 = sin[quarter + k];
    const bRe = cos2 * re[b] - sin2 * im[b];
    const bIm = cos2 * im[b] + sin2 * re[b];
    const dRe = cos2 * re[d] - sin2 * im[d];
    const dIm = cos2 * im[d] + sin2 * re[d];
    const sumRe = cos1 * (re[c] + dRe) - sin1 * (im[c] + dIm);
    const sumIm = cos1 * (im[c] + dIm) + sin1 * (re[c] + dRe);
    const differenceRe = cos1 * (re[c] - dRe) - sin1 * (im[c] - dIm);
    const differenceIm = cos1 * (im[c] - dIm) + sin1 * (re[c] - dRe);
    const aRe = re[a];
    const aIm = im[a];
    re[a] = aRe + bRe + sumRe;
    im[a] = aIm + bIm + sumIm;
    re[b] = aRe - bRe + differenceIm;
    im[b] = aIm - bIm - differenceRe;
    re[c] = aRe + bRe - sumRe;
    im[c] = aIm + bIm - sumIm;
    re[d] = aRe - bRe - differenceIm;
    im[d] = aIm - bIm + differenceRe;
  }
}

/** Transforms a stretch that is in bit-reversed order, depth first so as to stay in the cache. */
function transform(series: ComplexSeries, roots: ComplexSeries, start: number, size: number): void {
  if (size === 2) {
    const { re, im } = series;
    const x = re[start + 1];
    const y = im[start + 1];
    re[start + 1] = re[start] - x;
    im[start + 1] = im[start] - y;
    re[start] += x;
    im[start] += y;
    return;
  }
  const quarter = size >> 2;
  for (let part = 0; quarter > 1 && part < 4; part++)
    transform(series, roots, start + part * quarter, quarter);
  combine(series, roots, start, size);
}

/** k with its bits reversed, at index k, for a power of two of indices. */
function bitReversal(size: number): Int32Array {
  const reversed = new Int32Array(size);
  for (let k = 1; k < size; k++) reversed[k] = (reversed[k >> 1] >> 1) | (k & 1 ? size >> 1 : 0);
  return reversed;
}

/** The values, padded with zeros, at the bit-reversed indices. It goes by tiles that fit the cache. */
function inReversedOrder(values: Float64Array, size: number): Float64Array {
  const result = new Float64Array(size);
  const side = size < 64 ? 1 : 8;
  const stride = size / side;
  const [outer, middle] = [bitReversal(side), bitReversal(stride / side)];
  for (let tile = 0; tile < middle.length; tile++) {
    for (let row = 0; row < side; row++) {
      const from = row * stride + tile * side;
      const to = middle[tile] * side + outer[row];
      const count = Math.min(side, values.length - from);
      for (let k = 0; k < count; k++) result[to + outer[k] * stride] = values[from + k];
    }
  }
  return result;
}

/** Σ_j x_j exp(-2πi jk/size) of a series padded with zeros to `size`, a power of two. */
export function fft(series: Float64Array | ComplexSeries, size: number): ComplexSeries {
  const { re, im } = "re" in series ? series : { re: series, im: new Float64Array() };
  const result = { re: inReversedOrder(re, size), im: inReversedOrder(im, size) };
  if (size > 1) transform(result, rootsOfUnity(size), 0, size);
  return result;
}

/** Σ_k x_k exp(+2πi jk/size): exchanging the real and imaginary parts reverses the transform. */
export function backwardFft(series: ComplexSeries, size: number): ComplexSeries {
  const { re, im } = fft({ re: series.im, im: series.re }, size);
  return { re: im, im: re };
}
