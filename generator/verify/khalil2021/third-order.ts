// Past the paper: the fluxes without spin at 2.5PN and 3PN, against the published orbit averages.
import { type Polynomial, logName, symbol } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { substitute } from "../../algebra/series.ts";
import { expandInEccentricity } from "../../derive/kepler.ts";
import { NO_SPIN, axisRatio, e2InAxisRatio, up } from "../../derive/symbols.ts";
import { hereditaryAverages, pastTheSource, storedFluxes } from "../../derive/third-order.ts";
import { polynomialEvaluator } from "../../syntax/polynomials.ts";
import { KINDS, type Check, type Subject, allOf, vanishes, within } from "../check.ts";
import { TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";

type Key = keyof typeof KINDS;

/** The hereditary term with a closed form in e: the 3PN logarithm with its enhancement function. */
function closedHereditaryTerm({ inputs }: Source, key: Key): Polynomial {
  const withoutSeries = Object.fromEntries(["psi", "zeta", "kappa"].map((name) => [name + key, 0]));
  const evaluator = polynomialEvaluator(inputs.formulas, inputs.series, withoutSeries);
  const term = substitute(evaluator.get(`hereditaryFlux${key}`), {
    et: symbol("e2", rational(1, 2)),
  });
  return substitute(term, {
    e2: e2InAxisRatio,
    x: up.mul(axisRatio.pow(2)),
  });
}

const instantaneousAverage = (key: Key): Check => ({
  name: `average${key}`,
  claim: `The averaged instantaneous flux of ${KINDS[key]} is the published one, exactly in e`,
  quantities: [`flux${key}`],
  run(source) {
    const { orbit, instantaneousFluxes } = source.derivation.steps;
    const { series } = source.inputs;
    const epsilon = substitute(orbit.energy, NO_SPIN).mul(-2);
    const j = substitute(series.mul(epsilon, orbit.pphi, orbit.pphi), NO_SPIN);
    const published = source.paper.evaluator(series).get(`closedAverageFlux${key}`, epsilon, j);
    const average = substitute(orbit.average(instantaneousFluxes[key]), NO_SPIN);
    return vanishes(average.add(closedHereditaryTerm(source, key)).sub(published));
  },
});

const hereditaryAverage = (key: Key): Check => ({
  name: `hereditary${key}`,
  claim: `The averaged hereditary flux of ${KINDS[key]} is the published one`,
  quantities: [`flux${key}`],
  run({ derivation: { steps }, inputs }) {
    const local = steps.fluxes[key].coefficient("hereditary", 1);
    const published = hereditaryAverages(inputs, steps.orbit, steps.averageTailFluxes)[key];
    const order = steps.matchedOrder(steps.order);
    const excess = expandInEccentricity(steps.orbit.average(local).sub(published), order);
    return { ...vanishes(excess.mul(symbol("hereditary"))), note: `through e^${order}` };
  },
});

const circularFlux: Check = {
  name: "circularFlux",
  claim: "The energy flux of a circular orbit is the published one",
  quantities: ["circularFluxE"],
  run({ derivation: { steps }, dynamics, inputs, paper }) {
    const withoutExtra = substitute(steps.fluxes.E.sub(inputs.get("extraFluxE")), {
      hereditary: 1,
    });
    const published = paper.evaluator(inputs.series).get("circularFluxPastThePaper");
    return vanishes(pastTheSource(inputs, dynamics.circular(withoutExtra)).sub(published));
  },
};

const LOCAL = ["fluxE", "fluxJ", "schottE", "schottJ", "forcePhi", "forceR"];

const scaleCancels: Check = {
  name: "r0",
  claim: "r0 cancels between the instantaneous and the hereditary terms",
  quantities: LOCAL,
  run: (source) =>
    allOf(
      LOCAL.map((name) =>
        within(name, vanishes(source.derived(name).filter((term) => term.has(logName("r0"))))),
      ),
    ),
};

const importedFlux = (key: Key): Check => ({
  name: `imported${key}`,
  claim: `The flux of ${KINDS[key]} from the imported modes is that of third-order/fluxes.math`,
  quantities: [`flux${key}`],
  run: ({ derivation: { steps }, inputs }) =>
    vanishes(pastTheSource(inputs, steps.instantaneousFluxes[key]).sub(storedFluxes(inputs)[key])),
});

export const thirdOrder: Subject = {
  name: "third-order",
  title: "Past the paper: 2.5PN and 3PN without spin",
  checks({ derivation: { steps } }) {
    if (steps.order <= TWO_PN.order) return [];
    const keys: Key[] = ["E", "J"];
    return [
      ...keys.map(instantaneousAverage),
      ...keys.map(hereditaryAverage),
      circularFlux,
      scaleCancels,
      ...(steps.hasImportedModes ? keys.map(importedFlux) : []),
    ];
  },
};
