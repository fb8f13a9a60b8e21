/**
 * Multiplies the first `length` samples, in place, by the rising half of a Hann window. The length
 * need not be whole, and is not found from the signal's peaks, so the result is smooth in both.
 */
export function taperStart(samples: Float64Array, length: number): void {
  for (let j = 0; j < Math.min(length, samples.length); j++) {
    samples[j] *= Math.sin((Math.PI / 2) * (j / length)) ** 2;
  }
}
