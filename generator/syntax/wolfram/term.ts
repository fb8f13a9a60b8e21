import { type Rational, type RationalLike, rational } from "../../algebra/rational.ts";
import { spend } from "./budget.ts";

/** An expression as the Wolfram language has it, where a - b is Plus[a, Times[-1, b]]. */
export type Term =
  | { kind: "number"; value: Rational }
  | { kind: "string"; text: string; line: number }
  | { kind: "symbol"; name: string; line: number }
  | { kind: "apply"; head: Term; args: Term[]; line: number }
  /** A finished value, which no parameter captures. `origin` lets it be written as its name. */
  | {
      kind: "use";
      value: Term;
      origin?: { form: Term; rule: Rule; isReplaced: boolean };
      isPending?: true;
    }
  /** What cannot be read. It is an error only where it is needed. */
  | { kind: "fault"; cause: string; line: number };

/** `lhs = body` or `lhs := body`, and likewise `->` and `:>`. */
export interface Rule {
  lhs: Term;
  body: Term;
  isDelayed: boolean;
  line: number;
}

export type Use = Term & { kind: "use" };
export type Apply = Term & { kind: "apply" };
export type Fault = Term & { kind: "fault" };

export type Reduce = (term: Term) => Term;
/** A function of reduced arguments. It gives nothing for those that it does not handle. */
export type Operation = (args: Term[], reduce: Reduce) => Term | undefined;

/** Becomes a fault on the line of the term that is being worked on. */
export class Unreadable extends Error {}

export const REMEDY = "evaluate it in Mathematica and save the result in InputForm";

export const number = (value: RationalLike): Term => ({ kind: "number", value: rational(value) });
export const symbol = (name: string, line: number = 0): Term => ({ kind: "symbol", name, line });
export const fault = (cause: string, line: number): Fault => ({ kind: "fault", cause, line });
export const apply = (head: string | Term, args: Term[], line: number = 0): Apply => ({
  kind: "apply",
  head: typeof head === "string" ? symbol(head, line) : head,
  args,
  line,
});

export const NULL = symbol("Null");

export const [TRUE, FALSE] = [symbol("True"), symbol("False")];
export const truth = (holds: boolean): Term => (holds ? TRUE : FALSE);

/** Marks a term as a finished value. */
export const closed = (value: Term): Term =>
  value.kind === "apply" || value.kind === "symbol" ? { kind: "use", value } : value;

/** A changed value that is yet to be reduced: once, wherever it stands. */
export const pending = (value: Term): Term =>
  value.kind === "apply" ? { kind: "use", value, isPending: true } : value;

/** The value itself, without the name that gave it. */
export function bare(term: Term): Term {
  while (term.kind === "use") term = term.value;
  return term;
}

export function nameOf(term: Term | undefined): string | undefined {
  const value = term && bare(term);
  return value?.kind === "symbol" ? value.name : undefined;
}

/** `f` for f[x], and else "". */
export function headOf(term: Term): string {
  const value = bare(term);
  return (value.kind === "apply" && nameOf(value.head)) || "";
}

/** The arguments of `term`, if it has one of these heads. */
export const argsOf = (term: Term | undefined, ...heads: string[]): Term[] | undefined =>
  term && heads.includes(headOf(term)) ? (bare(term) as Apply).args : undefined;

/** `f` for f, f[x] and f[x][y]. */
export function rootOf(term: Term): string | undefined {
  const value = bare(term);
  return value.kind === "apply" ? rootOf(value.head) : nameOf(value);
}

/** `term` with its head and arguments changed; the same object if none of them changes. */
export function mapParts(term: Apply, change: (part: Term) => Term): Apply {
  const [head, args] = [change(term.head), term.args.map(change)];
  const isSame = head === term.head && args.every((arg, k) => arg === term.args[k]);
  return isSame ? term : apply(head, args, term.line);
}

/** Stands among the symbols of a term for a fault, which might hold any symbol. */
const ANY = "?";
const knownSymbols = new WeakMap<Term, ReadonlySet<string>>();

export function symbolsIn(root: Term): ReadonlySet<string> {
  const known = knownSymbols.get(root);
  if (known) return known;
  const found = new Set<string>();
  const visit = (term: Term): void => {
    spend();
    if (term.kind === "symbol") found.add(term.name);
    else if (term.kind === "fault") found.add(ANY);
    else if (term.kind === "use") {
      const names = symbolsIn(term.value);
      spend(names.size / 8);
      for (const name of names) found.add(name);
    } else if (term.kind === "apply") {
      visit(term.head);
      term.args.forEach(visit);
    }
  };
  visit(root);
  knownSymbols.set(root, found);
  return found;
}

export const mayHold = (term: Term, name: string): boolean =>
  symbolsIn(term).has(name) || symbolsIn(term).has(ANY);

const twins = new WeakMap<Term, Term>();

/** Whether two terms are written alike. */
export function isSame(first: Term, second: Term): boolean {
  spend();
  const [a, b] = [bare(first), bare(second)];
  if (a === b || twins.get(a) === b) return true;
  if (a.kind === "number")
    return b.kind === "number" && a.value.num === b.value.num && a.value.den === b.value.den;
  if (a.kind === "symbol") return b.kind === "symbol" && a.name === b.name;
  if (a.kind === "string") return b.kind === "string" && a.text === b.text;
  if (a.kind !== "apply" || b.kind !== "apply") return a.kind === "fault" && b.kind === "fault";
  const isAlike =
    a.args.length === b.args.length &&
    isSame(a.head, b.head) &&
    a.args.every((arg, k) => isSame(arg, b.args[k]));
  if (isAlike && a !== first) twins.set(a, b);
  return isAlike;
}

let copies = 0;

/** The name as it was typed. */
export const typedName = (name: string): string => name.replace(/[#@].*/, "");

/** A symbol that no other is: a local variable. */
export const local = (name: string): Term => symbol(`${typedName(name)}#${copies++}`);

/** A symbol that stands for any value: a parameter or a counter. */
export const placeholder = (name: string): Term => symbol(`${typedName(name)}@${copies++}`);

/** The head around the value of a name that a mapping replaces. It too stands for any value. */
export const REPLACED = "Replaced@";

export const hasPlaceholder = (term: Term): boolean =>
  [...symbolsIn(term)].some((name) => name.includes("@"));
