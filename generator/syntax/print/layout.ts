import { builders, printer } from "prettier/doc";
import { type Rational, rational } from "../../algebra/rational.ts";
import * as make from "../expression.ts";
import type { Expression } from "../expression.ts";

export type Doc = builders.Doc;
const { fill, group, indent, line, softline } = builders;

export const render = (doc: Doc): string =>
  printer.printDocToString(group(indent(doc)), { printWidth: 100, tabWidth: 2 }).formatted;

/** A term as one writes it: its sign, and the factors above and below the stroke. */
export interface Fraction {
  isNegative: boolean;
  above: Expression[];
  below: Expression[];
}

/** The factors of nested products: all numbers as one, and the rest. */
export function factorsOf(term: Expression): [Rational, Expression[]] {
  if (term.kind === "number") return [term.value, []];
  if (term.kind === "power" && term.exponent.kind === "number" && term.exponent.value.equals(-1)) {
    const [coefficient, rest] = factorsOf(term.base);
    if (!coefficient.isZero() && rest.length === 0) return [coefficient.pow(-1), []];
  }
  if (term.kind !== "product") return [rational(1), [term]];
  const parts = term.factors.map(factorsOf);
  const coefficient = parts.reduce((total, [part]) => total.mul(part), rational(1));
  return [coefficient, parts.flatMap(([, rest]) => rest)];
}

/** The value of an exponent such as -(3/2), if it is a plain number. */
export function numberIn(node: Expression): Rational | undefined {
  const [coefficient, rest] = factorsOf(node);
  return rest.length === 0 ? coefficient : undefined;
}

export const raise = (base: Expression, exponent: Rational): Expression =>
  exponent.equals(1) ? base : make.power(base, make.number(exponent));

export function asFraction(term: Expression): Fraction {
  const [coefficient, factors] = factorsOf(term);
  const { num, den } = coefficient.abs();
  const above = num === 1n ? [] : [make.number(num)];
  const below = den === 1n ? [] : [make.number(den)];
  for (const factor of factors) {
    const exponent = factor.kind === "power" ? numberIn(factor.exponent) : undefined;
    if (factor.kind === "power" && exponent && exponent.num < 0n)
      below.push(raise(factor.base, exponent.neg()));
    else above.push(factor);
  }
  return { isNegative: coefficient.num < 0n, above, below };
}

/** Whether an expression can stand as a base or an exponent without brackets. */
export const isAtom = (node: Expression): boolean =>
  node.kind === "name" || node.kind === "call" || (make.isInteger(node) && node.value.num >= 0n);

/** A sum that is better set beside a fraction than above its stroke. */
export const isLongSum = (node: Expression): boolean =>
  node.kind === "sum" && make.nodesOf(node).length > 20;

export const isSquareRoot = (node: Expression): boolean =>
  node.kind === "power" && numberIn(node.exponent)?.equals(rational(1, 2)) === true;

export const bracketed = (open: string, content: Doc, close: string): Doc =>
  group([open, indent([softline, content]), softline, close]);

/**
 * Lays out a sum. Plain terms fill the lines; terms with brackets get a line each. A line starts
 * with its sign, or ends with the next one where the end of a line would end the formula.
 */
export function layOutSum(
  expression: Expression,
  layOutTerm: (term: Fraction) => Doc,
  signs: "leading" | "trailing",
): Doc {
  const terms = (expression.kind === "sum" ? expression.terms : [expression]).map(asFraction);
  const signOf = (term: Fraction): string => (term.isNegative ? "-" : "+");
  const parts = terms.flatMap((term, k): Doc[] => {
    const before =
      k > 0 ? (signs === "leading" ? `${signOf(term)} ` : "") : term.isNegative ? "-" : "";
    const after = signs === "trailing" && terms[k + 1] ? ` ${signOf(terms[k + 1])}` : "";
    return [line, [before, layOutTerm(term), after]];
  });
  const isPlain = terms.every(({ above }) => above.every((factor) => factor.kind !== "sum"));
  return isPlain ? fill(parts.slice(1)) : group(parts.slice(1));
}
