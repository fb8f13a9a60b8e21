// The fluxes: Sec. II C, and their circular limit in Sec. II F.
import type { Polynomial } from "../../algebra/polynomial.ts";
import { Series } from "../../algebra/series.ts";
import { expandInEccentricity } from "../../derive/kepler.ts";
import {
  type Check,
  KINDS,
  type Subject,
  comparison,
  inapplicable,
  isTail,
  sectorName,
  vanishes,
} from "../check.ts";
import { TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";

/** One sector of a flux, a Schott term or a force against the formula of that name and sector. */
export function sectorComparison(
  quantity: string,
  sector: string,
  equation: string,
  claim: string,
): Check {
  const name = quantity + sector.replace("tail", "Tail");
  const inSector = (value: Polynomial): Polynomial =>
    value.filter((term) => sectorName(term) === sector);
  return comparison({
    name,
    equation,
    claim: `${claim}, sector ${sector}`,
    quantities: [quantity],
    derived: (source) => source.withinTailOrder(inSector(source.derived(quantity))),
    printed: (source) => source.withinTailOrder(source.paper.get(name)),
  });
}

function averagedTail(key: string, kind: string): Check {
  const cut = (source: Source, value: Polynomial): Polynomial =>
    new Series({ e: 1 }, source.tailOrder).truncate(value);
  return comparison({
    name: `averagedTailFlux${key}`,
    equation: "24",
    claim: `Averaged tail flux of ${kind}, from its Fourier sum`,
    quantities: [`averageTailFlux${key}`],
    derived: (source) => cut(source, source.derived(`averageTailFlux${key}`)),
    printed: (source) => cut(source, source.paper.get(`averagedTailFlux${key}`)),
  });
}

function matchedTail(key: string, kind: string): Check {
  return {
    name: `matchedTailFlux${key}`,
    equation: "26",
    claim: `The local tail flux of ${kind} has that average, through the tail order`,
    quantities: [`flux${key}`],
    run(source) {
      const { steps, tailOrder } = source.derivation;
      const local = source.derived(`flux${key}`).filter((term) => isTail(term));
      if (local.isZero()) return inapplicable("it starts at 1.5PN, past the order derived");
      const leading = TWO_PN.toOrder(3);
      const averaged = source.derived(`averageTailFlux${key}`);
      const target = leading.substitute(averaged, { x: steps.orbit.x });
      const excess = steps.orbit.average(local, leading).sub(target);
      return vanishes(expandInEccentricity(excess, tailOrder));
    },
  };
}

const EQUATIONS = { LO: "22", tail: "27", SO: "28", SS: "29" };

export const fluxes: Subject = {
  name: "fluxes",
  title: "Fluxes (Sec. II C)",
  checks: () => [
    ...Object.entries(EQUATIONS).flatMap(([sector, equation]) =>
      Object.entries(KINDS).map(([key, kind]) =>
        sectorComparison(`flux${key}`, sector, equation, `Flux of ${kind}`),
      ),
    ),
    ...Object.entries(KINDS).flatMap(([key, kind]) => [
      averagedTail(key, kind),
      matchedTail(key, kind),
    ]),
    comparison({
      name: "circularFlux",
      equation: "58",
      claim: "Flux of energy on a circular orbit",
      quantities: ["circularFluxE"],
    }),
  ],
};
