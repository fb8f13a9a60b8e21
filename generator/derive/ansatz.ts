// The ansatz for the Schott terms, Sec. II D, by the rule in expressions/pn/ansatz.math.
import type { Monomial } from "../algebra/monomial.ts";
import { Polynomial, logName, symbol } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import type { Pair } from "./fluxes.ts";
import type { Inputs } from "./inputs.ts";
import { type Sector, sectorPart } from "./sectors.ts";
import { SPIN_SYMBOLS, hereditary } from "./symbols.ts";

export const FAMILIES = ["alpha", "beta", "lambda", "sigma", "zeta", "kappa"];

/** The paper's letters, and kappa for the terms that are even in time, which it does not have. */
function familyOf({ order, spins, isHereditary }: Sector, key: "E" | "J"): string {
  if (isHereditary) return "lambda";
  if (spins > 0) return spins === 1 ? "sigma" : "zeta";
  if (order % 2 === 1) return "kappa";
  return key === "J" ? "alpha" : "beta";
}

/** What multiplies each copy of the polynomial: χ₁², C₁χ₁², χ₁χ₂, …, or 1 and log(r/r₀). */
function structuresOf(sector: Sector, fluxes: Pair): Polynomial[] {
  const terms = [fluxes.E, fluxes.J].flatMap((flux) => sectorPart(flux, sector).monomials());
  const spins = new Set(terms.map((term) => term.split((name) => SPIN_SYMBOLS.includes(name))[0]));
  const rank = (term: Monomial): number => term.degree({ chi2: 100, C2: 10, C1: 1 });
  const plain = [...spins].sort((a, b) => rank(a) - rank(b)).map((term) => Polynomial.term(term));
  if (sector.isHereditary || !terms.some((term) => term.has(logName("r")))) return plain;
  const hasScale = terms.some((term) => term.has(logName("r0")));
  const log = symbol(logName("r")).sub(hasScale ? symbol(logName("r0")) : 0);
  return [...plain, ...plain.map((structure) => structure.mul(log))];
}

/** Builds the ansatz sector by sector, and numbers the unknowns of each family as the paper does. */
export class Ansatz {
  readonly counts = new Map(FAMILIES.map((family) => [family, 0]));
  private readonly inputs: Inputs;
  private readonly fluxes: Pair;

  constructor(inputs: Inputs, fluxes: Pair) {
    [this.inputs, this.fluxes] = [inputs, fluxes];
  }

  /** `constant` is the factor, such as π ν², that all terms of the sector share. */
  next(sector: Sector): { terms: Pair; unknowns: string[]; constant: Polynomial } {
    const { inputs, counts } = this;
    const masses = sector.isHereditary ? sector.order % 2 : 0;
    const [n, s] = [sector.order, sector.spins + masses];
    const mark = sector.isHereditary ? hereditary.mul(symbol("pi", masses)) : Polynomial.one;
    const structures = structuresOf(sector, this.fluxes);
    const unknowns: string[] = [];

    const build = (key: "E" | "J"): Polynomial => {
      const family = familyOf(sector, key);
      const prefactor = inputs.get(`schott${key}Prefactor`, n, s).mul(mark);
      const degree = inputs.integer(`schott${key}Degree`, n, s);
      const terms: Polynomial[] = [];
      for (const structure of structures)
        for (let a = degree; a >= 0; a--)
          for (let b = degree - a; b >= 0; b--) {
            const name = `${family}[${counts.set(family, counts.get(family)! + 1).get(family)}]`;
            unknowns.push(name);
            terms.push(
              inputs
                .get("schottTerm", a, b, degree - a - b)
                .mul(structure)
                .mul(symbol(name)),
            );
          }
      return Polynomial.sum(terms).mul(prefactor);
    };
    const constant = substitute(inputs.get("schottJPrefactor", n, s).mul(mark), {
      r: 1,
      pr: 1,
      pphi: 1,
    });
    return { terms: { J: build("J"), E: build("E") }, unknowns, constant };
  }
}
