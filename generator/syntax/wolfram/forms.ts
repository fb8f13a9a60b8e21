// The constructs whose arguments are not reduced first: assignments, scopes, loops and choices.
import { rational } from "../../algebra/rational.ts";
import { LIMITS } from "../limits.ts";
import { ONE, numberIn, plus, power, times } from "./arithmetic.ts";
import { spend } from "./budget.ts";
import { outcomeOf } from "./match.ts";
import { isWolframBuiltIn } from "./names.ts";
import type { Reducer } from "./reduce.ts";
import { declaredName, isSetting, targetOf } from "./scope.ts";
import { bind } from "./substitute.ts";
import { NULL, REMEDY, type Term, Unreadable, apply, argsOf, bare, closed, fault } from "./term.ts";
import { headOf, local, nameOf, number, placeholder, symbol, symbolsIn } from "./term.ts";

/** It gives nothing for arguments that it does not handle. */
type Form = (args: Term[], reducer: Reducer, line: number) => Term | undefined;

/** `D` is a common name for a potential, so only its call is Wolfram's. */
const isProtected = (name: string, lhs: Term): boolean =>
  isWolframBuiltIn(name) &&
  !/^(Subscript|Derivative)$/.test(name) &&
  !(name === "D" && nameOf(lhs));

function define(lhs: Term, body: Term, isDelayed: boolean, reducer: Reducer, line: number): void {
  const { scope, reduce } = reducer;
  const [targets, values] = [argsOf(lhs, "List"), argsOf(body, "List")];
  if (targets && !isDelayed && targets.length === values?.length)
    return targets.forEach((target, k) => define(target, closed(values[k]), false, reducer, line));
  const name = targetOf(lhs);
  if (name && isSetting(name)) return;
  if (
    !name ||
    /^(List|Plus|Times|Power|Pattern|Blank|Attributes)$/.test(name) ||
    headOf(lhs) === "Part"
  )
    throw new Unreadable("the left side must be like f, f[2, 2] or f[x_, y_]");
  if (isProtected(name, lhs)) throw new Unreadable(`${name} is Wolfram's own; choose another name`);
  const own = nameOf(lhs) ? undefined : scope.meanings.get(name)?.own;
  if (own && bare(own.body).kind === "fault") return;
  if (own) {
    const [key, extra] = argsOf(lhs, name) ?? [];
    if (headOf(own.body) !== "Association" || !key || extra || isDelayed)
      throw new Unreadable(`"${name}" has a value from line ${own.line}, so it takes no brackets`);
    const table = reduce(apply("Association", [own.body, apply("Rule", [key, body])], line));
    return define(symbol(name), closed(table), false, reducer, line);
  }
  const reduced = (part: Term): Term => {
    const term = bare(part);
    if (term.kind !== "apply") return term;
    if (headOf(term) === "HoldPattern" && term.args[0]) return reduced(term.args[0]);
    if (headOf(term) === "Condition")
      return apply(
        term.head,
        term.args.map((x, k) => (k ? x : reduced(x))),
      );
    return apply(reduced(term.head), term.args.map(reduce), line);
  };
  const target = reduced(lhs);
  if (symbolsIn(target).has("?")) throw new Unreadable("the left side holds what is not read");
  scope.define(name, { lhs: target, body, isDelayed, line });
}

/** The result of `work` while `values` hold in place of the present meanings, as in a Block. */
function whileHolding<T>(values: [string, Term?][], { scope }: Reducer, work: () => T): T {
  const saved = values.map(([name]) => [name, scope.meanings.get(name)] as const);
  for (const [name, value] of values) {
    scope.restore(name);
    if (value)
      scope.define(name, { lhs: symbol(name), body: closed(value), isDelayed: false, line: 0 });
  }
  try {
    return work();
  } finally {
    for (const [name, meaning] of saved) scope.restore(name, meaning);
  }
}

/** A scope such as Module[{a, b = 1}, body], given the names and values that it declares. */
const scoping =
  (
    enter: (declared: [string, Term?][], body: Term, reducer: Reducer, line: number) => Term,
  ): Form =>
  ([list, body, extra], reducer, line) => {
    const items = argsOf(list, "List");
    const isPlain = (item: Term): boolean => (argsOf(item, "Set")?.[0] ?? item).kind === "symbol";
    if (!items?.every(isPlain) || !body || extra) return undefined;
    const declared = items.map((item): [string, Term?] => {
      const value = argsOf(item, "Set")?.[1];
      return [declaredName(item)!, value && closed(reducer.reduce(value))];
    });
    return enter(declared, body, reducer, line);
  };

/** The values of a counter: {k, n}, {k, a, b}, {k, a, b, step} or {k, list}. */
function counted(bounds: Term[]): Term[] | undefined {
  const listed = bounds.length === 1 && argsOf(bounds[0], "List");
  if (listed) return listed;
  const values = (bounds.length === 1 ? [ONE, ...bounds] : bounds).map(numberIn);
  const [from, to, step = rational(1)] = values;
  if (!from || !to || values.includes(undefined) || values.length > 3) return undefined;
  const steps = to.sub(from).div(step);
  const length = steps.num < 0n ? 0 : Number(steps.num / steps.den) + 1;
  if (length > LIMITS.range)
    throw new Unreadable(`a range of ${length} terms is past the limit of ${LIMITS.range}`);
  return Array.from({ length }, (_, k) => number(from.add(step.mul(k))));
}

/** Sum, Product, Table and Do, whose values `gather` combines. */
const loop =
  (head: string, gather: string): Form =>
  ([term, range, ...inner], reducer, line) => {
    const { reduce } = reducer;
    if (!range) return undefined;
    const body = inner.length > 0 ? apply(head, [term, ...inner], line) : term;
    const items = argsOf(range, "List") ?? [range];
    const name = nameOf(items.length === 1 ? local("k") : items[0]);
    const bounds = items.slice(items.length === 1 ? 0 : 1).map(reduce);
    if (!name) return undefined;
    const at = (k: Term): Term => closed(whileHolding([[name, k]], reducer, () => reduce(body)));
    const values = counted(bounds)?.map(at);
    if (values) return head === "Do" ? NULL : reduce(apply(gather, values, line));
    if (gather === "List" || bounds.length > 2 || bounds.length === 0) return undefined;
    if (reducer.scope.changedBy(body).size > 0) return undefined;
    const k = placeholder(name);
    const ends = bounds.length === 1 ? [ONE, ...bounds] : bounds;
    return apply(head, [at(k), apply("List", [k, ...ends])], line);
  };

const choice: Form = ([condition, yes, no, extra], reducer, line) => {
  const { reduce, scope } = reducer;
  if (!yes || extra) return undefined;
  const test = reduce(condition);
  const outcome = outcomeOf(test);
  if (outcome !== undefined) return reduce(outcome ? yes : (no ?? NULL));
  if (!no || scope.changedBy(apply("List", [yes, no])).size > 0)
    throw new Unreadable(`we cannot tell which branch of this If is taken; ${REMEDY}`);
  return apply("If", [test, reduce(yes), reduce(no)], line);
};

const update =
  (change: (old: Term, by: Term) => Term): Form =>
  ([target, by], { reduce }, line) =>
    by && reduce(apply("Set", [target, change(target, by)], line));

const clear: Form = (args, { scope }) => {
  for (const term of args.map(bare)) {
    if (term.kind === "symbol") scope.restore(term.name);
    else if (term.kind !== "string") return undefined;
    else {
      // A text such as "Global`*" or "a*". We keep no contexts apart.
      const pieces = term.text.replace(/.*`/, "").replaceAll("@", "*").split("*");
      spend(scope.meanings.size * pieces.length);
      for (const name of [...scope.meanings.keys()]) if (fits(name, pieces)) scope.restore(name);
    }
  }
  return NULL;
};

/** Whether `name` is these pieces, with anything between them. */
function fits(name: string, [first, ...rest]: string[]): boolean {
  const last = rest.pop();
  if (last === undefined || !name.startsWith(first)) return name === first;
  let end = first.length;
  for (const piece of rest) {
    const start = name.indexOf(piece, end);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return name.slice(end).endsWith(last);
}

const JUMPS = ["Return", "Throw", "Break", "Continue", "Goto", "Abort", "Quit", "Exit"];

/** Reduced only when they are applied or matched, if ever. */
const INERT = `Function Hold HoldForm HoldPattern Pattern Blank BlankSequence PatternTest Condition
  Optional Slot MessageName`.split(/\s+/);

/** Commands that change no formula. None of them is carried out. */
const PASSED_OVER = `BeginPackage EndPackage Begin End Needs Protect Unprotect Off On Print Message
  SetOptions SetDirectory Put PutAppend Export Save DumpSave`.split(/\s+/);

export const FORMS: ReadonlyMap<string, Form> = new Map(
  Object.entries<Form>({
    ...Object.fromEntries(
      INERT.map((head): [string, Form] => [head, (args, _, line) => apply(head, args, line)]),
    ),
    ...Object.fromEntries(
      PASSED_OVER.map((head): [string, Form] => [
        head,
        (args, { scope }) => (scope.changedBy(apply("List", args)).size === 0 ? NULL : undefined),
      ]),
    ),
    Set([lhs, rhs, extra], reducer, line) {
      if (!rhs || extra) return undefined;
      const value = closed(reducer.reduce(rhs));
      define(lhs, value, false, reducer, line);
      return value;
    },
    SetDelayed([lhs, rhs, extra], reducer, line) {
      if (!rhs || extra) return undefined;
      const [body, test] = argsOf(rhs, "Condition") ?? [rhs];
      define(test ? apply("Condition", [lhs, test]) : lhs, body ?? rhs, true, reducer, line);
      return NULL;
    },
    RuleDelayed: ([lhs, rhs], { reduce }, line) =>
      rhs && apply("RuleDelayed", [reduce(lhs), rhs], line),
    AddTo: update((old, by) => plus(old, by)),
    SubtractFrom: update((old, by) => plus(old, times(number(-1), by))),
    TimesBy: update((old, by) => times(old, by)),
    DivideBy: update((old, by) => times(old, power(by, number(-1)))),
    Clear: clear,
    ClearAll: clear,
    Remove: clear,
    Unset([target], { scope }) {
      const name = nameOf(target);
      if (!name || !scope.meanings.get(name)?.own) return name ? NULL : undefined;
      scope.restore(name, { ...scope.meanings.get(name)!, own: undefined });
      return NULL;
    },
    SetAttributes([targets, attributes], { scope }, line) {
      if (!attributes) return undefined;
      const found = [...symbolsIn(attributes)].find((name) => /^(Hold|Orderless|Flat)/.test(name));
      for (const name of found ? symbolsIn(targets) : [])
        if (name !== "List")
          scope.spoil(
            name,
            fault(`a function with the attribute ${found} is not read`, line),
            true,
          );
      return NULL;
    },
    CompoundExpression(steps, { reduce }) {
      const jump = JUMPS.find((name) =>
        steps.slice(0, -1).some((step) => symbolsIn(step).has(name)),
      );
      if (jump) throw new Unreadable(`a program that may leave by ${jump} is not read; ${REMEDY}`);
      return steps.map(reduce).at(-1);
    },
    Module: scoping((declared, body, reducer, line) => {
      const copies = new Map(declared.map(([name]) => [name, local(name)]));
      for (const [name, value] of declared)
        if (value) define(copies.get(name)!, value, false, reducer, line);
      return reducer.reduce(bind(body, copies));
    }),
    With: scoping((declared, body, { reduce }) =>
      reduce(bind(body, new Map(declared.map(([name, value]) => [name, value ?? symbol(name)])))),
    ),
    Block: scoping((declared, body, reducer) =>
      reducer.reduce(closed(whileHolding(declared, reducer, () => reducer.reduce(body)))),
    ),
    Sum: loop("Sum", "Plus"),
    Product: loop("Product", "Times"),
    Table: loop("Table", "List"),
    Do: (args, ...rest) =>
      JUMPS.some((name) => args[0] && symbolsIn(args[0]).has(name))
        ? undefined
        : loop("Do", "List")(args, ...rest),
    If: choice,
    Which: ([test, value, ...rest], { reduce }, line) =>
      value &&
      reduce(apply("If", [test, value, ...(rest[0] ? [apply("Which", rest, line)] : [])], line)),
    Piecewise([list, otherwise = number(0)], { reduce }, line) {
      const cases = argsOf(list, "List")?.map((item) => argsOf(item, "List"));
      if (!cases?.every((pair) => pair?.length === 2)) return undefined;
      return reduce(
        cases.reduceRight((rest, pair) => apply("If", [pair![1], pair![0], rest], line), otherwise),
      );
    },
  }),
);
