import type { Expression } from "../expression.ts";
import { SPECIAL_FORMS, wolframName } from "../wolfram/names.ts";
import { type Dialect, type Printable, commaList, headOf } from "./infix.ts";
import { layOutDefinition, layOutInfix } from "./infix.ts";
import { type Doc, bracketed, render } from "./layout.ts";

/** Stands for the `_` of a pattern, since that of a name is printed as `$`. */
const BLANK = "?";

function call(name: string, args: Doc[]): Doc {
  const head = name === "sqrt" ? "Sqrt" : wolframName(name);
  const form = SPECIAL_FORMS.get(head);
  if (!form) return bracketed(`${head}[`, commaList(args), "]");
  return form.split(/\b[a-z]+/).map((between, k) => [between, args[k] ?? ""]);
}

const WOLFRAM: Dialect = {
  name: (name) => wolframName(name).replace(BLANK, "_"),
  call,
  indexSeparator: ", ",
  signs: "trailing",
};

/** An expression in the Wolfram language. */
const printWolfram = (expression: Expression): string => render(layOutInfix(expression, WOLFRAM));

/** An assignment in the Wolfram language. */
export function printWolframDefinition(definition: Printable): string {
  const { body, parameters = [] } = definition;
  const head = printWolfram(headOf(definition, BLANK));
  const sign = parameters.length > 0 ? ":=" : "=";
  return render(layOutDefinition(head, sign, body, layOutInfix(body, WOLFRAM)));
}
