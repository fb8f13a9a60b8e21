/** Delimited text as people, programs and spreadsheets save it. */
import Papa from "papaparse";
import { readNumber } from "../parameters.ts";
import { linesOf } from "./read.ts";

export interface TableRow {
  line: number;
  cells: string[];
  /** Why the line could not be split into cells. */
  fault?: string;
}

/** A space stands for any run of white space. */
const delimiters = ["\t", ";", ",", "|", " "];
const mostTitleLines = 1000;
const mostLinesInRow = 100;

/** The cells of one row; nothing if a quotation mark is open at its end. */
export type Splitter = (text: string) => string[] | undefined;

export function splitterOf(delimiter: string, escapeChar = '"'): Splitter {
  const parser = new Papa.Parser({ delimiter, escapeChar, newline: "\r" });
  const split: Splitter = (text) => {
    const { data, errors }: Papa.ParseResult<string[]> = parser.parse(text, 0, false);
    return errors.some(({ code }) => code === "MissingQuotes") ? undefined : (data[0] ?? []);
  };
  return (text) => {
    const line = delimiter === " " ? text.trim().replace(/\s+/g, " ") : text;
    let cells = split(line);
    // To the parser a quotation mark is one only as the first and last character of its cell.
    if (line.includes('"') && (!cells || cells.some((cell) => /^\s+"/.test(cell)))) {
      cells = split(
        line
          .split(delimiter)
          .map((piece) => piece.trim())
          .join(delimiter),
      );
    }
    return cells?.map((cell) => cell.trim());
  };
}

const splitters = new Map(delimiters.map((delimiter) => [delimiter, splitterOf(delimiter)]));

/** A line as each delimiter would split it. */
export const splitsOf = (text: string): { delimiter: string; cells: string[] }[] =>
  delimiters.map((delimiter) => ({ delimiter, cells: splitters.get(delimiter)!(text) ?? [] }));

/** The lines among which a table must begin. */
export function* topLines(text: string): Generator<[line: number, text: string]> {
  for (const entry of linesOf(text)) {
    if (entry[0] > mostTitleLines) return;
    yield entry;
  }
}

export const filled = (cells: string[]): string[] =>
  cells.slice(0, cells.findLastIndex(Boolean) + 1);

/** A spreadsheet's #N/A and #DIV/0! are cells. */
export const isComment = ({ cells: [first = ""] }: Pick<TableRow, "cells">): boolean =>
  first.startsWith("#") && !/^#(N\/A|[A-Z/0]+[!?])/.test(first);

export class Table {
  private readonly body: string;
  private readonly delimiter: string;
  private readonly firstLine: number;
  private mark: string | undefined;

  constructor(text: string, delimiter: string, firstLine: number) {
    const above = text.split("\n", firstLine - 1);
    this.body = text.slice(above.reduce((sum, line) => sum + line.length + 1, 0));
    this.delimiter = delimiter;
    this.firstLine = firstLine;
  }

  /** All but the empty ones. A quote that is never closed spoils its own line alone. */
  *rows(): Generator<TableRow> {
    const split = splitters.get(this.delimiter)!;
    let [end, consumed] = [-1, 0];
    for (const [number, content] of linesOf(this.body)) {
      const [start, line] = [end + 1, this.firstLine + number - 1];
      end = start + content.length;
      if (start < consumed) continue;
      let cells = split(content);
      if (!cells && content.trimStart().startsWith("#")) cells = [content.trim()];
      if (!cells) [cells, consumed] = this.spanningRow(start, end) ?? [undefined, end];
      if (!cells) yield { line, cells: [], fault: "a quotation mark is not closed" };
      else if (cells.some(Boolean)) yield { line, cells };
    }
  }

  /** A row with a quoted cell that spans lines, and where it ends. */
  private spanningRow(start: number, firstEnd: number): [string[], number] | undefined {
    const [first, ...more] = this.body.slice(start, firstEnd + 10_000).split("\n", mostLinesInRow);
    let text = first;
    for (const line of more) {
      text += `\n${line}`;
      if (!line.includes('"')) continue;
      const { data, errors } = Papa.parse<string[]>(text, {
        delimiter: this.delimiter,
        newline: "\n",
      });
      if (errors.some(({ code }) => code === "InvalidQuotes") || data.length > 1) break;
      if (errors.length === 0) return [data[0].map((cell) => cell.trim()), start + text.length];
    }
    return undefined;
  }

  /** The decimal mark, by the cells that can be read in one way only. */
  private decimalMark(): string {
    let hasComma = false;
    for (const row of this.rows()) {
      for (const cell of isComment(row) ? [] : row.cells) {
        if (mayBeThousands(cell) || readNumber(cell.replace(",", ".")) === undefined) continue;
        if (cell.includes(".")) return ".";
        hasComma ||= cell.includes(",");
      }
    }
    return hasComma ? "," : ".";
  }

  /** Nothing for a cell that is no number, or could be two. */
  readonly number = (cell: string): number | undefined => {
    if (mayBeThousands(cell) && !cell.includes((this.mark ??= this.decimalMark())))
      return undefined;
    return readNumber(cell.replace(",", "."));
  };
}

/** 1,234 and 1.234 could each be a thousand or so, unless other cells show the decimal mark. */
const mayBeThousands = (cell: string): boolean => /^[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell);

/** Why `Table.number` did not read a cell. */
export function notANumber(cell: string): string {
  if (cell === "") return "a cell is empty";
  return /^[-+]?\d+([., '\u00a0\u202f]\d{3})+([.,]\d+)?$/.test(cell)
    ? `"${cell}" may have a thousands separator; write it without one, and decimals as in the other cells`
    : `"${cell.slice(0, 40)}" is not a number`;
}
