import { WaveformError } from "../errors.ts";
import type { ComplexSeries } from "../types.ts";
import { type Band, bandWeights } from "./band.ts";
import { fourierSums } from "./chirp-z.ts";
import { nextPowerOfTwo } from "./fft.ts";
import { bestOverlap } from "./overlap.ts";

type Series = Float64Array | ComplexSeries;

export interface MismatchOptions {
  /** The step of both series, by default 1. Frequencies are in its inverse unit. */
  deltaT?: number;
  fLower?: number;
  fFinal?: number;
  /** The noise's power spectral density, white by default. Infinity leaves a frequency out. */
  psd?: (frequency: number) => number;
}

/** a(t) is closest to b(t - timeShift) exp(i phaseShift), with t = 0 at each first sample. */
export interface Mismatch {
  mismatch: number;
  timeShift: number;
  phaseShift: number;
  /** The lowest and the highest frequency that counted. */
  band: [number, number];
}

/** A series whose first sample is at the time `start`. */
export interface Signal {
  values: Series;
  start: number;
  step: number;
}

/**
 * The edges of a band and the shape of the noise need finer frequencies than a short signal has by
 * itself. So it is padded this many times, up to a size at which it has enough.
 */
const padding = { weighted: 32, plain: 4, upTo: 2 ** 17 };

const partsOf = (values: Series): Float64Array[] =>
  "re" in values ? [values.re, values.im] : [values];
const durationOf = ({ values, step }: Signal): number => partsOf(values)[0].length * step;

function refuse(message: string): never {
  throw new WaveformError("OUT_OF_RANGE", message);
}

/** Without the zeros at its ends, so that padding changes nothing. */
function trimmed({ values, start, step }: Signal): Signal {
  const parts = partsOf(values);
  const isSignal = (_: number, j: number): boolean => parts.some((part) => part[j] !== 0);
  const first = Math.max(0, parts[0].findIndex(isSignal));
  let end = parts[0].length;
  while (end > first + 1 && !isSignal(0, end - 1)) end--;
  const [re, im] = parts.map((part) => part.slice(first, end));
  return { values: im ? { re, im } : re, start: start + first * step, step };
}

/** Whitened, in the order of a transform. A real signal keeps its positive frequencies. */
function unitSpectrum(
  { values, step }: Signal,
  period: number,
  weights: Float64Array,
): ComplexSeries {
  const half = weights.length - 1;
  const negative = "re" in values ? half - 1 : 0;
  const count = negative + half + 1;
  const sums = fourierSums(values, period / step, -negative, count);
  const [re, im] = [new Float64Array(count), new Float64Array(count)];
  let power = 0;
  for (let k = -negative; k <= half; k++) {
    // The two halves of a complex signal's band meet at 0 and at the Nyquist frequency.
    const sides = "re" in values && k % half === 0 ? 2 : 1;
    const [scale, bin] = [Math.sqrt(sides * weights[Math.abs(k)]), k < 0 ? k + count : k];
    re[bin] = scale * sums.re[k + negative];
    im[bin] = scale * sums.im[k + negative];
    power += re[bin] ** 2 + im[bin] ** 2;
  }
  if (power === 0) refuse("a signal has no power in the band; widen it with fLower and fFinal");
  if (!Number.isFinite(power)) refuse("a signal has a sample that is not a finite number");
  const norm = Math.sqrt(power);
  return { re: re.map((x) => x / norm), im: im.map((y) => y / norm) };
}

/**
 * The mismatch of two signals with steps and starts of their own, below both Nyquist frequencies.
 * With a `period` it uses only the multiples of 1/period, as for a spectrum known nowhere else.
 */
export function compareSignals(
  first: Signal,
  second: Signal,
  options: Partial<Band> & { period?: number },
): Mismatch {
  if ("re" in first.values !== "re" in second.values)
    refuse("compare two real strains or two complex modes");
  const [a, b] = [trimmed(first), trimmed(second)];
  const { fLower = 0, fFinal = Infinity, psd = () => 1 } = options;
  const step = Math.max(a.step, b.step);
  const samples = Math.round((options.period ?? durationOf(a) + durationOf(b)) / step);
  const isWeighted = fLower > 0 || fFinal < 0.5 / step || options.psd !== undefined;
  const padded = Math.min(samples * padding[isWeighted ? "weighted" : "plain"], padding.upTo);
  const size = nextPowerOfTwo(Math.max(2, samples, options.period ? 0 : padded));
  const period = options.period ?? size * step;
  const limits = { fLower, fFinal: Math.min(fFinal, (0.5 / step) * (1 + 1e-12)), psd };
  const { weights, band } = bandWeights(limits, 1 / period, size / 2 + 1);
  const [p, q] = [a, b].map((signal) => unitSpectrum(signal, period, weights));
  // Shifts at which the two do not overlap are split evenly between positive and negative ones.
  const longest = (size / 2) * (1 + (durationOf(a) - durationOf(b)) / period);
  const { mismatch, shift, phaseShift } = bestOverlap(p, q, size, longest);
  return { mismatch, timeShift: (shift * period) / size + (a.start - b.start), phaseShift, band };
}

const optionLimits: Record<string, [limit: string, allows: (value: number) => boolean]> = {
  deltaT: ["a positive number", (x) => x > 0 && x < Infinity],
  fLower: ["a number", (x) => !Number.isNaN(x)],
  fFinal: ["a number", (x) => !Number.isNaN(x)],
  psd: ["a function of the frequency", () => true],
};

function checkOptions(options: MismatchOptions): void {
  for (const [parameter, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(optionLimits, parameter)) {
      const limit = Object.keys(optionLimits).join(", ");
      const message = `unknown option "${parameter}"; the options are ${limit}`;
      throw new WaveformError("UNKNOWN_PARAMETER", message, { parameter, value, limit });
    }
    const [limit, allows] = optionLimits[parameter];
    const hasType = typeof value === (parameter === "psd" ? "function" : "number");
    if (hasType && allows(value)) continue;
    const message = `${parameter} is ${hasType ? value : `of type ${typeof value}`}; it must be ${limit}`;
    const code = hasType ? "OUT_OF_RANGE" : "WRONG_TYPE";
    throw new WaveformError(code, message, { parameter, value, limit });
  }
}

/**
 * One minus the overlap of two real strains or two complex modes, maximized over a continuous time
 * shift and a constant phase. Both are taken as they are, and as zero beyond their ends.
 */
export function mismatch<Values extends Float64Array | ComplexSeries>(
  a: Values,
  b: Values,
  options: MismatchOptions = {},
): Mismatch {
  checkOptions(options);
  const { deltaT: step = 1, ...band } = options;
  return compareSignals({ values: a, start: 0, step }, { values: b, start: 0, step }, band);
}
