// Gives terms the values that they have in Mathematica, by rewriting alone: nothing here can reach
// a file, a process or the network, and all work is counted.
import { AlgebraError } from "../../algebra/rational.ts";
import { LIMITS } from "../limits.ts";
import { ARITHMETIC, numberIn } from "./arithmetic.ts";
import { PastLimit, spend } from "./budget.ts";
import { derivativeAt } from "./calculus.ts";
import { FORMS } from "./forms.ts";
import { keyOfCall, match } from "./match.ts";
import {
  LIBRARY_MEANING,
  SAME_MEANING,
  isWolframBuiltIn,
  mayBeWolframs,
  ourName,
} from "./names.ts";
import { OPERATIONS, lookUp } from "./operations.ts";
import { prelude } from "./prelude.ts";
import { type Meaning, Scope } from "./scope.ts";
import { combineSeries, isSeries } from "./series.ts";
import { bind, instantiate } from "./substitute.ts";
import {
  type Apply,
  type Fault,
  REMEDY,
  REPLACED,
  type Rule,
  type Term,
  Unreadable,
} from "./term.ts";
import { type Use, apply, argsOf, bare, closed, fault, headOf, mapParts, nameOf } from "./term.ts";
import { rootOf, symbolsIn, typedName } from "./term.ts";

/** These may hold an entry that is not read beside others that are. */
const CONTAINERS = new Set(["List", "Association", "Rule", REPLACED]);

/** Functions of numbers: they act on each member of a list, and on a series. */
const NUMERIC = new Set(
  `Plus Times Power Exp Log Sin Cos Tanh Abs Re Im Conjugate Factorial Mod ArcTan Zeta Gamma
  PolyGamma BesselJ`.split(/\s+/),
);

/** Heads that stand as they are until they are used. */
const STRUCTURES =
  /^(SeriesData|ResummedSeriesData|Subscript|Derivative|Min|Max|(Less|Greater)(Equal)?|Equal|Unequal|And|Or|Not|Alternatives)$/;

export class Reducer {
  readonly scope = new Scope();
  /** Whether a mapping defines this name of ours. Then it stands for whatever the mapping says. */
  readonly isReplaced: (name: string) => boolean;
  private readonly prelude = prelude().meanings;
  private line = 1;
  private readonly open: Rule[] = [];
  private readonly renewed = new WeakMap<Term, { version: number; value: Term }>();

  constructor(replaced: ReadonlySet<string>) {
    this.isReplaced = (name) => replaced.size > 0 && replaced.has(ourName(name));
  }

  /** The value of the statement on `line`. */
  reduceAt(line: number, term: Term): Term {
    this.line = line;
    return this.reduce(term);
  }

  readonly reduce = (term: Term): Term => {
    spend();
    if (term.kind === "use") return this.renew(term);
    if (term.kind === "symbol") {
      const rule = this.scope.meanings.get(term.name)?.own;
      return rule ? this.enter(rule, term, rule.body) : term;
    }
    if (term.kind !== "apply") return term;
    const outer = this.line;
    const line = (this.line = term.line || outer);
    try {
      return this.call(term, line);
    } catch (error) {
      if (!(error instanceof Unreadable || error instanceof AlgebraError)) throw error;
      return this.giveUp(term, fault(error.message, line));
    } finally {
      this.line = outer;
    }
  };

  /** What is not read might have changed some names. Their values are then unknown too. */
  giveUp(term: Term, cause: Fault): Fault {
    for (const name of this.scope.changedBy(term)) this.scope.spoil(name, cause);
    return cause;
  }

  /** A finished value changes when one of its symbols is defined later. */
  private renew(use: Use): Term {
    const { meanings, version } = this.scope;
    const names = symbolsIn(use);
    spend(names.size / 8);
    if (!use.isPending && ![...names].some((name) => meanings.has(name))) return use;
    const known = this.renewed.get(use);
    if (known?.version === version) return known.value;
    const reduced = this.reduce(use.value);
    const value = use.isPending ? closed(reduced) : { ...use, value: reduced };
    this.renewed.set(use, { version, value }).set(value, { version, value });
    return value;
  }

  private enter(rule: Rule, form: Term, body: Term): Term {
    const name = rootOf(form) ?? "";
    if (body === rule.body && this.open.includes(rule))
      return fault(`"${typedName(name)}" refers to itself`, rule.line);
    if (this.open.length >= LIMITS.chain)
      throw new PastLimit(
        `"${typedName(name)}" ends a chain of more than ${LIMITS.chain} definitions; shorten it`,
      );
    this.open.push(rule);
    try {
      const value = this.reduce(body);
      const key = form.kind === "apply" ? keyOfCall(form) : undefined;
      const isReplaced = this.isReplaced(name) || (key !== undefined && this.isReplaced(key));
      return {
        kind: "use",
        value: isReplaced ? apply(REPLACED, [value]) : value,
        origin: { form, rule, isReplaced },
      };
    } finally {
      this.open.pop();
    }
  }

  private call(term: Apply, line: number): Term {
    const typed = nameOf(term.head) ?? "";
    if (ARITHMETIC.has(typed)) return this.arithmetic(term, typed, line);
    const isOwn = (name: string): boolean =>
      !isWolframBuiltIn(name) && (this.scope.meanings.has(name) || this.isReplaced(name));
    const form = isOwn(typed) ? undefined : FORMS.get(typed);
    if (form) return form(term.args, this, line) ?? unread(typed);
    const head = typed === "D" ? term.head : this.reduce(term.head);
    const name = rootOf(head) ?? "";
    if (name !== typed && FORMS.has(nameOf(head) ?? "") && !isOwn(name))
      return this.call(apply(head, term.args, line), line);
    const meaning = this.scope.meanings.get(name);
    const isKnown =
      !isOwn(name) &&
      (CONTAINERS.has(name) ||
        NUMERIC.has(name) ||
        OPERATIONS.has(name) ||
        STRUCTURES.test(name) ||
        this.prelude.has(name));
    // An unknown function may run its arguments any number of times, as While does.
    if (!isKnown && !meaning && name !== "Function" && this.scope.changedBy(term).size > 0)
      unread(name);

    const args = spliced(term.args.map(this.reduce), name);
    const call = apply(head, args, line);
    const broken = [head, ...args].find((part) => bare(part).kind === "fault");
    if (broken && !CONTAINERS.has(typed) && !this.isReplaced(name)) {
      const cause = bare(broken) as Fault;
      return isKnown ? cause : this.giveUp(call, cause);
    }
    if (headOf(head) === "Function") return this.reduce(applied(bare(head) as Apply, args));
    if (headOf(head) === "Association" && args.length === 1)
      return lookUp(head, args[0], this.reduce);
    const found = meaning && this.find(meaning, call, false);
    if (found) return this.enter(found.rule, call, found.body);
    if (isKnown) return this.builtIn(call, name);
    const isData = (arg: Term): boolean =>
      bare(arg).kind === "string" || /^(List|SeriesData|Rule|Function|Equal)$/.test(headOf(arg));
    if (mayBeWolframs(name) && !isOwn(name) && args.some(isData)) unread(name);
    return !meaning && args.length === 1 && isSeries(args[0])
      ? combineSeries(call, this.reduce)
      : call;
  }

  /** Nearly all of a long file is sums, products and powers, which need no search for a rule. */
  private arithmetic({ head, args: typed }: Apply, name: string, line: number): Term {
    const args = typed.map(this.reduce);
    const broken = args.map(bare).find((arg) => arg.kind === "fault");
    if (broken) return broken;
    if (args.some((arg) => /^(List|SeriesData|Sequence)$/.test(headOf(arg))))
      return this.builtIn(apply(head, spliced(args, name), line), name);
    const value = ARITHMETIC.get(name)!(args) ?? unread(name, " with these arguments");
    return value.kind === "apply" && !value.line ? apply(value.head, value.args, line) : value;
  }

  /** The first rule that applies, and its body. */
  private find(
    { fixed, patterns }: Meaning,
    call: Apply,
    isBuiltIn: boolean,
  ): { rule: Rule; body: Term } | undefined {
    const key = fixed.size > 0 ? keyOfCall(call) : "";
    const rule = key && fixed.get(key);
    if (rule) return { rule, body: rule.body };
    for (const rule of key === undefined && !isBuiltIn
      ? [...fixed.values(), ...patterns]
      : patterns) {
      const found = new Map<string, Term>();
      const outcome = match(rule.lhs, call, found, this.reduce);
      if (outcome) return { rule, body: instantiate(rule, found) };
      // A table with an index that is yet unknown is looked up by the formula language.
      if (outcome === undefined && !isBuiltIn && patterns.length > 0)
        throw new Unreadable(
          `we cannot tell whether the definition on line ${rule.line} applies; ${REMEDY}`,
        );
    }
    return undefined;
  }

  private builtIn(call: Apply, name: string): Term {
    const { args, line } = call;
    const isDirect = nameOf(call.head) === name;
    if (isDirect && NUMERIC.has(name) && args.some((arg) => headOf(arg) === "List"))
      return this.reduce(threaded(call));
    const identities = this.isReplaced(keyOfReplaceable(call, name))
      ? undefined
      : this.prelude.get(name);
    const found = identities && this.find(identities, call, true);
    if (found) return this.reduce(found.body);
    if (!isDirect) return derivativeAt(call, this.reduce) ?? call;
    if (NUMERIC.has(name) && args.some(isSeries)) return combineSeries(call, this.reduce);
    const value = OPERATIONS.get(name)?.(args, this.reduce);
    if (value) return value.kind === "apply" && !value.line ? { ...value, line } : value;
    const stands =
      CONTAINERS.has(name) ||
      STRUCTURES.test(name) ||
      SAME_MEANING.has(name) ||
      LIBRARY_MEANING.has(name);
    return stands ? call : unread(name, " with these arguments");
  }
}

/** A mapping may give a value of its own to a constant such as Zeta[2]. */
const keyOfReplaceable = (call: Apply, name: string): string =>
  (LIBRARY_MEANING.has(name) && keyOfCall(call)) || name;

function unread(name: string, how: string = ""): never {
  throw new Unreadable(`${typedName(name) || "this"} is not read${how}; ${REMEDY}`);
}

const spliced = (args: Term[], head: string): Term[] =>
  args.some((arg) => headOf(arg) === "Sequence" || nameOf(arg) === "Nothing")
    ? args.flatMap(
        (arg) =>
          argsOf(arg, "Sequence") ?? (head === "List" && nameOf(arg) === "Nothing" ? [] : arg),
      )
    : args;

/** {a, b} + c is {a + c, b + c}. */
function threaded({ head, args, line }: Apply): Term {
  const lists = args.map((arg) => argsOf(arg, "List"));
  const { length } = lists.find(Boolean)!;
  if (lists.some((list) => list && list.length !== length))
    throw new Unreadable("these lists differ in length");
  spend(length * args.length);
  const finished = args.map(closed);
  const member = (k: number): Term =>
    apply(
      head,
      finished.map((arg, j) => (lists[j] ? closed(lists[j][k]) : arg)),
      line,
    );
  return apply(
    "List",
    Array.from({ length }, (_, k) => member(k)),
    line,
  );
}

/** The body of a pure function at `args`. */
function applied({ args: [first, second, extra] }: Apply, args: Term[]): Term {
  const argument = (k: number): Term =>
    args[k] ? closed(args[k]) : unread("a pure function", " with too few arguments");
  if (!first || extra) unread("this Function");
  if (second) {
    const names = argsOf(first, "List") ?? [first];
    if (names.some(({ kind }) => kind !== "symbol")) unread("this Function");
    return bind(second, new Map(names.map((name, k) => [nameOf(name)!, argument(k)])));
  }
  const fill = (term: Term): Term => {
    spend();
    if (term.kind !== "apply" || argsOf(term, "Function")?.length === 1) return term;
    return headOf(term) === "Slot"
      ? argument((numberIn(term.args[0])?.toNumber() ?? 0) - 1)
      : mapParts(term, fill);
  };
  return fill(first);
}
