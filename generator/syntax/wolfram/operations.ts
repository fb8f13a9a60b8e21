// What Wolfram's functions do with numbers, lists, associations and rules.
import { type Rational, factorial, rational } from "../../algebra/rational.ts";
import { LIMITS } from "../limits.ts";
import { ARITHMETIC, numberIn, sumOf, times, wholeNumber } from "./arithmetic.ts";
import { spend } from "./budget.ts";
import { D } from "./calculus.ts";
import { areEqual, isArithmetic, isPattern, keyOf, match, outcomeOf } from "./match.ts";
import { isWolframBuiltIn } from "./names.ts";
import { prelude } from "./prelude.ts";
import { targetOf } from "./scope.ts";
import { SERIES_OPERATIONS } from "./series.ts";
import { instantiate, replace } from "./substitute.ts";
import {
  FALSE,
  type Operation,
  REMEDY,
  type Reduce,
  type Rule,
  type Term,
  Unreadable,
} from "./term.ts";
import { apply, argsOf, bare, closed, hasPlaceholder, headOf, isSame, nameOf } from "./term.ts";
import { number, symbolsIn, truth } from "./term.ts";

const floor = ({ num, den }: Rational): Rational =>
  rational((num - (((num % den) + den) % den)) / den);

/** An operation on `count` numbers. */
const exact =
  (count: number, compute: (...values: Rational[]) => Term | undefined): Operation =>
  (args) => {
    const values = args.length === count ? args.map(numberIn) : [undefined];
    return values.includes(undefined) ? undefined : compute(...(values as Rational[]));
  };

const comparison = (holds: (sign: number) => boolean): Operation =>
  exact(2, (a, b) => truth(holds(a.compare(b))));

const extreme =
  (head: string, sign: number): Operation =>
  (args, reduce) => {
    const items = flattened(args);
    if (items.length === 2 && args.length === 2 && items[0] === args[0] && items[1] === args[1])
      return exact(2, (a, b) => number(a.compare(b) === sign ? a : b))(items, reduce);
    return items[0] && items.reduce((a, b) => reduce(apply(head, [closed(a), closed(b)])));
  };

const connective =
  (decisive: boolean): Operation =>
  (args) => {
    const outcomes = args.map(outcomeOf);
    if (outcomes.includes(decisive)) return truth(decisive);
    return outcomes.includes(undefined) ? undefined : truth(!decisive);
  };

function flattened(items: Term[]): Term[] {
  spend(items.length);
  return items.flatMap((item) => {
    const inner = argsOf(item, "List");
    return inner ? flattened(inner) : [item];
  });
}

/** The key and the value of each entry of an association or a list of rules. */
export function entriesOf(term: Term): Term[][] | undefined {
  const items = argsOf(term, "Association", "List");
  spend(items?.length);
  const entries = items?.map((item) => argsOf(item, "Rule", "RuleDelayed"));
  return entries?.every((entry) => entry?.length === 2) ? (entries as Term[][]) : undefined;
}

export function lookUp(table: Term, key: Term, reduce: Reduce): Term {
  const wanted = keyOf(key);
  const entry = entriesOf(table)?.find(([own]) => wanted && keyOf(own) === wanted);
  if (entry) return reduce(entry[1]);
  throw new Unreadable(`there is no entry ${wanted?.slice(0, 40) ?? "with this key"}`);
}

function part(term: Term, [index, ...rest]: Term[], reduce: Reduce): Term | undefined {
  if (!index) return term;
  const value = bare(term);
  if (value.kind === "fault") return value;
  if (headOf(term) === "Association" && bare(index).kind === "string")
    return part(lookUp(term, index, reduce), rest, reduce);
  const items = argsOf(term, "List", "Rule");
  if (!items) return undefined;
  if (nameOf(index) === "All") {
    const parts = items.map((item) => part(item, rest, reduce));
    return parts.includes(undefined) ? undefined : apply(headOf(term), parts as Term[]);
  }
  const k = wholeNumber(index, "an index of this list", items.length);
  return k === 0 ? undefined : part(items.at(k > 0 ? k - 1 : k)!, rest, reduce);
}

function ruleOf(term: Term): Rule {
  const [lhs, body] = argsOf(term, "Rule", "RuleDelayed") ?? [];
  const target = body && targetOf(lhs);
  const isRewritten = (name: string): boolean =>
    (isWolframBuiltIn(name) || prelude().meanings.has(name) || OPERATIONS.has(name)) &&
    !/^(Log|Subscript|Derivative)$/.test(name);
  const isSymbol = nameOf(lhs) && !hasPlaceholder(lhs) && !isWolframBuiltIn(nameOf(lhs)!);
  if (isSymbol || (target && !nameOf(lhs) && !isRewritten(target) && !isArithmetic(lhs)))
    return { lhs, body, isDelayed: headOf(term) === "RuleDelayed", line: 0 };
  throw new Unreadable(`only rules for a symbol or for a function's call are read; ${REMEDY}`);
}

function replaceAll(term: Term, list: Term, reduce: Reduce): Term {
  const items = argsOf(list, "List", "Association") ?? [list];
  if (items.length > 0 && items.every((item) => headOf(item) === "List"))
    return apply(
      "List",
      items.map((inner) => replaceAll(term, inner, reduce)),
    );
  const rules = items.map(ruleOf);
  const targets = rules.map(({ lhs }) => targetOf(lhs)!);
  // A parameter may turn out to hold the symbol, so the formula language has to replace it.
  if (
    headOf(list) === "Rule" &&
    nameOf(rules[0].lhs) &&
    hasPlaceholder(term) &&
    !/^(List|SeriesData)$/.test(headOf(term))
  )
    return apply("ReplaceAll", [term, list]);
  const changed = replace(term, targets, (part) => {
    spend(rules.length / 8);
    const target = targetOf(part);
    for (const [k, rule] of rules.entries()) {
      if (targets[k] !== target || (part.kind === "symbol") !== Boolean(nameOf(rule.lhs))) continue;
      const found = new Map<string, Term>();
      const outcome = match(rule.lhs, part, found, reduce);
      if (outcome === undefined)
        throw new Unreadable(`we cannot tell where this rule applies; ${REMEDY}`);
      if (outcome) return instantiate(rule, found);
    }
    return undefined;
  });
  return reduce(changed);
}

/** They change the form of a formula, and not its value. */
const REARRANGING = `Simplify FullSimplify Expand ExpandAll Factor FactorTerms Together Apart Cancel
  TrigExpand TrigReduce TrigToExp ExpToTrig FunctionExpand N SetPrecision Evaluate Identity
  InputForm Dispatch Return`.split(/\s+/);

const overList =
  (compute: (f: Term, items: Term[]) => Term): Operation =>
  ([f, list, extra], reduce) => {
    const items = argsOf(list, "List");
    return items && !extra ? reduce(compute(f, items.map(closed))) : undefined;
  };

const ofList =
  (compute: (items: Term[]) => Term): Operation =>
  ([list, extra]) =>
    list && !extra && headOf(list) === "List" ? compute(argsOf(list, "List")!) : undefined;

const ofEntries =
  (side: number): Operation =>
  ([table, extra], reduce) => {
    const entries = table && !extra ? entriesOf(table) : undefined;
    return (
      entries &&
      reduce(
        apply(
          "List",
          entries.map((entry) => entry[side]),
        ),
      )
    );
  };

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    ...SERIES_OPERATIONS,
    ...Object.fromEntries(REARRANGING.map((head) => [head, ([term]: Term[]) => term])),
    Collect: ([term, , f]) => (!f || REARRANGING.includes(nameOf(f) ?? "") ? term : undefined),
    ReleaseHold: ([term], reduce) =>
      term &&
      reduce(replace(term, ["Hold", "HoldForm"], (part) => argsOf(part, "Hold", "HoldForm")?.[0])),
    D,

    ...Object.fromEntries(ARITHMETIC),
    Abs: exact(1, (a) => number(a.abs())),
    Floor: exact(1, (a) => number(floor(a))),
    Mod: exact(2, (a, b) => number(a.sub(b.mul(floor(a.div(b)))))),
    Factorial: exact(1, (n) => {
      if (!n.isInteger() || n.num < 0n || n.num > LIMITS.exponent) return undefined;
      spend(Number(n.num));
      return number(factorial(Number(n.num)));
    }),
    Min: extreme("Min", -1),
    Max: extreme("Max", 1),

    Less: comparison((sign) => sign < 0),
    LessEqual: comparison((sign) => sign <= 0),
    Greater: comparison((sign) => sign > 0),
    GreaterEqual: comparison((sign) => sign >= 0),
    Equal: comparison((sign) => sign === 0),
    Unequal: comparison((sign) => sign !== 0),
    SameQ: ([a, b, extra]) => {
      const outcome = b && !extra ? areEqual(a, b) : undefined;
      return outcome === undefined ? undefined : truth(outcome);
    },
    And: connective(false),
    Or: connective(true),
    Not: ([test]) => (test && outcomeOf(test) !== undefined ? truth(!outcomeOf(test)) : undefined),
    IntegerQ: exact(1, (a) => truth(a.isInteger())),
    NumericQ: ([x]) => {
      const names = x ? [...symbolsIn(x)] : ["@"];
      if (names.some((name) => name.includes("@") || /^(List|SeriesData)$/.test(name)))
        return undefined;
      return nameOf(x) && !isWolframBuiltIn(nameOf(x)!)
        ? FALSE
        : names.every(isWolframBuiltIn)
          ? truth(true)
          : undefined;
    },

    Part: ([term, ...indices], reduce) => term && part(term, indices, reduce),
    Length: ofList((items) => number(items.length)),
    Reverse: ofList((items) => apply("List", items.toReversed())),
    Flatten: ofList((items) => apply("List", flattened(items))),
    Join(lists) {
      const head = lists[0] && headOf(lists[0]);
      if (!/^(List|Association)$/.test(head) || lists.some((list) => headOf(list) !== head))
        return undefined;
      const items = lists.flatMap((list) => argsOf(list, head)!);
      spend(items.length);
      return head === "List" ? apply(head, items) : association(items);
    },
    Dot(factors, reduce) {
      const [a, b] = factors.map((factor) => argsOf(factor, "List"));
      if (factors.length !== 2 || !a || !b) return undefined;
      if (a.some((row) => headOf(row) === "List"))
        return reduce(
          apply(
            "List",
            a.map((row) => apply("Dot", [row, factors[1]])),
          ),
        );
      return a.length === b.length ? reduce(sumOf(a.map((x, k) => times(x, b[k])))) : undefined;
    },
    Map: overList((f, items) =>
      apply(
        "List",
        items.map((item) => apply(f, [item])),
      ),
    ),
    Apply: overList((f, items) => apply(f, items)),
    Association: association,
    Keys: ofEntries(0),
    Values: ofEntries(1),
    Lookup: ([table, key, extra], reduce) =>
      key && !extra ? lookUp(table, key, reduce) : undefined,

    ReplaceAll: ([term, rules, extra], reduce) =>
      rules && !extra ? replaceAll(term, rules, reduce) : undefined,
    ReplaceRepeated([term, rules, extra], reduce) {
      if (!rules || extra) return undefined;
      const list = apply("List", argsOf(rules, "List") ?? [rules]);
      for (let round = 0; round < LIMITS.chain; round++) {
        const next = closed(replaceAll(term, list, reduce));
        if (isSame(next, term)) return term;
        term = next;
      }
      throw new Unreadable(`these rules still apply after the limit of ${LIMITS.chain} rounds`);
    },
  }),
);

/** Of two entries with one key, the later holds. */
function association(items: Term[]): Term {
  const entries = new Map<string, Term>();
  for (const item of flattened(items).flatMap((item) => argsOf(item, "Association") ?? item)) {
    if (nameOf(item) === "Null") continue;
    const [key, value] = argsOf(item, "Rule", "RuleDelayed") ?? [];
    const text = value && !isPattern(key) && keyOf(key);
    if (!text) throw new Unreadable("an association must hold rules with plain keys");
    entries.set(text, item);
  }
  return apply("Association", [...entries.values()]);
}
