import { Rational, rational } from "../../algebra/rational.ts";
import { splitDecimal } from "../decimal.ts";
import { FormulaError } from "../errors.ts";
import type { Location } from "../expression.ts";
import { LIMITS, tooLongName } from "../limits.ts";
import { spend } from "./budget.ts";
import { foreignCharacter, isWolframBuiltIn } from "./names.ts";
import { REMEDY, type Term, apply, fault, number, symbol } from "./term.ts";

export function numberTerm(text: string, where: Location): Term {
  if (text.length < 16 && /^\d+$/.test(text)) return number(BigInt(text));
  const shown = text.slice(0, 20);
  if (text.includes("^^")) return fault(`${shown} is in another base; ${REMEDY}`, where.line);
  if (/e/i.test(text))
    return fault(`${shown} is ambiguous; write *^ for a power of ten, or * before e`, where.line);
  const [digits, power] = splitDecimal(text.replace(/`[`\d.]*/, "").replace("*^", "e"), where);
  const [whole, decimals = ""] = digits.split(".");
  spend((decimals.length / 50) ** 2);
  const value = number(new Rational(BigInt(whole + decimals), 10n ** BigInt(decimals.length)));
  return power === 0
    ? value
    : apply("Times", [value, apply("Power", [number(10), number(power)])], where.line);
}

/** Global`x is x. Only before a name of Wolfram's own does that context make a difference. */
function symbolTerm(word: string, line: number): Term {
  const name = word.replace(/^(Global`|System`|`)/, "");
  const character = name.includes("\\") && foreignCharacter(name);
  if (character)
    return fault(`the character ${character} is not read; use letters and + - * / ^`, line);
  return symbol(word.startsWith("Global`") && isWolframBuiltIn(name) ? word : name, line);
}

/** A symbol, a pattern such as x_Integer, or a slot. */
export function wordTerm(word: string, where: Location): Term {
  const { line } = where;
  if (word.length > LIMITS.name) throw new FormulaError(where, tooLongName(word));
  if (!/[_#%]/.test(word)) return symbolTerm(word, line);
  if (/^#\d*$/.test(word))
    return apply("Slot", [number(rational(BigInt(word.slice(1) || 1)))], line);
  const [, name, blanks, head] = /^([^_]*)(_+\.?)(.*)$/.exec(word) ?? [];
  if (!blanks) return fault(`${word} is not read; ${REMEDY}`, line);
  const blank = apply(
    blanks === "_" ? "Blank" : "BlankSequence",
    head ? [symbol(head, line)] : [],
    line,
  );
  return name ? apply("Pattern", [symbolTerm(name, line), blank], line) : blank;
}
