import { WaveformError } from "../errors.ts";
import { smoothStep } from "./smooth-step.ts";
import type { CircularMerger } from "./circular.ts";
import { scaleAndTurn } from "./complex.ts";
import { nqcAngle, nqcSize } from "./nqc.ts";
import type { Merger, Orbit } from "./types.ts";

/** The time, in M, over which a mode of the real orbit goes over into the companion's. */
const BLEND = 40;
/** The same for the amplitude of a mode whose NQC factor holds only next to its matching time. */
const SHORT_BLEND = 12;
/** The length of the ringdown, in damping times of (2,2). */
const DAMPING_TIMES = 10;

/**
 * Ends an orbit of any eccentricity with the circular merger, aligned at the peak of the orbital
 * frequency. The five modes are blended into it, and the others into zero. Nothing is solved on
 * the real orbit, so the result is as continuous in the parameters as that orbit is.
 */
export function attachMerger(circular: CircularMerger, orbit: Orbit): Merger {
  const { modes } = circular;
  const tPeak = orbit.tOmegaPeak - circular.peakLead;
  const tBlend = tPeak - BLEND - Math.max(...Object.values(modes).map((mode) => mode.fits.lead));
  if (!(tBlend >= 0)) {
    const limit = tPeak - tBlend;
    const message = `the binary merges ${Math.round(tPeak)} M after the start, and the merger needs ${limit} M`;
    throw new WaveformError("START_TOO_CLOSE", message, { limit });
  }
  // With the phases equal halfway, the blend leaves the frequency between those of the two orbits.
  const offset = orbit.stateAt(tPeak - BLEND / 2).phi - circular.phi(-BLEND / 2);
  const attachTime = (key: string): number => tPeak - (modes[key]?.fits.lead ?? 0);

  return {
    tPeak,
    tBlend,
    tOrigin: tPeak + circular.lastPeak(),
    tFinal: tPeak + DAMPING_TIMES / modes["2,2"].fits.gamma,
    calibration: circular.calibration,
    ringdownFrequency: (key) => modes[key]?.fits.omega ?? 0,
    attachTime,
    correct(key, t, phi, h) {
      const mode = modes[key];
      if (!mode) return scaleAndTurn(h, smoothStep((tPeak - t) / BLEND), 0);
      const { fits, nqc, trust } = mode;
      const left = tPeak - fits.lead - t;
      const basis = circular.basis(t - tPeak);
      const trustedSize = 1 + trust * (nqcSize(nqc, basis) - 1);
      if (left >= BLEND) return scaleAndTurn(h, trustedSize, nqcAngle(nqc, basis));

      const own = smoothStep(left / (SHORT_BLEND + trust * (BLEND - SHORT_BLEND)));
      const { re, im } = circular.target(key, t - tPeak);
      h.re = own * trustedSize * h.re + (1 - own) * re;
      h.im = own * trustedSize * h.im + (1 - own) * im;
      const ahead = phi - offset - circular.phi(t - tPeak);
      scaleAndTurn(h, 1, nqcAngle(nqc, basis) + smoothStep(1 - left / BLEND) * fits.m * ahead);
    },
    ringdown(key, t, h) {
      const mode = modes[key];
      h.re = h.im = 0;
      if (!mode) return;
      const since = t - tPeak + mode.fits.lead;
      h.re = mode.ringdown.amplitude(since);
      scaleAndTurn(h, 1, mode.ringdown.phase(since) - mode.fits.m * offset);
    },
  };
}
