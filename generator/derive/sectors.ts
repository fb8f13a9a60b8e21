import type { Monomial } from "../algebra/monomial.ts";
import { type Polynomial, symbol } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import { InputError } from "../syntax/errors.ts";
import { MARKS } from "./symbols.ts";

/** The terms with one power of 1/c and one number of spins, instantaneous or hereditary. */
export interface Sector {
  name: string;
  /** The power of 1/c at which it is counted. */
  order: number;
  /** The power of 1/c that its terms would have if a length were GM/c². It sets their form. */
  dimensionalOrder: number;
  spins: number;
  isHereditary: boolean;
  /** Whether it comes from a user's parameter with a dimension or weight, or flux out of range. */
  isAdded: boolean;
}

export const SECTORS = "LO 1PN tail SO 2PN SS 2.5PN 2.5PN-tail 3PN 3PN-tail".split(" ");

const SHORT_NAMES: Record<string, string> = {
  "0PN": "LO",
  "1.5PN-tail": "tail",
  "1.5PN-SO": "SO",
  "2PN-SS": "SS",
};

const SPIN_SECTORS: Record<number, string> = { 1: "SO", 2: "SS" };

const SECTOR_SYMBOLS = ["c", "chi1", "chi2", "hereditary", ...Object.values(MARKS)];

export const orderOf = (term: Monomial): number => term.degree({ c: -1 });
export const spinsOf = (term: Monomial): number => term.degree({ chi1: 1, chi2: 1 });

/** `start` is the order from which to count: that of a mode's own leading term. */
export function sectorOf(term: Monomial, start: number = 0): Sector {
  const [order, spins] = [orderOf(term) - start, spinsOf(term)];
  if (spins < 0)
    throw new InputError(
      `a term has the spins to the power ${spins}; write the inputs as polynomials in chi1 and chi2`,
    );
  const dimensionalOrder = order + term.degree({ [MARKS.uncountedC]: -1, [MARKS.length]: 2 });
  const isHereditary = term.has("hereditary");
  const isAdded = Object.values(MARKS).some((mark) => term.has(mark));
  const spin = spins === 0 ? "" : spins === 1 ? "-SO" : `-${"S".repeat(spins)}`;
  const long = `${dimensionalOrder / 2}PN${spin}${isHereditary ? "-tail" : ""}`;
  const name = isAdded ? `${long}-added` : (SHORT_NAMES[long] ?? long);
  return { name, order, dimensionalOrder, spins, isHereditary, isAdded };
}

export const isSameSector = (a: Sector, b: Sector): boolean =>
  a.order === b.order && a.name === b.name;

/** The sectors in which `value` has terms, in the paper's order. */
export function sectorsIn(value: Polynomial, start: number = 0): Sector[] {
  const found = [...value.collect(SECTOR_SYMBOLS).keys()].map((term) => sectorOf(term, start));
  return found
    .filter((sector, k) => found.findIndex((other) => isSameSector(sector, other)) === k)
    .sort(
      (a, b) =>
        a.order - b.order ||
        +a.isAdded - +b.isAdded ||
        a.spins - b.spins ||
        +a.isHereditary - +b.isHereditary ||
        a.dimensionalOrder - b.dimensionalOrder,
    );
}

export function sectorPart(value: Polynomial, sector: Sector, start: number = 0): Polynomial {
  return value.filter(
    (term) => orderOf(term) - start === sector.order && sectorOf(term, start).name === sector.name,
  );
}

/** With each mark at its value. */
export const unmarked = (value: Polynomial): Polynomial =>
  substitute(value, {
    hereditary: 1,
    [MARKS.uncountedC]: symbol("c"),
    [MARKS.length]: 1,
    [MARKS.kept]: 1,
  });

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
