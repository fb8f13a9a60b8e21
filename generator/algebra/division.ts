import { Polynomial, symbol } from "./polynomial.ts";

const highestPower = (value: Polynomial, name: string): number =>
  value.monomials().reduce((high, term) => Math.max(high, term.degree({ [name]: 1 })), -Infinity);

/** Long division in the symbol `name`. The divisor's highest coefficient must be a single term. */
export function divide(
  dividend: Polynomial,
  divisor: Polynomial,
  name: string,
): { quotient: Polynomial; remainder: Polynomial } {
  const degree = highestPower(divisor, name);
  const lead = divisor.coefficient(name, degree);
  let [quotient, remainder] = [Polynomial.zero, dividend];
  for (let k = highestPower(dividend, name); k >= degree; k--) {
    const step = remainder
      .coefficient(name, k)
      .mul(symbol(name, k - degree))
      .div(lead);
    [quotient, remainder] = [quotient.add(step), remainder.sub(step.mul(divisor))];
  }
  return { quotient, remainder };
}
