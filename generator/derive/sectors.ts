import type { Monomial } from "../algebra/monomial.ts";
import type { Polynomial } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";

/** The terms with one power of 1/c and one number of spins, instantaneous or hereditary. */
export interface Sector {
  name: string;
  order: number;
  spins: number;
  isHereditary: boolean;
}

export const SECTORS = "LO 1PN tail SO 2PN SS 2.5PN 2.5PN-tail 3PN 3PN-tail".split(" ");

const SHORT_NAMES: Record<string, string> = {
  "0PN": "LO",
  "1.5PN-tail": "tail",
  "1.5PN-SO": "SO",
  "2PN-SS": "SS",
};

const SPIN_SECTORS: Record<number, string> = { 1: "SO", 2: "SS" };

export const orderOf = (term: Monomial): number => term.degree({ c: -1 });
export const spinsOf = (term: Monomial): number => term.degree({ chi1: 1, chi2: 1 });

/** `start` is the order from which to count: that of a mode's own leading term. */
export function sectorOf(term: Monomial, start: number = 0): Sector {
  const [order, spins, isHereditary] = [
    orderOf(term) - start,
    spinsOf(term),
    term.has("hereditary"),
  ];
  const spin = spins === 0 ? "" : spins === 1 ? "-SO" : `-${"S".repeat(spins)}`;
  const name = `${order / 2}PN${spin}${isHereditary ? "-tail" : ""}`;
  return { name: SHORT_NAMES[name] ?? name, order, spins, isHereditary };
}

/** The sectors in which `value` has terms, in the paper's order. */
export function sectorsIn(value: Polynomial, start: number = 0): Sector[] {
  const found = value.monomials().map((term) => sectorOf(term, start));
  return [...new Map(found.map((sector) => [sector.name, sector])).values()].sort(
    (a, b) => a.order - b.order || a.spins - b.spins || +a.isHereditary - +b.isHereditary,
  );
}

export function sectorPart(value: Polynomial, sector: Sector, start: number = 0): Polynomial {
  return value.filter((term) => sectorOf(term, start).name === sector.name);
}

export const unmarked = (value: Polynomial): Polynomial => substitute(value, { hereditary: 1 });

/**
 * `value` by sector name, without the mark on hereditary terms. `SO` and `SS` hold all terms with
 * one spin and with two: in a mode of odd l + m these start 1/c after its Newtonian part, not 1/c³.
 */
export function splitSectors(value: Polynomial, start: number = 0): Map<string, Polynomial> {
  const parts = new Map<string, Polynomial>();
  for (const sector of sectorsIn(value, start)) {
    const name = SPIN_SECTORS[sector.spins] ?? sector.name;
    parts.set(name, unmarked(sectorPart(value, sector, start)).add(parts.get(name) ?? 0));
  }
  return parts;
}
