import { WaveformError } from "../errors.ts";

const defaultOrbits = 2;

/**
 * The length of the start taper in samples of `t`. It need not be whole, and is not found from the
 * signal's peaks, so the tapered signal varies smoothly with every parameter.
 */
export function taperLength(
  taper: boolean | number,
  orbitalPeriod: number,
  t: Float64Array,
): number {
  if (!taper || t.length < 2) return 0;
  const step = (t[t.length - 1] - t[0]) / (t.length - 1);
  const limit = -t[0];
  if (taper === true) return Math.min(defaultOrbits * orbitalPeriod, limit / 2) / step;
  if (taper <= limit) return taper / step;
  const message = `taper is ${taper}, but the signal has only ${limit.toPrecision(4)} before t = 0; shorten it`;
  const details = { parameter: "taper", value: taper, limit, remedy: { taper: true } };
  throw new WaveformError("OUT_OF_RANGE", message, details);
}

/**
 * Multiplies the samples, in place, by the rising half of a Hann window of this `length`. It begins
 * a fraction `offset` of a step before the first of them.
 */
export function taperStart(samples: Float64Array, length: number, offset: number = 0): void {
  for (let j = 0; j < Math.min(length - Math.abs(offset), samples.length); j++) {
    samples[j] *= Math.sin((Math.PI / 2) * ((j + offset) / length)) ** 2;
  }
}
