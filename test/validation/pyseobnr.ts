// Measures of how far SEOBNRv5EHM is from pyseobnr's, whose output pyseobnr_strain.py has written.
import { readFileSync } from "node:fs";
import { mismatch } from "../../runtime/analysis/mismatch.ts";
import { modes, waveform } from "../../runtime/index.ts";
import { dot } from "./series.ts";

export const SIX_MODES = ["2,2", "2,1", "3,3", "3,2", "4,4", "4,3"];

/** The time of the first sample, and so many series. Undefined where pyseobnr refuses. */
export function readStrain(file: string, count: number) {
  const all = new Float64Array(new Uint8Array(readFileSync(file)).buffer);
  if (all.length === 0) return undefined;
  const length = (all.length - 1) / count;
  const series = Array.from({ length: count }, (_, k) =>
    all.subarray(1 + k * length, 1 + (k + 1) * length),
  );
  return { epoch: all[0], series };
}
type Strain = NonNullable<ReturnType<typeof readStrain>>;

const norm = ({ re, im }) => Math.sqrt(dot(re, re) + dot(im, im));

/** Both start at the same time. The search for a better one is slow, and is made only above 1e-5. */
function boundOnMismatch(a, b): number {
  const [short, long] = a.re.length < b.re.length ? [a, b] : [b, a];
  const re = dot(short.re, long.re) + dot(short.im, long.im);
  const im = dot(short.re, long.im) - dot(short.im, long.re);
  const unshifted = 1 - Math.hypot(re, im) / (norm(a) * norm(b));
  return unshifted < 1e-5 ? unshifted : mismatch(a, b).mismatch;
}

/** The mismatch of each mode in white noise, and the largest error in a mode's norm. */
export function compareModes(binary, { series }: Strain): Record<string, number> {
  const ours = modes(binary).modes;
  const pairs = SIX_MODES.map((key, k) => [
    ours[key],
    { re: series[2 * k], im: series[2 * k + 1] },
  ]);
  return {
    ...Object.fromEntries(pairs.map(([a, b], k) => [`(${SIX_MODES[k]})`, boundOnMismatch(a, b)])),
    "a mode's norm": Math.max(...pairs.map(([a, b]) => Math.abs(norm(a) / norm(b) - 1))),
  };
}

/** |a − b|²/(2|b|²), sample by sample: the mismatch with nothing shifted, turned or scaled. */
export function unfittedMismatch(a: ArrayLike<number>, b: Float64Array): number {
  const difference = b.map((value, j) => value - (a[j] ?? 0));
  return dot(difference, difference) / (2 * dot(b, b));
}

export function comparePolarizations(binary, { epoch, series }: Strain): Record<string, number> {
  const { t, hplus, hcross } = waveform(binary);
  return {
    "h₊": unfittedMismatch(hplus, series[0]),
    "h×": unfittedMismatch(hcross, series[1]),
    "t = 0, in samples": Math.abs(t[0] - epoch) / binary.deltaT,
  };
}

/** The samples that the tests keep: 24 over the whole length, and 16 of the merger and ringdown. */
export function keptSamples(length: number): number[] {
  const spread = (count: number, from: number) =>
    Array.from({ length: count }, (_, k) => Math.floor(from + (k * (length - from)) / count));
  return [...spread(24, 0), ...spread(16, Math.max(0, length - 400))];
}

export const thinned = ({ epoch, series }: Strain) => ({
  epoch,
  length: series[0].length,
  series: series.map((all) => keptSamples(all.length).map((j) => Number(all[j].toPrecision(6)))),
});
