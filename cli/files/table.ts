/** Delimited text as people, programs and spreadsheets save it. */
import { CsvError, parse } from "csv-parse/sync";
import { UsageError } from "../errors.ts";
import { readNumber } from "../parameters.ts";
import { linesOf } from "./read.ts";

export interface TableRow {
  line: number;
  cells: string[];
  /** Why the line could not be split into cells. */
  fault?: string;
}

export interface Table {
  /** The first row that was accepted. Titles above it are passed over. */
  first: TableRow;
  /** The row above it, if there is one that is neither empty nor a comment. */
  before?: TableRow;
  /** The rows below it, but for empty ones and comments. */
  rest(): Generator<TableRow>;
  /** Reads a cell with the table's decimal mark. Nothing if it is no number, or could be two. */
  number(cell: string): number | undefined;
}

/** A space stands for any run of white space. */
const delimiters = ["\t", ";", ",", "|", " "];
const mostTitleLines = 1000;
const mostLinesInRow = 100;

function split(text: string, delimiter: string): string[] {
  const line = delimiter === " " ? text.trim().replace(/\s+/g, " ") : text;
  // Most lines have no quotes, and a parser for each would cost more than the waveform it asks for.
  const cells: string[] = line.includes('"')
    ? parse(line, {
        delimiter,
        relax_quotes: true,
        ltrim: delimiter !== "\t" && delimiter !== " ",
      })[0]
    : line.split(delimiter);
  return cells.map((cell) => cell.trim());
}

function rowOf(line: number, text: string, delimiter: string): TableRow {
  try {
    return { line, cells: split(text, delimiter) };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { line, cells: [], fault: "a quotation mark is not closed" };
  }
}

/** A quoted cell may span lines. A quote that is never closed spoils its own line alone. */
function* rowsOf(text: string, delimiter: string, after: number): Generator<TableRow> {
  let offset = 0;
  for (const [line, content] of linesOf(text)) {
    const start = offset;
    offset += content.length + 1;
    if (line <= after || /^\s*"?#(?!N\/A|[A-Z/0]+[!?])/.test(content)) continue;
    let row = rowOf(line, content, delimiter);
    const close = row.fault ? closingQuote(text, offset, delimiter) : undefined;
    if (close !== undefined) {
      const whole = text.slice(start, close);
      row = rowOf(line, whole, delimiter);
      after = line + whole.split("\n").length - 1;
    }
    if (row.fault || row.cells.some((cell) => cell !== "")) yield row;
  }
}

/** The end of the line on which a cell that is open at `start` closes, if it does so soon. */
function closingQuote(text: string, start: number, delimiter: string): number | undefined {
  const inside = `(?:[^"\\n]|"")*`;
  const rest = `(?:${inside}\\n){0,${mostLinesInRow}}${inside}"(?:[${delimiter}].*)?$`;
  const match = new RegExp(rest, "my").exec(text.slice(start, start + 10_000));
  return match ? start + match[0].length : undefined;
}

/** 1,234 and 1.234 could each be a thousand or so, unless other cells show the decimal mark. */
function numberReader(body: string, delimiter: string): Table["number"] {
  const shows = (mark: string, open = ""): boolean =>
    new RegExp(
      `${open}(?:\\b0${mark}\\d|\\d${mark}(?:\\d{1,2}|\\d{4,})(?!\\d)|\\d${mark}\\d+e)`,
      "i",
    ).test(body);
  const hasComma = shows(",", delimiter === "," ? '"[-+]?\\d{0,9}' : "");
  const isComma = hasComma && !shows("\\.");
  return (cell) => {
    if (cell.includes(isComma ? "." : ",") && /^[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) {
      return undefined;
    }
    return readNumber(cell.replace(",", "."));
  };
}

/** Finds the delimiter and the first row at once: the first split of a line that `accept` takes. */
export function findTable(text: string, accept: (cells: string[]) => boolean): Table | undefined {
  let offset = 0;
  for (const [line, content] of linesOf(text)) {
    if (line > mostTitleLines) break;
    for (const delimiter of delimiters) {
      const first = rowOf(line, content, delimiter);
      if (first.fault || !accept(first.cells)) continue;
      const number = numberReader(text.slice(offset), delimiter);
      const before = [...rowsOf(text.slice(0, offset), delimiter, 0)].at(-1);
      return { first, before, number, rest: () => rowsOf(text, delimiter, line) };
    }
    offset += content.length + 1;
  }
  return undefined;
}

/** Why `Table.number` did not read a cell. */
export function notANumber(cell: string): string {
  if (cell === "") return "a cell is empty";
  return /^[-+]?\d+([., '\u00a0\u202f]\d{3})+([.,]\d+)?$/.test(cell)
    ? `"${cell}" may have a thousands separator; write it without one, and decimals as in the other cells`
    : `"${cell.slice(0, 40)}" is not a number`;
}

export interface NumericTable {
  /** The cells of the first line above the numbers that has one for each column. */
  names?: string[];
  columns: Float64Array[];
  /** The line of each row. */
  lines: number[];
}

const filled = (cells: string[]): string[] => cells.slice(0, cells.findLastIndex(Boolean) + 1);

/** Two or more columns of numbers, below any titles, names and comments. */
export function readNumericTable(file: string, text: string): NumericTable {
  const isNumber = (cell: string): boolean => readNumber(cell.replace(",", ".")) !== undefined;
  const table = findTable(text, (cells) => cells.length > 1 && cells.slice(0, 2).every(isNumber));
  if (!table) throw new UsageError(`${file} has no table of numbers with two or more columns`);
  const width = filled(table.first.cells).length;
  const columns: number[][] = Array.from({ length: width }, () => []);
  const lines: number[] = [];
  const add = ({ line, cells, fault }: TableRow): void => {
    const refuse = (cause: string): never => {
      throw new UsageError(`${file}:${line}: ${cause}`);
    };
    const count = filled(cells).length;
    if (count !== width)
      refuse(fault ?? `${count} cells, where line ${table.first.line} has ${width}`);
    columns.forEach((column, k) =>
      column.push(table.number(cells[k]) ?? refuse(notANumber(cells[k]))),
    );
    lines.push(line);
  };
  // A first row with a spoilt cell must not pass for a title.
  const { before } = table;
  const looksNumeric = (cell: string): boolean => /^[^\p{L}]*\p{Nd}/u.test(cell);
  if (before?.cells.some(looksNumeric) && filled(before.cells).length === width) add(before);
  add(table.first);
  for (const row of table.rest()) add(row);
  const isNames = (cells: string[]): boolean =>
    filled(cells).length === width &&
    filled(cells).every((cell) => /^(#\s*)?\p{L}[^:]*$/u.test(cell));
  const above = text.split("\n", table.first.line - 1).join("\n");
  const names = findTable(above, isNames)?.first.cells.slice(0, width);
  return { names, columns: columns.map((column) => Float64Array.from(column)), lines };
}
