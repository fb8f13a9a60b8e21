// Polynomials on [-1, 1] through their values at the extrema of a Chebyshev polynomial.

/** The `degree` + 1 points, from 1 down to -1. */
export const chebyshevPoints = (degree: number): number[] =>
  Array.from({ length: degree + 1 }, (_, k) => Math.cos((Math.PI * k) / degree));

/** The coefficients of T_0, T_1, ... in the polynomial with these values at those points. */
export function chebyshevSeries(values: readonly number[]): Float64Array {
  const degree = values.length - 1;
  const cosines = chebyshevPoints(degree);
  const halvedAtEnds = (k: number): number => (k % degree === 0 ? 1 / 2 : 1);
  return new Float64Array(degree + 1).map((_, n) => {
    let sum = 0;
    for (let k = 0; k <= degree; k++) {
      const turn = (n * k) % (2 * degree);
      sum += halvedAtEnds(k) * values[k] * cosines[Math.min(turn, 2 * degree - turn)];
    }
    return (2 * halvedAtEnds(n) * sum) / degree;
  });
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
