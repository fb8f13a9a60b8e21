import type { Location } from "./expression.ts";

/** Input that the toolchain refuses. The message gives the value, the limit and the remedy. */
export class InputError extends Error {
  override name = "InputError";
}

/** A fault in a formula file, reported as `file:line: cause`. */
export class FormulaError extends InputError {
  override name = "FormulaError";
  readonly file: string;
  readonly line: number;

  constructor({ file, line }: Location, cause: string) {
    super(`${file}:${line}: ${cause}`);
    this.file = file;
    this.line = line;
  }
}
