import { rational } from "../../algebra/rational.ts";
import * as make from "../expression.ts";
import type { Expression } from "../expression.ts";
import { BUILT_INS } from "../formulas.ts";
import { SAME_MEANING } from "./names.ts";

export const EULER: Expression = make.call("exp", [make.number(1)]);

export function raised(base: Expression, exponent: Expression): Expression {
  return base === EULER ? make.call("exp", [exponent]) : make.power(base, exponent);
}

/** A built-in function of Wolfram's in our terms; nothing if we cannot read it so. */
export function applied(word: string, args: Expression[]): Expression | undefined {
  const [a, b] = args;
  const same = SAME_MEANING.get(word);
  if (same && BUILT_INS.get(same) === args.length) return make.call(same, args);
  if (word === "Plus") return make.sum(args);
  if (word === "Times") return make.product(args);
  if (word === "Clear" || word === "ClearAll") return make.call("Clear", []);
  if (word === "Sqrt" && args.length === 1) return make.power(a, make.number(rational(1, 2)));
  if (args.length !== 2) return undefined;
  if (word === "Power") return raised(a, b);
  if (word === "Rational") return make.product([a, make.reciprocal(b)]);
  if (word === "Complex") return make.sum([a, make.product([make.name("i"), b])]);
  if (word !== "Log") return undefined;
  return make.product([make.call("log", [b]), make.reciprocal(make.call("log", [a]))]);
}
