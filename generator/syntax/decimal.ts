import { Rational } from "../algebra/rational.ts";
import { FormulaError } from "./errors.ts";
import * as make from "./expression.ts";
import type { Expression, Location } from "./expression.ts";
import { LIMITS } from "./limits.ts";

/** A larger power of ten stays a power, so that a short text never becomes a long one. */
const LONGEST_SHIFT = 30;

/** A number such as 1.5e-3 as plain digits, 0.0015, and the power of ten that is left. */
export function splitDecimal(literal: string, where: Location): [digits: string, power: number] {
  const [mantissa, exponent = "0"] = literal.split(/e/i);
  const [whole, decimals = ""] = mantissa.split(".");
  const power = Number(exponent);
  const refuse = (cause: string): never => {
    throw new FormulaError(where, `the number ${literal.slice(0, 20)} has ${cause}`);
  };
  if (mantissa.length > LIMITS.digits) refuse(`more than the limit of ${LIMITS.digits} digits`);
  if (Math.abs(power) > LIMITS.exponent) refuse(`an exponent past the limit of ${LIMITS.exponent}`);
  const shift = Math.abs(power) > LONGEST_SHIFT ? 0 : power;
  const point = whole.length + shift;
  const digits = "0".repeat(Math.max(0, 1 - point)) + (whole + decimals).padEnd(point, "0");
  const [before, after] = [digits.slice(0, Math.max(point, 1)), digits.slice(Math.max(point, 1))];
  return [after === "" ? before : `${before}.${after}`, power - shift];
}

/** The exact value of an unsigned decimal: 0.1 is 1/10. */
export function decimalExpression(literal: string, where: Location): Expression {
  const [digits, power] = splitDecimal(literal, where);
  const [whole, decimals = ""] = digits.split(".");
  const value = make.number(new Rational(BigInt(whole + decimals), 10n ** BigInt(decimals.length)));
  return power === 0
    ? value
    : make.product([value, make.power(make.number(10), make.number(power))]);
}
