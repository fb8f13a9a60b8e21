/** A file of binaries as headings and cells, before anything is made of them. */
import { UsageError } from "../../errors.ts";
import type { Values } from "../../files/binary.ts";

export class MalformedRow extends Error {}

export interface Entry {
  /** Only text has lines. */
  line?: number;
  /** Throws a `MalformedRow`. Rows with the same headings share one array of them. */
  read(): [headings: string[], cells: unknown[]];
}

export interface Source {
  /** Those of every row, unless each has its own. */
  headings?: string[];
  headingLine?: number;
  /** Our names for headings that mean something else in this file. `null` passes one through. */
  meanings?: Record<string, string | null>;
  /** Reads a cell that is text. Without it, text is never a number. */
  number?(cell: string): number | undefined;
  entries(): Iterable<Entry>;
}

export const lengthOf = (values: Values): number => ("re" in values ? values.re : values).length;

/** `constants` hold for all rows, unless there is a column of that name. */
export function fromColumns(
  file: string,
  columns: [heading: string, values: Values][],
  constants: [heading: string, value: unknown][] = [],
): Source {
  const rows = columns.length > 0 ? lengthOf(columns[0][1]) : Math.min(constants.length, 1);
  const other = columns.find(([, values]) => lengthOf(values) !== rows);
  if (other) {
    const lengths = `${columns[0][0]} has ${rows} rows, and ${other[0]} has ${lengthOf(other[1])}`;
    throw new UsageError(`${file}: ${lengths}; all columns must have one length`);
  }
  const shared = constants.filter(([name]) => !columns.some(([heading]) => heading === name));
  const headings = [...columns, ...shared].map(([heading]) => heading);
  const cellsOf = (j: number): unknown[] => [
    ...columns.map(([, x]) => ("re" in x ? { re: x.re[j], im: x.im[j] } : x[j])),
    ...shared.map(([, value]) => value),
  ];
  return {
    headings,
    *entries() {
      for (let j = 0; j < rows; j++) yield { read: () => [headings, cellsOf(j)] };
    },
  };
}

/** Those of a bilby result's `waveform_arguments` that are parameters here. */
export const waveformArguments = [
  "waveform_approximant",
  "reference_frequency",
  "minimum_frequency",
  "maximum_frequency",
  "mode_array",
];
