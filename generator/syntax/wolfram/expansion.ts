// Power series in one variable, whose coefficients are terms.
import { type Rational, binomial, factorial, rational } from "../../algebra/rational.ts";
import { ONE, ZERO, numberIn, plus, power, sumOf, times } from "./arithmetic.ts";
import { spend } from "./budget.ts";
import {
  REMEDY,
  type Term,
  Unreadable,
  apply,
  bare,
  headOf,
  mayHold,
  nameOf,
  number,
  symbol,
} from "./term.ts";

/** Exponents are held as whole multiples of 1/UNIT, which allows every denominator up to 12. */
export const UNIT = 27720;

/** Functions with a Taylor series at every real point, and those that a mapping will supply. */
const SMOOTH = /^(Exp|Sin|Cos|Tanh|ArcTan|[a-z\\].*)$/;

/** The coefficient of each power below `order`, which is infinite if nothing was cut. */
export interface Expansion {
  terms: Map<number, Term>;
  order: number;
}

export function inUnits(exponent: Rational): number {
  const units = exponent.mul(UNIT);
  if (units.isInteger() && exponent.abs().compare(1e6) < 0) return Number(units.num);
  throw new Unreadable(`a series cannot hold the power ${`${exponent}`.slice(0, 20)}; ${REMEDY}`);
}

export function expansion(parts: Iterable<[number, Term]>, order: number = Infinity): Expansion {
  const groups = new Map<number, Term[]>();
  for (const [n, part] of parts) if (n < order && !groups.get(n)?.push(part)) groups.set(n, [part]);
  spend(8 * groups.size);
  const terms = [...groups].map(([n, group]): [number, Term] => [
    n,
    group.length > 1 ? sumOf(group) : group[0],
  ]);
  const present = terms.filter(([, term]) => !numberIn(term)?.isZero());
  return { terms: new Map(present.sort(([a], [b]) => a - b)), order };
}

export const constant = (term: Term): Expansion => expansion([[0, term]]);
export const lowest = ({ terms, order }: Expansion): number => terms.keys().next().value ?? order;

export const add = (parts: Expansion[]): Expansion =>
  expansion(
    parts.flatMap(({ terms }) => [...terms]),
    parts.reduce((least, { order }) => Math.min(least, order), Infinity),
  );

/** `depth` is how far past its leading power a result is needed. */
export function multiply(a: Expansion, b: Expansion, depth: number = Infinity): Expansion {
  const order = Math.min(a.order + lowest(b), b.order + lowest(a));
  const end = Math.min(order, lowest(a) + lowest(b) + depth);
  spend(4 * a.terms.size * b.terms.size);
  const parts: [number, Term][] = [];
  for (const [m, x] of a.terms)
    for (const [n, y] of b.terms) if (m + n < end) parts.push([m + n, times(x, y)]);
  return expansion(parts, parts.length === a.terms.size * b.terms.size ? order : end);
}

function taylor(small: Expansion, coefficient: (k: number) => Term, depth: number): Expansion {
  const order = Math.min(small.order, small.terms.size > 0 ? depth : Infinity);
  if (lowest(small) <= 0 || (order === Infinity && small.terms.size > 0))
    throw new Unreadable(`this has no series that we can find; ${REMEDY}`);
  const parts: Expansion[] = [];
  for (
    let raised = constant(ONE);
    lowest(raised) < order;
    raised = multiply(raised, small, order - lowest(raised) - lowest(small))
  )
    parts.push(multiply(constant(coefficient(parts.length)), raised));
  return add([...parts, expansion([], order)]);
}

/** c t^n (1 + rest). */
function factored(base: Expansion): [c: Term, n: number, rest: Expansion] {
  const [first, ...others] = base.terms;
  if (!first) throw new Unreadable("a series with no terms has no inverse, root or logarithm");
  const [n, c] = first;
  const rest = others.map(([m, x]): [number, Term] => [m - n, times(x, power(c, number(-1)))]);
  return [c, n, expansion(rest, base.order - n)];
}

function raise(base: Expansion, exponent: Rational, depth: number): Expansion {
  const scaled = (n: number): number => inUnits(exponent.mul(n).div(UNIT));
  if (base.terms.size === 0 && exponent.num > 0n)
    return expansion([], base.order === Infinity ? Infinity : scaled(base.order));
  if (exponent.isInteger() && exponent.num > 0n && base.terms.size > 1) {
    let result = base;
    for (let k = 1n; k < exponent.num; k++) result = multiply(result, base, depth);
    return result;
  }
  const [c, n, rest] = factored(base);
  const lead = expansion([[scaled(n), numberIn(c)?.equals(1) ? ONE : power(c, number(exponent))]]);
  return multiply(
    lead,
    taylor(rest, (k) => number(binomial(exponent, k)), depth),
  );
}

/** The variable of a series, and its point: t is x - point, or 1/x at infinity. */
export interface Variable {
  x: Term;
  point: Term;
}

export function smallQuantity({ x, point }: Variable): Term {
  if (nameOf(point) === "Infinity") return power(x, number(-1));
  return plus(x, times(number(-1), point));
}

export interface Surroundings {
  /** The expansion of a term that is a series already. */
  known(term: Term): Expansion | undefined;
  reduce(term: Term): Term;
}

/** `term` as a series, to about `depth` past its leading power. */
export function expand(
  root: Term,
  variable: Variable,
  depth: number,
  { known, reduce }: Surroundings,
): Expansion {
  const name = nameOf(variable.x) ?? "";
  const visit = (part: Term): Expansion => {
    spend();
    const series = known(part);
    if (series) return series;
    if (!mayHold(part, name)) return constant(part);
    const term = bare(part);
    if (term.kind === "symbol")
      return expansion(
        nameOf(variable.point) === "Infinity"
          ? [[-UNIT, ONE]]
          : [
              [0, variable.point],
              [UNIT, ONE],
            ],
      );
    if (term.kind === "fault") throw new Unreadable(term.cause);
    const [head, args] = [headOf(term), term.kind === "apply" ? term.args : []];
    if (head === "Plus") return add(args.map(visit));
    if (head === "Times") return args.map(visit).reduce((a, b) => multiply(a, b, depth));
    const exponent = head === "Power" && numberIn(args[1]);
    if (exponent) return raise(visit(args[0]), exponent, depth);
    if (head === "Log" && args.length === 1) {
      const [c, n, rest] = factored(visit(args[0]));
      const logs = [
        numberIn(c)?.equals(1) ? ZERO : apply("Log", [c]),
        n === 0 ? ZERO : times(number(rational(n, UNIT)), apply("Log", [smallQuantity(variable)])),
      ];
      return taylor(
        rest,
        (k) => (k === 0 ? sumOf(logs) : number(rational(k % 2 ? 1 : -1, k))),
        depth,
      );
    }
    if (!SMOOTH.test(head) || args.length !== 1)
      throw new Unreadable(
        `the series of ${head || "this function"} in ${name} is not read; ${REMEDY}`,
      );
    const { terms, order } = visit(args[0]);
    const rest = expansion(
      [...terms].filter(([n]) => n !== 0),
      order,
    );
    const slope = (k: number): Term =>
      reduce(
        apply(apply(apply("Derivative", [number(k)]), [symbol(head)]), [terms.get(0) ?? ZERO]),
      );
    return taylor(rest, (k) => times(number(rational(1, factorial(k))), slope(k)), depth);
  };
  return visit(root);
}
