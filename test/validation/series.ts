import type { ComplexSeries } from "../../runtime/types.ts";

export const FIVE_MODES = ["2,2", "2,1", "3,3", "4,4", "5,5"];

export const slice = ({ re, im }: ComplexSeries, from: number, to?: number): ComplexSeries => ({
  re: re.slice(from, to),
  im: im.slice(from, to),
});

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

export const amplitude = ({ re, im }: ComplexSeries) =>
  re.map((x, j) => Math.sqrt(x * x + im[j] * im[j]));

export const largest = (values: Float64Array) =>
  values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** The angle by which a mode turns clockwise from each sample to the next. */
export const turns = ({ re, im }: ComplexSeries) =>
  re
    .subarray(1)
    .map((x, j) => Math.atan2(im[j] * x - re[j] * im[j + 1], re[j] * x + im[j] * im[j + 1]));

/** The phase of exp(-i phase), counted from the first sample. */
export function phase(mode: ComplexSeries) {
  const sums = new Float64Array(mode.re.length);
  turns(mode).forEach((turn, j) => (sums[j + 1] = sums[j] + turn));
  return sums;
}

/** Rows of cells as a Markdown table. */
export const table = ([head, ...rows]: (string | number)[][]) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

export function medianAndWorst(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  return sorted.length > 0 ? `${median.toExponential(1)} / ${sorted.at(-1)!.toExponential(1)}` : "";
}
