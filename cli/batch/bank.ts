/** A table of binaries, as CSV or JSON Lines. */
import { type ErrorCode, WaveformError } from "../../runtime/errors.ts";
import { UsageError } from "../errors.ts";
import { linesOf, readText } from "../files/read.ts";
import { type Table, findTable, notANumber } from "../files/table.ts";
import { type Parameters, readValue } from "../parameters.ts";
import { columnNames, isKnownColumn, keyOf, withDefaults } from "./columns.ts";

/** Why a row has no waveform: a refusal of the runtime's, or a line that cannot be read. */
export interface Refusal {
  code: ErrorCode | "MALFORMED_ROW" | "INTERNAL_ERROR";
  message: string;
}

/** `row` counts the binaries from 1, and `line` the lines of the file. */
export type Row = { row: number; line: number; id?: string } & (
  { parameters: Parameters; refusal?: undefined } | { refusal: Refusal; parameters?: undefined }
);

class MalformedRow extends Error {}

/** A line, and how to read its cells by our names. */
type Entry = [line: number, read: () => Parameters];

function* jsonEntries(text: string, ignored: string[]): Generator<Entry> {
  const read = (content: string): Parameters => {
    let row: unknown;
    try {
      row = JSON.parse(content);
    } catch (error) {
      throw new MalformedRow(`the line is not JSON: ${(error as Error).message}`);
    }
    if (typeof row !== "object" || !row || Array.isArray(row)) {
      throw new MalformedRow('a line must hold one object, such as {"mass1": 30, "mass2": 20}');
    }
    const names = columnNames(Object.keys(row), ignored);
    const cells = Object.values(row).flatMap((value, k) => {
      const name = names[k];
      if (name === undefined || value === null) return [];
      return [
        [name, name === "modes" && typeof value === "string" ? readValue(name, value) : value],
      ];
    });
    return Object.fromEntries(cells);
  };
  for (const [line, content] of linesOf(text)) {
    if (!/^\s*(#|$)/.test(content)) yield [line, () => read(content.trim())];
  }
}

function tableEntries(file: string, text: string, ignored: string[]): () => Iterable<Entry> {
  const withNames = (least: number, share: number): Table | undefined =>
    findTable(text, (cells) => {
      const words = cells.filter((cell) => keyOf(cell) !== "" && !ignored.includes(keyOf(cell)));
      return words.filter(isKnownColumn).length >= Math.max(least, share * words.length);
    });
  // A title may have a word such as "eccentricity" in it, so the best candidates come first.
  const table = withNames(2, 1) ?? withNames(2, 0.5) ?? withNames(1, 1) ?? withNames(1, 0);
  if (!table) {
    throw new UsageError(
      `${file} has no row of column names such as mass1,mass2,f_lower or q,omega0`,
    );
  }
  const headings = table.first.cells;
  let names: (string | undefined)[];
  try {
    names = columnNames(headings, ignored);
  } catch (error) {
    if (!(error instanceof WaveformError)) throw error;
    throw new UsageError(`${file}:${table.first.line}: ${error.code}: ${error.message}`);
  }
  const width = headings.findLastIndex(Boolean) + 1;
  const read = (cells: string[], fault?: string): Parameters => {
    if (fault || cells.length < width || cells.slice(width).some(Boolean)) {
      const counts = `${cells.length} cells under ${width} column names`;
      throw new MalformedRow(
        fault ?? `${counts}; quote a cell that has a comma in it, and keep empty ones`,
      );
    }
    const values: Parameters = {};
    names.forEach((name, k) => {
      const cell = cells[k];
      if (name === undefined || !cell) return;
      const value = (values[name] = name === "id" ? cell : readValue(name, cell, table.number));
      if (typeof value !== "string" || ["id", "modes", "corrections"].includes(name)) return;
      throw new WaveformError("WRONG_TYPE", `${headings[k]}: ${notANumber(cell)}`, {
        parameter: name,
        value,
      });
    });
    return values;
  };
  return function* () {
    for (const { line, cells, fault } of table.rest()) yield [line, () => read(cells, fault)];
  };
}

function interpret(read: () => Parameters, defaults: Parameters): Omit<Row, "row" | "line"> {
  let label = {};
  try {
    const { id, ...cells } = read();
    if (/^(grand )?total$/i.test(`${id}`))
      throw new MalformedRow("a row of totals is no binary; delete it");
    if (`${id}`.includes("\ufffd"))
      throw new MalformedRow("the id is not UTF-8; save the table as UTF-8");
    if (id !== undefined) label = { id: String(id) };
    return { ...label, parameters: withDefaults(cells, defaults) };
  } catch (error) {
    if (error instanceof WaveformError) return { ...label, refusal: error.toJSON() };
    if (error instanceof MalformedRow)
      return { refusal: { code: "MALFORMED_ROW", message: error.message } };
    throw error;
  }
}

/** The rows are read again on each pass, so that millions of them take no more room than their text. */
export function readBank(
  file: string,
  defaults: Parameters,
  ignoredColumns: string[],
): Iterable<Row> {
  const text = readText(file);
  const ignored = ignoredColumns.map(keyOf);
  if (/^\s*(\[\s*\{|\{\s*\n)/.test(text)) {
    throw new UsageError(
      `${file} must have one whole object on each line (JSON Lines), with no list round them`,
    );
  }
  const isJson = /\.(jsonl|ndjson)$/i.test(file) || /^\s*\{/m.test(text.slice(0, 1000));
  const entries = isJson ? () => jsonEntries(text, ignored) : tableEntries(file, text, ignored);
  return {
    *[Symbol.iterator]() {
      let row = 0;
      for (const [line, read] of entries())
        yield { row: ++row, line, ...interpret(read, defaults) } as Row;
    },
  };
}
