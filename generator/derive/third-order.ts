// Past the paper: the fluxes at 2.5PN and 3PN.
import { solveLinear } from "../algebra/linear.ts";
import { Polynomial, logName, symbol } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { substitute } from "../algebra/series.ts";
import { InputError } from "../syntax/errors.ts";
import type { Dynamics, Force } from "./dynamics.ts";
import { type Pair, eachOfPair, fluxesFromModes } from "./fluxes.ts";
import { type Inputs, PHASE_SPACE } from "./inputs.ts";
import type { KeplerOrbit } from "./kepler.ts";
import { type Mode, type ModeIndex, leadingOrder, listModes, ofMode } from "./modes.ts";
import { orderOf, spinsOf } from "./sectors.ts";
import { BLACK_HOLES, NO_SPIN, hereditary } from "./symbols.ts";

export const importedName = (index: ModeIndex): string => ofMode("importedMode", index);

export const importedModes = (inputs: Inputs): ModeIndex[] =>
  listModes((mode) => inputs.has(importedName(mode)));

/** The constants with which the general leading force is `force`. */
export function radiationGauge(inputs: Inputs, force: Force): Record<string, Polynomial> {
  const equations = [
    inputs.get("generalForceR").sub(force.r),
    inputs.get("generalForcePhi").sub(force.phi),
  ].flatMap((excess) => [...excess.div(symbol("nu", 2)).collect(["r", "pr", "pphi"]).values()]);
  const { solved, free, contradictions } = solveLinear(equations, ["gaugeAlpha", "gaugeBeta"]);
  if (free.length === 0 && contradictions.length === 0) return solved;
  const remedy = "check it and generalForcePhi against the leading fluxes";
  throw inputs.fault("generalForceR", `no gauge constants make this the derived force; ${remedy}`);
}

/** The 3PN mode that an import gives, or else the model's own. */
export function givenModeName(inputs: Inputs, index: ModeIndex): string | undefined {
  const own = inputs.hasPnModes ? [ofMode("pnMode", index)] : [];
  return [importedName(index), ...own].find((name) => inputs.has(name));
}

/** A mode keeps its spin only in a model with PN modes, as its spin terms need their Hamiltonian. */
export const givenTerms = (inputs: Inputs, name: string): Polynomial =>
  inputs.get(name).filter((term) => inputs.hasPnModes || spinsOf(term) === 0);

export function givenMode(inputs: Inputs, index: ModeIndex): Mode {
  const value = givenTerms(inputs, givenModeName(inputs, index) ?? ofMode("pnMode", index));
  const added = (inputs.hasPnModes && inputs.addedToMode?.(index)) || 0;
  return { ...index, value: substitute(value, BLACK_HOLES).add(added) };
}

/** A given mode in the coordinates of our leading force. */
export function importedMode(inputs: Inputs, index: ModeIndex, leadingForce: Force): Mode {
  const constants = radiationGauge(inputs, leadingForce);
  return { ...index, value: substitute(givenMode(inputs, index).value, constants) };
}

/** The terms that the source moments do not reach. */
export const pastTheSource = (inputs: Inputs, value: Polynomial): Polynomial =>
  inputs.series.truncate(value).filter((term) => orderOf(term) > inputs.sourceOrder);

/** As `third-order/fluxes.math` keeps them, for a model without modes at that order. */
export const storedFluxes = (inputs: Inputs): Pair =>
  eachOfPair((key) =>
    pastTheSource(inputs, inputs.getIn(`storedFlux${key}`, [...PHASE_SPACE, "r0"])),
  );

/** The instantaneous fluxes of the given modes, at all orders. */
export function fluxesOfGivenModes(inputs: Inputs, dynamics: Dynamics, leadingForce: Force): Pair {
  const radiating = listModes((index) => 2 * leadingOrder(index) <= inputs.series.order);
  const missing = radiating.filter((index) => !givenModeName(inputs, index)).map(importedName);
  if (missing.length > 0)
    throw new InputError(
      `the fluxes at ${inputs.series.order / 2}PN also need ${missing.join(" ")}; ` +
        "import them too, or import no mode",
    );
  const modes = radiating.map((index) => importedMode(inputs, index, leadingForce));
  return fluxesFromModes(inputs, dynamics, modes, inputs.series, leadingForce);
}

/** The published averages, and the leading tail at the time eccentricity: no spin, in (u_p, axisRatio). */
export function hereditaryAverages(inputs: Inputs, orbit: KeplerOrbit, leadingTail: Pair): Pair {
  const epsilon = orbit.energy.mul(-2);
  const j = inputs.series.mul(epsilon, orbit.pphi, orbit.pphi);
  const etSquared = inputs.get("timeEccentricitySquared", epsilon, j);
  // The averages start at 1/c³, so the orbit is needed to three orders less.
  const cut = (value: Polynomial): Polynomial =>
    substitute(inputs.series.toOrder(inputs.series.order - 3).truncate(value), NO_SPIN);
  const et = symbol("etSquared", rational(1, 2));
  return eachOfPair((key) => {
    const average = substitute(leadingTail[key].add(inputs.get(`hereditaryFlux${key}`)), {
      e: et,
      et,
    });
    return inputs.series.substitute(average, { etSquared: cut(etSquared), x: cut(orbit.x) });
  });
}

/**
 * The hereditary terms at 1/cⁿ that cancel the r₀ of `instantaneous`, at every point of the orbit.
 * That they also have the published average is left for the matching to find.
 */
export function hereditaryLogarithms(inputs: Inputs, instantaneous: Pair, n: number): Pair {
  return eachOfPair((key) => {
    const factor = inputs.series.part(instantaneous[key].coefficient(logName("r0"), 1), n);
    return factor.isZero() ? factor : factor.mul(inputs.get("hereditaryLog")).mul(hereditary).neg();
  });
}
