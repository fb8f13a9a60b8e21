// SEOBNRv4's calibrated Hamiltonian and factorized flux against the PN series: Secs. II B and II F.
import { type Polynomial, symbol } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { type Substitution, substitute } from "../../algebra/series.ts";
import { orderOf } from "../../derive/sectors.ts";
import { BLACK_HOLES, NO_SPIN, nu } from "../../derive/symbols.ts";
import { type Check, type Outcome, type Subject, allOf, demand, vanishes } from "../check.ts";
import { onCircularOrbit } from "../check.ts";
import { TWO_PN } from "../paper.ts";
import { c, expandedHamiltonian, expandedOrbit, expansion } from "./seobnrv4-series.ts";
import type { Source } from "../source.ts";

/** The amplitudes divide by polynomials in nu, so they are expanded at given masses. */
export const MASSES: Substitution[] = [
  { nu: rational(10, 49), delta: rational(3, 7) },
  { nu: rational(5, 36), delta: rational(2, 3) },
];

/** The fits as symbols. The symbol K stands for K ν - 1, by which the formulas divide. */
const FITS = { K: symbol("K").add(1).div(nu), dSO: symbol("dSO"), dSS: symbol("dSS") };
/** The last fit enters at 5PN. */
const FITS_ORDER = 10;

function hamiltonian(source: Source, order: number, spins: Substitution): Outcome {
  const derived = substitute(source.derived("hamiltonian"), { ...spins, ...BLACK_HOLES });
  const expanded = expandedHamiltonian(source, order, { ...spins, ...FITS });
  return vanishes(expanded.sub(TWO_PN.toOrder(order).truncate(derived)));
}

function flux(source: Source, order: number, spins: Substitution): Outcome {
  const series = TWO_PN.toOrder(order);
  const outcomes = MASSES.map((masses) => {
    const binary = { ...masses, ...spins };
    const orbit = Object.entries(expandedOrbit(source, order, binary)).map(([name, value]) => [
      name,
      onCircularOrbit(value as Polynomial),
    ]);
    const formulas = expansion(source, order, { ...binary, ...Object.fromEntries(orbit) });
    const derived = substitute(source.derived("circularFluxE"), { ...binary, ...BLACK_HOLES });
    const v = formulas.get("vOmega").mul(c);
    const excess = formulas.get("flux").mul(c.pow(10)).sub(series.substitute(derived, { v }));
    return vanishes(series.truncate(excess).filter((term) => !term.has("log(c)")));
  });
  return allOf(outcomes);
}

const calibration: Check = {
  name: "calibration",
  claim: "Its fits to numerical relativity leave the Hamiltonian alone through 2PN",
  run(source) {
    const binary = { ...MASSES[0], chi1: rational(2, 3), chi2: rational(-3, 5) };
    const K = substitute(FITS.K, binary);
    const terms = expandedHamiltonian(source, FITS_ORDER, { ...binary, ...FITS, K }).monomials();
    const entries = Object.keys(FITS).map((fit) => {
      const order = Math.min(...terms.filter((term) => term.has(fit)).map(orderOf));
      const where = `${fit} enters ${order > FITS_ORDER ? `past ${FITS_ORDER / 2}` : `at ${order / 2}`}PN`;
      return { where, outcome: demand(order > TWO_PN.order, `${order / 2}PN`, fit) };
    });
    const note = entries.map(({ where }) => where).join(", ");
    return { ...allOf(entries.map(({ outcome }) => outcome)), note };
  },
};

const circularTail: Check = {
  name: "circularTail22",
  equation: "118",
  claim: "Its tail factor of the (2,2) mode expands as the text of Sec. IV D says",
  run(source) {
    const Omega = symbol("v", 3).div(c.pow(3));
    const formulas = expansion(source, 3, { ...MASSES[0], Omega, Hreal: 1 });
    const factor = formulas.get("tail", rational(2), rational(2));
    const phase = formulas.get("deltaPhase[2,2]").mul(symbol("i"));
    const tail = TWO_PN.part(factor.add(phase), 3).filter((term) => !term.has("log(c)"));
    return vanishes(tail.sub(source.paper.get("circularTail22").div(c.pow(3))));
  },
};

export const seobnrv4: Subject = {
  name: "seobnrv4",
  title: "SEOBNRv4 against the PN series",
  checks({ series, derivation }) {
    const ranges = [{ suffix: "", order: series.order, spins: {}, about: "" }];
    if (2 * derivation.pn > series.order)
      ranges.push({
        suffix: `-${derivation.pn}PN`,
        order: 2 * derivation.pn,
        spins: NO_SPIN,
        about: " without spin",
      });
    const expansions = ranges.flatMap(({ suffix, order, spins, about }): Check[] => [
      {
        name: `hamiltonian${suffix}`,
        equation: "15",
        claim: `Its Hamiltonian expands to ours through ${order / 2}PN${about}, whatever its fits`,
        quantities: ["hamiltonian"],
        run: (source) => hamiltonian(source, order, spins),
      },
      {
        name: `flux${suffix}`,
        equation: "58",
        claim: `Its flux expands to ours through ${order / 2}PN${about}, at two mass ratios`,
        quantities: ["circularFluxE"],
        run: (source) => flux(source, order, spins),
      },
    ]);
    return [...expansions, calibration, circularTail];
  },
};
