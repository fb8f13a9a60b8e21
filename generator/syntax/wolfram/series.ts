// SeriesData[x, point, coefficients, first, last, denominator], and what is done with it.
import { type Rational, gcd, rational } from "../../algebra/rational.ts";
import { ONE, ZERO, numberIn, power, sumOf, times, wholeNumber } from "./arithmetic.ts";
import { spend } from "./budget.ts";
import {
  type Expansion,
  UNIT,
  type Variable,
  expand,
  expansion,
  inUnits,
  lowest,
  smallQuantity,
} from "./expansion.ts";
import { replace } from "./substitute.ts";
import {
  type Apply,
  type Operation,
  type Reduce,
  REMEDY,
  type Term,
  Unreadable,
  apply,
  argsOf,
  headOf,
  isSame,
  mayHold,
  nameOf,
  number,
  symbolsIn,
} from "./term.ts";

export const isSeries = (term: Term): boolean => headOf(term) === "SeriesData";

function parts(series: Term): [Variable, Expansion] {
  const [x, point, list, ...numbers] = argsOf(series, "SeriesData") ?? [];
  const coefficients = argsOf(list, "List");
  const [first, last, den] = numbers.map((n) => wholeNumber(n, "each order of a series", 1e6));
  if (!coefficients || numbers.length !== 3 || den < 1)
    throw new Unreadable("only the form SeriesData[x, x0, {a, b, ...}, nmin, nmax, den] is read");
  if (first + coefficients.length > last && coefficients.length > 0)
    throw new Unreadable(
      `this SeriesData has terms past its own order, ${rational(last, den)}; raise nmax`,
    );
  const exponent = (n: number): number => inUnits(rational(n, den));
  const terms = coefficients.map((c, k): [number, Term] => [exponent(first + k), c]);
  return [{ x, point }, expansion(terms, exponent(last))];
}

/** The greatest step, up to a whole power, of which all exponents are multiples. */
const stepOf = (exponents: number[]): number =>
  Number(exponents.reduce((step, n) => gcd(step, BigInt(n)), BigInt(UNIT)));

function seriesData({ x, point }: Variable, series: Expansion): Term {
  const { terms, order } = series;
  if (order === Infinity) return polynomial({ x, point }, series);
  const step = stepOf([...terms.keys(), order]);
  const [first, last] = [lowest(series), [...terms.keys()].at(-1) ?? order - step];
  const length = (last - first) / step + 1;
  spend(length);
  const list = Array.from({ length }, (_, k) => terms.get(first + k * step) ?? ZERO);
  return apply("SeriesData", [
    x,
    point,
    apply("List", list),
    ...[first, order, UNIT].map((n) => number(n / step)),
  ]);
}

function polynomial(variable: Variable, { terms }: Expansion): Term {
  const [base, sign] =
    nameOf(variable.point) === "Infinity" ? [variable.x, -1] : [smallQuantity(variable), 1];
  const raised = (n: number): Term =>
    n === 0 ? ONE : power(base, number(rational(sign * n, UNIT)));
  return sumOf([...terms].map(([n, c]) => times(normal(c), raised(n))));
}

/** A series without its O[x]^n. */
export const normal = (term: Term): Term => (isSeries(term) ? polynomial(...parts(term)) : term);

function withoutOrders(term: Term): Term {
  const rules = argsOf(term, "Association");
  if (rules) return apply("List", rules);
  return replace(term, ["SeriesData"], (part) =>
    isSeries(part) ? withoutOrders(normal(part)) : undefined,
  );
}

/** The first power that a series leaves out: of x - x0, or of 1/x at infinity. */
export function remainder(series: Term): { base: Term; order: Rational } {
  const [variable, { order }] = parts(series);
  return { base: smallQuantity(variable), order: rational(order, UNIT) };
}

/** `term` up to `order`, or as far as the series within it allow. */
function expanded(
  reduce: Reduce,
  term: Term,
  variable: Variable,
  order: number = Infinity,
): Expansion {
  if (!nameOf(variable.x))
    throw new Unreadable(`the variable of a series must be a symbol; ${REMEDY}`);
  const known = (part: Term): Expansion | undefined => {
    if (!isSeries(part)) return undefined;
    const [own, series] = parts(part);
    if (isSame(own.x, variable.x) && isSame(own.point, variable.point)) return series;
    throw new Unreadable(`series in two variables or at two points are not combined; ${REMEDY}`);
  };
  // Work ever deeper, until it is no longer our own cut that ends the result.
  for (
    let depth = UNIT, reached = -Infinity;
    ;
    depth += Math.max(UNIT, Math.floor(depth / 2 / UNIT) * UNIT)
  ) {
    let series: Expansion;
    try {
      series = expand(term, variable, depth, { known, reduce });
    } catch (error) {
      // Leading terms that cancel leave nothing to divide by.
      if (!(error instanceof Unreadable) || depth > 8 * UNIT) throw error;
      continue;
    }
    const isCut = series.order < order && series.order > reached;
    if (!isCut) return expansion(series.terms, Math.min(order, series.order));
    reached = series.order;
  }
}

/** A sum, product, power or function, some of whose arguments are series. */
export function combineSeries(term: Apply, reduce: Reduce): Term {
  const [variable] = parts(term.args.find(isSeries)!);
  const orders = term.args.filter(isSeries).map((series) => parts(series)[1].order);
  const order = headOf(term) === "Plus" ? orders.reduce((a, b) => Math.min(a, b)) : Infinity;
  const series = seriesData(variable, expanded(reduce, term, variable, order));
  // The coefficients may be series in another variable, which are now to be combined.
  const list = argsOf(series, "SeriesData")?.[2];
  return list && symbolsIn(list).has("SeriesData") ? reduce(series) : series;
}

function numberOf(term: Term | undefined): number {
  const value = numberIn(term);
  if (value) return inUnits(value);
  throw new Unreadable(`the order of a series must be a number; ${REMEDY}`);
}

function coefficientOf({ terms, order }: Expansion, n: number): Term {
  if (n >= order) throw new Unreadable("this coefficient lies past the order of its series");
  return terms.get(n) ?? ZERO;
}

export const SERIES_OPERATIONS: Record<string, Operation> = {
  O: ([x, point = ZERO, ...rest]) =>
    x && !rest[0] ? seriesData({ x, point }, expansion([], UNIT)) : undefined,
  Normal: ([term, ...rest], reduce) => (term && !rest[0] ? reduce(withoutOrders(term)) : undefined),
  Series([f, range, ...rest], reduce) {
    const [x, point, n] = argsOf(range, "List") ?? [];
    if (!n || rest[0]) return undefined;
    const last = numberOf(n);
    const { terms, order } = expanded(reduce, f, { x, point }, last + UNIT);
    const end = Math.min(order, last + stepOf([...terms.keys(), last]));
    return seriesData({ x, point }, expansion(terms, end));
  },
  SeriesCoefficient([f, where, ...rest], reduce) {
    if (!where || rest[0]) return undefined;
    const [x, point, n] = argsOf(where, "List") ?? [];
    if (n) return coefficientOf(expanded(reduce, f, { x, point }, numberOf(n) + 1), numberOf(n));
    return isSeries(f) ? coefficientOf(parts(f)[1], numberOf(where)) : undefined;
  },
  Coefficient([f, x, n = ONE, ...rest], reduce) {
    if (!nameOf(x) || rest[0]) return undefined;
    return coefficientOf(
      expand(normal(f), { x, point: ZERO }, Infinity, { known: () => undefined, reduce }),
      numberOf(n),
    );
  },
  ComposeSeries([outer, inner, ...rest], reduce) {
    if (!inner || rest[0] || !isSeries(outer) || !isSeries(inner)) return undefined;
    const [[{ point }, { terms, order }], [variable, series]] = [parts(outer), parts(inner)];
    const hasLogarithm = [...terms.values()].some((c) =>
      mayHold(c, nameOf(parts(outer)[0].x) ?? ""),
    );
    if (!numberIn(point)?.isZero() || lowest(series) <= 0 || hasLogarithm) return undefined;
    const end = expansion([], inUnits(rational(order, UNIT).mul(rational(lowest(series), UNIT))));
    const raised = (n: number): Term =>
      n === 0 ? ONE : apply("Power", [inner, number(rational(n, UNIT))]);
    const sum = [...terms].map(([n, c]) => apply("Times", [c, raised(n)]));
    return combineSeries(apply("Plus", [...sum, seriesData(variable, end)]), reduce);
  },
};
