/** The even grid that a column of times or frequencies was rounded from. */
import { UsageError } from "../errors.ts";
import type { Grid, Series } from "./contents.ts";

/** In steps. Times printed with nine decimals, as lalsim-inspiral does, are this uneven at 1 MHz. */
const unevenness = 1e-3;

/** The last digit that was kept, by `%.6f`, `%g`, a float32 or a double. */
function roundingOf(axis: Float64Array): number {
  const some = axis.filter((_, j) => j % (1 + 2 * Math.floor(axis.length / 500)) === 0);
  const largest = Math.max(Math.abs(axis[0]), Math.abs(axis[axis.length - 1]));
  const keeps = (round: (x: number) => unknown): boolean =>
    some.every((x) => Number(round(x)) === x);
  const digits = [5, 6, 7, 8, 9, 10, 11, 12].flatMap((count) => [
    keeps((x) => x.toFixed(count)) ? 10 ** -count : 0,
    keeps((x) => x.toPrecision(count)) ? 10 ** (Math.floor(Math.log10(largest)) + 1 - count) : 0,
  ]);
  return Math.max(...digits, largest * (keeps(Math.fround) ? 2 ** -23 : 2 ** -51));
}

export function gridOf(file: string, name: "t" | "f", axis: Series | undefined): Grid {
  if (!(axis instanceof Float64Array) || axis.length < 2) {
    throw new UsageError(`${file} needs a series "${name}" of two or more numbers`);
  }
  const last = axis.length - 1;
  const chord = (axis[last] - axis[0]) / last;
  const misses = axis.map((x, j) => x - axis[0] - j * chord);
  const worst = misses.reduce((x, y) => Math.max(x, Math.abs(y)), 0);
  if (!(worst < unevenness * chord || (worst < chord / 3 && worst <= roundingOf(axis)))) {
    const jump = (j: number): number => Math.abs(misses[j] - misses[j - 1]);
    const at = misses.reduce((best, _, j) => (j === 0 || jump(j) <= jump(best) ? best : j), 1);
    const where = `from ${axis[at - 1]} to ${axis[at]} at sample ${at + 1}`;
    throw new UsageError(`${file}: ${name} must rise in equal steps, but goes ${where}`);
  }
  if (worst < 1e-9 * chord) return { axis: name, start: axis[0], step: chord };
  // Least squares average the rounding out, and a whole rate within their error is the true one.
  const moment = misses.reduce((sum, miss, j) => sum + miss * (j - last / 2), 0);
  const fitted = chord + (12 * moment) / (last * (last + 1) * (last + 2));
  const whole = 1 / Math.round(1 / fitted);
  const step = Math.abs(whole - fitted) * last < worst ? whole : fitted;
  const mean = misses.reduce((x, y) => x + y) / axis.length;
  return { axis: name, start: axis[0] + mean + ((chord - step) * last) / 2, step };
}
