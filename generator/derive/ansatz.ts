// The ansatz for the Schott terms, Eqs. (31) to (34), by the rules in expressions/pn/ansatz.math.
import type { Monomial } from "../algebra/monomial.ts";
import { Polynomial, logName, symbol } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import type { Pair } from "./fluxes.ts";
import type { Inputs } from "./inputs.ts";
import type { Sector } from "./sectors.ts";
import { FAMILIES, MARKS, SPIN_SYMBOLS, hereditary } from "./symbols.ts";

/** Each monomial in these has its own copy of the ansatz. */
export const STRUCTURE_SYMBOLS = [...SPIN_SYMBOLS, ...Object.values(MARKS)];

/** The paper has no sector like these, so they get every term of their dimension and parity. */
const isGeneral = ({ isAdded, spins }: Sector): boolean => isAdded || spins > 2;

/** The paper's letters, and kappa for the terms that are even in time, which it does not have. */
function familyOf(sector: Sector, key: "E" | "J"): string {
  const { order, spins, isHereditary } = sector;
  if (isGeneral(sector)) return "added";
  if (isHereditary) return "lambda";
  if (spins > 0) return spins === 1 ? "sigma" : "zeta";
  if (order % 2 === 1) return "kappa";
  return key === "J" ? "alpha" : "beta";
}

/** What multiplies each copy of the polynomial: χ₁², C₁χ₁², χ₁χ₂, …, or 1 and log(r/r₀). */
function structuresOf(sector: Sector, terms: readonly Monomial[]): Polynomial[] {
  const spins = new Set(terms.map((t) => t.split((name) => STRUCTURE_SYMBOLS.includes(name))[0]));
  const rank = (term: Monomial): number => term.degree({ chi2: 100, C2: 10, C1: 1 });
  const plain = [...spins]
    .sort((a, b) => rank(a) - rank(b) || a.compare(b))
    .map((term) => Polynomial.term(term));
  const hasScale = terms.some((term) => term.has(logName("r0")));
  // A hereditary log(r₀) has no unknowns of its own: it cancels the instantaneous one.
  if (sector.isHereditary && hasScale) return plain;
  if (!terms.some((term) => term.has(logName("r")))) return plain;
  const log = symbol(logName("r")).sub(hasScale ? symbol(logName("r0")) : 0);
  return [...plain, ...plain.map((structure) => structure.mul(log))];
}

/** The exponents (a, b, d) of p_r², p² and 1/r in the terms of one degree, highest momenta first. */
function exponentsOfDegree(degree: number): [number, number, number][] {
  const exponents: [number, number, number][] = [];
  for (let a = degree; a >= 0; a--)
    for (let b = degree - a; b >= 0; b--) exponents.push([a, b, degree - a - b]);
  return exponents;
}

export interface SectorAnsatz {
  terms: Pair;
  unknowns: string[];
  /** The factor, such as π ν², that all terms of the sector share. */
  constant: Polynomial;
}

/** Builds the ansatz sector by sector, and numbers the unknowns of each family as the paper does. */
export class Ansatz {
  readonly counts = new Map(FAMILIES.map((family) => [family, 0]));
  private readonly inputs: Inputs;

  constructor(inputs: Inputs) {
    this.inputs = inputs;
  }

  private nextUnknown(family: string): string {
    const index = this.counts.get(family)! + 1;
    this.counts.set(family, index);
    return `${family}[${index}]`;
  }

  /** `losses` are the sector's terms in the balance equations before it has Schott terms. */
  next(sector: Sector, losses: readonly Monomial[]): SectorAnsatz {
    const { inputs } = this;
    const n = sector.dimensionalOrder;
    const masses = sector.isHereditary ? Math.abs(n + sector.spins) % 2 : 0;
    const s = isGeneral(sector) ? (sector.spins + masses) % 2 : sector.spins + masses;
    const mark = symbol("c", n - sector.order).mul(
      sector.isHereditary ? hereditary.mul(symbol("pi", masses)) : 1,
    );
    const prefactor = (key: string): Polynomial =>
      inputs.uncutToAnyOrder(`schott${key}Prefactor`, n, s).mul(mark);
    const structures = structuresOf(sector, losses);
    const unknowns: string[] = [];

    const build = (key: "E" | "J"): Polynomial => {
      const shapes = exponentsOfDegree(inputs.integer(`schott${key}Degree`, n, s))
        .map((exponents) => inputs.get(`schott${key}Term`, n, s, ...exponents))
        .filter((shape) => !shape.isZero());
      // The last unknowns stay free, and are 0 unless a gauge sets them.
      if (isGeneral(sector)) shapes.reverse();
      const terms = structures.flatMap((structure) =>
        shapes.map((shape) => {
          const name = this.nextUnknown(familyOf(sector, key));
          unknowns.push(name);
          return shape.mul(structure).mul(symbol(name));
        }),
      );
      return Polynomial.sum(terms).mul(prefactor(key));
    };
    const constant = substitute(prefactor("J"), { r: 1, pr: 1, pphi: 1 });
    return { terms: { J: build("J"), E: build("E") }, unknowns, constant };
  }
}
