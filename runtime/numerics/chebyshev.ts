// Polynomials on [-1, 1] through their values at the extrema of a Chebyshev polynomial.

/** The `degree` + 1 points, from 1 down to -1. */
export const chebyshevPoints = (degree: number): number[] =>
  Array.from({ length: degree + 1 }, (_, k) => Math.cos((Math.PI * k) / degree));

/** By degree: what each value counts in each coefficient. */
const transforms: Float64Array[] = [];

function transformOf(degree: number): Float64Array {
  const halvedAtEnds = (k: number): number => (k % degree === 0 ? 1 / 2 : 1);
  return (transforms[degree] ??= new Float64Array((degree + 1) ** 2).map((_, at) => {
    const [n, k] = [Math.floor(at / (degree + 1)), at % (degree + 1)];
    const cosine = Math.cos((Math.PI * ((n * k) % (2 * degree))) / degree);
    return (2 * halvedAtEnds(n) * halvedAtEnds(k) * cosine) / degree;
  }));
}

/** The coefficients of T_0, T_1, ... in the polynomial with these values at those points. */
export function chebyshevSeries(values: readonly number[]): Float64Array {
  const { length } = values;
  const transform = transformOf(length - 1);
  const series = new Float64Array(length);
  for (let n = 0; n < length; n++) {
    let sum = 0;
    for (let k = 0; k < length; k++) sum += transform[n * length + k] * values[k];
    series[n] = sum;
  }
  return series;
}

/** Clenshaw's recurrence. */
export function sumSeries(series: Float64Array, x: number): number {
  let next = 0;
  let current = 0;
  for (let n = series.length - 1; n > 0; n--) {
    const previous = series[n] + 2 * x * current - next;
    next = current;
    current = previous;
  }
  return series[0] + x * current - next;
}

/** Writes the sum of each series in `all`, where they lie in a row. Their number is a multiple of three. */
export function sumSeriesTogether(all: Float64Array, x: number, sums: Float64Array): void {
  const length = all.length / sums.length;
  for (let k = 0, at = 0; k < sums.length; k += 3, at += 3 * length) {
    let a = all[at];
    let b = all[at + length];
    let c = all[at + 2 * length];
    for (let n = 1, previous = 1, current = x; n < length; n++) {
      a += all[at + n] * current;
      b += all[at + length + n] * current;
      c += all[at + 2 * length + n] * current;
      const next = 2 * x * current - previous;
      previous = current;
      current = next;
    }
    sums[k] = a;
    sums[k + 1] = b;
    sums[k + 2] = c;
  }
}

export function differentiateSeries(series: Float64Array): Float64Array {
  const slope = new Float64Array(series.length + 1);
  for (let n = series.length - 1; n > 0; n--) slope[n - 1] = slope[n + 1] + 2 * n * series[n];
  slope[0] /= 2;
  return slope;
}

/** The integral that has the value `atOne` at x = 1. */
export function integrateSeries(series: Float64Array, atOne: number): Float64Array {
  const integral = new Float64Array(series.length + 1);
  for (let n = 1; n < integral.length; n++)
    integral[n] = ((n === 1 ? 2 : 1) * series[n - 1] - (series[n + 1] ?? 0)) / (2 * n);
  integral[0] = atOne - sumSeries(integral, 1);
  return integral;
}
