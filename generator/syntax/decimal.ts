import { Rational } from "../algebra/rational.ts";
import { FormulaError } from "./errors.ts";
import type { Location } from "./expression.ts";
import { LIMITS } from "./limits.ts";

/** 1.5e-3 as 0.0015, since mathjs's fractions cannot read the former. */
export function plainDecimal(literal: string, where: Location): string {
  const [mantissa, exponent = "0"] = literal.split(/e/i);
  const [whole, decimals = ""] = mantissa.split(".");
  if (mantissa.length + Math.abs(Number(exponent)) > LIMITS.digits) {
    const cause = `has more than the limit of ${LIMITS.digits} digits`;
    throw new FormulaError(where, `the number ${literal.slice(0, 20)} ${cause}`);
  }
  const [digits, point] = [whole + decimals, whole.length + Number(exponent)];
  if (point >= digits.length) return digits.padEnd(point, "0");
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** The exact value of an unsigned decimal: 0.1 is 1/10. */
export function decimalValue(literal: string, where: Location): Rational {
  const [whole, decimals = ""] = plainDecimal(literal, where).split(".");
  return new Rational(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
}
