// The conservative motion: Secs. II B and III A.
import type { Polynomial } from "../../algebra/polynomial.ts";
import { substitute } from "../../algebra/series.ts";
import { NO_SPIN, r, w } from "../../derive/symbols.ts";
import { type Subject, comparison, onCircularOrbit } from "../check.ts";
import { TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";

/** A published formula in ṗ_r, as a function of w = 1 + r² ṗ_r like the derived ones. */
export const printedInW = ({ paper }: Source, name: string): Polynomial =>
  paper.evaluator(TWO_PN, { prdot: w.sub(1).div(r.pow(2)) }).get(name);

function circularSlope({ dynamics, paper }: Source): Polynomial {
  const { omega, prdot } = dynamics;
  const partials = [omega, prdot.diff("r").neg(), omega.diff("r")].map((value) =>
    TWO_PN.truncate(onCircularOrbit(dynamics.withPrdot(value))),
  );
  return paper.get("circularEnergySlope", ...partials);
}

export const orbit: Subject = {
  name: "orbit",
  title: "Hamiltonian and circular orbits (Secs. II B, III A)",
  checks: () => [
    comparison({
      name: "hamiltonian",
      equation: "16",
      claim: "Hamiltonian without spin, from the potentials and the energy map",
      quantities: ["hamiltonian"],
      derived: (source) => substitute(source.derived("hamiltonian"), NO_SPIN),
    }),
    comparison({
      name: "omega",
      equation: "19",
      claim: "Orbital frequency",
      quantities: ["omega"],
      misprints: { omegaSO: "the second spin-orbit term has chi2, not chi1" },
    }),
    comparison({
      name: "pphiSquaredOverR",
      equation: "20",
      claim: "Angular momentum from r, pr and prdot",
      quantities: ["pphiSquared"],
      derived: (source) => source.derived("pphiSquared").div(r),
      printed: (source) => printedInW(source, "pphiSquaredOverR"),
    }),
    comparison({
      name: "circularPphiSquaredOverR",
      equation: "21",
      claim: "Angular momentum of a circular orbit",
      quantities: ["pphiSquared"],
      misprints: { circularSO: "the spin-orbit term has the opposite sign" },
      derived: (source) => onCircularOrbit(source.derived("pphiSquared")).div(r),
    }),
    comparison({
      name: "circularEnergySlope",
      equation: "67",
      claim: "Slope of the energy along the circular orbits",
      quantities: ["hamiltonian"],
      derived: ({ dynamics }) =>
        onCircularOrbit(dynamics.withPrdot(dynamics.hamiltonian)).diff("r"),
      printed: circularSlope,
    }),
  ],
};
