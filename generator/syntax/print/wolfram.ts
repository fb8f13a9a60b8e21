import { LIBRARY_MEANING, SPECIAL_FORMS, wolframName } from "../wolfram/names.ts";
import { type Dialect, type Printable, commaList, headOf } from "./infix.ts";
import { layOutDefinition, layOutInfix } from "./infix.ts";
import { type Doc, bracketed, render } from "./layout.ts";

/** Stands for the `_` of a pattern, since that of a name is printed as `$`. */
const BLANK = "?";

const THEIR_NAMES = new Map([...LIBRARY_MEANING].map(([theirs, ours]) => [ours, theirs]));

/** `own` are the functions that the printed file defines itself. */
function call(name: string, args: Doc[], own: readonly string[]): Doc {
  if (name === "arctan2" && !own.includes(name)) return call("arctan", args.toReversed(), []);
  const known = own.includes(name) ? undefined : THEIR_NAMES.get(name);
  const head = name === "sqrt" ? "Sqrt" : (known ?? wolframName(name));
  const form = SPECIAL_FORMS.get(head);
  if (!form) return bracketed(`${head}[`, commaList(args), "]");
  return form.split(/\b[a-z]+/).map((between, k) => [between, args[k] ?? ""]);
}

/** An assignment in the Wolfram language. */
export function printWolframDefinition(definition: Printable, own: readonly string[] = []): string {
  const { body, parameters = [] } = definition;
  const dialect: Dialect = {
    name: (name) => wolframName(name).replace(BLANK, "_"),
    call: (name, args) => call(name, args, own),
    indexSeparator: ", ",
    signs: "trailing",
  };
  const head = render(layOutInfix(headOf(definition, BLANK), dialect));
  const sign = parameters.length > 0 ? ":=" : "=";
  return render(layOutDefinition(head, sign, body, layOutInfix(body, dialect)));
}
