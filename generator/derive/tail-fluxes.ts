// The hereditary fluxes: their orbit averages, and local terms with the same averages. Sec. II C.
import { solveLinear } from "../algebra/linear.ts";
import { Polynomial, logName, symbol } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import { DerivationError } from "./errors.ts";
import { type Pair, eachOfPair, fluxWeight, sumOfPairs } from "./fluxes.ts";
import type { KeplerHarmonics } from "./harmonics.ts";
import type { Inputs } from "./inputs.ts";
import { type KeplerOrbit, expandInEccentricity } from "./kepler.ts";
import type { Mode } from "./modes.ts";
import { orderOf, unmarked } from "./sectors.ts";
import { hereditary } from "./symbols.ts";
import { hereditaryLogarithms } from "./third-order.ts";

/** The power of 1/c that the leading tail adds. */
export const TAIL = 3;

/** ⟨Φ^tail⟩(x, e), Eq. (24): the flux of each wave, times twice the factor that the tail gives it. */
export function averageTailFluxes(
  inputs: Inputs,
  harmonics: KeplerHarmonics,
  modes: readonly Mode[],
): Pair {
  const { series } = harmonics;
  const parts = modes.flatMap((mode) =>
    harmonics.of(mode).map(({ k, amplitude, frequency }) => {
      const tail = inputs.get("tailFactor", frequency.mul(Math.sign(k))).mul(2);
      const intensity = series.mul(amplitude, amplitude.conj(), frequency);
      // The tail's own power of 1/c lies outside the cut of the harmonics.
      const flux = (factor: Polynomial | number): Polynomial =>
        series
          .mul(intensity, factor, tail.mul(symbol("c", TAIL)))
          .mul(fluxWeight(inputs, mode).mul(symbol("c", -TAIL)));
      return { E: flux(frequency), J: flux(mode.m) };
    }),
  );
  return sumOfPairs(parts);
}

interface Matching {
  /** The power of 1/c. */
  n: number;
  /** The last power of e in which the averages agree. */
  tailOrder: number;
  known: Pair;
  /** A function of u_p and e, or axisRatio. */
  target: Pair;
}

/** The terms of Eq. (26) at 1/cⁿ that, added to `known`, give the orbit averages `target`. */
function matchAverages(inputs: Inputs, orbit: KeplerOrbit, problem: Matching): Pair {
  const { n, tailOrder, known, target } = problem;
  const series = inputs.series.toOrder(n);
  const unknowns = Array.from({ length: Math.floor(tailOrder / 2) + 1 }, (_, k) => `c[${k}]`);
  return eachOfPair((key) => {
    const ansatz = Polynomial.sum(
      unknowns.map((name, k) => inputs.get(`tailFlux${key}Term`, n, k).mul(symbol(name))),
    );
    const excess = series.part(orbit.average(known[key].add(ansatz), series).sub(target[key]), n);
    const equations = expandInEccentricity(excess, tailOrder).collect(
      (name) => ["c", "e", "up", "r0"].includes(name) || /^log\(\D/.test(name),
    );
    const { solved, free, contradictions } = solveLinear([...equations.values()], unknowns);
    if (free.length === 0 && contradictions.length === 0) return substitute(ansatz, solved);
    const cause = contradictions[0]?.excerpt() ?? `${free[0]} undetermined`;
    throw new DerivationError(
      `the ansatz for the hereditary flux Phi_${key} at ${n / 2}PN cannot match its orbit average: ` +
        `it leaves ${cause}; check tailFlux${key}Term in ansatz.math and the average`,
    );
  });
}

/** The hereditary terms that cancel the log(r₀) of the instantaneous fluxes: locally, or on average. */
function logarithms(inputs: Inputs, orbit: KeplerOrbit, problem: Matching, local: Pair): Pair {
  if (inputs.integer("scaleCancelsLocally") > 0) {
    const terms = hereditaryLogarithms(inputs, local, problem.n);
    return eachOfPair((key) => unmarked(terms[key]));
  }
  const factors = matchAverages(inputs, orbit, {
    ...problem,
    known: eachOfPair(() => Polynomial.zero),
    target: eachOfPair((key) => problem.target[key].coefficient(logName("r0"), 1)),
  });
  return eachOfPair((key) => factors[key].mul(inputs.get("hereditaryLog")));
}

/**
 * Functions of (r, p_r, p_φ) whose orbit averages are `averages`, order by order, and through
 * e^tailOrder(n) at 1/cⁿ. They carry the mark `hereditary`.
 */
export function localHereditaryFluxes(
  inputs: Inputs,
  orbit: KeplerOrbit,
  { averages, instantaneous }: Record<"averages" | "instantaneous", Pair>,
  tailOrder: (n: number) => number,
): Pair {
  const orders = new Set(averages.E.add(averages.J).monomials().map(orderOf));
  let known = eachOfPair(() => Polynomial.zero);
  for (const n of [...orders].sort((a, b) => a - b)) {
    const problem = { n, tailOrder: tailOrder(n), known, target: averages };
    known = sumOfPairs([known, logarithms(inputs, orbit, problem, instantaneous)]);
    known = sumOfPairs([known, matchAverages(inputs, orbit, { ...problem, known })]);
  }
  return eachOfPair((key) => known[key].mul(hereditary));
}
