// The non-quasicircular (NQC) factor of bases/common/merger/nqc.math, and its coefficients.
import { type Jet, combination, jet, quotient } from "./jets.ts";
import type { Nqc } from "./shapes.ts";

export const nqcAmplitude = (nqc: Nqc, basis: Nqc): number =>
  1 + nqc.a1 * basis.a1 + nqc.a2 * basis.a2 + nqc.a3 * basis.a3;

export const nqcPhase = (nqc: Nqc, basis: Nqc): number => nqc.b1 * basis.b1 + nqc.b2 * basis.b2;

const basisJet = (bases: readonly Nqc[], name: keyof Nqc): Jet =>
  jet(bases.map((basis) => basis[name]));

/** The a1, a2 and a3 that turn `amplitude` into `target`, from the basis at the times of a jet. */
export function matchAmplitude(bases: readonly Nqc[], amplitude: Jet, target: Jet): number[] {
  const [value, slope, curvature] = quotient(target, amplitude);
  const functions = (["a1", "a2", "a3"] as const).map((name) => basisJet(bases, name));
  return combination(functions, [value - 1, slope, curvature]);
}

/** The b1 and b2 with which `phase` falls at the given frequency. Its value is left free. */
export function matchFrequency(
  bases: readonly Nqc[],
  phase: Jet,
  [omega, omegaDot]: readonly number[],
): number[] {
  const constant: Jet = [1, 0, 0];
  const functions = [basisJet(bases, "b1"), basisJet(bases, "b2"), constant];
  return combination(functions, [0, -omega - phase[1], -omegaDot - phase[2]]).slice(0, 2);
}
