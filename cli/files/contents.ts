import type { ComplexSeries } from "../../runtime/types.ts";
import { UsageError, checkFormatVersion } from "../errors.ts";

export type Series = Float64Array | ComplexSeries;

export const waveformFormat = { format: "periastron-waveform", formatVersion: 1 };

/** What a file says of its waveform. Files from other programs say nothing. */
export interface Header {
  format?: string;
  formatVersion?: number;
  software?: string;
  parameters?: object;
  model?: object;
  /** How close the orbit came before the plunge, and whether the model is validated there. */
  validity?: object;
  /** The time at which the eccentricity, the anomaly and the phase hold. */
  tRef?: number;
  /** By the name of a parameter or a series. */
  units?: Record<string, string>;
  /** In the frequency domain, the time that the phase is referred to. */
  epoch?: number;
  /** The time of the first sample that was transformed, if that is not `epoch`. */
  startTime?: number;
  /** In a bank, the number of the table's row and its `id` column. */
  row?: number;
  id?: string;
  /** The row's cells that do not shape the waveform, under the table's own headings. */
  columns?: Record<string, unknown>;
}

export interface Grid {
  axis: "t" | "f";
  start: number;
  step: number;
  epoch?: number;
}

export type Domain = "time" | "frequency";

export interface Reading {
  /** What the first column is, if the columns have no names. */
  domain?: Domain;
  /** The paths to read. A format that can leaves the others on the disk. */
  wanted?: string[];
}

/** A waveform file in any format. Series go by paths: `t`, `modes/2,2`, `dynamics/r`. */
export interface Contents {
  header: Header;
  series: Map<string, Series>;
  /** For a series that states its own start and step, in place of `t` or `f`. */
  grids?: Map<string, Grid>;
  /** The paths that were not wanted. */
  unread?: string[];
}

export const realPart = (series: Series): Float64Array => ("re" in series ? series.re : series);

/** The key of `units` for a series. */
export const unitKey = (path: string): string =>
  path.startsWith("modes/") ? "modes" : path.slice(path.indexOf("/") + 1);

/** Refuses a header that a later release wrote, before its series can be misread. */
export function checkHeader(path: string, header: Header): Header {
  const { format, epoch, units } = header;
  if (format !== waveformFormat.format && !String(format).startsWith("periastron-")) {
    // Another program's `model` or `formatVersion` is not ours.
    return { ...(Number.isFinite(epoch) && { epoch }), ...(units?.system && { units }) };
  }
  if (format !== waveformFormat.format) {
    throw new UsageError(`${path} is a "${header.format}" file, not a waveform`);
  }
  if (header.formatVersion !== undefined) {
    checkFormatVersion(path, header.formatVersion, waveformFormat.formatVersion);
  }
  return header;
}
