// The Schott terms and the force from the balance equations, Sec. II A and E.
import { solveLinear } from "../algebra/linear.ts";
import { Polynomial, logName, symbol } from "../algebra/polynomial.ts";
import { type Series, substitute } from "../algebra/series.ts";
import { Ansatz, STRUCTURE_SYMBOLS } from "./ansatz.ts";
import type { Dynamics, Force } from "./dynamics.ts";
import { DerivationError } from "./errors.ts";
import { type Pair, eachOfPair, sumOfPairs } from "./fluxes.ts";
import * as gauge from "./gauge.ts";
import { type Inputs, PHASE_SPACE } from "./inputs.ts";
import { type Sector, isSameSector, sectorPart, sectorsIn, unmarked } from "./sectors.ts";
import { pr } from "./symbols.ts";
import { hereditaryLogarithms } from "./third-order.ts";

export interface SchottSector {
  sector: string;
  unknowns: string[];
  free: string[];
  rank: number;
  /** The determined coefficients in terms of this sector's free ones. */
  general: Record<string, Polynomial>;
  /** All coefficients, in the gauge. */
  values: Record<string, Polynomial>;
}

export interface Balance {
  sectors: SchottSector[];
  schott: Pair;
  force: Force;
  /** How many coefficients each family has. */
  counts: ReadonlyMap<string, number>;
}

/** The conditions hold for every value of these. */
const VARIABLES = [...STRUCTURE_SYMBOLS, "r", "pr", "pphi", "v"].flatMap((name) => [
  name,
  logName(name),
]);
const powerOfPr = { pr: 1 };

const sumOfForces = (a: Force, b: Force): Force => ({ r: a.r.add(b.r), phi: a.phi.add(b.phi) });

/** Eq. (12): F_φ = -(Φ_J + dJ/dt) and ṙ F_r = -(Φ_E + dE/dt) - Ω F_φ, for a part of each bracket. */
function forceFromLosses(dynamics: Dynamics, losses: Pair, series: Series): Force {
  const phi = series.truncate(losses.J).neg();
  const power = losses.E.neg().sub(series.mul(dynamics.omega, phi));
  return { phi, r: series.div(power.div(pr), dynamics.rdot.div(pr)) };
}

/** What must vanish in one sector of a force. */
export function conditionsOn(
  inputs: Inputs,
  force: Force,
  sector: Sector,
): { regularity: Polynomial; ofModel: Polynomial } {
  const cut = (value: Polynomial): Polynomial =>
    inputs.series.toOrder(sector.order).truncate(value);
  const regular = force.r.filter((term) => term.degree(powerOfPr) >= 1);
  const nearRest = (value: Polynomial, power: number): Polynomial =>
    value.filter((term) => term.degree(powerOfPr) < power);
  const condition = inputs.get(
    "forceCondition",
    sector.dimensionalOrder,
    cut(nearRest(regular, 3)),
    cut(nearRest(force.phi, 2)),
  );
  return {
    regularity: sectorPart(force.r.sub(regular), sector),
    ofModel: sectorPart(nearRest(condition, 2), sector),
  };
}

function refuseUnsolvable(sector: Sector, regularity: Polynomial, ofModel: Polynomial): never {
  const [what, left] = regularity.isZero()
    ? ["forceCondition", ofModel]
    : ["at pr = 0, F_r", regularity];
  throw new DerivationError(
    `sector ${sector.name}: no Schott terms meet the conditions on the force: ${what} keeps ` +
      `${unmarked(left).excerpt()}; check the dimensions of this sector's inputs, and that ` +
      "Phi_E = Omega Phi_J on circular orbits",
  );
}

export function solveBalance(
  inputs: Inputs,
  dynamics: Dynamics,
  fluxes: Pair,
  symbolicGauge: boolean,
  series: Series = inputs.series,
): Balance {
  const ansatz = new Ansatz(inputs);
  const sectors: SchottSector[] = [];
  const done: Sector[] = [];
  const forceOfSchott = (terms: Pair, cut: Series, reaction?: Force): Force => {
    const rates = eachOfPair((key) => dynamics.timeDerivative(terms[key], reaction, cut));
    return forceFromLosses(dynamics, rates, cut);
  };

  let schott = eachOfPair((key) => series.truncate(inputs.getIn(`givenSchott${key}`, PHASE_SPACE)));
  let force = sumOfForces(forceFromLosses(dynamics, fluxes, series), forceOfSchott(schott, series));
  const addSchott = (terms: Pair): void => {
    schott = sumOfPairs([schott, terms]);
    force = sumOfForces(force, forceOfSchott(terms, series, leadingForce));
  };
  let leadingForce: Force | undefined;

  for (;;) {
    // Each has another dimension, so no term cancels in their sum.
    const losses = Polynomial.sum([fluxes.E, fluxes.J, force.r]);
    const sector = sectorsIn(losses).find((next) => !done.some((old) => isSameSector(old, next)));
    if (!sector) return { sectors, schott, force, counts: ansatz.counts };
    done.push(sector);

    const { terms, unknowns, constant } = ansatz.next(
      sector,
      sectorPart(losses, sector).monomials(),
    );
    if (sector.isHereditary && sector.spins === 0 && !sector.isAdded)
      addSchott(hereditaryLogarithms(inputs, schott, sector.order));
    const trial = sumOfForces(force, forceOfSchott(terms, series.toOrder(sector.order)));
    const { regularity, ofModel } = conditionsOn(inputs, trial, sector);
    const equationsOf = (excess: Polynomial): Polynomial[] => [
      ...excess
        .div(constant)
        .collect([...VARIABLES, logName("r0")])
        .values(),
    ];
    const { solved, free, contradictions } = solveLinear(
      [regularity, ofModel].flatMap(equationsOf),
      gauge.inEliminationOrder(inputs, unknowns),
    );
    if (contradictions.length > 0)
      refuseUnsolvable(sector, substitute(regularity, solved), substitute(ofModel, solved));
    gauge.refuseFixedCoefficients(inputs, unknowns, free);

    const chosen = Object.fromEntries(free.map((name) => [name, gauge.gaugeValue(inputs, name)]));
    const inGauge = (value: Polynomial): Polynomial =>
      substitute(value, symbolicGauge ? {} : chosen);
    const values = Object.fromEntries(
      unknowns.map((name) => [name, inGauge(solved[name] ?? symbol(name))]),
    );
    addSchott(eachOfPair((key) => substitute(terms[key], values)));
    if (!leadingForce) {
      // Through 3PN, the rate of a Schott term needs only the leading force.
      leadingForce = { r: series.part(force.r, 0), phi: series.part(force.phi, 0) };
      force = sumOfForces(
        forceFromLosses(dynamics, fluxes, series),
        forceOfSchott(schott, series, leadingForce),
      );
    }
    const rank = unknowns.length - free.length;
    const inOrder = unknowns.filter((name) => free.includes(name));
    sectors.push({ sector: sector.name, unknowns, free: inOrder, rank, general: solved, values });
  }
}
