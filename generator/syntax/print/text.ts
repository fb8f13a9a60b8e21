import type { Expression } from "../expression.ts";
import { type Dialect, type Printable, commaList, headOf } from "./infix.ts";
import { layOutDefinition, layOutInfix } from "./infix.ts";
import { bracketed, render } from "./layout.ts";

const TEXT: Dialect = {
  name: (name) => name,
  call: (name, args) => bracketed(`${name}(`, commaList(args), ")"),
  indexSeparator: ",",
  signs: "leading",
};

/** An expression in the formula language. Lines after the first are indented. */
export const printText = (expression: Expression): string => render(layOutInfix(expression, TEXT));

/** `name = formula`, as it stands in a formula file. */
export function printTextDefinition(definition: Printable): string {
  const { body } = definition;
  return render(
    layOutDefinition(printText(headOf(definition)), "=", body, layOutInfix(body, TEXT)),
  );
}
