import type { Polynomial } from "../algebra/polynomial.ts";
import { isPrimeName } from "../algebra/polynomial.ts";
import { preciseReals } from "../emit/precise.ts";
import { toExpression } from "../syntax/polynomials.ts";
import { type Point, type Value, rounded } from "./point.ts";

/** Doubles serve while the terms cancel by less than this, which leaves 12 digits. */
const MOST_CANCELLATION = 1e3;
/** Below this share of the terms, a result of 60 digits is rounding, and the value is 0. */
const NOISE = 1e-55;

function symbolValue(name: string, point: Point): number {
  if (isPrimeName(name)) return Number(name);
  if (name.startsWith("log(")) return Math.log(symbolValue(name.slice(4, -1), point));
  if (name === "pi" || name === "eulerGamma") return preciseReals().constant(name).toNumber();
  return point.number(name);
}

/** The sum of the terms of a real polynomial, and the sum of their sizes. */
function inDoubles(value: Polynomial): (point: Point) => [sum: number, size: number] {
  const symbols = value.symbols();
  const terms = value.terms().map(([monomial, coefficient]) => ({
    coefficient: coefficient.toNumber(),
    powers: monomial.powers().map(([name, power]) => [symbols.indexOf(name), power.toNumber()]),
  }));
  return (point) => {
    const values = symbols.map((name) => symbolValue(name, point));
    // The logarithm of a number near 1 is small, but its rounding error is not.
    const slack = values.map((x, k) => (symbols[k].startsWith("log(") ? 1 + 1 / Math.abs(x) : 1));
    let [sum, size] = [0, 0];
    for (const { coefficient, powers } of terms) {
      const term = powers.reduce((x, [k, power]) => x * values[k] ** power, coefficient);
      sum += term;
      size += term && powers.reduce((x, [k]) => x * slack[k], Math.abs(term));
    }
    return [sum, size];
  };
}

/** A polynomial as a function: in doubles where those are accurate, and else to 60 digits. */
export function numerical(value: Polynomial): (point: Point) => Value {
  const expression = toExpression(value, [["r"], ["pr", "pphi", "prdot", "w"]]);
  // z = exp(i anomaly) is the one symbol that is not real, and `inDoubles` knows no call but log.
  if (value.symbols().some((name) => /^z$|^(?!log\()\w+\(/.test(name)))
    return (point) => rounded(point.evaluate(expression));
  const parts = [value.re(), value.im()].map(inDoubles);
  return (point) => {
    const [re, im] = parts.map((part) => part(point));
    const isAccurate = ([sum, size]: number[]): boolean =>
      size <= MOST_CANCELLATION * Math.abs(sum) && size < Infinity;
    if (isAccurate(re) && isAccurate(im)) return { re: re[0], im: im[0] };
    const precise = rounded(point.evaluate(expression));
    const cleaned = (x: number, size: number): number =>
      size < Infinity && Math.abs(x) < NOISE * size ? 0 : x;
    return { re: cleaned(precise.re, re[1]), im: cleaned(precise.im, im[1]) };
  };
}
