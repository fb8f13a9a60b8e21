// The ansatz for the Schott terms and its solution: Secs. II D and II E.
import { type Polynomial, symbol } from "../../algebra/polynomial.ts";
import { substitute } from "../../algebra/series.ts";
import type { SchottSector } from "../../derive/schott.ts";
import { pphi, pr } from "../../derive/symbols.ts";
import { KINDS, type Check, type Outcome, type Subject, allOf, demand } from "../check.ts";
import { inapplicable, isTail, vanishes } from "../check.ts";
import { type Paper, TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";

const EQUATIONS = { LO: "39", "1PN": "42", tail: "44", SO: "46", "2PN": "49", SS: "52" };
const COEFFICIENT = /^(alpha|beta|lambda|sigma|zeta)(\d+)$/;

/** The derivation's `alpha[3]` is the paper's `alpha3`. */
const printedName = (name: string): string => name.replace(/[[\]]/g, "");

const printedFree = (paper: Paper): string[] =>
  [...paper.formulas.symbols].filter((name) => COEFFICIENT.test(name));

export const isPrinted = ({ formulas }: Paper, name: string): boolean =>
  formulas.symbols.has(printedName(name)) || formulas.definitions.has(printedName(name));

/** A published formula with every free coefficient zero. */
export function inPapersGauge(paper: Paper, name: string): Polynomial {
  const gauge = Object.fromEntries(printedFree(paper).map((free) => [free, 0]));
  return substitute(paper.get(printedName(name)), gauge);
}

/** The printed Schott coefficients of the tail need the terms in p_r² of the tail fluxes. */
export const lacksTailForce = (source: Source): Outcome | undefined =>
  source.tailOrder < 2 && source.series.order >= 3
    ? inapplicable("it needs a tail order of 2 or more")
    : undefined;

/** The printed relations hold on the derived solution, whichever coefficients it leaves free. */
function solution({ paper }: Source, { sector, unknowns, free, general }: SchottSector): Outcome {
  const stray = unknowns.filter((name) => !isPrinted(paper, name));
  if (stray.length > 0) return demand(false, sector, `the paper has no ${stray.join(", ")}`);
  const derived = Object.fromEntries(
    unknowns.map((name) => [printedName(name), general[name] ?? symbol(name)]),
  );
  const count = printedFree(paper).filter((name) => name in derived).length;
  const relations = Object.entries(derived).map(([name, value]) => {
    const excess = value.sub(substitute(paper.get(name), derived));
    return demand(excess.isZero(), `${sector}, ${name}`, excess.excerpt());
  });
  const counts = demand(free.length === count, sector, `${free.length} free, not ${count}`);
  return { ...allOf([counts, ...relations]), note: describeFreedom({ unknowns, free }) };
}

const describeFreedom = ({ unknowns, free }: Pick<SchottSector, "unknowns" | "free">): string =>
  `${free.length} free of ${unknowns.length}${free.length > 0 ? `: ${free.join(" ")}` : ""}`;

function solutionCheck([sector, equation]: [string, string]): Check {
  return {
    name: `solution${sector.replace("tail", "Tail")}`,
    equation,
    claim: `Schott coefficients, sector ${sector}`,
    quantities: ["schottE", "schottJ"],
    run(source) {
      const solved = source.derivation.schott.find((one) => one.sector === sector);
      if (!solved) return inapplicable("it lies past the order derived");
      return (sector === "tail" ? lacksTailForce(source) : undefined) ?? solution(source, solved);
    },
  };
}

function ansatzCheck([key, kind]: [string, string]): Check {
  return {
    name: `schott${key}`,
    equation: "35",
    claim: `Schott ${kind}: the ansatz of Eqs. (31) to (34) with its solution`,
    quantities: [`schott${key}`],
    run(source) {
      const known = (value: Polynomial): Polynomial =>
        lacksTailForce(source) ? value.filter((term) => !isTail(term)) : value;
      const printed = inPapersGauge(source.paper, `schott${key}`);
      return source.compare(known(source.derived(`schott${key}`)), known(printed));
    },
  };
}

/** The paper's steps at leading order: Eq. (12) with some of the coefficients left open. */
function leadingStep(source: Source, open: string[]): LeadingStep {
  const { dynamics } = source;
  const bound = Object.fromEntries(open.map((name) => [name, symbol(name)]));
  const evaluator = source.paper.evaluator(TWO_PN.toOrder(0), bound);
  const loss = (key: string): Polynomial =>
    source.derived(`flux${key}`).add(dynamics.timeDerivative(evaluator.get(`schott${key}Inst`)));
  const phi = loss("J").neg().coefficient("c", 0);
  const r = loss("E").add(dynamics.omega.mul(phi)).neg().div(pr).coefficient("c", 0);
  return { r, phi, printed: (name) => evaluator.get(name) };
}

interface LeadingStep {
  r: Polynomial;
  phi: Polynomial;
  printed(name: string): Polynomial;
}

const leadingSteps: Check[] = [
  {
    name: "radialPole",
    equation: "36",
    claim: "Pole of the leading F_r before any coefficient is fixed",
    run(source) {
      const { r, printed } = leadingStep(source, ["alpha1", "beta1", "beta2", "beta3"]);
      return vanishes(r.sub(printed("radialPole")).coefficient("pr", -1));
    },
  },
  {
    name: "leadingRatio",
    equation: "38",
    claim: "Leading F_r pphi/(F_phi pr) - 1, once Eq. (37) has removed the pole",
    run(source) {
      const { r, phi, printed } = leadingStep(source, ["beta1", "beta2"]);
      const excess = r.mul(pphi).div(pr).sub(phi).mul(printed("ratioDenominator"));
      const residual = excess.sub(phi.mul(printed("ratioNumerator")));
      return vanishes(residual.filter((term) => term.degree({ pr: 1 }) < 2));
    },
  },
];

export const schott: Subject = {
  name: "schott",
  title: "Schott terms (Secs. II D, II E)",
  checks: () => [
    ...Object.entries(KINDS).map(ansatzCheck),
    ...leadingSteps,
    ...Object.entries(EQUATIONS).map(solutionCheck),
  ],
};
