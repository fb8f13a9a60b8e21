/** A spectrum gives its signal only up to a shift round a period of 1/deltaF. This finds its start. */
import { backwardFft, nextPowerOfTwo } from "../../runtime/analysis/fft.ts";
import type { Signal } from "../../runtime/analysis/mismatch.ts";
import type { ComplexSeries } from "../../runtime/types.ts";
import type { Header } from "./contents.ts";

export interface Unwrapped extends Signal {
  /** 1/deltaF, if the signal nowhere dies out: its spectrum is then known only where it is given. */
  period?: number;
  /** Whether that is because it is longer than the period, and not for a sharp end of its band. */
  wraps?: boolean;
}

/** Of the mean power over the period: less is silence, and more is a signal that runs into itself. */
const [silence, overlap] = [1e-8, 1e-3];
const stretchesInPeriod = 128;

/** The signal, and in `im` its Hilbert transform, with each bin weighted. */
function analytic(
  { re, im }: ComplexSeries,
  size: number,
  weight: (k: number) => number,
): ComplexSeries {
  const both = (k: number): number => (k === 0 || 2 * k === size ? 1 : 2) * weight(k);
  return backwardFft(
    { re: re.map((x, k) => x * both(k)), im: im.map((y, k) => y * both(k)) },
    size,
  );
}

/** The power of each short stretch of the period, over the mean. */
function powerOfStretches(parts: Float64Array[]): Float64Array {
  const { length } = parts[0];
  const power = new Float64Array(Math.ceil(Math.min(stretchesInPeriod, length / 4)));
  for (const part of parts) {
    for (let j = 0; j < length; j++) power[Math.floor((j * power.length) / length)] += part[j] ** 2;
  }
  const mean = power.reduce((x, y) => x + y) / power.length;
  return power.map((x) => x / mean);
}

/** A sharp end of the band rings through the whole period, so both ends are rounded off first. */
function wrapsRound(spectrum: ComplexSeries, size: number): boolean {
  const isFilled = (x: number, k: number): boolean => x !== 0 || spectrum.im[k] !== 0;
  const [low, high] = [spectrum.re.findIndex(isFilled), spectrum.re.findLastIndex(isFilled)];
  const rise = (x: number): number => Math.sin((Math.PI / 2) * Math.max(0, Math.min(x, 1))) ** 2;
  const weight = (k: number): number => rise((k - low) / 8) * rise((high - k) / 8);
  const { re, im } = analytic(spectrum, size, weight);
  return Math.min(...powerOfStretches([re, im])) > overlap;
}

/** `spectrum` is at 0, deltaF, 2 deltaF and so on, with its phase referred to `epoch`. */
export function toTimeDomain(spectrum: ComplexSeries, deltaF: number, header: Header): Unwrapped {
  const size = nextPowerOfTwo(2 * (spectrum.re.length - 1));
  const [period, step] = [1 / deltaF, 1 / (size * deltaF)];
  const cyclic = analytic(spectrum, size, () => deltaF).re;
  const power = powerOfStretches([cyclic]);
  const least = Math.min(...power);
  const fits = !(least > silence);
  // A signal that is silent just before its first sample is not wrapped at all.
  let cut =
    power.at(-1)! <= silence ? 0 : Math.floor(((power.indexOf(least) + 0.5) * size) / power.length);
  const peak = cyclic.reduce((best, x, j) => (Math.abs(x) > Math.abs(cyclic[best]) ? j : best), 0);
  const isSilent = (j: number): boolean =>
    Math.abs(cyclic[j % size]) < 1e-7 * Math.abs(cyclic[peak]);
  const { epoch = 0, format } = header;
  const startsAtEpoch = format !== undefined && epoch < 0 && fits && cut === 0;
  while (!startsAtEpoch && isSilent(cut + 1) && isSilent(cut)) cut++;
  const values = cyclic.map((_, j) => cyclic[(cut + j) % size]);
  // The peak lies in the period that follows a time of day or our own epoch, and else near t = 0.
  const tPeak = epoch + peak * step;
  const turns = epoch > 0 || startsAtEpoch ? 0 : Math.round(tPeak / period);
  const start = tPeak - turns * period - ((peak - cut + 2 * size) % size) * step;
  return { values, start, step, ...(!fits && { period, wraps: wrapsRound(spectrum, size) }) };
}
