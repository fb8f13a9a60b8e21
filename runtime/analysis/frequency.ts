import { WaveformError } from "../errors.ts";
import { readPositive } from "../parameters.ts";
import type { ComplexSeries, WaveformParameters, WaveformResult } from "../types.ts";
import { sampleWaveform } from "../waveform.ts";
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
  validity: WaveformResult["validity"];
  tRef: number;
  /** 0, deltaF, 2 deltaF, and so on. */
  f: Float64Array;
  hplus: ComplexSeries;
  hcross: ComplexSeries;
}

const usualRate = 4096;
const largestSize = 2 ** 26;
/** Allows for rounding where a ratio of two steps is meant to be whole. */
const slack = 1e-12;

/** The longest step that goes 2ⁿ times into 1/deltaF and reaches `rate`. */
function stepOfGrid(deltaF: number, rate: number): number {
  const size = nextPowerOfTwo(Math.max(2, (rate / deltaF) * (1 - slack)));
  if (size <= largestSize) return 1 / (size * deltaF);
  const limit = rate / largestSize;
  const message = `deltaF is ${deltaF}, which takes more than ${largestSize} samples at ${rate} Hz; it must be at least ${limit}`;
  throw new WaveformError("TOO_LONG", message, { parameter: "deltaF", value: deltaF, limit });
}

/** The rate for a spectrum up to `fFinal` of a signal that the step `longest` just resolves. */
function suitableRate(
  deltaF: number,
  fFinal: number | undefined,
  longest: number,
  shortest: number,
): number {
  // What lies above the ringdown folds back into the band, from four times its frequency on.
  const ample = (fFinal ?? 0) + 2 / longest;
  const usualFits = usualRate <= Math.min(largestSize * deltaF, 1 / shortest);
  const wanted = fFinal === undefined && usualFits ? usualRate : Math.min(usualRate, ample);
  return Math.max(wanted, 2 * (fFinal ?? 0), 1 / longest);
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
  const end = givenEnd === undefined ? undefined : readPositive("fFinal", givenEnd);
  const { signal } = sampleWaveform(
    timeDomain,
    ({ deltaT }) =>
      (longest, shortest) =>
        stepOfGrid(
          deltaF,
          rest.deltaT === undefined
            ? suitableRate(deltaF, end, longest, shortest)
            : Math.max(2 * (end ?? 0), 1 / deltaT),
        ),
  );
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
    validity: signal.validity,
    tRef: signal.tRef,
    f: new Float64Array(count).map((_, k) => k * deltaF),
    hplus,
    hcross,
  };
}
