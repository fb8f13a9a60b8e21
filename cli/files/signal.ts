import { rotate } from "../../runtime/analysis/chirp-z.ts";
import { UsageError } from "../errors.ts";
import { type Contents, realPart } from "./contents.ts";
import { gridOf } from "./grid.ts";
import { type Unwrapped, toTimeDomain } from "./spectrum.ts";

/** One series of a file on an even grid of times. */
export interface FileSignal extends Unwrapped {
  /** The frequencies that a spectrum covers. */
  band?: [number, number];
}

const mostBins = 2 ** 26;

export function signalOf(file: string, contents: Contents, wanted: string): FileSignal {
  const { header, series, grids, unread = [] } = contents;
  const path = !series.has(wanted) && series.has("strain") ? "strain" : wanted;
  const values = series.get(path);
  const found = [...series.keys(), ...unread].slice(0, 40).join(" ") || "no series";
  if (!values) throw new UsageError(`${file} has no ${path}; it has ${found}`);
  const axis = series.has("f") && !series.has("t") ? "f" : "t";
  const own = grids?.get(path);
  if (!own && !series.has(axis)) throw new UsageError(`${file} has no t and no f; it has ${found}`);
  const grid = own ?? gridOf(file, axis, series.get(axis));
  const { length } = realPart(own ? values : series.get(axis)!);
  for (const part of "re" in values ? [values.re, values.im] : [values]) {
    if (part.length !== length) {
      throw new UsageError(
        `${file}: ${path} has ${part.length} samples, and ${axis} has ${length}`,
      );
    }
    const bad = part.findIndex((x) => !Number.isFinite(x));
    if (bad >= 0) throw new UsageError(`${file}: ${path} is ${part[bad]} at sample ${bad + 1}`);
  }
  if (length < 2) throw new UsageError(`${file}: ${path} needs two or more samples`);
  const { start, step } = grid;
  if (grid.axis === "t") return { values, start, step };
  if (!("re" in values)) {
    throw new UsageError(
      `${file}: ${path} is real, but a spectrum is complex; give noise as --psd or --asd`,
    );
  }
  const first = Math.round(start / step);
  if (first < 0 || first > mostBins || Math.abs(start / step - first) > 1e-2) {
    const rule = `a spectrum must start at 0, or at up to ${mostBins} of its steps`;
    throw new UsageError(`${file}: f starts at ${start} in steps of ${step}; ${rule}`);
  }
  const [re, im] = [values.re, values.im].map((part) => {
    const fromZero = new Float64Array(first + length);
    fromZero.set(part, first);
    return fromZero;
  });
  const { epoch = grid.epoch, startTime } = header;
  // Referred to its first sample again, our spectrum gives back the very samples that it came from.
  if (startTime)
    rotate({ re, im }, (k) => 2 * Math.PI * ((k * step * (startTime - (epoch ?? 0))) % 1));
  const origin = { ...header, epoch: startTime ?? epoch };
  const band: FileSignal["band"] = [first * step, (first + length - 1) * step];
  return { ...toTimeDomain({ re, im }, step, origin), band };
}
