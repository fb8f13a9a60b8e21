// The Schott terms and the force from the balance equations, Sec. II A and E.
import { solveLinear } from "../algebra/linear.ts";
import { Polynomial, logName, symbol } from "../algebra/polynomial.ts";
import { type Series, substitute } from "../algebra/series.ts";
import { Ansatz } from "./ansatz.ts";
import type { Dynamics, Force } from "./dynamics.ts";
import { DerivationError } from "./errors.ts";
import { type Pair, eachOfPair, sumOfPairs } from "./fluxes.ts";
import * as gauge from "./gauge.ts";
import type { Inputs } from "./inputs.ts";
import { type Sector, sectorPart, sectorsIn, unmarked } from "./sectors.ts";
import { SPIN_SYMBOLS, pphi, pr } from "./symbols.ts";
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
const VARIABLES = [...SPIN_SYMBOLS, "r", "pr", "pphi", ...["r", "r0"].map(logName)];

export function solveBalance(
  inputs: Inputs,
  dynamics: Dynamics,
  fluxes: Pair,
  symbolicGauge: boolean,
): Balance {
  const ansatz = new Ansatz(inputs, fluxes);
  const sectors: SchottSector[] = [];
  const rdotPerPr = dynamics.rdot.div(pr);
  let schott = eachOfPair(() => Polynomial.zero);
  let force: Force | undefined;

  /** F_φ = -Φ_J - dJ/dt and ṙ F_r = -Φ_E - dE/dt - Ω F_φ. */
  const forceFrom = ({ E, J }: Pair, series: Series): Force => {
    const loss = (flux: Polynomial, term: Polynomial): Polynomial =>
      series
        .truncate(flux)
        .add(dynamics.timeDerivative(term, force, series))
        .neg();
    const phi = loss(fluxes.J, J);
    const power = loss(fluxes.E, E).sub(series.mul(dynamics.omega, phi));
    return { phi, r: series.div(power.div(pr), rdotPerPr) };
  };

  /** It vanishes for all r and p_φ if F_r has no pole and F_r p_φ/(F_φ p_r) = 1 + O(p_r²). */
  const excessOf = ({ r, phi }: Force, sector: Sector): Polynomial =>
    sectorPart(r.mul(pphi).div(pr).sub(phi), sector).filter((term) => term.degree({ pr: 1 }) < 2);

  for (const sector of sectorsIn(fluxes.E.add(fluxes.J))) {
    const series = inputs.series.toOrder(sector.order);
    const { terms, unknowns, constant } = ansatz.next(sector);
    const known = sector.isHereditary
      ? [schott, hereditaryLogarithms(inputs, schott, sector.order)]
      : [schott];
    const excess = excessOf(forceFrom(sumOfPairs([...known, terms]), series), sector);
    const { solved, free, contradictions } = solveLinear(
      [...excess.div(constant).collect(VARIABLES).values()],
      gauge.inEliminationOrder(inputs, unknowns),
    );
    if (contradictions.length > 0)
      throw new DerivationError(
        `sector ${sector.name}: no Schott terms meet the conditions on the force: F_r pphi/pr - ` +
          `F_phi keeps ${unmarked(substitute(excess, solved)).excerpt()}; check the dimensions of ` +
          "this sector's inputs, and that Phi_E = Omega Phi_J on circular orbits",
      );
    gauge.refuseFixedCoefficients(inputs, unknowns, free);

    const chosen = Object.fromEntries(free.map((name) => [name, gauge.gaugeValue(inputs, name)]));
    const inGauge = (value: Polynomial): Polynomial =>
      substitute(value, symbolicGauge ? {} : chosen);
    const values = Object.fromEntries(
      unknowns.map((name) => [name, inGauge(solved[name] ?? symbol(name))]),
    );
    schott = sumOfPairs([...known, eachOfPair((key) => substitute(terms[key], values))]);
    // Through 3PN, d/dt needs only the leading force.
    force ??= forceFrom(schott, series);
    const rank = unknowns.length - free.length;
    const inOrder = unknowns.filter((name) => free.includes(name));
    sectors.push({ sector: sector.name, unknowns, free: inOrder, rank, general: solved, values });
  }
  return { sectors, schott, force: forceFrom(schott, inputs.series), counts: ansatz.counts };
}
