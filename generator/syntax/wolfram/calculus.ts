import { LIMITS } from "../limits.ts";
import { ONE, ZERO, numberIn, plus, power, productOf, sumOf, times } from "./arithmetic.ts";
import { wholeNumber } from "./arithmetic.ts";
import { spend } from "./budget.ts";
import { isArithmetic, keyOf } from "./match.ts";
import { mayBeWolframs } from "./names.ts";
import { isSeries, normal, remainder } from "./series.ts";
import { replaceSymbols } from "./substitute.ts";
import { type Apply, type Operation, REMEDY, type Reduce, type Term, Unreadable } from "./term.ts";
import { apply, argsOf, bare, closed, hasPlaceholder, headOf, isSame, local } from "./term.ts";
import { mayHold, nameOf, number, pending, rootOf } from "./term.ts";

export const derivativeOrder = (order: Term): number => {
  const n = wholeNumber(order, "a derivative's order", LIMITS.derivative);
  if (n >= 0) return n;
  throw new Unreadable("a derivative's order must not be negative");
};

/** f and the orders of Derivative[1, 0][f], which are none for a plain f. */
export function splitDerivative(head: Term): [f: Term, orders: Term[] | undefined] {
  const term = bare(head);
  const orders = term.kind === "apply" ? argsOf(term.head, "Derivative") : undefined;
  return orders && (term as Apply).args.length === 1
    ? [(term as Apply).args[0], orders]
    : [head, undefined];
}

/** The partial derivative with respect to `x`, which is a symbol or like r[t]. */
function differentiate(root: Term, x: Term, reduce: Reduce): Term {
  const name = rootOf(x)!;
  const done = new Map<Term, Term>();
  const d = (part: Term): Term => {
    spend();
    if (part.kind !== "use") return slope(part);
    const inner = bare(part);
    if (!done.has(inner)) done.set(inner, mayHold(part, name) ? pending(slope(inner)) : ZERO);
    return done.get(inner)!;
  };
  const chain = (args: Term[], outer: (k: number) => Term): Term =>
    sumOf(
      args.map(d).flatMap((inner, k) => (numberIn(inner)?.isZero() ? [] : times(outer(k), inner))),
    );

  function slope(term: Term): Term {
    if (term.kind === "fault") throw new Unreadable(term.cause);
    if (isSame(term, x)) return ONE;
    if (term.kind !== "apply" || headOf(term) === "Subscript") return ZERO;
    const [head, { args }] = [headOf(term), term];
    const [a, b] = args;
    if (head === "Plus") return sumOf(args.map(d));
    if (head === "Times") return chain(args, (k) => productOf(args.toSpliced(k, 1)));
    if (head === "Power")
      return chain(args, (k) =>
        k === 0 ? times(b, power(a, plus(b, number(-1)))) : times(term, apply("Log", [a])),
      );
    if (/^(List|Re|Im|Conjugate)$/.test(head)) return apply(head, args.map(d));
    if (head === "If") return apply(head, [a, ...args.slice(1).map(d)]);
    if (isSeries(term)) {
      const { base, order } = remainder(term);
      const isOwn = mayHold(base, name);
      const lost = !isOwn ? 0 : nameOf(args[1]) === "Infinity" ? -1 : 1;
      const end = power(apply("O", args.slice(0, 2)), number(order.sub(lost)));
      if (order.compare(lost) > 0) return plus(d(normal(term)), end);
    }
    if (!mayHold(term, name)) return ZERO;
    const [f, orders = args.map(() => ZERO)] = splitDerivative(term.head);
    if (!keyOf(f) || isSeries(term)) throw new Unreadable(`this derivative is not read; ${REMEDY}`);
    return chain(args, (k) => {
      const raised = orders.map((n, j) => (j === k ? plus(n, ONE) : n));
      return apply(apply(apply("Derivative", raised), [f]), args);
    });
  }
  return reduce(d(root));
}

/** D[f, x], D[f, {x, n}] and D[f, x, y]. */
export const D: Operation = ([f, ...variables], reduce) => {
  if (variables.length === 0) return undefined;
  for (const variable of variables) {
    const [x, order = ONE, extra] = argsOf(variable, "List") ?? [variable];
    const isVariable = x && keyOf(x) && rootOf(x) && !isArithmetic(x) && headOf(x) !== "List";
    if (!isVariable || extra) throw new Unreadable("the variable of D must be a symbol");
    // A parameter may turn out to hold x, so the formula language has to take this derivative.
    for (let k = derivativeOrder(order); k > 0; k--)
      f = hasPlaceholder(f) ? apply("D", [f, x]) : differentiate(f, x, reduce);
  }
  return f;
};

/** Derivative[n][f][x], for an f that is known. */
export function derivativeAt(term: Apply, reduce: Reduce): Term | undefined {
  const [f, orders] = splitDerivative(term.head);
  if (orders?.length !== term.args.length) return undefined;
  const counts = orders.map(derivativeOrder);
  if (counts.every((n) => n === 0)) return reduce(apply(f, term.args.map(closed)));
  const variables = term.args.map((arg, k) => (counts[k] > 0 ? local("x") : closed(arg)));
  const call = apply(f, variables);
  let value = reduce(call);
  const isFirst = counts.reduce((a, b) => a + b) === 1;
  // The first derivatives of Wolfram's functions are in the prelude.
  if (isSame(value, call) && (isFirst || !mayBeWolframs(nameOf(f) ?? ""))) return undefined;
  const point = new Map<string, Term>();
  variables.forEach((x, k) => {
    for (let n = counts[k]; n > 0; n--) value = differentiate(value, x, reduce);
    if (counts[k] > 0) point.set(nameOf(x)!, closed(term.args[k]));
  });
  return reduce(replaceSymbols(value, point));
}
