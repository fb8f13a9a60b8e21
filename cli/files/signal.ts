import { backwardFft, nextPowerOfTwo } from "../../runtime/analysis/fft.ts";
import type { ComplexSeries } from "../../runtime/types.ts";
import { UsageError } from "../errors.ts";
import { type Contents, type Series, realPart } from "./contents.ts";

/** One series of a file on an even grid of times. */
export interface Signal {
  values: Series;
  start: number;
  step: number;
}

/** In steps. Times printed with nine decimals, as lalsim-inspiral does, are this uneven at 1 MHz. */
const unevenness = 1e-3;
const mostUpsampling = 256;

function gridOf(file: string, name: string, axis: Series | undefined): Omit<Signal, "values"> {
  if (!(axis instanceof Float64Array) || axis.length < 2) {
    throw new UsageError(`${file} needs a series "${name}" of two or more numbers`);
  }
  const [start, step] = [axis[0], (axis[axis.length - 1] - axis[0]) / (axis.length - 1)];
  const isEven = (x: number, j: number): boolean =>
    Math.abs(x - start - j * step) < unevenness * step;
  if (axis.every(isEven)) return { start, step };
  const misses = axis.map((x, j) => (j > 0 ? Math.abs(x - axis[j - 1] - step) : 0));
  const worst = misses.reduce((best, miss, j) => (miss <= misses[best] ? best : j), 1);
  const where = `from ${axis[worst - 1]} to ${axis[worst]} at sample ${worst + 1}`;
  throw new UsageError(`${file}: ${name} must rise in equal steps, but goes ${where}`);
}

/** The real signal whose positive frequencies, 0, deltaF, 2 deltaF and so on, are given. */
function toTimeDomain(
  spectrum: ComplexSeries,
  deltaF: number,
  epoch: number,
  step: number,
): Signal {
  // Zeros above the last frequency give a finer step, where the two grids allow it.
  const [least, wanted] = [2 * (spectrum.re.length - 1), Math.round(1 / (step * deltaF))];
  const size = nextPowerOfTwo(wanted <= mostUpsampling * least ? Math.max(least, wanted) : least);
  const weight = (k: number): number => (k === 0 || 2 * k === size ? 1 : 2) * deltaF;
  const [re, im] = [spectrum.re, spectrum.im].map((part) => part.map((x, k) => x * weight(k)));
  return { values: backwardFft({ re, im }, size).re, start: epoch, step: 1 / (size * deltaF) };
}

/** A spectrum is sampled at `step` or finer if it can be. A signal in time keeps its own step. */
export function signalOf(
  file: string,
  { header, series }: Contents,
  path: string,
  step = Infinity,
): Signal {
  const values = series.get(path);
  if (!values) {
    throw new UsageError(
      `${file} has no ${path}; it has ${[...series.keys()].join(" ") || "no series"}`,
    );
  }
  const axis = series.has("f") ? "f" : "t";
  const grid = gridOf(file, axis, series.get(axis));
  const { length } = realPart(series.get(axis)!);
  for (const part of "re" in values ? [values.re, values.im] : [values]) {
    if (part.length !== length) {
      throw new UsageError(
        `${file}: ${path} has ${part.length} samples, and ${axis} has ${length}`,
      );
    }
    const bad = part.findIndex((x) => !Number.isFinite(x));
    if (bad >= 0) throw new UsageError(`${file}: ${path} is ${part[bad]} at sample ${bad + 1}`);
  }
  if (axis === "t") return { values, ...grid };
  if (!("re" in values) || grid.start !== 0) {
    throw new UsageError(
      `${file}: in the frequency domain ${path} must be complex and start at f = 0`,
    );
  }
  return toTimeDomain(values, grid.step, header.epoch ?? 0, step);
}
