// The terms that a user adds to the fluxes. Whoever adds one expects it in the force, at any order.
import type { Monomial } from "../algebra/monomial.ts";
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { type Pair, eachOfPair, sumOfPairs } from "./fluxes.ts";
import { type Inputs, PHASE_SPACE } from "./inputs.ts";
import { HIGHEST_PN } from "./limits.ts";
import { orderOf, sectorOf, spinsOf } from "./sectors.ts";
import { MARKS, SPIN_SYMBOLS } from "./symbols.ts";

/**
 * The mark for terms with the given orders and number of spins. Those out of range are counted at
 * the last order, so that they are solved for as they stand and meet no PN correction of the orbit.
 */
function markOf(inputs: Inputs, orders: readonly number[], spins: number): Polynomial {
  const [lowest, highest, last] = [Math.min(...orders), Math.max(...orders), inputs.series.order];
  if (lowest >= 0 && lowest <= inputs.orderWith(spins)) return Polynomial.one;
  const shift = lowest < 0 ? Math.max(last - highest, Math.min(1, last) - lowest) : last - lowest;
  return symbol(MARKS.uncountedC, shift).mul(symbol("c", -shift)).mul(symbol(MARKS.kept));
}

/** With G = M = 1 a flux is a power of a velocity, so its variables fix its power of 1/c. */
const orderByDimension = (term: Monomial, key: "E" | "J"): number =>
  term.degree({ r: -2, pr: 1, pphi: -1 }) - (key === "E" ? 10 : 7);

/**
 * An added flux, and the terms that got another power of 1/c. Past 3PN no derivation has other terms
 * to add one to, so that power is only a label, and the one that its dimension gives is taken.
 */
export function extraFlux(
  inputs: Inputs,
  key: "E" | "J",
): { value: Polynomial; relabelled: Polynomial } {
  const name = `extraFlux${key}`;
  const given = inputs.holdingOnly(name, inputs.uncutToAnyOrder(name), PHASE_SPACE);
  const missing = (term: Monomial): number => orderByDimension(term, key) - orderOf(term);
  const relabelled = given.filter(
    (term) =>
      orderOf(term) > inputs.sourceOrder &&
      orderByDimension(term, key) > 2 * HIGHEST_PN &&
      Number.isInteger(missing(term)) &&
      missing(term) > 0 &&
      !sectorOf(term).isAdded,
  );
  const moved = relabelled
    .terms()
    .map(([term, factor]) => Polynomial.term(term, factor).mul(symbol("c", -missing(term))));
  return { value: Polynomial.sum([given.sub(relabelled), ...moved]), relabelled };
}

/** `extraFluxE` and `extraFluxJ` with their marks, and not yet cut. */
export function markedExtraFluxes(inputs: Inputs): Pair {
  const structure = [...SPIN_SYMBOLS, ...inputs.parameters];
  const [E, J] = (["E", "J"] as const).map((key) => extraFlux(inputs, key).value);
  const groups = { E: E.collect(structure), J: J.collect(structure) };
  const products = new Set([...groups.E.keys(), ...groups.J.keys()]);
  const parts = [...products].map((product) => {
    const terms = eachOfPair((key) => groups[key].get(product) ?? Polynomial.zero);
    const orders = [...terms.E.monomials(), ...terms.J.monomials()].map(orderOf);
    const factor = markOf(inputs, orders, spinsOf(product)).mul(Polynomial.term(product));
    return eachOfPair((key) => terms[key].mul(factor));
  });
  return sumOfPairs(parts);
}
