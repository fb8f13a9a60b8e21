import { spend } from "./budget.ts";
import { covers, keyOfCall } from "./match.ts";
import { type Fault, type Rule, type Term, argsOf, bare, headOf, nameOf, symbol } from "./term.ts";
import { symbolsIn } from "./term.ts";

/** All that is defined for one name. */
export interface Meaning {
  /** `f = ...` */
  own?: Rule;
  /** `f[2, 2] = ...`, by the text of the left side. */
  fixed: Map<string, Rule>;
  /** `f[x_] := ...`, each before those that are more general. */
  patterns: Rule[];
}

export const rulesOf = ({ own, fixed, patterns }: Meaning): Rule[] =>
  own ? [own] : [...fixed.values(), ...patterns];

/** `f` for f[x_][y_] /; test, and for f[[1]]. */
export function targetOf(lhs: Term): string | undefined {
  const term = bare(argsOf(lhs, "Condition", "HoldPattern", "Part")?.[0] ?? lhs);
  if (term !== bare(lhs)) return targetOf(term);
  return term.kind === "apply" ? targetOf(term.head) : nameOf(term);
}

const CHANGES_FIRST =
  /^(Set|SetDelayed|Unset|TagSet|UpSet|AddTo|SubtractFrom|TimesBy|DivideBy|(Pre)?(In|De)crement|(Ap|Pre)pendTo|AssociateTo|ApplyTo|KeyDropFrom)$/;

const HOLDING = ["Function", "Hold", "HoldForm", "RuleDelayed"];

/** The definitions that hold at one point of a file. */
export class Scope {
  readonly meanings = new Map<string, Meaning>();
  /** Grows with every change. */
  version = 0;
  private readonly locked = new Set<string>();

  define(name: string, rule: Rule): void {
    if (this.locked.has(name)) return;
    const meaning: Meaning = this.meanings.get(name) ?? { fixed: new Map(), patterns: [] };
    this.restore(name, meaning);
    const { lhs } = rule;
    const key = lhs.kind === "apply" ? keyOfCall(lhs) : undefined;
    if (lhs.kind !== "apply") meaning.own = rule;
    else if (key) meaning.fixed.set(key, rule);
    else {
      const { patterns } = meaning;
      const same = patterns.findIndex((old) => covers(old.lhs, lhs) && covers(lhs, old.lhs));
      const wider = same >= 0 ? same : patterns.findIndex((old) => covers(old.lhs, lhs));
      patterns.splice(wider < 0 ? patterns.length : wider, same < 0 ? 0 : 1, rule);
    }
  }

  /** Gives `name` an earlier meaning, or none. */
  restore(name: string, meaning?: Meaning): void {
    if (this.locked.has(name)) return;
    this.version++;
    if (meaning) this.meanings.set(name, meaning);
    else this.meanings.delete(name);
  }

  /** Makes `name` unreadable: until it is set anew, or for good. */
  spoil(name: string, cause: Fault, isForGood: boolean = false): void {
    this.restore(name);
    this.define(name, { lhs: symbol(name), body: cause, isDelayed: false, line: cause.line });
    if (isForGood) this.locked.add(name);
  }

  /** The names that `root` might change if it were run, also through the functions that it calls. */
  changedBy(root: Term): Set<string> {
    const [changed, followed] = [new Set<string>(), new Set<string>()];
    const visit = (part: Term, locals: (string | undefined)[]): void => {
      spend();
      // In a finished value, only a function or what is held can still assign.
      if (part.kind === "use" && !HOLDING.some((head) => symbolsIn(part).has(head)))
        return symbolsIn(part).forEach((name) => visit(symbol(name), locals));
      const term = bare(part);
      if (term.kind === "symbol" && !followed.has(term.name)) {
        const meaning = this.meanings.get(term.name);
        followed.add(term.name);
        // f[n_] := f[n] = ... only remembers a value.
        for (const { body, isDelayed } of meaning ? rulesOf(meaning) : [])
          if (isDelayed || headOf(body) === "Function") visit(body, [term.name]);
      }
      if (term.kind !== "apply") return;
      const [head, [first, second]] = [headOf(term), term.args];
      const targets = /^(Clear|ClearAll|Remove)$/.test(head) ? [...term.args] : [];
      if (first && CHANGES_FIRST.test(head)) targets.push(first);
      if (head === "UpSet") targets.push(...(argsOf(first, headOf(first)) ?? []));
      if (head === "TagSet") targets.push(argsOf(second, "Set", "SetDelayed")?.[0] ?? first);
      if (/^(Module|Block|With)$/.test(head))
        locals = [...locals, ...(argsOf(first, "List") ?? []).map(declaredName)];
      for (const name of targets.flatMap((lhs) => argsOf(lhs, "List") ?? lhs).map(targetOf))
        if (name && !locals.includes(name) && !isSetting(name)) changed.add(name);
      for (const next of [term.head, ...term.args]) visit(next, locals);
    };
    visit(root, []);
    return changed;
  }
}

/** `x` for `x` and for `x = 1`, in the list of a Module. */
export const declaredName = (item: Term): string | undefined =>
  nameOf(argsOf(item, "Set")?.[0] ?? item);

/** Whether an assignment to this is about messages or display, and gives no formula. */
export const isSetting = (name: string): boolean =>
  /^(MessageName|Format|MakeBoxes|Options|SyntaxInformation|\$[A-Z]\w*(Limit|Precision|Length|Path|Assumptions))$/.test(
    name,
  );
