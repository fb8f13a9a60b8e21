// Eq. (7) in a second algebra system. Ours only prints the formulas; nerdamer does all arithmetic.
import { createRequire } from "node:module";
import type nerdamerType from "nerdamer";
import { Monomial } from "../algebra/monomial.ts";
import { Polynomial } from "../algebra/polynomial.ts";
import type { Dynamics } from "../derive/dynamics.ts";
import type { Pair } from "../derive/fluxes.ts";
import type { Balance } from "../derive/schott.ts";
import { sectorOf, spinsOf } from "../derive/sectors.ts";
import { KINDS, type Outcome, allOf, demand } from "./check.ts";

/** Arbitrary but for delta² = 1 - 4 nu, and for r, whose square root must be rational. */
const POINTS = [
  {
    binary: { nu: "10/49", delta: "3/7", chi1: "2/3", chi2: "-3/5", C1: "7/2", C2: "5/3" },
    state: { r: "49/4", pr: "2/11", pphi: "17/5" },
  },
  {
    binary: { nu: "5/36", delta: "2/3", chi1: "-1/7", chi2: "4/5", C1: "9/4", C2: "11/2" },
    state: { r: "64/9", pr: "-3/13", pphi: "23/7" },
  },
];

type Point = (typeof POINTS)[number];
/** The text of a formula for each sector. A sector is named by its powers of c and of the spins. */
type Graded = [Monomial, string][];

function loadNerdamer(): typeof nerdamerType {
  const require = createRequire(import.meta.url);
  require("nerdamer/Calculus.js");
  return require("nerdamer");
}

/** The sector of a term, as a monomial that multiplies like the term. */
const gradeOf = (term: Monomial): Monomial =>
  term
    .split((name) => name === "c" || name === "hereditary")[0]
    .mul(Monomial.of("chi1", spinsOf(term)));

/**
 * An identity holds whatever stands for pi, log(2) or a free coefficient, so each gets a number.
 * Only log(r) is kept, to be differentiated.
 */
function graded(value: Polynomial, { binary }: Point): Graded {
  const given: Record<string, string> = { ...binary, c: "1", hereditary: "1" };
  const text = (name: string): string =>
    ["r", "pr", "pphi", "log(r)"].includes(name)
      ? name
      : `(${given[name] ?? [...name].reduce((n, letter) => (31 * n + letter.charCodeAt(0)) % 997, 1)})`;
  const sums = new Map<Monomial, string[]>();
  for (const [state, rest] of value.collect(["r", "pr", "pphi", "log(r)"])) {
    const product = (term: Monomial): string[] =>
      term.powers().map(([name, power]) => `${text(name)}^(${power})`);
    for (const grade of new Set(rest.monomials().map(gradeOf))) {
      const terms = rest.filter((term) => gradeOf(term) === grade).terms();
      const factor = terms.map(([term, a]) => [`(${a})`, ...product(term)].join("*")).join("+");
      sums.set(grade, [...(sums.get(grade) ?? []), [`(${factor})`, ...product(state)].join("*")]);
    }
  }
  return [...sums].map(([grade, terms]) => [grade, terms.join("+")]);
}

function recheckAt(point: Point, dynamics: Dynamics, fluxes: Pair, balance: Balance): Outcome[] {
  const nerdamer = loadNerdamer();
  const read = (value: Polynomial): Graded =>
    graded(value, point).map(([grade, text]) => [grade, nerdamer(text).toString()]);
  const at = (f: Graded): Graded =>
    f.map(([grade, text]) => [grade, nerdamer(text, point.state).toString()]);
  const slope = (f: Graded, variable: string): Graded =>
    at(f.map(([grade, text]) => [grade, nerdamer.diff(text, variable).toString()]));
  const times = (f: Graded, g: Graded): Graded =>
    f.flatMap(([a, x]) => g.map(([b, y]): [Monomial, string] => [a.mul(b), `(${x})*(${y})`]));

  const H = read(dynamics.hamiltonian);
  const [forceR, forcePhi] = [at(read(balance.force.r)), at(read(balance.force.phi))];
  const reaction: Graded = [[Monomial.of("c", -5), `1/(${point.binary.nu})`]];
  const rdot = slope(H, "pr");
  const prdot = [...times([[Monomial.one, "-1"]], slope(H, "r")), ...times(reaction, forceR)];
  const rate = (f: Graded): Graded => [
    ...times(slope(f, "r"), rdot),
    ...times(slope(f, "pr"), prdot),
    ...times(slope(f, "pphi"), times(reaction, forcePhi)),
  ];
  const work = { E: [...times(rdot, forceR), ...times(slope(H, "pphi"), forcePhi)], J: forcePhi };

  return (["E", "J"] as const).flatMap((key) => {
    const terms = [...work[key], ...rate(read(balance.schott[key])), ...at(read(fluxes[key]))];
    const grades = [...new Set(terms.map(([grade]) => grade))];
    return grades
      .filter((grade) => !dynamics.series.truncate(Polynomial.term(grade)).isZero())
      .map((grade) => {
        const sum = terms.flatMap(([other, text]) => (other === grade ? [`(${text})`] : []));
        const left = nerdamer(`expand(${sum.join("+")})`).toString();
        const sector = `${sectorOf(grade).name} of the balance of ${KINDS[key]}`;
        return demand(left === "0", sector, `${left} at r = ${point.state.r}`);
      });
  });
}

export function recheckWithNerdamer(dynamics: Dynamics, fluxes: Pair, balance: Balance): Outcome {
  const outcome = allOf(POINTS.flatMap((point) => recheckAt(point, dynamics, fluxes, balance)));
  loadNerdamer().flush();
  return outcome;
}
