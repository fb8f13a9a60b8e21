import { Monomial } from "./monomial.ts";
import { Polynomial, symbol } from "./polynomial.ts";
import { AlgebraError } from "./rational.ts";

export interface LinearSolution {
  /** Each determined unknown, in terms of the free ones. Their number is the rank. */
  solved: Record<string, Polynomial>;
  free: string[];
  /** What is left of the equations that no choice of the unknowns satisfies. */
  contradictions: Polynomial[];
}

/**
 * Gauss-Jordan elimination on `equations` = 0, in which numbers multiply the unknowns and the rest
 * is any polynomial. Unknowns are solved for in the order given, so the last ones stay free.
 */
export function solveLinear(
  equations: readonly Polynomial[],
  unknowns: readonly string[],
): LinearSolution {
  const solved: Record<string, Polynomial> = {};
  const free: string[] = [];
  let rest = [...equations];
  for (const name of unknowns) {
    const factorIn = (equation: Polynomial): Polynomial =>
      equation.filter((term) => term.has(name)).div(symbol(name));
    const pivot = rest.find((equation) => !factorIn(equation).isZero());
    if (!pivot) {
      free.push(name);
      continue;
    }
    if (
      factorIn(pivot)
        .monomials()
        .some((term) => term !== Monomial.one)
    )
      throw new AlgebraError(`${name} is multiplied by ${factorIn(pivot).excerpt()}, not a number`);
    const unit = pivot.div(factorIn(pivot));
    const eliminate = (value: Polynomial): Polynomial => value.sub(unit.mul(factorIn(value)));
    rest = rest.map(eliminate);
    for (const earlier in solved) solved[earlier] = eliminate(solved[earlier]);
    solved[name] = symbol(name).sub(unit);
  }
  return { solved, free, contradictions: rest.filter((equation) => !equation.isZero()) };
}
