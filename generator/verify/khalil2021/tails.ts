// The tails of the modes and the Fourier sums that they come from: Sec. IV B.
import { Polynomial } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { Series, substitute } from "../../algebra/series.ts";
import { type ModeIndex, leadingOrder, ofMode } from "../../derive/modes.ts";
import { z } from "../../derive/symbols.ts";
import type { Evaluator } from "../../syntax/evaluate.ts";
import {
  type Check,
  type Outcome,
  type Subject,
  allOf,
  inapplicable,
  vanishes,
  within,
  modeLabel,
} from "../check.ts";
import type { Source } from "../source.ts";

interface Tail extends ModeIndex {
  /** Of its Fourier sum, its series in e, and its series in p_r and ṗ_r. */
  equations: [string, string, string];
  term: string;
  misprints?: Check["misprints"];
}

const TAILS: Tail[] = [
  { l: 2, m: 2, equations: ["95", "97", "102"], term: "quadrupoleTailTerm" },
  { l: 2, m: 0, equations: ["95", "98", "102"], term: "quadrupoleTailTerm" },
  { l: 3, m: 3, equations: ["96", "99", "102"], term: "octupoleTailTerm" },
  { l: 3, m: 1, equations: ["96", "100", "102"], term: "octupoleTailTerm" },
  {
    l: 2,
    m: 1,
    equations: ["114", "115", "116"],
    term: "currentTailTerm",
    misprints: { currentTailMass: "it lacks a factor mu" },
  },
];

/** p_r and ṗ_r are each of the order of e. */
export const eccentricSeries = (order: number): Series =>
  new Series({ e: 1, pr: 1, prdot: 1 }, order);

/** By default through the tail order that the paper's series and ours both have. */
function compareTails(
  source: Source,
  mode: ModeIndex,
  name: string,
  printed: Polynomial,
  order: number = source.tailOrder,
): Outcome {
  const series = eccentricSeries(order);
  const [ours, theirs] = [source.derived(name), printed].map((tail) => series.truncate(tail));
  if (theirs.isZero()) return inapplicable("it vanishes at this tail order");
  return source.compare(ours, theirs, { start: leadingOrder(mode) });
}

interface Waves {
  series: Series;
  evaluator: Evaluator<Polynomial>;
  /** exp(-i n ψ_r). */
  wave(n: number): Polynomial;
}

function radialWaves({ paper, derivation }: Source): Waves {
  const series = eccentricSeries(derivation.tailOrder);
  const evaluator = paper.evaluator(series);
  const powers = [Polynomial.one, evaluator.get("radialWave")];
  const wave = (n: number): Polynomial => {
    if (n < 0) return substitute(wave(-n), { z: z.pow(-1) });
    return (powers[n] ??= series.mul(wave(n - 1), powers[1]));
  };
  return { series, evaluator, wave };
}

/** The printed sum over k, which may stop at the order of the expansion in e. */
function fourierSum(source: Source, { l, m, term }: Tail): Polynomial {
  const { series, evaluator, wave } = source.shared(radialWaves);
  const power = (l + m) % 2 === 0 ? l : l - 1;
  const weight = evaluator.get("fourierWeight", rational(power), rational(m));
  const terms: Polynomial[] = [];
  for (let k = -series.order; k <= series.order; k++) {
    if (k + m === 0) continue;
    const J = series.mul(weight, wave(-k - m)).coefficient("z", 0);
    terms.push(evaluator.get(term, rational(m), rational(k), J, wave(k + m)));
  }
  return Polynomial.sum(terms).div(evaluator.get("modeScale"));
}

function tailChecks(tail: Tail): Check[] {
  const [kepler, local] = [ofMode("modeTailKepler", tail), ofMode("modeTail", tail)];
  const [sum, inE, inPr] = tail.equations;
  const claim = `Tail of the ${modeLabel(tail)} mode`;
  return [
    {
      name: ofMode("fourierSum", tail),
      equation: sum,
      claim: `${claim} as a Fourier sum`,
      quantities: [kepler],
      misprints: tail.misprints,
      run: (source) =>
        compareTails(source, tail, kepler, fourierSum(source, tail), source.derivation.tailOrder),
    },
    {
      name: ofMode("keplerTail", tail),
      equation: inE,
      claim: `${claim} in x, e and chi`,
      quantities: [kepler],
      run: (source) =>
        compareTails(source, tail, kepler, source.paper.get(ofMode("keplerTail", tail))),
    },
    {
      name: local,
      equation: inPr,
      claim: `${claim} in r, pr, pphi and prdot`,
      quantities: [local],
      run: (source) => compareTails(source, tail, local, source.paper.get(local)),
    },
  ];
}

const radialWave: Check = {
  name: "radialWave",
  equation: "94",
  claim: "exp(-i psi_r) solves Kepler's equation",
  run(source) {
    const { series, evaluator, wave } = source.shared(radialWaves);
    const slope = z.mul(wave(1).diff("z")).add(series.mul(evaluator.get("radialRate"), wave(1)));
    return vanishes([slope, substitute(wave(1), { z: 1 }).sub(1)]);
  },
};

const sameTails: Check = {
  name: "sameTails",
  equation: "101",
  claim: "The two forms of each tail agree on a Keplerian orbit, through the tail order",
  run(source) {
    const { series, evaluator } = source.shared(radialWaves);
    const names = { r: "orbitR", pr: "orbitPr", pphi: "orbitPphi", prdot: "orbitPrdot" };
    const orbit = Object.entries(names).map(([key, name]) => [key, evaluator.get(name)]);
    return allOf(
      TAILS.map((tail) => {
        const local = source.derived(ofMode("modeTail", tail));
        if (local.isZero()) return inapplicable("no mode has a tail at this order");
        const kepler = source.derived(ofMode("modeTailKepler", tail));
        const excess = series.substitute(local, Object.fromEntries(orbit)).sub(kepler);
        return within(modeLabel(tail), vanishes(excess, leadingOrder(tail)));
      }),
    );
  },
};

export const tails: Subject = {
  name: "tails",
  title: "Tails of the modes (Sec. IV B)",
  checks: () => [radialWave, ...TAILS.flatMap(tailChecks), sameTails],
};
