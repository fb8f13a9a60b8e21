// Makes the modes of one orbit meet numerical relativity: calibration terms, NQC factors, ringdown.
import type { Binary } from "../orbit/binary.ts";
import { ModeKernels } from "../orbit/mode-kernels.ts";
import type { State, Trajectory } from "../orbit/trajectory.ts";
import { along, phases } from "./complex.ts";
import type { MergerFits, ModeFits } from "./fits.ts";
import { JET_OFFSETS, type Jet, jet } from "./jets.ts";
import type { NqcBasis } from "./nqc-basis.ts";
import { matchAmplitude, matchFrequency, nqcAmplitude, nqcPhase } from "./nqc.ts";
import { type MatchedValues, type Ringdown, SingleRingdown, mixedRingdown } from "./ringdown.ts";
import type { Nqc, Shapes } from "./shapes.ts";
import type { Complex } from "./types.ts";

export interface Modes {
  /** A mode without its factor exp(-i m phi), with a given value of its calibration term. */
  at(key: string, state: State, calibration: number): Complex;
}

/** The orbit on which the modes are matched. */
export interface MatchingOrbit {
  trajectory: Trajectory;
  tPeak: number;
  /** How much later than `tPeak` the peak would be, did the plunge not end first. */
  peakOvershoot: number;
  modes: Modes;
  /** Those in which the calibration terms are solved for. */
  calibratedModes: Modes;
  basis: NqcBasis;
}

export interface MatchedMode {
  fits: ModeFits;
  /** The added term of f_lm, times delta. Zero for a mode that has none. */
  calibration: number;
  nqc: Nqc;
  start: MatchedValues;
  ringdown: Ringdown;
}

/** The model's modes, with this weight of their eccentric factors. */
export class SingleModes implements Modes {
  private readonly binary: Binary;
  private readonly eccentricWeight: number;
  private readonly kernels = new Map<string, ModeKernels>();
  private readonly h = new Float64Array(2);

  constructor(binary: Binary, eccentricWeight: number) {
    this.binary = binary;
    this.eccentricWeight = eccentricWeight;
  }

  at(key: string, state: State, calibration: number): Complex {
    let kernels = this.kernels.get(key);
    if (!kernels) this.kernels.set(key, (kernels = new ModeKernels(this.binary, [key])));
    kernels.calibrateOnly(key, calibration);
    kernels.evaluate(state, this.eccentricWeight, this.h, 0);
    return { re: this.h[0], im: this.h[1] };
  }
}

/** The latest time at which derivatives can be taken on an orbit. */
export const latestMatchingTime = (trajectory: Trajectory): number =>
  trajectory.end + JET_OFFSETS[0];

/** What a calibration term of this `sign` adds to a mode. It keeps a direction where the mode has none. */
function calibrationTerm(modes: Modes, key: string, state: State, sign: number): Complex {
  const [plain, { re, im }] = [modes.at(key, state, 0), modes.at(key, state, sign)];
  return { re: re - plain.re, im: im - plain.im };
}

/** The term of f_lm that gives a mode the amplitude `target`: Cotesta et al., arXiv:1803.10701. */
function calibrate(modes: Modes, key: string, state: State, target: number): number {
  const term = calibrationTerm(modes, key, state, 1);
  return (target - along(modes.at(key, state, 0), term)) / along(term, term);
}

/** A mode and the NQC basis at the times of a jet. */
interface Samples {
  bases: Nqc[];
  amplitudes: number[];
  phase: Jet;
}

/** `t` is from the peak. A mode that may pass through a node has an amplitude of either sign. */
function sample(
  orbit: MatchingOrbit,
  key: string,
  fits: ModeFits,
  calibration: number,
  t: number,
): Samples {
  const { trajectory, tPeak, modes, basis } = orbit;
  const sign = fits.amplitude[0] < 0 ? -1 : 1;
  const bases: Nqc[] = [];
  const amplitudes: number[] = [];
  const directions: Complex[] = [];
  const phis: number[] = [];
  for (const offset of JET_OFFSETS) {
    const state = trajectory.stateAt(tPeak + t + offset);
    const h = modes.at(key, state, calibration);
    const direction = fits.calibration?.node ? calibrationTerm(modes, key, state, sign) : h;
    bases.push(basis.at(t + offset, state));
    amplitudes.push(along(h, direction));
    directions.push(direction);
    phis.push(state.phi);
  }
  const phase = jet(phases(directions).map((angle, k) => angle - fits.m * phis[k]));
  return { bases, amplitudes, phase };
}

function solveNqc({ bases, amplitudes, phase }: Samples, shapes: Shapes, fits: ModeFits): Nqc {
  const [fittedAmplitude, slope, curvature] = fits.amplitude;
  const nodeWidth = fits.calibration?.node ?? 0;
  const { nodeWeight } = shapes.node.call({ fittedAmplitude, nodeWidth });
  const amplitude = jet(amplitudes);
  const target: Jet = [Math.abs(fittedAmplitude), slope, curvature];
  const [a1, a2, a3] =
    nodeWeight > 0 && amplitude[0] > 0
      ? matchAmplitude(bases, amplitude, target).map((a) => nodeWeight * a)
      : [0, 0, 0];
  const [b1, b2] = matchFrequency(bases, phase, fits.frequency);
  return { a1, a2, a3, b1, b2 };
}

function matchMode(orbit: MatchingOrbit, shapes: Shapes, key: string, fits: ModeFits): MatchedMode {
  const { trajectory, tPeak, peakOvershoot, calibratedModes } = orbit;
  const t = -fits.timeBeforePeak;
  const calibration = fits.calibration
    ? calibrate(calibratedModes, key, trajectory.stateAt(tPeak + t), fits.calibration.amplitude)
    : 0;
  const samples = sample(orbit, key, fits, calibration, t);
  const { nqcDelay } = shapes.delay.call({ peakOvershoot, modeLead: fits.timeBeforePeak });
  const delayed = nqcDelay === 0 ? samples : sample(orbit, key, fits, calibration, t + nqcDelay);
  const nqc = solveNqc(delayed, shapes, fits);

  const { bases, amplitudes, phase } = samples;
  const corrected: number[] = [];
  const turns: number[] = [];
  for (let k = 0; k < bases.length; k++) {
    corrected.push(amplitudes[k] * nqcAmplitude(nqc, bases[k]));
    turns.push(nqcPhase(nqc, bases[k]));
  }
  const [amplitude, slope] = jet(corrected);
  const start = {
    amplitude,
    slope,
    phase: phase[0] + jet(turns)[0],
    omega: fits.frequency[0],
  };
  return { fits, calibration, nqc, start, ringdown: new SingleRingdown(shapes, fits, start) };
}

/** Each mode that has fits. */
export function matchModes(
  orbit: MatchingOrbit,
  shapes: Shapes,
  fits: MergerFits,
): Record<string, MatchedMode> {
  const modes: Record<string, MatchedMode> = {};
  for (const key in fits.modes) modes[key] = matchMode(orbit, shapes, key, fits.modes[key]);
  for (const [key, mixing] of fits.kernels.family("mixing")) {
    const { m } = fits.modes[key];
    modes[key].ringdown = mixedRingdown(shapes, mixing, modes[key], modes[`${m},${m}`]);
  }
  return modes;
}

/** The solved calibration terms, by mode. */
export const calibrationOf = (modes: Record<string, MatchedMode>): Record<string, number> =>
  Object.fromEntries(Object.entries(modes).map(([key, mode]) => [key, mode.calibration]));
