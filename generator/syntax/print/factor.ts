import { Rational, gcd, rational } from "../../algebra/rational.ts";
import * as make from "../expression.ts";
import type { Expression } from "../expression.ts";
import { factorsOf, numberIn, raise } from "./layout.ts";

interface Power {
  base: Expression;
  exponent: Rational;
}

/** A product, with its powers of names and numbers kept by their base. */
interface Term {
  coefficient: Rational;
  powers: Map<string, Power>;
  others: Expression[];
}

const ZERO = rational(0);

/**
 * Takes out of each sum the powers that all its terms share, and out of a plain polynomial its
 * fraction: 32/105 nu^2 - 128/105 nu^3 becomes 32/105 nu^2 (1 - 4 nu).
 */
export function takeOutCommonFactors(expression: Expression): Expression {
  return make.rewrite(expression, (node) => {
    if (node.kind === "product") return expressionOf(termOf(node));
    if (node.kind !== "sum") return node;
    const terms = node.terms.map(termOf);
    const powers = commonPowers(terms);
    for (const term of terms)
      for (const [key, { base, exponent }] of powers) multiply(term, key, base, exponent.neg());
    const coefficient = terms.every(isPlain) ? commonFraction(terms) : rational(1);
    for (const term of terms) term.coefficient = term.coefficient.div(coefficient);
    return expressionOf({
      coefficient,
      powers,
      others: [make.sum(terms.map(expressionOf).flatMap(termsOf))],
    });
  });
}

const isPlain = ({ powers, others }: Term): boolean =>
  others.every(({ kind }) => kind !== "sum") &&
  [...powers.values()].every(({ exponent }) => exponent.num >= 0n);

const termsOf = (node: Expression): Expression[] => (node.kind === "sum" ? node.terms : [node]);

function multiply(term: Term, key: string, base: Expression, exponent: Rational): void {
  term.powers.set(key, { base, exponent: exponent.add(term.powers.get(key)?.exponent ?? ZERO) });
}

function termOf(node: Expression): Term {
  const [coefficient, factors] = factorsOf(node);
  const term: Term = { coefficient, powers: new Map(), others: [] };
  for (const factor of factors) {
    const exponent = factor.kind === "power" ? numberIn(factor.exponent) : undefined;
    const base = factor.kind === "power" && exponent ? factor.base : factor;
    const isName = base.kind === "name" && base.indices.length === 0;
    const key = isName ? base.name : base.kind === "number" ? String(base.value) : undefined;
    if (key) multiply(term, key, base, exponent ?? rational(1));
    else term.others.push(factor);
  }
  return term;
}

function expressionOf({ coefficient, powers, others }: Term): Expression {
  const raised = [...powers.values()]
    .filter(({ exponent }) => !exponent.isZero())
    .sort((a, b) => Number(b.base.kind === "number") - Number(a.base.kind === "number"))
    .map(({ base, exponent }) => raise(base, exponent));
  const numbers = coefficient.equals(1) ? [] : [make.number(coefficient)];
  return make.product([...numbers, ...raised, ...others]);
}

function commonPowers(terms: Term[]): Map<string, Power> {
  const nearerZero = (a: Rational, b: Rational): Rational =>
    a.num * b.num <= 0n ? ZERO : a.abs().compare(b.abs()) < 0 ? a : b;
  const common = new Map<string, Power>();
  for (const [key, { base }] of terms[0].powers) {
    const exponents = terms.map(({ powers }) => powers.get(key)?.exponent ?? ZERO);
    common.set(key, { base, exponent: exponents.reduce(nearerZero) });
  }
  return common;
}

/** The number that leaves whole coefficients without a common divisor, the first one positive. */
function commonFraction(terms: Term[]): Rational {
  let [num, den] = [0n, 1n];
  for (const { coefficient } of terms) {
    num = gcd(num, coefficient.num);
    den *= coefficient.den / gcd(den, coefficient.den);
  }
  return new Rational(terms[0].coefficient.num < 0n ? -num : num || 1n, den);
}
