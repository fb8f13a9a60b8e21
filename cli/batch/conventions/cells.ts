import { WaveformError } from "../../../runtime/errors.ts";
import type { Parameters } from "../../parameters.ts";
import type { Column } from "../columns.ts";

/** A float32, or seven printed digits, and a few operations on them. */
export const singlePrecision = 2e-6;

/** The filled cells of a row by our names, with what is needed to say which is wrong. */
export class Cells {
  readonly values: Parameters = {};
  private readonly columns: Column[];
  private readonly raw: unknown[];

  constructor(columns: Column[], raw: unknown[]) {
    this.columns = columns;
    this.raw = raw;
  }

  private indexOf(name: string): number {
    return this.columns.findIndex((column) => column.name === name);
  }

  headingOf(name: string): string {
    return this.columns[this.indexOf(name)]?.heading ?? name;
  }

  number(name: string): number | undefined {
    const value = this.values[name];
    if (value === undefined || Number.isFinite(value)) return value as number | undefined;
    const shown = typeof value === "number" ? value : JSON.stringify(value);
    throw this.refusal("WRONG_TYPE", name, `is ${shown}, but must be a finite number`);
  }

  /** Half a unit of the last digit that is printed. */
  rounding(name: string): number {
    const text = String(this.raw[this.indexOf(name)]);
    const [, decimals = "", exponent = "0"] = /\d*(?:[.,](\d*))?(?:e([+-]?\d+))?$/i.exec(text)!;
    return text.includes("/") ? 0 : 10 ** (Number(exponent) - decimals.length) / 2;
  }

  /** The same, but a whole number such as a mass of 36 is taken as exact. */
  uncertainty(name: string): number {
    return Number.isInteger(this.values[name] ?? 0) ? 0 : this.rounding(name);
  }

  refusal(code: WaveformError["code"], name: string, text: string, limit?: number): WaveformError {
    const details = { parameter: name, value: this.values[name], limit };
    return new WaveformError(code, `${this.headingOf(name)} ${text}`, details);
  }

  /** Refuses a cell that differs by more than its rounding from what `others` give. */
  agree(name: string, expected: number, others: string, slack: () => number = () => 0): void {
    const value = this.number(name);
    if (value === undefined) return;
    const miss = Math.abs(value - expected) - singlePrecision * Math.max(1, Math.abs(expected));
    if (miss <= 0 || miss <= this.rounding(name) + slack()) return;
    const text = `is ${value}, but ${others} give ${Number(expected.toPrecision(7))}; mend one of them`;
    throw this.refusal("CONFLICTING_PARAMETERS", name, text);
  }
}
