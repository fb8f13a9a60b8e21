import { WaveformError } from "../errors.ts";
import { modeOf } from "../mode-names.ts";
import { readPositive } from "../parameters.ts";
import type { StepChoice } from "../request.ts";
import type { ComplexSeries, WaveformParameters, WaveformResult } from "../types.ts";
import { type SampledWaveform, sampleWaveform } from "../waveform.ts";
import { nextPowerOfTwo } from "./fft.ts";
import { addLastingStep, transformBoth } from "./spectrum.ts";

/**
 * `deltaT` is only an upper bound on the step. Without `taper` the signal begins, and is tapered,
 * below the band. With it, the signal is that of `waveform`.
 */
export interface FdWaveformParameters extends WaveformParameters {
  /** Frequency step in Hz. From fLower on, the signal must fit into 1/deltaF, unless `allowAliasing` is set. */
  deltaF: number;
  /** Last frequency in Hz. Default: the Nyquist frequency. */
  fFinal?: number;
}

/** h(f) = ∫ h(t) exp(−2πi f (t − epoch)) dt, in strain per Hz, with t as `waveform` has it. */
export interface FdWaveformResult {
  parameters: Omit<WaveformResult["parameters"], "taper"> &
    Pick<WaveformParameters, "taper"> & { deltaF: number; fFinal: number };
  /** The time at which the orbit has `fLower`: that of the first sample of `waveform`, in seconds. */
  epoch: number;
  validity: WaveformResult["validity"];
  tRef: number;
  /** 0, deltaF, 2 deltaF, and so on. */
  f: Float64Array;
  hplus: ComplexSeries;
  hcross: ComplexSeries;
}

const usualRate = 4096;
/** The spectrum fades out within this part of fLower below it. */
const fadeWidth = 0.2;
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

/** For a caller's own transform: `waveform` at the longest step that suits `deltaF` and `fFinal`. */
export function samplesForTransform(parameters: FdWaveformParameters): SampledWaveform {
  const { deltaF: givenStep, fFinal, ...rest } = parameters;
  const [deltaF, rate] = [readPositive("deltaF", givenStep), 2 * readPositive("fFinal", fFinal)];
  return sampleWaveform(
    rest,
    ({ allowAliasing }) =>
      (longest) =>
        stepOfGrid(deltaF, allowAliasing ? rate : Math.max(rate, 1 / longest)),
  );
}

function refuseWrapping(deltaF: number, length: number): never {
  const remedy = { deltaF: 1 / nextPowerOfTwo(length) };
  const message =
    `deltaF is ${deltaF}, but the signal lasts ${length.toPrecision(4)} s and would wrap round; ` +
    `use ${remedy.deltaF}, or set allowAliasing`;
  const details = { parameter: "deltaF", value: deltaF, limit: 1 / length, remedy };
  throw new WaveformError("TOO_LONG", message, details);
}

/** Fades out the bins below `edge`. The lead-in there would wrap round in an inverse transform. */
function fadeBelow({ re, im }: ComplexSeries, edge: number): void {
  for (let k = 0; k < Math.min(edge, re.length); k++) {
    const rise = Math.max(0, 1 - (1 - k / edge) / fadeWidth);
    const weight = Math.sin((Math.PI / 2) * rise) ** 2;
    re[k] *= weight;
    im[k] *= weight;
  }
}

/** h₊ and h× in the frequency domain, with every mode whole from `fLower` on. */
export function fdWaveform(parameters: FdWaveformParameters): FdWaveformResult {
  const { deltaF: givenStep, fFinal: givenEnd, ...rest } = { ...parameters };
  const deltaF = readPositive("deltaF", givenStep);
  const end = givenEnd === undefined ? undefined : readPositive("fFinal", givenEnd);
  const chooseStep = ({ deltaT }: { deltaT: number }): StepChoice =>
    rest.deltaT === undefined
      ? (longest, shortest) => stepOfGrid(deltaF, suitableRate(deltaF, end, longest, shortest))
      : () => stepOfGrid(deltaF, Math.max(2 * (end ?? 0), 1 / deltaT));
  const { signal, run, epoch } = sampleWaveform(rest, chooseStep, rest.taper === undefined);

  const { step, samples, leadIn, merger } = run;
  const { allowAliasing, fLower, modes } = signal.parameters;
  const origin = leadIn?.samples ?? 0;
  const size = Math.round(1 / (deltaF * step));
  if (samples - origin > size && !allowAliasing) refuseWrapping(deltaF, (samples - origin) * step);
  const fFinal = end ?? (size / 2) * deltaF;
  const bins = { size, step, count: Math.floor((fFinal / deltaF) * (1 + slack)) + 1 };
  const [hplus, hcross] = transformBoth(signal.hplus, signal.hcross, origin, bins);

  // The memory outlasts the ringdown. It is in the modes with m = 0.
  if (merger && run.tEnd >= merger.tFinal && modes.some((name) => modeOf(name).m === 0)) {
    addLastingStep(hplus, signal.hplus[samples - 1], samples - origin, bins);
    addLastingStep(hcross, signal.hcross[samples - 1], samples - origin, bins);
  }
  if (leadIn) for (const series of [hplus, hcross]) fadeBelow(series, fLower / deltaF);

  const f = new Float64Array(bins.count);
  for (let k = 0; k < f.length; k++) f[k] = k * deltaF;
  const { validity, tRef } = signal;
  const used: FdWaveformResult["parameters"] = { ...signal.parameters, deltaF, fFinal };
  if (leadIn) delete used.taper;
  return {
    parameters: used,
    epoch,
    validity,
    tRef,
    f,
    hplus,
    hcross,
  };
}
