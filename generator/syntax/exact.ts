import { AlgebraError, Rational } from "../algebra/rational.ts";
import { LIMITS } from "./limits.ts";

/** The built-in functions that keep exact numbers exact. */
export const EXACT_CALLS = new Map<string, (a: Rational, b: Rational) => Rational>([
  ["abs", (a) => a.abs()],
  ["min", (a, b) => (a.compare(b) < 0 ? a : b)],
  ["max", (a, b) => (a.compare(b) > 0 ? a : b)],
]);

export function integer(value: unknown, role: string): number {
  if (value instanceof Rational && value.isInteger()) return Number(value.num);
  throw new AlgebraError(`${role} must be a whole number`);
}

export function range(from: unknown, to: unknown): number[] {
  const [first, last] = [from, to].map((end) => integer(end, "an end of a range"));
  const length = Math.max(0, last - first + 1);
  if (length <= LIMITS.range) return Array.from({ length }, (_, k) => first + k);
  throw new AlgebraError(`a range of ${length} terms is past the limit of ${LIMITS.range}`);
}

/** Passes on `value` if its `exponent`-th power has few enough digits. */
export function withinDigits(value: Rational, exponent: number = 1): Rational {
  const hexDigits = Math.max(value.num.toString(16).length, value.den.toString(16).length) - 1;
  if (hexDigits * Math.log10(16) * exponent <= LIMITS.digits) return value;
  throw new AlgebraError(`a number grows past the limit of ${LIMITS.digits} digits`);
}

/** The cost of arithmetic with `value`, in steps. That of reducing a fraction is quadratic. */
export function arithmeticSteps({ num, den }: Rational): number {
  const [above, below] = [num, den].map((n) => n.toString(16).length);
  return above / 50 + (above * below) / 400;
}
