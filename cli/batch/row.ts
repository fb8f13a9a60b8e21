/** One row of a table: its binary, and the cells that pass through to its file. */
import { type ErrorCode, WaveformError } from "../../runtime/errors.ts";
import type { Model } from "../../runtime/index.ts";
import { notANumber } from "../files/table.ts";
import { type Parameters, readValue } from "../parameters.ts";
import { type Column, type Vocabulary, keyOf } from "./columns.ts";
import { ourApproximant, parametersOfRow, readTaper } from "./conventions/binary.ts";
import { Cells } from "./conventions/cells.ts";
import { mustVanish } from "./conventions/names.ts";
import { type Entry, MalformedRow, type Source } from "./sources/source.ts";

/** Why a row has no waveform: a refusal of the runtime's, or a line that cannot be read. */
export interface Refusal {
  code: ErrorCode | "MALFORMED_ROW" | "INTERNAL_ERROR";
  message: string;
}

type Binary = { id?: string; columns?: Record<string, unknown> } & (
  { parameters: Parameters; refusal?: undefined } | { refusal: Refusal; parameters?: undefined }
);

/** `row` counts the binaries from 1, and `line` the lines of a text file. */
export type Row = { row: number; line?: number } & Binary;

export interface TableOptions {
  /** The parameters that flags give. */
  defaults?: Parameters;
  model?: Model;
  ignored?: string[];
  group?: string;
  dropInPlaneSpins?: boolean;
  /** To resume a bank of release 0.1.0: number the rows as it did, and use no `approximant` column. */
  asFirstRelease?: boolean;
}

const textual = ["id", "modes", "corrections", "approximant", "taperMethod"];

export class RowReader {
  /** What the user should know of how the table was read. */
  readonly remarks = new Set<string>();
  private readonly source: Source;
  private readonly vocabulary: Vocabulary;
  private readonly options: TableOptions;
  private headings?: string[];
  private columns: Column[] = [];
  private vanishing: string[] = [];

  constructor(source: Source, vocabulary: Vocabulary, options: TableOptions) {
    this.source = source;
    this.vocabulary = vocabulary;
    this.options = options;
  }

  private readonly remark = (text: string): void => {
    if (this.remarks.size < 10) this.remarks.add(text);
  };

  /** Throws if they cannot be used. */
  useHeadings(headings: string[]): void {
    if (headings === this.headings) return;
    const meanings = { ...this.source.meanings };
    const duration = headings.find((heading) => keyOf(heading) === "duration");
    if (
      duration &&
      !this.options.asFirstRelease &&
      headings.some((heading) => keyOf(heading) === "geocenttime")
    ) {
      meanings[duration] = null;
      this.remark(
        `"${duration}" is taken as bilby's length of the data, and does not cut the waveform`,
      );
    }
    this.columns = this.vocabulary.columnsOf(headings, meanings);
    this.vanishing = this.columns.flatMap(({ name, isParameter }) =>
      name && !isParameter && mustVanish.test(name) ? name : [],
    );
    this.headings = headings;
  }

  /** Nothing for another program's approximant, which only passes through. */
  private approximantIn(cell: unknown): string | undefined {
    const { model, asFirstRelease, defaults } = this.options;
    const ours = model || asFirstRelease ? undefined : ourApproximant(cell);
    if (ours) return ours;
    const used = model
      ? "--model"
      : (defaults?.approximant ?? "the default approximant; --approximant chooses another");
    this.remark(`rows that name ${String(cell).slice(0, 60)} are made with ${used}`);
    return undefined;
  }

  private valueOf({ heading, name }: Column & { name: string }, cell: unknown): unknown {
    if (name === "approximant") return this.approximantIn(cell);
    if (typeof cell !== "string" || name === "id" || name === "taperMethod") return cell;
    const taper = name === "taper" ? readTaper(cell) : undefined;
    if (taper !== undefined) return taper;
    const { number } = this.source;
    if (!number) return name === "modes" ? readValue(name, cell) : cell;
    const value = readValue(name, cell, number);
    if (typeof value !== "string" || textual.includes(name)) return value;
    throw new WaveformError("WRONG_TYPE", `${heading}: ${notANumber(cell)}`, {
      parameter: name,
      value,
    });
  }

  /** A number if no digit is lost by that. JSON has no NaN or Infinity, so those become text. */
  private passed(cell: unknown): unknown {
    if (typeof cell === "number") return Number.isFinite(cell) ? cell : String(cell);
    if (typeof cell !== "string" || /^[+-]?(0\d|\d{16,}$)|\//.test(cell)) return cell;
    const value = this.source.number?.(cell);
    return Number.isFinite(value) ? value : cell;
  }

  private idIn(raw: unknown[]): string | undefined {
    const cell = raw[this.columns.findIndex(({ name }) => name === "id")] ?? "";
    const id = String(cell);
    if (/^(grand )?total$/i.test(id))
      throw new MalformedRow("a row of totals is no binary; delete it");
    if (id.includes("\ufffd"))
      throw new MalformedRow("the id is not UTF-8; save the table as UTF-8");
    if (id.startsWith("#") && this.source.headingLine)
      this.remark("a line that starts with # and fills the columns is a row, with # in its id");
    return id || undefined;
  }

  private binaryIn(raw: unknown[]): Binary {
    const cells = new Cells(this.columns, raw);
    const own: Parameters = {};
    const passed: [string, unknown][] = [];
    this.columns.forEach((column, k) => {
      const [{ heading, name, isParameter }, cell] = [column, raw[k] ?? ""];
      if (cell === "" || heading === "" || name === "id") return;
      const value = name === undefined ? undefined : this.valueOf({ ...column, name }, cell);
      if (value !== undefined) cells.values[name!] = value;
      if (value !== undefined && isParameter) own[name!] = value;
      else passed.push([heading, this.passed(cell)]);
    });
    for (const name of this.vanishing) {
      if (!cells.number(name)) continue;
      const text = `is ${cells.values[name]}; it must be 0, since the models have no such parameter`;
      throw cells.refusal("OUT_OF_RANGE", name, text, 0);
    }
    const parameters = parametersOfRow(cells, own, this.options, this.remark);
    return passed.length > 0 ? { parameters, columns: Object.fromEntries(passed) } : { parameters };
  }

  read(entry: Entry, row: number): Row {
    const label: { row: number; line?: number; id?: string } = { row, line: entry.line };
    try {
      const [headings, raw] = entry.read();
      this.useHeadings(headings);
      const id = this.idIn(raw);
      if (id !== undefined) label.id = id;
      return Object.assign(label, this.binaryIn(raw));
    } catch (error) {
      if (error instanceof WaveformError) return { ...label, refusal: error.toJSON() };
      if (!(error instanceof MalformedRow)) throw error;
      return { ...label, refusal: { code: "MALFORMED_ROW", message: error.message } };
    }
  }
}
