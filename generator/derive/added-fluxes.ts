// The terms that a user adds to the fluxes. Whoever adds one expects it in the force, at any order.
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { type Pair, eachOfPair, sumOfPairs } from "./fluxes.ts";
import { type Inputs, PHASE_SPACE } from "./inputs.ts";
import { orderOf, spinsOf } from "./sectors.ts";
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

/** `extraFluxE` and `extraFluxJ` with their marks, and not yet cut. */
export function markedExtraFluxes(inputs: Inputs): Pair {
  const structure = [...SPIN_SYMBOLS, ...inputs.parameters];
  const [E, J] = ["E", "J"].map((key) =>
    inputs.holdingOnly(`extraFlux${key}`, inputs.uncutToAnyOrder(`extraFlux${key}`), PHASE_SPACE),
  );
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
