// The non-quasicircular (NQC) factor of bases/common/merger/nqc.math, and its coefficients.
import type { Binary } from "../orbit/binary.ts";
import type { State, Trajectory } from "../orbit/trajectory.ts";
import { type Jet, combination, jet, quotient } from "./jets.ts";
import type { Nqc, Shapes } from "./shapes.ts";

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

/** The basis at one state of a circular orbit. */
export function nqcBasis(binary: Binary, shapes: Shapes, state: State): Nqc {
  const { r, prstar, pphi, omega } = state;
  const { input, inputs, output, outputs } = shapes.nqcBasis;
  input[inputs.r] = r;
  input[inputs.prstar] = prstar;
  input[inputs.Omega] = omega ?? binary.omega(r, prstar, pphi);
  shapes.nqcBasis.run();
  return {
    a1: output[outputs.a1],
    a2: output[outputs.a2],
    a3: output[outputs.a3],
    b1: output[outputs.b1],
    b2: output[outputs.b2],
  };
}

/**
 * The basis along a short circular orbit, and on into the past, by the time from `tPeak`. It never
 * oscillates, however eccentric the real orbit is.
 */
export function basisAlong(
  binary: Binary,
  shapes: Shapes,
  trajectory: Trajectory,
  tPeak: number,
): (t: number) => Nqc {
  const onOrbit = (t: number): Nqc => nqcBasis(binary, shapes, trajectory.stateAt(tPeak + t));
  const first = onOrbit(-tPeak);
  const { input, inputs, output, outputs } = shapes.earlyNqcScale;
  const basisAt = (t: number): Nqc => {
    if (t >= 0) return onOrbit(t);
    input[inputs.nqcTimeRatio] = -tPeak / t;
    shapes.earlyNqcScale.run();
    const weight = output[outputs.orbitBasisWeight];
    if (weight === 1) return onOrbit(t);
    const late = weight > 0 ? onOrbit(t) : first;
    return {
      a1: weight * late.a1 + (1 - weight) * first.a1 * output[outputs.a1],
      a2: weight * late.a2 + (1 - weight) * first.a2 * output[outputs.a2],
      a3: weight * late.a3 + (1 - weight) * first.a3 * output[outputs.a3],
      b1: weight * late.b1 + (1 - weight) * first.b1 * output[outputs.b1],
      b2: weight * late.b2 + (1 - weight) * first.b2 * output[outputs.b2],
    };
  };
  let [lastTime, lastBasis] = [NaN, first];
  return (t) => {
    if (t !== lastTime) lastBasis = basisAt((lastTime = t));
    return lastBasis;
  };
}
