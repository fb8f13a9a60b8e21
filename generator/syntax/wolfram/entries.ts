// The names under which a file's values are offered: f, h[2,2], list[1], table_key and g(x).
import { indexedName } from "../expression.ts";
import { numberIn } from "./arithmetic.ts";
import { spend } from "./budget.ts";
import { isPattern } from "./match.ts";
import { ourName } from "./names.ts";
import { entriesOf } from "./operations.ts";
import {
  type Reduce,
  type Term,
  apply,
  argsOf,
  bare,
  headOf,
  nameOf,
  placeholder,
} from "./term.ts";
import { subscripted } from "./write.ts";

/** Words join the name, and whole numbers are its indices. */
export type Path = (string | number)[];

export interface Entry {
  path: Path;
  parameters: Term[];
  value: Term;
}

export function nameOfEntry({ path, parameters }: Omit<Entry, "value">): string {
  const isWord = (step: string | number): boolean =>
    typeof step === "string" || parameters.length > 0;
  const words = path.filter(isWord).map((step) => `${step}`.replace("-", "m"));
  const name = ourName(words.join("_").replace(/^(?=\d|$)/, "_"));
  return indexedName(name, path.filter((step) => !isWord(step)) as number[]);
}

/** The steps for a key or a left side. Its patterns add nothing. */
export function pathOf(key: Term): Path {
  spend();
  const [term, value] = [bare(key), numberIn(key)];
  if (value)
    return [
      value.isInteger() && value.abs().compare(1e9) < 0
        ? Number(value.num)
        : `${value}`.replace("-", "m").replace("/", "over"),
    ];
  if (term.kind === "symbol") return [ourName(term.name)];
  if (term.kind === "string")
    return [
      ourName(term.text).replace(/^\+$/, "plus").replace(/^-$/, "minus").replace(/\W+/g, "_"),
    ];
  if (term.kind !== "apply" || /^(Pattern|Blank)/.test(headOf(term))) return [];
  if (headOf(term) === "Condition" && term.args[0]) return pathOf(term.args[0]);
  const name = subscripted(term);
  return name
    ? [name]
    : [...(headOf(term) === "List" ? [] : pathOf(term.head)), ...term.args.flatMap(pathOf)];
}

/** A left side with a parameter for each of its patterns. */
export function generalCall(lhs: Term, parameters: Term[]): Term {
  const term = bare(lhs);
  if (term.kind !== "apply") return term;
  if (/^(Condition|PatternTest|Optional)$/.test(headOf(term)) && term.args[0])
    return generalCall(term.args[0], parameters);
  if (!/^(Pattern|Blank)/.test(headOf(term)))
    return apply(
      generalCall(term.head, parameters),
      term.args.map((arg) => generalCall(arg, parameters)),
      term.line,
    );
  parameters.push(placeholder(nameOf(argsOf(term, "Pattern")?.[0]) ?? "unused"));
  return parameters.at(-1)!;
}

/** The formulas in a value: itself, or the members of a list or a table. Texts are left out. */
export function formulasIn(entry: Entry, reduce: Reduce): Entry[] {
  const { path, parameters, value } = entry;
  spend(path.length + 1);
  const within = (steps: Path, member: Term): Entry[] =>
    formulasIn({ path: [...path, ...steps], parameters, value: member }, reduce);
  const table = entriesOf(/^Rule/.test(headOf(value)) ? apply("List", [value]) : value);
  if (table)
    return table.flatMap(([key, member]) => {
      if (!isPattern(key)) return within(pathOf(key), reduce(member));
      // f[x_] :> ... is offered as a function.
      const own: Term[] = [];
      const call = generalCall(key, own);
      const general = reduce(
        apply("ReplaceAll", [call, apply("List", [apply("RuleDelayed", [key, member])])]),
      );
      return formulasIn(
        { path: [...path, ...pathOf(key)], parameters: [...parameters, ...own], value: general },
        reduce,
      );
    });
  const list = argsOf(value, "List");
  if (list) return list.flatMap((member, k) => within([k + 1], member));
  if (headOf(value) === "Function" && parameters.length === 0) {
    const [names, body] = argsOf(value, "Function")!;
    const own = (body ? (argsOf(names, "List") ?? [names]) : [undefined]).map((x) =>
      placeholder(nameOf(x) ?? "x"),
    );
    if (own.length > 0)
      return formulasIn({ path, parameters: own, value: reduce(apply(value, own)) }, reduce);
  }
  return bare(value).kind === "string" ||
    /^(Null|True|False|None|Automatic)$/.test(nameOf(value) ?? "")
    ? []
    : [entry];
}
