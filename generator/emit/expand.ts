import { type Rational, rational } from "../algebra/rational.ts";
import { type Node, type Weighted, merged, operandsOf } from "./graph.ts";

export interface Term {
  coefficient: Rational;
  factors: readonly Weighted[];
}

/** Writes sums and products as polynomials, opening only the parts that nothing else needs whole. */
export function expander(
  nodes: ReadonlySet<Node>,
  outputs: readonly Node[],
): (node: Node) => Term[] {
  const uses = new Map<Node, number>();
  const neededWhole = new Set(outputs);
  for (const output of outputs) uses.set(output, 1);
  for (const node of nodes) {
    for (const operand of operandsOf(node)) {
      uses.set(operand, (uses.get(operand) ?? 0) + 1);
      if (node.kind !== "sum") neededWhole.add(operand);
    }
  }
  const isPrivate = (node: Node): boolean => uses.get(node) === 1;

  const flat = (factors: readonly Weighted[]): Weighted[] =>
    factors.flatMap(([base, exponent]): Weighted[] => {
      // The reciprocal of a product is one division, and those of its factors are several.
      const opens = isPrivate(base) && exponent.isInteger() && exponent.num > 0n;
      if (base.kind !== "product" || !opens) return [[base, exponent]];
      return flat(base.factors.map(([inner, own]) => [inner, own.mul(exponent)]));
    });

  /** k (a x + b y) as (k a) x + (k b) y, where k is known earlier and the new coefficients are free. */
  function distributed(term: Term, stage: number): Term[] {
    const late = term.factors.filter(([base]) => base.stage === stage);
    const [base, exponent] = late[0] ?? [];
    if (late.length !== 1 || base.kind !== "sum" || !exponent.equals(1) || !isPrivate(base))
      return [term];
    const early = term.factors.filter((factor) => factor !== late[0]);
    const isBare = ({ coefficient, factors }: Term): boolean =>
      coefficient.abs().equals(1) && factors.every(([node]) => node.stage === stage);
    const inner = expand(base);
    const bare = inner.filter((part) => part.factors.length > 0 && isBare(part));
    if (bare.length > 1 && !isBare(term)) return [term];
    return inner.map(({ coefficient, factors }) => ({
      coefficient: coefficient.mul(term.coefficient),
      factors: merged([...early, ...factors]),
    }));
  }

  function expand(node: Node): Term[] {
    const termOf = (coefficient: Rational, factors: readonly Weighted[]): Term[] =>
      distributed({ coefficient, factors: merged(flat(factors)) }, node.stage);
    if (node.kind === "product") return termOf(rational(1), node.factors);
    if (node.kind !== "sum") throw new Error(`a ${node.kind} is no polynomial`);
    const terms = node.terms.flatMap(([term, coefficient]) => {
      // Two series that have a monomial in common gain more from Horner's rule than from sharing it.
      const opens =
        term.kind === "product" && (term.factors.length === 1 || !neededWhole.has(term));
      if (!opens) return termOf(coefficient, [[term, rational(1)]]);
      const factors = merged(flat(term.factors));
      const opened = { coefficient, factors };
      return isPrivate(term) ? distributed(opened, node.stage) : [opened];
    });
    return node.offset.isZero() ? terms : [{ coefficient: node.offset, factors: [] }, ...terms];
  }
  return expand;
}
