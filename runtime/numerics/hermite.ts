// Hermite's polynomial of degree 7, from values and rates at four times.

export const HERMITE_POINTS = 4;

/**
 * Four numbers for each point: what its value and its rate count in the polynomial, and then in the
 * polynomial's derivative. They hold until `weighHermite` is called again.
 */
export const hermiteWeights = new Float64Array(4 * HERMITE_POINTS);

/** Sets the weights at `t`, for the times `times[first]`, `times[first + stride]` and so on. */
export function weighHermite(t: number, times: Float64Array, first: number, stride: number): void {
  for (let k = 0; k < HERMITE_POINTS; k++) {
    const own = times[first + k * stride];
    const a = times[first + (k > 0 ? 0 : 1) * stride];
    const b = times[first + (k > 1 ? 1 : 2) * stride];
    const c = times[first + (k > 2 ? 2 : 3) * stride];
    const perA = 1 / (own - a);
    const perB = 1 / (own - b);
    const perC = 1 / (own - c);
    const factorA = (t - a) * perA;
    const factorB = (t - b) * perB;
    const factorC = (t - c) * perC;
    const lagrange = factorA * factorB * factorC;
    const lagrangeRate = (perA * factorB + factorA * perB) * factorC + factorA * factorB * perC;
    const slope = perA + perB + perC;
    const ofRate = (t - own) * lagrange * lagrange;
    const ofRateRate = lagrange * (lagrange + 2 * (t - own) * lagrangeRate);
    hermiteWeights[4 * k] = lagrange * lagrange - 2 * slope * ofRate;
    hermiteWeights[4 * k + 1] = ofRate;
    hermiteWeights[4 * k + 2] = 2 * (lagrange * lagrangeRate - slope * ofRateRate);
    hermiteWeights[4 * k + 3] = ofRateRate;
  }
}

/** The same polynomial in Newton's form, which is the faster where it is needed at many times. */
export class HermitePolynomial {
  /** Each time stands twice, for the value and for the rate. */
  private readonly times = new Float64Array(2 * HERMITE_POINTS);
  private readonly differences = new Float64Array(2 * HERMITE_POINTS);

  /** Call `complete` once all the points are set. */
  setPoint(k: number, t: number, value: number, rate: number): void {
    this.times[2 * k] = this.times[2 * k + 1] = t;
    this.differences[2 * k] = value;
    this.differences[2 * k + 1] = rate;
  }

  complete(): void {
    const { times, differences: d } = this;
    for (let n = d.length - 2; n > 0; n -= 2) d[n] = (d[n] - d[n - 2]) / (times[n] - times[n - 2]);
    for (let order = 2; order < d.length; order++)
      for (let n = d.length - 1; n >= order; n--)
        d[n] = (d[n] - d[n - 1]) / (times[n] - times[n - order]);
  }

  at(t: number): number {
    const { times, differences } = this;
    let sum = 0;
    for (let n = differences.length - 1; n >= 0; n--) sum = differences[n] + (t - times[n]) * sum;
    return sum;
  }
}
