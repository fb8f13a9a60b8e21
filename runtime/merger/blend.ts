import type { Orbit } from "../plunge/types.ts";
import type { CompanionMerger } from "./companion-merger.ts";
import { scaleAndTurn } from "./complex.ts";
import { nqcAmplitude, nqcPhase } from "./nqc.ts";
import { mergerTimes } from "./timing.ts";
import type { Merger } from "./types.ts";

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

  return {
    ...times,
    tOrigin: tPeak + companion.lastAmplitudePeak(),
    correct(key, t, { phi }, h) {
      const mode = modes[key];
      if (!mode) return scaleAndTurn(h, shapes.blendWeight("fadeOutWeight", tPeak - t), 0);
      const { fits, nqc } = mode;
      const nqcWeight = companion.nqcWeights[key];
      const timeLeft = tPeak - fits.timeBeforePeak - t;
      const basis = companion.basisAt(t - tPeak);
      const amplitude = 1 + nqcWeight * (nqcAmplitude(nqc, basis) - 1);
      const phase = nqcPhase(nqc, basis);
      if (timeLeft >= blendTime) return scaleAndTurn(h, amplitude, phase);

      const weight = shapes.blendWeight("realModeWeight", timeLeft, nqcWeight);
      const { re, im } = companion.modeBeforeMatching(key, t - tPeak);
      h.re = weight * amplitude * h.re + (1 - weight) * re;
      h.im = weight * amplitude * h.im + (1 - weight) * im;
      const phiDifference = phi - phiOffset - companion.phi(t - tPeak);
      const phiWeight = shapes.blendWeight("companionPhaseWeight", timeLeft);
      scaleAndTurn(h, 1, phase + phiWeight * fits.m * phiDifference);
    },
    ringdown(key, t, h) {
      const mode = modes[key];
      h.re = h.im = 0;
      if (!mode) return;
      mode.ringdown(t - tPeak + mode.fits.timeBeforePeak, h);
      scaleAndTurn(h, 1, -mode.fits.m * phiOffset);
    },
  };
}
