// The hereditary fluxes: their orbit averages, and local terms with the same averages. Sec. II C.
import { solveLinear } from "../algebra/linear.ts";
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { substitute } from "../algebra/series.ts";
import { DerivationError } from "./errors.ts";
import { type Pair, eachOfPair, sumOfPairs } from "./fluxes.ts";
import type { Inputs } from "./inputs.ts";
import { type KeplerOrbit, expandInEccentricity } from "./kepler.ts";
import type { Mode } from "./modes.ts";
import { x } from "./symbols.ts";
import type { KeplerHarmonics } from "./tail-modes.ts";

/** ⟨Φ^tail⟩(x, e): each Newtonian harmonic's flux, times twice the factor that the tail gives it. */
export function averageTailFluxes(
  inputs: Inputs,
  harmonics: KeplerHarmonics,
  newtonianModes: readonly Mode[],
): Pair {
  const parts = newtonianModes.flatMap((mode) =>
    harmonics.of(mode).map(({ k, amplitude, frequency }) => {
      const weight = inputs.get("fluxFactor").mul(mode.m === 0 ? 1 : 2);
      const tail = inputs.get("tailFactor", frequency).mul(2);
      const power = harmonics.series.mul(weight, tail, amplitude, amplitude.conj());
      const omega = x.pow(rational(3, 2)).mul(k);
      return { E: power.mul(omega).mul(omega), J: power.mul(omega).mul(mode.m) };
    }),
  );
  return sumOfPairs(parts);
}

/**
 * The terms of the ansatz at 1/cⁿ that, added to `known`, give the orbit averages `target`
 * through e^tailOrder. `target` is a function of u_p and e, or axisRatio.
 */
export function matchTailFluxes(
  inputs: Inputs,
  orbit: KeplerOrbit,
  { n, tailOrder, known, target }: { n: number; tailOrder: number; known: Pair; target: Pair },
): Pair {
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
