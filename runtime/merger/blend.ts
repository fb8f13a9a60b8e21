import type { State } from "../orbit/trajectory.ts";
import type { Orbit } from "../plunge/types.ts";
import type { CompanionMerger } from "./companion-merger.ts";
import { scaleAndTurn } from "./complex.ts";
import type { MatchedMode } from "./matching.ts";
import { nqcAmplitude, nqcPhase } from "./nqc.ts";
import { fadingMode, mergerTimes } from "./timing.ts";
import type { Complex, Merger, MergingMode } from "./types.ts";

class BlendedMode implements MergingMode {
  readonly attachTime: number;
  readonly ringdownFrequency: number;
  private readonly companion: CompanionMerger;
  private readonly key: string;
  private readonly matched: MatchedMode;
  private readonly nqcWeight: number;
  private readonly tPeak: number;
  /** The real orbit's phase less the companion's. */
  private readonly phiOffset: number;

  constructor(companion: CompanionMerger, key: string, tPeak: number, phiOffset: number) {
    this.matched = companion.modes[key];
    this.attachTime = tPeak - this.matched.fits.timeBeforePeak;
    this.ringdownFrequency = this.matched.fits.omega;
    this.companion = companion;
    this.key = key;
    this.nqcWeight = companion.nqcWeights[key];
    this.tPeak = tPeak;
    this.phiOffset = phiOffset;
  }

  correct(t: number, { phi }: State, h: Complex): void {
    const { companion, nqcWeight, tPeak } = this;
    const { shapes } = companion;
    const { fits, nqc } = this.matched;
    const timeLeft = this.attachTime - t;
    const basis = companion.basis.at(t - tPeak);
    const amplitude = 1 + nqcWeight * (nqcAmplitude(nqc, basis) - 1);
    const phase = nqcPhase(nqc, basis);
    if (timeLeft >= shapes.blendTime) return scaleAndTurn(h, amplitude, phase);

    const weight = shapes.blendWeight("realModeWeight", timeLeft, nqcWeight);
    const { re, im } = companion.modeBeforeMatching(this.key, t - tPeak);
    h.re = weight * amplitude * h.re + (1 - weight) * re;
    h.im = weight * amplitude * h.im + (1 - weight) * im;
    const phiDifference = phi - this.phiOffset - companion.phi(t - tPeak);
    const phiWeight = shapes.blendWeight("companionPhaseWeight", timeLeft);
    scaleAndTurn(h, 1, phase + phiWeight * fits.m * phiDifference);
  }

  ringdown(t: number, h: Complex): void {
    const { fits, ringdown } = this.matched;
    ringdown.write(t - this.tPeak + fits.timeBeforePeak, h);
    scaleAndTurn(h, 1, -fits.m * this.phiOffset);
  }
}

/**
 * Ends an orbit of any eccentricity with the companion's merger, aligned at the end of the plunge.
 * The modes that have fits are blended into it, and the others into zero. Nothing is solved on the
 * real orbit, so the result is as continuous in the parameters as that orbit is.
 */
export function blendIntoCompanion(companion: CompanionMerger, orbit: Orbit): Merger {
  const { modes, shapes } = companion;
  const { blendTime } = shapes;
  const tPeak = orbit.tPlunge - companion.plungeAfterPeak;
  const times = mergerTimes(companion.fits, shapes, tPeak);
  // With the phases equal halfway, the blend leaves the frequency between those of the two orbits.
  const phiOffset =
    orbit.trajectory.stateAt(tPeak - blendTime / 2).phi - companion.phi(-blendTime / 2);

  const mode = (key: string): MergingMode =>
    modes[key] ? new BlendedMode(companion, key, tPeak, phiOffset) : fadingMode(shapes, tPeak);
  return { ...times, tOrigin: tPeak + companion.lastAmplitudePeak(), mode };
}
