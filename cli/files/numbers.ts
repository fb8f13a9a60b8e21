/** Columns of numbers in text: waveforms and noise curves. */
import { UsageError } from "../errors.ts";
import { readNumber } from "../parameters.ts";
import { type Contents, type Header, type Reading, checkHeader } from "./contents.ts";
import { isAxis, ourName, seriesIn } from "./headings.ts";
import { readText } from "./read.ts";
import {
  Table,
  type TableRow,
  filled,
  isComment,
  notANumber,
  splitsOf,
  topLines,
} from "./table.ts";

export interface NumericTable {
  names?: string[];
  columns: Float64Array[];
  /** The line of each row. */
  lines: number[];
  /** All that stands above the numbers. */
  title: string;
}

const infinite = (cell: string): number | undefined =>
  /^\+?inf(inity)?$/i.test(cell) ? Infinity : undefined;
const isNumber = (cell: string): boolean =>
  (readNumber(cell.replace(",", ".")) ?? infinite(cell)) !== undefined;

/** Of the lines that have a word for each column, the nearest that names a time or a frequency. */
function namesAbove(file: string, title: string, width: number): string[] | undefined {
  const lines = title.split("\n").reverse();
  const candidates = lines.flatMap((line) => {
    // Units and arguments in brackets are no names, and "columns:" is none either.
    const words = line.replace(/^\s*[#%]+\s*(columns?:)?|[ ]*[([][^)\]]*[)\]]/gi, "");
    return splitsOf(words)
      .map(({ cells }) => filled(cells))
      .filter((cells) => cells.every((cell) => /^\p{L}[^:]*$/u.test(cell)));
  });
  const fitting = candidates.filter(({ length }) => length === width);
  const names = fitting.find((cells) => cells.some(isAxis));
  const isPolarization = (cell: string): boolean => /^h(plus|cross)/.test(ourName(cell));
  const misfit = candidates.find(
    ([first = "", ...rest]) => isAxis(first) && rest.some(isPolarization),
  );
  if (names || !misfit) return names ?? fitting[0];
  throw new UsageError(
    `${file} has ${width} columns under the names ${misfit.join(", ")}; give each one name`,
  );
}

function firstRow(file: string, text: string): { line: number; delimiter: string; width: number } {
  for (const [line, content] of topLines(text)) {
    for (const { delimiter, cells } of splitsOf(content)) {
      if (cells.length > 1 && cells.slice(0, 2).every(isNumber))
        return { line, delimiter, width: filled(cells).length };
    }
  }
  throw new UsageError(`${file} has no table of numbers with two or more columns`);
}

/** Two or more columns of numbers, below any titles, names and comments. */
export function readNumericTable(file: string, text: string): NumericTable {
  const { line: first, delimiter, width } = firstRow(file, text);
  const table = new Table(text, delimiter, first);
  const title = text.split("\n", first - 1).join("\n");
  const columns: number[][] = Array.from({ length: width }, () => []);
  const lines: number[] = [];
  const add = ({ line, cells, fault }: TableRow): void => {
    const refuse = (cause: string): never => {
      throw new UsageError(`${file}:${line}: ${cause}`);
    };
    const count = filled(cells).length;
    if (count !== width) refuse(fault ?? `${count} cells, where line ${first} has ${width}`);
    columns.forEach((column, k) =>
      column.push(table.number(cells[k]) ?? infinite(cells[k]) ?? refuse(notANumber(cells[k]))),
    );
    lines.push(line);
  };
  // A first row with a spoilt cell must not pass for a title.
  const before = [...new Table(title, delimiter, 1).rows()].findLast((row) => !isComment(row));
  const looksNumeric = (cell: string): boolean => /^[^\p{L}]*\p{Nd}/u.test(cell);
  if (before?.cells.some(looksNumeric) && filled(before.cells).length === width) add(before);
  for (const row of table.rows()) if (!isComment(row)) add(row);
  const names = namesAbove(file, title, width);
  return { names, columns: columns.map((column) => Float64Array.from(column)), lines, title };
}

/** A comment that a spreadsheet has cut into cells is passed over: the numbers are still good. */
function readComments(text: string): Header {
  const header: Record<string, unknown> = {};
  for (const [, key, value] of text.matchAll(/^# (\w+): (.*)$/gm)) {
    try {
      header[key] = JSON.parse(value.trim().replace(/[,;]+$/, ""));
    } catch {
      continue;
    }
  }
  return header;
}

export function readColumns(file: string, { domain }: Reading = {}): Contents {
  const text = readText(file);
  const header = checkHeader(file, readComments(text.slice(0, 1e6)));
  return { header, series: seriesIn(file, readNumericTable(file, text), domain) };
}
