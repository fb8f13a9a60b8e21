/** Interpolation by the polynomial through some points. */
export class Lagrange {
  /** What the value at each point counts in the polynomial, at the last `x` that was set. */
  readonly weights: Float64Array;
  private readonly points: Float64Array;
  private readonly scales: Float64Array;

  constructor(points: readonly number[]) {
    this.points = new Float64Array(points.length);
    this.weights = new Float64Array(points.length);
    this.scales = new Float64Array(points.length);
    this.moveTo(points);
  }

  /** Takes as many other points. */
  moveTo(points: readonly number[]): void {
    for (let k = 0; k < points.length; k++) {
      let product = 1;
      for (let j = 0; j < points.length; j++) if (j !== k) product *= points[k] - points[j];
      this.points[k] = points[k];
      this.scales[k] = 1 / product;
    }
  }

  at(x: number): Float64Array {
    const { points, scales, weights } = this;
    for (let k = 0, before = 1; k < points.length; before *= x - points[k++])
      weights[k] = scales[k] * before;
    for (let k = points.length - 1, after = 1; k >= 0; after *= x - points[k--])
      weights[k] *= after;
    return weights;
  }
}

/**
 * Writes from `target[at]` on the weighted sum of the `length` numbers from each of `starts` in
 * `source`, of which there are at most seven. The sum is written out, which makes it twice as fast as a loop.
 */
export function writeWeighted(
  weights: Float64Array,
  source: Float64Array,
  starts: readonly number[],
  target: Float64Array,
  at: number,
  length: number,
): void {
  const count = starts.length;
  const w0 = weights[0];
  const w1 = count > 1 ? weights[1] : 0;
  const w2 = count > 2 ? weights[2] : 0;
  const w3 = count > 3 ? weights[3] : 0;
  const w4 = count > 4 ? weights[4] : 0;
  const w5 = count > 5 ? weights[5] : 0;
  const w6 = count > 6 ? weights[6] : 0;
  const s0 = starts[0];
  const s1 = starts[count > 1 ? 1 : 0];
  const s2 = starts[count > 2 ? 2 : 0];
  const s3 = starts[count > 3 ? 3 : 0];
  const s4 = starts[count > 4 ? 4 : 0];
  const s5 = starts[count > 5 ? 5 : 0];
  const s6 = starts[count > 6 ? 6 : 0];
  for (let n = 0; n < length; n++) {
    let sum =
      w0 * source[s0 + n] +
      w1 * source[s1 + n] +
      w2 * source[s2 + n] +
      w3 * source[s3 + n] +
      w4 * source[s4 + n] +
      w5 * source[s5 + n];
    if (count > 6) sum += w6 * source[s6 + n];
    target[at + n] = sum;
  }
}
