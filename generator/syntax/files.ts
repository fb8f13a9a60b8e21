import { readFileSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "./errors.ts";
import type { FormulaFile } from "./expression.ts";
import { LIMITS } from "./limits.ts";
import { parseFormulas } from "./parse.ts";
import { decodeText } from "./text.ts";

/** The text of a source file, in whatever way an editor saved it. */
export function readSourceText(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile())
    throw new InputError(`${file}: ${stats ? "not a file" : "no such file"}; check the path`);
  if (stats.size > LIMITS.fileSize)
    throw new InputError(
      `${file}: ${stats.size} bytes, past the limit of ${LIMITS.fileSize}; split it`,
    );
  return decodeText(readFileSync(file));
}

export const isFormulaFile = (file: string): boolean => /\.math$/i.test(file);

export function readFormulaFile(file: string): FormulaFile {
  return parseFormulas(readSourceText(file), file);
}

/** The `.math` files in a folder and below it, in an order that no locale or disk changes. */
export function listFormulaFiles(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${folder}: no such folder; start from a whole copy of expressions/`);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => isFormulaFile(file) && !basename(file).startsWith("."))
    .sort()
    .map((file) => join(folder, file));
}

export function readFormulaFolder(folder: string): FormulaFile[] {
  return listFormulaFiles(folder).map(readFormulaFile);
}
