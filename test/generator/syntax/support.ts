import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Expression, FormulaFile } from "../../../generator/syntax/expression.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { parseExpression, parseFormulas } from "../../../generator/syntax/parse.ts";
import { polynomialEvaluator } from "../../../generator/syntax/polynomials.ts";
import { scratchFolder } from "../../command.ts";

const symbols = parseFormulas(
  "symbols(a, b, c, e, k, r, x, y, nu, chi1, pr, pphi, Omega)",
  "symbols",
);

/** The exact value of an expression, as text that is the same for equal values. */
export const exactly = (expression: Expression | string) =>
  polynomialEvaluator(new Formulas([symbols]))
    .evaluate(typeof expression === "string" ? parseExpression(expression) : expression)
    .toString();

export const valueIn = (files: FormulaFile[], name: string) =>
  polynomialEvaluator(new Formulas(files)).get(name).toString();

/** Writes `files` into a new folder, and gives the function that makes paths in it. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return (name = "") => join(folder, name);
}

const utf16 = (text: string) => Buffer.from(text, "utf16le");

/** The ways in which editors save one text. */
export const SAVED_AS: [string, (text: string) => string | Uint8Array][] = [
  ["UTF-8 with a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["UTF-16LE with a mark and CRLF", (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16BE with a mark", (text) => utf16(`\ufeff${text}`).swap16()],
  ["UTF-16LE without a mark", utf16],
  ["UTF-16BE without a mark", (text) => utf16(text).swap16()],
  ["no-break spaces", (text) => text.replaceAll(" ", "\u00a0")],
  ["tabs and trailing blanks", (text) => text.replaceAll("  ", "\t").replaceAll("\n", " \n")],
  ["a Unicode minus", (text) => text.replaceAll("-", "−")],
  ["an en dash", (text) => text.replaceAll("-", "–")],
  ["zero-width spaces", (text) => text.replaceAll("=", "\u200b=\u200b")],
  ["a final Ctrl-Z", (text) => `${text}\x1a`],
];
