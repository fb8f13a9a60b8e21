// Closed forms in (x, e, ζ) as formulas for the kernels, in a shape that takes few operations.
import type { Monomial } from "../../algebra/monomial.ts";
import { Polynomial, logName, symbol } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { substitute } from "../../algebra/series.ts";
import * as make from "../../syntax/expression.ts";
import type { Expression, FormulaFile } from "../../syntax/expression.ts";
import { parseExpression } from "../../syntax/parse.ts";
import { toExpression } from "../../syntax/polynomials.ts";
import type { Derivation } from "../index.ts";
import { inEccentricity } from "../kepler.ts";
import { SECULAR_QUANTITIES } from "../quantities.ts";
import { ABBREVIATIONS, BLACK_HOLES } from "../symbols.ts";
import { KERNEL_QUANTITIES } from "./quantities.ts";

/** The names that the formulas have for what they share. */
const SHARED: Record<string, [name: string, formula: string]> = {
  eCos: ["eCosZeta", "e*cos(zeta)"],
  eSin: ["eSinZeta", "e*sin(zeta)"],
  y: ["semilatusOverR", "1 + eCosZeta"],
  axisRatio: ["minorOverMajorAxis", ABBREVIATIONS.axisRatio],
  meanAxis: ["meanOverMajorAxis", "(1 + minorOverMajorAxis)/2"],
  v: ["cubeRootOfOmega", "omega^(1/3)"],
  axisRatioSquared: ["oneMinusESquared", "1 - e^2"],
};

/** A block is the coefficient of one product of these, and a polynomial in e cos ζ and e². */
const OF_BLOCK = [
  "i",
  "x",
  "v",
  "pphi",
  "r",
  "eSin",
  "meanAxis",
  ...["x", "r", "y", "axisRatio", "meanAxis"].map(logName),
];
const IN_BLOCK = ["y", "eCos", "e", "axisRatioSquared"];
const OF_BINARY = ["nu", "delta", "chi1", "chi2"];

/** The base defines these. The corrections have half as many terms in them as in the two spins. */
const [chiS, chiA] = ["chiS", "chiA"].map((name) => symbol(name));
const IN_SUM_AND_DIFFERENCE = { chi1: chiS.add(chiA), chi2: chiS.sub(chiA) };

function lowestPower(value: Polynomial, name: string): Polynomial {
  const exponents = [...value.collect([name]).keys()].map((power) => power.exponent(name));
  return symbol(name, exponents.sort((a, b) => a.compare(b))[0]);
}

/**
 * The instantaneous terms are shorter in 1 + e cos ζ and 1 - e², and those that are series in e
 * are shorter in e cos ζ and e².
 */
function block(value: Polynomial): Expression {
  const common = lowestPower(value, "axisRatio").mul(lowestPower(value, "y"));
  const rest = value.div(common);
  const [shortest] = [
    substitute(inEccentricity(rest), { y: symbol("eCos").add(1) }),
    substitute(rest, { axisRatio: symbol("axisRatioSquared", rational(1, 2)) }),
  ].sort((a, b) => a.collect(IN_BLOCK).size - b.collect(IN_BLOCK).size);
  const sum = toExpression(shortest, [IN_BLOCK, [...OF_BINARY, "chiS", "chiA"]]);
  return common.equals(1) ? sum : make.product([toExpression(common), sum]);
}

/** The same for terms whose quotient is a whole power of y and of 1 - e². */
const rootsIn = (term: Monomial): string =>
  [term.exponent("axisRatio").div(2), term.exponent("y")]
    .map(({ num, den }) => `${((num % den) + den) % den}/${den}`)
    .join();

/** `value` is a closed form with c = 1. */
export function kernelExpression(value: Polynomial): Expression {
  const nested = (part: Polynomial, depth: number): Expression => {
    if (depth === OF_BLOCK.length) {
      const kinds = [...new Set(part.monomials().map(rootsIn))].sort();
      return make.sum(kinds.map((kind) => block(part.filter((term) => rootsIn(term) === kind))));
    }
    const groups = [...part.collect([OF_BLOCK[depth]])].sort(([a], [b]) => a.compare(b));
    return make.sum(
      groups.map(([power, rest]) =>
        make.product([toExpression(Polynomial.term(power)), nested(rest, depth + 1)]),
      ),
    );
  };
  return make.rewrite(nested(value, 0), (node) =>
    node.kind === "name" && node.name in SHARED ? make.name(SHARED[node.name][0]) : node,
  );
}

/** The eccentric corrections, the secular rates, and the orbit with its oscillations. */
export function correctionFormulas(derivation: Derivation): FormulaFile {
  const place = { parameters: [], file: "(derived)", line: 1 };
  const shared = Object.values(SHARED).map(([name, formula]) => ({
    ...place,
    name,
    body: parseExpression(formula),
  }));
  const names = derivation
    .names()
    .filter((name) => KERNEL_QUANTITIES.includes(make.baseName(name)));
  derivation.options.onProgress("Eccentric corrections of the modes");
  const derived = names.map((name) => {
    const { value, divisor } = derivation.quantity(name);
    const spins = SECULAR_QUANTITIES.includes(name) ? {} : IN_SUM_AND_DIFFERENCE;
    const series = kernelExpression(substitute(value, { ...BLACK_HOLES, ...spins, c: 1 }));
    const body = divisor ? make.product([make.reciprocal(toExpression(divisor)), series]) : series;
    return { ...place, name, body };
  });
  return {
    symbols: [...OF_BINARY, "x", "e", "zeta", "r", "pphi", "omega"],
    definitions: [...shared, ...derived],
  };
}
