import { Monomial } from "../algebra/monomial.ts";
import type { Polynomial } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import type { ModeIndex } from "../derive/modes.ts";
import { orderOf, sectorOf, spinsOf, unmarked } from "../derive/sectors.ts";
import type { Difference } from "./result.ts";
import type { Source } from "./source.ts";

export interface Outcome {
  /** Empty if the claim holds. */
  differences: Difference[];
  note?: string;
  /** The claim says nothing at this order; `note` gives the reason. */
  isInapplicable?: boolean;
}

export interface Check {
  /** Unique within its subject. */
  name: string;
  equation?: string;
  claim: string;
  quantities?: string[];
  /** What is wrong in each published formula that has an `AsPrinted` twin. */
  misprints?: Record<string, string>;
  run(source: Source): Outcome;
}

export interface Subject {
  /** The first part of its checks' ids. */
  name: string;
  title: string;
  /** Its claims are invariants, which no departure from a paper excuses. */
  holdsAlways?: boolean;
  /** The other checks would only repeat a failure here, and are then not run. */
  isPrerequisite?: boolean;
  /** The folder of published/ that holds its misprints. */
  folder?: string;
  checks(source: Source): Check[];
}

const TERMS_SHOWN = 4;

export const KINDS = { E: "energy", J: "angular momentum" };

export const modeLabel = ({ l, m }: ModeIndex): string => `(${l},${m})`;

/** A function of (r, p_r, ṗ_r or w) on a circular orbit. */
export const onCircularOrbit = (value: Polynomial): Polynomial =>
  substitute(value, { pr: 0, prdot: 0, w: 1 });

/** The tail is all that there is at 1.5PN without spin. */
export const isTail = (term: Monomial, start: number = 0): boolean =>
  orderOf(term) - start === 3 && spinsOf(term) === 0;

/** `start` is the power of 1/c from which the sectors count. */
export function sectorName(term: Monomial, start: number = 0): string {
  const isMarkMissing = isTail(term, start) && !term.has("hereditary");
  return sectorOf(isMarkMissing ? term.mul(Monomial.of("hereditary")) : term, start).name;
}

/** The claim that each residual is zero, identically. */
export function vanishes(residuals: Polynomial | Polynomial[], start: number = 0): Outcome {
  const differences = [residuals].flat().flatMap((residual) => {
    const byOrder = residual.monomials().sort((a, b) => orderOf(a) - orderOf(b));
    return [...new Set(byOrder.map((term) => sectorName(term, start)))].map((sector) => {
      const part = unmarked(residual.filter((term) => sectorName(term, start) === sector));
      const shown = part.terms().slice(0, TERMS_SHOWN);
      const terms = shown.map(([monomial]) => `${part.filter((term) => term === monomial)}`);
      return { sector, terms, count: part.size };
    });
  });
  return { differences };
}

/** The claim that `holds`, where what differs is no polynomial. */
export const demand = (holds: boolean, sector: string, difference: string): Outcome => ({
  differences: holds ? [] : [{ sector, terms: [difference], count: 1 }],
});

export const inapplicable = (note: string): Outcome => ({
  differences: [],
  note,
  isInapplicable: true,
});

/** Several claims as one, which is inapplicable if they all are. */
export function allOf(outcomes: Outcome[]): Outcome {
  const applicable = outcomes.filter(({ isInapplicable }) => !isInapplicable);
  if (applicable.length === 0) return outcomes[0];
  const differences = applicable.flatMap((outcome) => outcome.differences);
  return { differences, note: applicable.find(({ note }) => note)?.note };
}

/** Says in the differences of `outcome` which of several formulas they belong to. */
export const within = (name: string, outcome: Outcome): Outcome => ({
  ...outcome,
  differences: outcome.differences.map((one) => ({ ...one, sector: `${one.sector} of ${name}` })),
});

interface Comparison extends Omit<Check, "run"> {
  /** Default: the first of `quantities`. */
  derived?: (source: Source) => Polynomial;
  /** Default: the published formula called `name`. */
  printed?: (source: Source) => Polynomial;
  /** The power of 1/c at which the printed formula stops, if before 2PN. */
  through?: number;
  start?: number;
}

/** A printed formula against the derived one. */
export function comparison({ derived, printed, through, start, ...check }: Comparison): Check {
  return {
    ...check,
    run: (source) =>
      source.compare(
        derived?.(source) ?? source.derived(check.quantities![0]),
        printed?.(source) ?? source.paper.get(check.name),
        { through, start },
      ),
  };
}
