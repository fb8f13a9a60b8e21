import { Monomial } from "../algebra/monomial.ts";
import { Polynomial, isPrimeName, polynomial, symbol } from "../algebra/polynomial.ts";
import { AlgebraError, rational } from "../algebra/rational.ts";
import { Series, type Substitution } from "../algebra/series.ts";
import { type Domain, Evaluator } from "./evaluate.ts";
import { withinDigits } from "./exact.ts";
import * as make from "./expression.ts";
import type { Expression } from "./expression.ts";
import type { Formulas } from "./formulas.ts";

/** Formulas as exact polynomials, cut by `series`. */
export function polynomialDomain(series: Series = Series.exact): Domain<Polynomial> {
  const wave = (angle: Polynomial, sign: number): Polynomial =>
    series.exp(angle.mul(symbol("i")).mul(sign));
  const functions = new Map<string, (x: Polynomial) => Polynomial>([
    ["log", (x) => series.log(x)],
    ["exp", (x) => series.exp(x)],
    ["cos", (x) => wave(x, 1).add(wave(x, -1)).div(2)],
    ["sin", (x) => wave(x, 1).sub(wave(x, -1)).div(symbol("i").mul(2))],
    ["re", (x) => x.re()],
    ["im", (x) => x.im()],
    ["conj", (x) => x.conj()],
  ]);
  let depth = 0;
  return {
    number: polynomial,
    constant: (name) => symbol(name),
    symbol: (name) => symbol(name),
    sum: (terms) => Polynomial.sum(terms),
    product: (factors) => series.mul(...factors),
    power(base, exponent) {
      for (const [, coefficient] of base.terms())
        withinDigits(coefficient, exponent.abs().toNumber());
      return series.pow(base, exponent);
    },
    call(name, [x]) {
      const exact = functions.get(name);
      if (exact) return exact(x);
      throw new AlgebraError(`${name}() has no exact series; use it only in the kernels' formulas`);
    },
    derivative(valueAt, x) {
      const variable = `(variable ${depth++})`;
      const slope = valueAt(symbol(variable)).diff(variable);
      depth--;
      return series.substitute(slope, { [variable]: x });
    },
  };
}

/** Evaluates `formulas` exactly. `bound` gives values to symbols, or replaces definitions. */
export function polynomialEvaluator(
  formulas: Formulas,
  series: Series = Series.exact,
  bound: Substitution = {},
): Evaluator<Polynomial> {
  const values = Object.entries(bound).map(
    ([name, value]) => [name, value instanceof Polynomial ? value : rational(value)] as const,
  );
  return new Evaluator(formulas, polynomialDomain(series), new Map(values));
}

function symbolExpression(name: string): Expression {
  if (isPrimeName(name)) return make.number(BigInt(name));
  if (name.startsWith("log(")) return make.call("log", [symbolExpression(name.slice(4, -1))]);
  const [base, ...indices] = name.split(/[[,\]]/).filter((piece) => piece !== "");
  return make.name(
    base,
    indices.map((index) => make.number(BigInt(index))),
  );
}

function factorsOf(monomial: Monomial): Expression[] {
  return monomial.powers().map(([name, exponent]) => {
    const base = symbolExpression(name);
    return exponent.equals(1) ? base : make.power(base, make.number(exponent));
  });
}

/**
 * A polynomial as a formula. Each list in `nesting` names the symbols that one level of brackets
 * collects: with `[["c"], ["r", "pr"]]` it reads (…(1 + 3 nu) pr²/r…)/c² + ….
 */
export function toExpression(
  value: Polynomial,
  nesting: readonly (readonly string[])[] = [],
): Expression {
  if (nesting.length === 0 || value.size <= 1)
    return make.sum(
      value.terms().map(([monomial, coefficient]) => {
        const isBare = coefficient.equals(1) && monomial !== Monomial.one;
        return make.product([
          ...(isBare ? [] : [make.number(coefficient)]),
          ...factorsOf(monomial),
        ]);
      }),
    );
  const groups = [...value.collect(nesting[0])].sort(([a], [b]) => a.compare(b));
  return make.sum(
    groups.flatMap(([monomial, rest]) => {
      if (rest.size === 1) return [toExpression(rest.mul(Polynomial.term(monomial)))];
      const inner = toExpression(rest, nesting.slice(1));
      if (monomial === Monomial.one && inner.kind === "sum") return inner.terms;
      return [make.product([inner, ...factorsOf(monomial)])];
    }),
  );
}
