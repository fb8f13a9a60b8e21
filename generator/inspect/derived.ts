// A derived quantity as a formula to read, and as a function of a point.
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { FAMILIES } from "../derive/symbols.ts";
import { type Derivation, type Quantity, SECTORS } from "../derive/index.ts";
import { splitSectors } from "../derive/sectors.ts";
import { delta, wInPrdot } from "../derive/symbols.ts";
import { InputError } from "../syntax/errors.ts";
import * as make from "../syntax/expression.ts";
import type { Expression } from "../syntax/expression.ts";
import { toExpression } from "../syntax/polynomials.ts";
import { takeOutCommonFactors } from "../syntax/print/factor.ts";
import type { Printable } from "../syntax/print/infix.ts";
import { numerical } from "./numeric.ts";
import { type Point, type Value, shorthand, variablesBehind } from "./point.ts";

const NESTING = [
  ["c"],
  ["chi1", "chi2"],
  ["w"],
  "r pr pphi prdot e up x v z axisRatio meanAxis y eSin".split(" "),
];

/** Whether `name` is defined in expressions/pn or by an import, and is no result. */
export const isInput = (derivation: Derivation, name: string): boolean =>
  derivation.formulas.definitions.get(name)?.parameters.length === 0 &&
  !derivation.names().includes(name) &&
  !FAMILIES.includes(make.baseName(name));

/** A result, or the series of an input such as `importedMode[2,2]`. */
export function quantityOf(derivation: Derivation, name: string): Quantity {
  if (!isInput(derivation, name)) return derivation.quantity(name);
  const value = derivation.steps.inputs.get(name);
  return {
    name,
    about: "Input of the derivation",
    value,
    marked: value,
    sectors: splitSectors(value),
  };
}

/** One sector of a quantity, or all of it. A sector in which it has no term is 0. */
function partOf(derivation: Derivation, quantity: Quantity, sector?: string): Polynomial {
  const { steps, options } = derivation;
  const { sourceOrder } = steps.inputs;
  if (quantity.name.startsWith("modeInst") && steps.order > sourceOrder && !steps.hasImportedModes)
    options.onProgress(`${quantity.name} ends at ${sourceOrder / 2}PN unless modes are imported`);
  if (sector === undefined) return quantity.value;
  const known = [...new Set([...SECTORS, ...quantity.sectors.keys()])];
  const name = known.find((candidate) => candidate.toLowerCase() === sector.trim().toLowerCase());
  if (!name)
    throw new InputError(`there is no sector ${JSON.stringify(sector)}; use ${known.join(" ")}`);
  if (!quantity.sectors.has(name))
    options.onProgress(`${quantity.name} has no ${name} terms at --pn ${derivation.pn}`);
  return quantity.sectors.get(name) ?? Polynomial.zero;
}

/** Each order as the paper has it: a polynomial in prdot, over a power of w = 1 + r² prdot. */
function overPowersOfW(value: Polynomial): Polynomial {
  const orders = [...value.collect(["c", "chi1", "chi2"])].flatMap(([order, rest]) => {
    const exponents = rest.monomials().map((term) => term.exponent("w"));
    const lowest = exponents
      .sort((a, b) => a.compare(b))
      .filter((a, k) => exponents.findIndex((b) => a.sub(b).isInteger()) === k);
    return lowest.map((exponent) => {
      const part = rest.filter((term) => term.exponent("w").sub(exponent).isInteger());
      const power = symbol("w", exponent.isInteger() && exponent.num > 0n ? 0 : exponent);
      const expanded = Polynomial.sum(
        [...part.div(power).collect(["w"])].map(([term, factor]) =>
          factor.mul(wInPrdot.pow(term.exponent("w"))),
        ),
      );
      return expanded.mul(power).mul(Polynomial.term(order));
    });
  });
  return Polynomial.sum(orders);
}

/** Spells out the shorthands but delta, and makes the free coefficient alpha[3] a symbol alpha3. */
function readable(value: Polynomial): Expression {
  const grouped = takeOutCommonFactors(toExpression(overPowersOfW(value), NESTING));
  return make.rewrite(grouped, (node) => {
    if (node.kind !== "name" || node.name === "delta") return node;
    return shorthand(node.name) ?? make.name(make.keyOf(node).replace(/\W/g, ""));
  });
}

/** What `show` prints of a quantity. */
export function formulaOf(derivation: Derivation, name: string, sector?: string): Printable {
  const quantity = quantityOf(derivation, name);
  const value = partOf(derivation, quantity, sector);
  const { divisor } = quantity;
  if (!divisor || value.isZero()) return { name, body: readable(value) };
  const over = (above: Expression, below: Polynomial): Expression =>
    make.product([make.reciprocal(readable(below)), above]);
  if (!isOddInDelta(divisor)) return { name, body: over(readable(value), divisor) };
  const [even, odd] = [0, 1].map((power) => value.coefficient("delta", power));
  const terms = [
    odd.isZero() ? [] : readable(odd),
    even.isZero() ? [] : over(readable(even), delta),
  ];
  return {
    name,
    body: takeOutCommonFactors(over(make.sum(terms.flat()), divisor.coefficient("delta", 1))),
  };
}

const isOddInDelta = (value: Polynomial): boolean => value.coefficient("delta", 0).isZero();

export function derivedFunction(
  derivation: Derivation,
  name: string,
  sector?: string,
): (point: Point) => Value {
  const quantity = quantityOf(derivation, name);
  const value = overPowersOfW(partOf(derivation, quantity, sector));
  const { divisor } = quantity;
  const valueAt =
    divisor && !value.isZero() ? quotient(value, overPowersOfW(divisor)) : numerical(value);
  // Where prdot stands in for pphi, pphi² is r w to leading order.
  const symbols = quantity.value.symbols();
  const needsW = symbols.includes("w") || (symbols.includes("prdot") && !symbols.includes("pphi"));
  const variables = variablesBehind(value.symbols());
  return (point) => {
    point.refuseMissing(variables);
    if (needsW && point.number("w") <= 0) {
      const limit = `prdot must be above -1/r^2 = ${-1 / point.number("r") ** 2}`;
      throw new InputError(`1 + r^2 prdot is ${point.number("w")}, not positive; ${limit}`);
    }
    return valueAt(point);
  };
}

/** The divisors are real: the mass factor of f^ecc, and the Newtonian (2,0) mode of T^ecc. */
function quotient(value: Polynomial, divisor: Polynomial): (point: Point) => Value {
  const [above, below] = [value, divisor].map(numerical);
  const [aboveSlope, belowSlope] = [value, divisor].map((x) =>
    numerical(x.coefficient("delta", 1)),
  );
  const isOdd = isOddInDelta(divisor);
  return (point) => {
    let [{ re, im }, { re: scale }] = [above(point), below(point)];
    // nu is even in delta, so the limit of 0/0 at equal masses is the ratio of the terms in delta.
    if (isOdd && scale === 0 && re === 0 && im === 0)
      [{ re, im }, { re: scale }] = [aboveSlope(point), belowSlope(point)];
    if (scale !== 0) return { re: re / scale, im: im / scale };
    throw new InputError(
      isOdd
        ? "it has a pole at equal masses with unequal spins; fEccTimesMass has none"
        : "it has a pole where the Newtonian mode vanishes; additiveTail has none",
    );
  };
}
