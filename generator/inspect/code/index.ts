import * as make from "../../syntax/expression.ts";
import { freeSymbols } from "../../syntax/print/file.ts";
import type { Printable } from "../../syntax/print/infix.ts";
import { shorthand } from "../point.ts";
import { C } from "./c.ts";
import { PYTHON } from "./python.ts";
import { printRoutine } from "./routine.ts";
import { SYMPY } from "./sympy.ts";

const LANGUAGES = { python: PYTHON, c: C, sympy: SYMPY };
export type CodeFormat = keyof typeof LANGUAGES;

/** A model's formula as a function of what `eval` takes. SymPy keeps `c`, which counts the order. */
function ofVariables(definitions: readonly Printable[], format: CodeFormat): readonly Printable[] {
  const known = freeSymbols(definitions).flatMap((name) => {
    const body = name === "c" && format !== "sympy" ? make.number(1) : shorthand(name);
    return body ? [{ name, body }] : [];
  });
  return known.length > 0 ? ofVariables([...known, ...definitions], format) : definitions;
}

/** A source file with one function: the last of `definitions`. */
export function printCode(
  format: CodeFormat,
  about: string,
  definitions: readonly Printable[],
  isOfModel: boolean,
): string {
  const all = isOfModel ? ofVariables(definitions, format) : definitions;
  return printRoutine(LANGUAGES[format], about ? [about] : [], all);
}
