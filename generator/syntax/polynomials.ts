import { Monomial } from "../algebra/monomial.ts";
import { Polynomial, declareRoot, isPrimeName, polynomial, symbol } from "../algebra/polynomial.ts";
import { AlgebraError, type Rational, rational } from "../algebra/rational.ts";
import { Series, type Substitution } from "../algebra/series.ts";
import { type Domain, Evaluator } from "./evaluate.ts";
import { withinDigits } from "./exact.ts";
import * as make from "./expression.ts";
import type { Expression } from "./expression.ts";
import type { Formulas } from "./formulas.ts";

/** The algebra takes a symbol under a root as positive. These may be negative. */
const SIGNED = /^(chi\w*|pr|prdot|prstar|\(signed .*)$/;

const signs = new Map<string, Polynomial>();
function sign(name: string): Polynomial {
  if (!signs.has(name)) signs.set(name, declareRoot(`sign(${name})`, Polynomial.one));
  return signs.get(name)!;
}

/** What a root loses: (chi1^2)^(1/2) is chi1 sign(chi1). */
function lostSigns(lead: Polynomial, exponent: Rational): Polynomial[] {
  const isEven = (power: Rational): boolean => power.div(2).isInteger();
  return lead
    .monomials()[0]
    .powers()
    .flatMap(([name, power]) => {
      if (!SIGNED.test(name) || !isEven(power) || isEven(power.mul(exponent))) return [];
      if (power.mul(exponent).isInteger()) return [sign(name)];
      throw new AlgebraError(
        `(${name}^${power})^(${exponent}) has no exact form, as ${name} may be negative`,
      );
    });
}

/** The built-in functions that only a derivation can give, such as `orbitAverage`. */
export type OrbitFunctions = Readonly<Record<string, (f: Polynomial) => Polynomial>>;

/** Formulas as exact polynomials, cut by `series`. */
export function polynomialDomain(
  series: Series = Series.exact,
  orbitFunctions: OrbitFunctions = {},
): Domain<Polynomial> {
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
    ...Object.entries(orbitFunctions),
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
      // A single term is not cut here: its cofactor may bring it back within the order.
      const value = base.size === 1 ? base.pow(exponent) : series.pow(base, exponent);
      if (exponent.isInteger() || base.isZero()) return value;
      return lostSigns(series.leading(base), exponent).reduce((a, b) => a.mul(b), value);
    },
    call(name, [x]) {
      const exact = functions.get(name);
      if (exact) return exact(x);
      if (name === "riemannZeta" && x.toRational()?.isInteger()) return symbol(`${name}(${x})`);
      throw new AlgebraError(`${name}() has no exact series; use it only in the kernels' formulas`);
    },
    derivative(valueAt, x) {
      const isSigned = x.symbols().some((name) => SIGNED.test(name));
      const variable = `(${isSigned ? "signed " : ""}variable ${depth++})`;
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
  orbitFunctions: OrbitFunctions = {},
): Evaluator<Polynomial> {
  const values = Object.entries(bound).map(
    ([name, value]) => [name, value instanceof Polynomial ? value : rational(value)] as const,
  );
  return new Evaluator(formulas, polynomialDomain(series, orbitFunctions), new Map(values));
}

function symbolExpression(name: string): Expression {
  if (isPrimeName(name)) return make.number(BigInt(name));
  const [, head, inner] = /^(log|sign|riemannZeta)\((.*)\)$/.exec(name) ?? [];
  if (head === "sign")
    return make.call("ifPositive", [make.name(inner), make.number(1), make.number(-1)]);
  if (head) return make.call(head, [symbolExpression(inner)]);
  const [base, ...indices] = name.split(/[[,\]]/).filter((piece) => piece !== "");
  return make.name(
    base,
    indices.map((index) => make.number(BigInt(index))),
  );
}

function factorsOf(monomial: Monomial): Expression[] {
  const isAbsolute = (name: string): boolean =>
    monomial.has(`sign(${name})`) && monomial.exponent(name).num % 2n !== 0n;
  const powers = monomial
    .powers()
    .filter(([name]) => !(name.startsWith("sign(") && isAbsolute(name.slice(5, -1))));
  return powers.map(([name, exponent]) => {
    const base = isAbsolute(name) ? make.call("abs", [make.name(name)]) : symbolExpression(name);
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
