/** The integral ∫ df/S(f) over a band, as a sum over the frequencies 0, deltaF, 2 deltaF and so on. */
import { WaveformError } from "../errors.ts";

export interface Band {
  fLower: number;
  fFinal: number;
  psd: (frequency: number) => number;
}

/** The last point from `inside` towards `outside` at which `isInside` holds. */
function edgeBetween(inside: number, outside: number, isInside: (f: number) => boolean): number {
  for (;;) {
    const middle = (inside + outside) / 2;
    if (middle === inside || middle === outside) return inside;
    if (isInside(middle)) inside = middle;
    else outside = middle;
  }
}

/**
 * The weights of the trapezoidal rule, and the lowest and highest frequency that count. An interval
 * that an edge cuts counts in part, so the sum moves smoothly with the edge.
 */
export function bandWeights(
  { fLower, fFinal, psd }: Band,
  deltaF: number,
  count: number,
): { weights: Float64Array; band: [number, number] } {
  const inverseNoise = (f: number): number => {
    if (f < fLower || f > fFinal) return 0;
    const noise = psd(f);
    if (noise > 0) return 1 / noise;
    const message = `the noise is ${noise} at frequency ${f}; it must be positive`;
    throw new WaveformError("OUT_OF_RANGE", message);
  };
  const atBins = new Float64Array(count).map((_, k) => inverseNoise(k * deltaF));
  const weights = new Float64Array(count);
  const band: [number, number] = [Infinity, 0];
  const addInterval = (bin: number, next: number): void => {
    const f = bin * deltaF;
    const isCut = atBins[next] === 0;
    const end = isCut ? edgeBetween(f, next * deltaF, (x) => inverseNoise(x) > 0) : f;
    band[0] = Math.min(band[0], end);
    band[1] = Math.max(band[1], end);
    // A share that is only rounding must not give weight to a bin beyond the edge.
    const share = isCut ? Math.abs(end - f) / deltaF : 1;
    if (share < 1e-9) return;
    weights[bin] += (share - share ** 2 / 2) * atBins[bin];
    if (isCut) weights[next] += (share ** 2 / 2) * inverseNoise(end);
  };
  atBins.forEach((inverse, k) => {
    if (inverse === 0) return;
    if (k > 0) addInterval(k, k - 1);
    else band[0] = 0;
    if (k < count - 1) addInterval(k, k + 1);
    else band[1] = k * deltaF;
  });
  return { weights, band };
}
