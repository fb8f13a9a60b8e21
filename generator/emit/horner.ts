import type { Rational } from "../algebra/rational.ts";
import { type Node, type Weighted, merged } from "./graph.ts";
import { type Program, type Step, magnitude } from "./program.ts";

/** A coefficient that is already compiled, times powers that are not. */
export interface Monomial {
  coefficient: Step;
  factors: readonly Weighted[];
}

/** The power that divides the most monomials, if one divides two. 1/x counts apart from x. */
function commonest(monomials: readonly Monomial[]): Weighted | undefined {
  const tally = new Map<number, { count: number; factor: Weighted }>();
  let best: { count: number; factor: Weighted } | undefined;
  for (const factor of monomials.flatMap(({ factors }) => factors)) {
    const [base, exponent] = factor;
    const key = exponent.num > 0n ? base.id : -1 - base.id;
    const entry = tally.get(key) ?? { count: 0, factor };
    if (exponent.abs().compare(entry.factor[1].abs()) < 0) entry.factor = factor;
    tally.set(key, entry);
    if (++entry.count > (best?.count ?? 1)) best = entry;
  }
  return best?.factor;
}

/** Compiles a sum of monomials by taking out the commonest factor, again and again. */
export function horner(
  program: Program,
  monomials: readonly Monomial[],
  power: (base: Node, exponent: Rational) => Step,
): Step {
  const parts: Step[] = [];
  let rest = monomials;
  for (let common = commonest(rest); common; common = commonest(rest)) {
    const [base, exponent] = common;
    const isMultiple = ({ factors }: Monomial): boolean =>
      factors.some(([node, own]) => node === base && own.num * exponent.num > 0n);
    const quotients = rest.filter(isMultiple).map(({ coefficient, factors }) => ({
      coefficient,
      factors: merged([...factors, [base, exponent.neg()]]),
    }));
    parts.push(program.multiply(power(base, exponent), horner(program, quotients, power)));
    rest = rest.filter((monomial) => !isMultiple(monomial));
  }
  // What is left shares no factor, but may share a coefficient.
  const cofactors = new Map<Step, Step>();
  let total = program.number(0);
  for (const { coefficient, factors } of rest) {
    const size = magnitude(coefficient);
    const product = program.product(factors.map(([base, exponent]) => power(base, exponent)));
    const signed = size === coefficient ? product : program.negate(product);
    if (factors.length === 0) total = program.add(total, coefficient);
    else cofactors.set(size, program.add(cofactors.get(size) ?? program.number(0), signed));
  }
  for (const [size, cofactor] of cofactors)
    total = program.add(total, program.multiply(size, cofactor));
  return parts.reduceRight((sum, part) => program.add(sum, part), total);
}
