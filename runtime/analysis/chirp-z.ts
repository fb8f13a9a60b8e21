import type { ComplexSeries } from "../types.ts";
import { backwardFft, fft, nextPowerOfTwo } from "./fft.ts";

const zeros = (length: number): ComplexSeries => ({
  re: new Float64Array(length),
  im: new Float64Array(length),
});

/** Multiplies each element, in place, by exp(i angle(index)). */
export function rotate({ re, im }: ComplexSeries, angle: (index: number) => number): void {
  for (let j = 0; j < re.length; j++) {
    const turn = angle(j);
    const [cos, sin, x] = [Math.cos(turn), Math.sin(turn), re[j]];
    re[j] = x * cos - im[j] * sin;
    im[j] = x * sin + im[j] * cos;
  }
}

/** Wrapping a series round leaves its transform exact at the multiples of 1/period. */
function wrapped(series: Float64Array | ComplexSeries, period: number): ComplexSeries {
  const sum = zeros(period);
  const { re, im } = "re" in series ? series : { re: series, im: undefined };
  for (let j = 0; j < re.length; j++) {
    sum.re[j % period] += re[j];
    if (im) sum.im[j % period] += im[j];
  }
  return sum;
}

/** Bluestein's method: with 2jk = j² + k² − (k − j)², the transform is a convolution. */
function chirpZ(x: ComplexSeries, period: number, first: number, count: number): ComplexSeries {
  const { length } = x.re;
  const size = nextPowerOfTwo(length + count);
  const chirp = (n: number): number => (Math.PI * ((n * n) % (2 * period))) / period;
  rotate(x, (j) => -chirp(j));
  const kernel = { re: new Float64Array(size).fill(1), im: new Float64Array(size) };
  rotate(kernel, (n) => chirp(first + (n < count ? n : n - size)));
  const [product, other] = [fft(x, size), fft(kernel, size)];
  product.re.forEach((re, k) => {
    product.re[k] = (re * other.re[k] - product.im[k] * other.im[k]) / size;
    product.im[k] = (re * other.im[k] + product.im[k] * other.re[k]) / size;
  });
  const { re, im } = backwardFft(product, size);
  const result = { re: re.slice(0, count), im: im.slice(0, count) };
  rotate(result, (k) => -chirp(first + k));
  return result;
}

/** Σ_j x_j exp(−2πi jk/period) at `count` whole k from `first`. The period need not be whole. */
export function fourierSums(
  series: Float64Array | ComplexSeries,
  period: number,
  first: number,
  count: number,
): ComplexSeries {
  const { length } = "re" in series ? series.re : series;
  const size = nextPowerOfTwo(period * (1 - 1e-12));
  if (Math.abs(size / period - 1) > 1e-12) {
    return chirpZ(wrapped(series, length), period, first, count);
  }
  const { re, im } = fft(length > size ? wrapped(series, size) : series, size);
  const sums = zeros(count);
  for (let k = 0; k < count; k++) {
    sums.re[k] = re[(first + k) & (size - 1)];
    sums.im[k] = im[(first + k) & (size - 1)];
  }
  return sums;
}
