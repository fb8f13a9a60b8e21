import type { Binary } from "../orbit/binary.ts";
import type { Trajectory } from "../orbit/trajectory.ts";
import { plungeOf } from "../plunge/index.ts";
import type { Orbit } from "../plunge/types.ts";
import { scaleAndTurn } from "./complex.ts";
import type { MergerFits } from "./fits.ts";
import {
  type MatchedMode,
  type Modes,
  SingleModes,
  latestMatchingTime,
  matchModes,
} from "./matching.ts";
import { BasisWithPowerLaws } from "./nqc-basis.ts";
import { nqcAmplitude, nqcPhase } from "./nqc.ts";
import { Shapes } from "./shapes.ts";
import { lastAmplitudePeak } from "./timing.ts";
import type { Complex } from "./types.ts";

/** The times before its matching at which the departure of a mode's NQC amplitude from 1 is taken. */
const DEPARTURE_TIMES = [0, 10, 20, 40, 80];

/**
 * The merger of a circular companion of the real orbit. It depends on masses and spins alone.
 * Times are counted from the peak of (2,2), and are negative before it.
 */
export class CompanionMerger {
  readonly fits: MergerFits;
  readonly shapes: Shapes;
  readonly modes: Record<string, MatchedMode>;
  /** By mode, how far its NQC amplitude acts on the inspiral, from 0 to 1. */
  readonly nqcWeights: Record<string, number> = {};
  readonly basis: BasisWithPowerLaws;
  /** The time from the peak to the end of the plunge. */
  readonly plungeAfterPeak: number;
  private readonly binary: Binary;
  private readonly trajectory: Trajectory;
  private readonly tPeak: number;
  private readonly plainModes: Modes;

  constructor(binary: Binary, fits: MergerFits, companion: Orbit) {
    const { trajectory, tPlunge } = companion;
    const peakTime = plungeOf(binary.model).peakTime(binary, companion).tPeak;
    const tPeak = Math.min(peakTime, latestMatchingTime(trajectory));
    const shapes = new Shapes(binary.model);
    const basis = new BasisWithPowerLaws(binary, shapes, { trajectory, tPeak });
    const modes = new SingleModes(binary, 0);
    this.binary = binary;
    this.fits = fits;
    this.shapes = shapes;
    this.trajectory = trajectory;
    this.tPeak = tPeak;
    this.plungeAfterPeak = tPlunge - tPeak;
    this.basis = basis;
    this.plainModes = modes;
    const orbit = {
      trajectory,
      tPeak,
      peakOvershoot: 0,
      basis,
      modes,
      calibratedModes: modes,
    };
    this.modes = matchModes(orbit, shapes, fits);
    for (const [key, { fits, nqc }] of Object.entries(this.modes)) {
      let nqcDeparture = 0;
      for (const t of DEPARTURE_TIMES) {
        const amplitude = nqcAmplitude(nqc, basis.at(-fits.timeBeforePeak - t));
        nqcDeparture = Math.max(nqcDeparture, Math.abs(amplitude - 1));
      }
      this.nqcWeights[key] = shapes.departure.call({ nqcDeparture }).inspiralNqcWeight;
    }
  }

  phi(t: number): number {
    return this.trajectory.stateAt(this.tPeak + t).phi;
  }

  /**
   * The mode just before its matching time, without exp(-i m phi) and the phase of the NQC factor.
   * As far as its NQC amplitude has no weight, the ringdown is continued backward in its place.
   */
  modeBeforeMatching(key: string, t: number): Complex {
    const { fits, nqc, calibration, ringdown } = this.modes[key];
    const [state, weight] = [this.trajectory.stateAt(this.tPeak + t), this.nqcWeights[key]];
    const { re, im } = this.plainModes.at(key, state, calibration);
    const scale = weight * nqcAmplitude(nqc, this.basis.at(t));
    const continued = { re: 0, im: 0 };
    if (weight < 1) {
      ringdown.write(t + fits.timeBeforePeak, continued);
      scaleAndTurn(continued, 1 - weight, fits.m * state.phi - nqcPhase(nqc, this.basis.at(t)));
    }
    return { re: scale * re + continued.re, im: scale * im + continued.im };
  }

  lastAmplitudePeak(): number {
    const keys = this.binary.model.description.modes;
    return lastAmplitudePeak(this.modes, keys, (key, t) => this.modeBeforeMatching(key, t));
  }
}
