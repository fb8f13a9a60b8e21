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
