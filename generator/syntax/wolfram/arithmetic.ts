// Sums, products and powers of terms, in which only plain numbers are combined.
import { type Rational, rational } from "../../algebra/rational.ts";
import { arithmeticSteps, withinDigits } from "../exact.ts";
import { LIMITS } from "../limits.ts";
import { spend } from "./budget.ts";
import { type Term, Unreadable, apply, headOf, nameOf, number } from "./term.ts";

export const [ZERO, ONE] = [number(0), number(1)];

function checked(value: Rational): Rational {
  spend(arithmeticSteps(value));
  return withinDigits(value);
}

function combined(head: "Plus" | "Times", operands: Term[]): Term {
  const neutral = head === "Plus" ? 0n : 1n;
  let exact: Rational | undefined;
  let place = 0;
  const rest: Term[] = [];
  const add = (term: Term): void => {
    if (term.kind !== "number") rest.push(term);
    else if (!exact) [exact, place] = [term.value, rest.length];
    else exact = checked(head === "Plus" ? exact.add(term.value) : exact.mul(term.value));
  };
  for (const operand of operands) {
    if (operand.kind === "apply" && headOf(operand) === head) operand.args.forEach(add);
    else add(operand);
  }
  spend(rest.length / 8);
  if (exact && (exact.num !== neutral || exact.den !== 1n)) rest.splice(place, 0, number(exact));
  return rest.length > 1 ? apply(head, rest) : (rest[0] ?? number(neutral));
}

export const plus = (...terms: Term[]): Term => combined("Plus", terms);
export const times = (...factors: Term[]): Term => combined("Times", factors);
export const sumOf = (terms: Term[]): Term => combined("Plus", terms);
export const productOf = (factors: Term[]): Term => combined("Times", factors);

/** A whole power of a number. What `Evaluator` would refuse is left for it to refuse. */
function exactPower(base: Rational, exponent: Rational): Rational | undefined {
  const size = Math.abs(Number(exponent.num));
  if (!exponent.isInteger() || size > LIMITS.exponent || base.isZero()) return undefined;
  return checked(withinDigits(base, size).pow(Number(exponent.num)));
}

export function power(base: Term, exponent: Term): Term {
  if (nameOf(base) === "E") return apply("Exp", [exponent]);
  if (exponent.kind !== "number") return apply("Power", [base, exponent]);
  if (exponent.value.num === 1n && exponent.value.den === 1n) return base;
  const exact = base.kind === "number" && exactPower(base.value, exponent.value);
  return exact ? number(exact) : apply("Power", [base, exponent]);
}

export const ARITHMETIC = new Map<string, (args: Term[]) => Term | undefined>([
  ["Plus", sumOf],
  ["Times", productOf],
  ["Power", (args) => (args.length === 2 ? power(args[0], args[1]) : undefined)],
]);

const knownNumbers = new WeakMap<Term, Rational | undefined>();

/** The value of a term that is a number, also where names stand for its parts. */
export function numberIn(value: Term | undefined): Rational | undefined {
  spend();
  if (value?.kind === "use") {
    if (!knownNumbers.has(value)) knownNumbers.set(value, numberIn(value.value));
    return knownNumbers.get(value);
  }
  if (value?.kind === "number") return value.value;
  if (value?.kind !== "apply" || !/^(Plus|Times|Power)$/.test(headOf(value))) return undefined;
  const parts: Rational[] = [];
  for (const arg of value.args) {
    const part = numberIn(arg);
    if (!part) return undefined;
    parts.push(part);
  }
  if (headOf(value) === "Plus") return parts.reduce((a, b) => checked(a.add(b)), rational(0));
  if (headOf(value) === "Times") return parts.reduce((a, b) => checked(a.mul(b)), rational(1));
  if (parts.length !== 2) return undefined;
  return parts[0].isZero() && parts[1].num > 0n ? parts[0] : exactPower(parts[0], parts[1]);
}

export function wholeNumber(
  term: Term | undefined,
  role: string,
  limit: number = LIMITS.range,
): number {
  const value = numberIn(term);
  if (value?.isInteger() && value.abs().compare(limit) <= 0) return Number(value.num);
  throw new Unreadable(`${role} must be a whole number up to ${limit}`);
}
