/** A table of binaries in any format. */
import { WaveformError } from "../../runtime/errors.ts";
import { type Model, approximants, describeApproximant } from "../../runtime/index.ts";
import { UsageError } from "../errors.ts";
import { npyColumns } from "../files/npy.ts";
import { kindOf, readText } from "../files/read.ts";
import { isXml } from "../files/xml.ts";
import { readNumber } from "../parameters.ts";
import { Vocabulary } from "./columns.ts";
import { type Row, RowReader, type TableOptions } from "./row.ts";
import { isJson, jsonSource } from "./sources/json.ts";
import { ligolwSource } from "./sources/ligolw.ts";
import { type Source, fromColumns } from "./sources/source.ts";
import { textSource } from "./sources/text.ts";

/** The rows are made again on each pass, so that millions of them take no more room than their file. */
export interface Bank extends Iterable<Row> {
  only(isWanted: (row: number) => boolean): Iterable<Row>;
  placeOf(row: Row): string;
  /** Whole after the first pass. */
  remarks: Set<string>;
}

function declaredBy(model?: Model): string[] {
  const descriptions = model
    ? [model.description]
    : approximants.map((name) => describeApproximant(name));
  return descriptions.flatMap(({ parameters = {} }) => Object.keys(parameters));
}

async function sourceOf(
  file: string,
  vocabulary: Vocabulary,
  { group, asFirstRelease }: TableOptions,
): Promise<Source> {
  const kind = kindOf(file);
  if (kind === "hdf5")
    return (await import("./sources/hdf5.ts")).hdf5Source(file, vocabulary, group);
  if (kind === "npy") {
    const { names, columns } = npyColumns(file);
    if (!names)
      throw new UsageError(`${file} has no names for its columns; save an array with named fields`);
    return {
      ...fromColumns(
        file,
        names.map((name, k) => [name, columns[k]]),
      ),
      number: readNumber,
    };
  }
  const text = readText(file);
  if (isXml(text)) return ligolwSource(file, text, group);
  if (isJson(file, text)) return jsonSource(file, text, group);
  if (group) throw new UsageError(`${file} holds one table; --group is for HDF5, JSON and XML`);
  return textSource(file, text, vocabulary, asFirstRelease);
}

export async function readBank(file: string, options: TableOptions = {}): Promise<Bank> {
  const vocabulary = new Vocabulary(declaredBy(options.model), options.ignored ?? []);
  const source = await sourceOf(file, vocabulary, options);
  const reader = new RowReader(source, vocabulary, options);
  try {
    if (source.headings) reader.useHeadings(source.headings);
  } catch (error) {
    if (!(error instanceof WaveformError)) throw error;
    const place = source.headingLine ? `${file}:${source.headingLine}` : file;
    throw new UsageError(`${place}: ${error.code}: ${error.message}`);
  }
  function* only(isWanted: (row: number) => boolean): Generator<Row> {
    let row = 0;
    for (const entry of source.entries()) if (isWanted(++row)) yield reader.read(entry, row);
  }
  return {
    [Symbol.iterator]: () => only(() => true),
    only,
    placeOf: ({ row, line }) => (line ? `${file}:${line}` : `${file}: row ${row}`),
    remarks: reader.remarks,
  };
}
