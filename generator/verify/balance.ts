// The two balance equations and the conditions on the force, Sec. II A: exact, at any order.
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import type { Pair } from "../derive/fluxes.ts";
import { expandInEccentricity } from "../derive/kepler.ts";
import { conditionsOn } from "../derive/schott.ts";
import { orderOf, sectorPart, sectorsIn, unmarked } from "../derive/sectors.ts";
import { axisRatio, e2InAxisRatio, nu, pphi, pr, v } from "../derive/symbols.ts";
import type { ModelSource } from "../models/resolve.ts";
import { type Check, KINDS, type Subject, onCircularOrbit, vanishes } from "./check.ts";
import { recheckWithNerdamer } from "./nerdamer.ts";
import type { Source } from "./source.ts";

const FORCES = ["forcePhi", "forceR"];

/** The left sides of Eq. (7), with time derivatives from Eq. (4) and not from the derivation. */
function residuals({ derivation, inputs: { series }, dynamics: { hamiltonian } }: Source): Pair {
  const { fluxes, balance } = derivation.steps;
  const { schott, force } = balance;
  const reaction = symbol("c", -5).div(nu);
  const rate = (f: Polynomial): Polynomial =>
    Polynomial.sum([
      series.mul(f.diff("r"), hamiltonian.diff("pr")),
      series.mul(f.diff("pr"), series.mul(reaction, force.r).sub(hamiltonian.diff("r"))),
      series.mul(f.diff("pphi"), reaction, force.phi),
    ]);
  const power = series
    .mul(hamiltonian.diff("pr"), force.r)
    .add(series.mul(hamiltonian.diff("pphi"), force.phi));
  return {
    E: Polynomial.sum([power, rate(schott.E), fluxes.E]),
    J: Polynomial.sum([force.phi, rate(schott.J), fluxes.J]),
  };
}

function balanceChecks({ derivation }: Source): Check[] {
  const { fluxes, balance } = derivation.steps;
  const terms = Polynomial.sum([fluxes.E, fluxes.J, balance.force.r, balance.force.phi]);
  return sectorsIn(terms).flatMap((sector) =>
    (["E", "J"] as const).map((key) => ({
      name: `${key}-${sector.name}`,
      equation: "7",
      claim: `Balance of ${KINDS[key]}, sector ${sector.name}`,
      quantities: [`flux${key}`, `schott${key}`, ...(key === "E" ? FORCES : ["forcePhi"])],
      run: (source) => vanishes(sectorPart(source.shared(residuals)[key], sector)),
    })),
  );
}

const circularFluxRatio: Check = {
  name: "fluxRatio",
  equation: "11",
  claim: "Phi_E = Omega Phi_J on circular orbits",
  quantities: ["fluxE", "fluxJ"],
  run({ dynamics, derivation }) {
    const { E, J } = derivation.steps.fluxes;
    return vanishes(dynamics.circular(E).sub(dynamics.circular(J).mul(v.pow(3))));
  },
};

const conditions: Check[] = [
  {
    name: "circularForce",
    equation: "13",
    claim: "F_phi = -Phi_J on circular orbits",
    quantities: ["forcePhi"],
    run({ derivation: { steps }, dynamics }) {
      const excess = dynamics.circular(steps.balance.force.phi.add(steps.fluxes.J));
      return vanishes(excess);
    },
  },
  {
    name: "regularity",
    equation: "13",
    claim: "F_r has no pole at pr = 0, and vanishes there",
    quantities: ["forceR"],
    run: ({ derivation: { steps } }) =>
      vanishes(steps.balance.force.r.filter((term) => term.degree({ pr: 1 }) < 1)),
  },
  {
    name: "forceRatio",
    equation: "13",
    claim: "F_r pphi/(F_phi pr) = 1 + O(pr^2), wherever the model's forceCondition asks for it",
    quantities: FORCES,
    run({ derivation, inputs }) {
      const { force } = derivation.steps.balance;
      const sectors = sectorsIn(force.r.add(force.phi));
      return vanishes(sectors.map((sector) => conditionsOn(inputs, force, sector).ofModel));
    },
  },
];

function factorChecks(component: "Phi" | "R"): Check[] {
  const [force, factor] = [`force${component}`, `force${component}Ecc`];
  return [
    {
      name: `${factor}-circular`,
      equation: "14",
      claim: `${factor} is 1 on circular orbits`,
      quantities: [factor],
      run(source) {
        // Below Newtonian order, as for a dipole, F_r/F_φ is not p_r/p_φ.
        const value = source
          .derived(factor)
          .filter((term) => component === "Phi" || orderOf(term) >= 0);
        return vanishes(onCircularOrbit(value).sub(1));
      },
    },
    {
      name: `${factor}-product`,
      equation: "57",
      claim: `${factor} times the quasi-circular force is ${force}`,
      quantities: [factor],
      run(source) {
        const { dynamics, inputs } = source;
        const { series } = inputs;
        const omega = dynamics.withPrdot(dynamics.omega);
        const v = series.pow(omega, rational(1, 3));
        const marked = (name: string): Polynomial => source.derivation.quantity(name).marked;
        const added = series.substitute(source.derivation.steps.added.circularFlux, { v });
        const flux = series.substitute(marked("circularFluxE"), { v }).sub(added);
        const perMomentum = marked(force).mul(component === "R" ? pphi.div(pr) : 1);
        const power = series.mul(omega, dynamics.withPrdot(perMomentum));
        return vanishes(series.mul(flux, marked(factor)).add(added).add(power));
      },
    },
  ];
}

/** The Schott terms average to zero, so the mean losses of the force are the mean fluxes. */
const secularChecks: Check[] = (["E", "J"] as const).flatMap((key) => [
  {
    name: `secular${key}`,
    claim: `The rates of x and e lose the averaged flux of ${KINDS[key]}, exactly in e`,
    quantities: ["xdot", "edot", `averageFlux${key}`],
    run({ derivation: { steps }, inputs: { series } }) {
      const { kepler, secularRates: rates, averageFluxes } = steps;
      const element = key === "E" ? kepler.energy : kepler.pphi;
      const axisRate = rates.logE.mul(e2InAxisRatio).div(axisRatio).neg();
      const loss = series
        .mul(element.diff("x"), rates.x)
        .add(series.mul(element.diff("axisRatio"), axisRate));
      const meanAxis = axisRatio.add(1).div(2);
      const scaled = loss.mul(nu).add(averageFluxes[key]).mul(symbol("meanAxis", 4));
      return vanishes(
        Polynomial.sum(
          [...scaled.collect(["meanAxis"])].map(([power, rest]) =>
            rest.mul(meanAxis.pow(power.exponent("meanAxis"))),
          ),
        ),
      );
    },
  },
  {
    name: `average${key}`,
    claim: `That is the orbit average of the flux of ${KINDS[key]} in the force, through the tail order`,
    quantities: [`flux${key}`, `averageFlux${key}`],
    run({ derivation: { steps } }) {
      const excess = steps.kepler.average(steps.fluxes[key]).sub(steps.averageFluxes[key]);
      return vanishes(expandInEccentricity(unmarked(excess), steps.matchedOrder(steps.order)));
    },
  },
]);

const FURTHER_CHECKS: Record<ModelSource["factorization"], Check[]> = {
  local: (["Phi", "R"] as const).flatMap(factorChecks),
  keplerian: secularChecks,
  none: [],
};

const nerdamerCheck: Check = {
  name: "nerdamer",
  equation: "7",
  claim: "Both balances again, differentiated by nerdamer, at exact rational points",
  quantities: FORCES,
  run: ({ derivation: { steps } }) =>
    recheckWithNerdamer(steps.dynamics, steps.fluxes, steps.balance),
};

export const balance: Subject = {
  name: "balance",
  title: "Balance equations and circular limits (Secs. II A, II F)",
  holdsAlways: true,
  checks(source) {
    const { factorization } = source.model;
    // A circular model derives no force: its two equations of balance are this one.
    if (factorization === "none") return [circularFluxRatio];
    const ofAnyForce = [...balanceChecks(source), nerdamerCheck, circularFluxRatio, ...conditions];
    return [...ofAnyForce, ...FURTHER_CHECKS[factorization]];
  },
};
