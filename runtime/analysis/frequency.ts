import { WaveformError } from "../errors.ts";
import { readPositive } from "../parameters.ts";
import type { ComplexSeries, WaveformParameters, WaveformResult } from "../types.ts";
import { waveform } from "../waveform.ts";
import { fft, nextPowerOfTwo } from "./fft.ts";

/** `taper` is on by default, and `deltaT` is only an upper bound on the step. */
export interface FdWaveformParameters extends WaveformParameters {
  /** Frequency step in Hz. The signal must fit into 1/deltaF, unless `allowAliasing` is set. */
  deltaF: number;
  /** Last frequency in Hz. Default: the Nyquist frequency. */
  fFinal?: number;
}

/** h(f) = ∫ h(t) exp(−2πi f (t − epoch)) dt, in strain per Hz, with t as `waveform` has it. */
export interface FdWaveformResult {
  parameters: WaveformResult["parameters"] & { deltaF: number; fFinal: number };
  /** The time of the signal's first sample, in seconds. */
  epoch: number;
  /** 0, deltaF, 2 deltaF, and so on. */
  f: Float64Array;
  hplus: ComplexSeries;
  hcross: ComplexSeries;
}

const defaultRate = 4096;
const largestSize = 2 ** 26;
/** Allows for rounding where a ratio of two steps is meant to be whole. */
const slack = 1e-12;

/** The signal on the coarsest grid of 2ⁿ steps in 1/deltaF that reaches `rate` or more. */
function sample(parameters: WaveformParameters, deltaF: number, rate: number): WaveformResult {
  const size = nextPowerOfTwo(Math.max(2, (rate / deltaF) * (1 - slack)));
  if (size > largestSize) {
    const limit = rate / largestSize;
    const message = `deltaF is ${deltaF}, which takes more than ${largestSize} samples at ${rate} Hz; it must be at least ${limit}`;
    throw new WaveformError("TOO_LONG", message, { parameter: "deltaF", value: deltaF, limit });
  }
  return waveform({ ...parameters, deltaT: 1 / (size * deltaF) });
}

/** The same, but at a higher rate if the ringdown needs one. */
function sampleRingdown(
  parameters: WaveformParameters,
  deltaF: number,
  rate: number,
): WaveformResult {
  try {
    const strict =
      parameters.allowAliasing === true ? { ...parameters, allowAliasing: false } : parameters;
    return sample(strict, deltaF, rate);
  } catch (error) {
    if (!(error instanceof WaveformError && error.code === "ABOVE_NYQUIST")) throw error;
    return sample(parameters, deltaF, 1 / Number(error.limit));
  }
}

/** Wrapping a signal round leaves its transform exact at the multiples of 1/size. */
function wrapped(samples: Float64Array, size: number): Float64Array {
  if (samples.length <= size) return samples;
  const sum = new Float64Array(size);
  samples.forEach((x, j) => (sum[j % size] += x));
  return sum;
}

/** The first `count` bins of two real signals, from the one transform of a + ib. */
function transformBoth(
  a: Float64Array,
  b: Float64Array,
  size: number,
  count: number,
  step: number,
): ComplexSeries[] {
  const { re, im } = fft({ re: wrapped(a, size), im: wrapped(b, size) }, size);
  const [aRe, aIm, bRe, bIm] = Array.from({ length: 4 }, () => new Float64Array(count));
  for (let k = 0; k < count; k++) {
    const mirror = (size - k) % size;
    aRe[k] = ((re[k] + re[mirror]) * step) / 2;
    aIm[k] = ((im[k] - im[mirror]) * step) / 2;
    bRe[k] = ((im[k] + im[mirror]) * step) / 2;
    bIm[k] = ((re[mirror] - re[k]) * step) / 2;
  }
  return [
    { re: aRe, im: aIm },
    { re: bRe, im: bIm },
  ];
}

/** h₊ and h× in the frequency domain: the Fourier transform of the tapered `waveform`. */
export function fdWaveform(parameters: FdWaveformParameters): FdWaveformResult {
  const { deltaF: givenStep, fFinal: givenEnd, ...rest } = { ...parameters };
  const timeDomain = { ...rest, taper: rest.taper ?? true };
  const deltaF = readPositive("deltaF", givenStep);
  const leastRate = givenEnd === undefined ? 0 : 2 * readPositive("fFinal", givenEnd);
  const signal =
    rest.deltaT === undefined
      ? sampleRingdown(timeDomain, deltaF, Math.max(leastRate, defaultRate))
      : sample(timeDomain, deltaF, Math.max(leastRate, 1 / readPositive("deltaT", rest.deltaT)));
  const { deltaT } = signal.parameters;
  const size = Math.round(1 / (deltaF * deltaT));
  const allowAliasing = rest.allowAliasing === true;
  if (signal.t.length > size && !allowAliasing) {
    const length = signal.t.length * deltaT;
    const remedy = { deltaF: 1 / nextPowerOfTwo(length) };
    const message =
      `deltaF is ${deltaF}, but the signal lasts ${length.toPrecision(4)} s and would wrap round; ` +
      `use ${remedy.deltaF}, or set allowAliasing`;
    const details = { parameter: "deltaF", value: deltaF, limit: 1 / length, remedy };
    throw new WaveformError("TOO_LONG", message, details);
  }
  const fFinal = givenEnd ?? (size / 2) * deltaF;
  const count = Math.floor((fFinal / deltaF) * (1 + slack)) + 1;
  const [hplus, hcross] = transformBoth(signal.hplus, signal.hcross, size, count, deltaT);
  return {
    parameters: { ...signal.parameters, allowAliasing, deltaF, fFinal },
    epoch: signal.t[0],
    f: new Float64Array(count).map((_, k) => k * deltaF),
    hplus,
    hcross,
  };
}
