// The non-quasicircular (NQC) factor of Bohé et al., arXiv:1611.03703. With x = prstar/(r Omega),
//   N = (1 + x² (a1 + a2/r + a3/r^(3/2))) exp(i x (b1 + b2 prstar²)).
import { type Jet, combination, jet, quotient } from "./jets.ts";
import type { Motion } from "./types.ts";

/** The functions that a1, a2, a3, b1 and b2 multiply. */
export function nqcBasis({ r, prstar, omega }: Motion): number[] {
  const x = prstar / (r * omega);
  return [x * x, (x * x) / r, (x * x) / (r * Math.sqrt(r)), x, x * prstar * prstar];
}

export const nqcSize = (nqc: readonly number[], basis: readonly number[]): number =>
  1 + nqc[0] * basis[0] + nqc[1] * basis[1] + nqc[2] * basis[2];

export const nqcAngle = (nqc: readonly number[], basis: readonly number[]): number =>
  nqc[3] * basis[3] + nqc[4] * basis[4];

const basisJet = (bases: readonly number[][], k: number): Jet =>
  jet(bases.map((basis) => basis[k]));

/** The a1, a2 and a3 that turn `amplitude` into `target`, from the basis on the stencil. */
export function matchAmplitude(bases: readonly number[][], amplitude: Jet, target: Jet): number[] {
  const [value, slope, curvature] = quotient(target, amplitude);
  const functions = [0, 1, 2].map((k) => basisJet(bases, k));
  return combination(functions, [value - 1, slope, curvature]);
}

/** The b1 and b2 with which `phase` falls at the given frequency. Its value is left free. */
export function matchFrequency(
  bases: readonly number[][],
  phase: Jet,
  [omega, omegaDot]: readonly number[],
): number[] {
  const constant: Jet = [1, 0, 0];
  const functions = [basisJet(bases, 3), basisJet(bases, 4), constant];
  return combination(functions, [0, -omega - phase[1], -omegaDot - phase[2]]).slice(0, 2);
}
