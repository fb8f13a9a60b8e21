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
  /** By the name of a parameter or a series. */
  units?: Record<string, string>;
  /** In the frequency domain, the time of the first sample that was transformed. */
  epoch?: number;
  /** In a bank, the number of the table's row and its `id` column. */
  row?: number;
  id?: string;
}

/** A waveform file in any format. Series go by paths: `t`, `modes/2,2`, `dynamics/r`. */
export interface Contents {
  header: Header;
  series: Map<string, Series>;
}

export const realPart = (series: Series): Float64Array => ("re" in series ? series.re : series);

/** The key of `units` for a series. */
export const unitKey = (path: string): string =>
  path.startsWith("modes/") ? "modes" : path.slice(path.indexOf("/") + 1);

/** Refuses a header that a later release wrote, before its series can be misread. */
export function checkHeader(path: string, header: Header): Header {
  if (header.format !== undefined && header.format !== waveformFormat.format) {
    throw new UsageError(`${path} is a "${header.format}" file, not a waveform`);
  }
  if (header.formatVersion !== undefined) {
    checkFormatVersion(path, header.formatVersion, waveformFormat.formatVersion);
  }
  return header;
}
