// The procedure "frequency-peak": the plunge ends at the last peak of the orbital frequency.
import { BoundModule } from "../kernel.ts";
import { extremumNear } from "../orbit/extrema.ts";
import { type Inspiral, integrateInspiral } from "../orbit/inspiral.ts";
import { OMEGA, PRSTAR, R, T } from "../orbit/trajectory.ts";
import { timeOfRadius } from "./radius.ts";
import type { Followed, Plunge } from "./types.ts";

/**
 * The orbit has plunged once its frequency has fallen by this part while prstar is below INWARD.
 * The frequency also falls round a periastron, but prstar is then above -0.015; in a plunge it is
 * below -0.15.
 */
const FALL = 0.01;
const INWARD = -0.05;
/** The orbit then goes on for this time past the peak, unless its equations break down first. */
const OVERRUN = 3;
const OVERRUN_STEPS = 200;
/** The steps past a given radius that the dense output needs. */
const CONTACT_OVERRUN_STEPS = 3;

/** Follows an orbit to that peak, or to `radius` if it falls through that first. */
export function followToFrequencyPeak(inspiral: Inspiral, radius: number = 0): Followed {
  const peak = { step: 0, t: 0, omega: 0, passed: false };
  let previous = 0;
  let inside: number | undefined;
  const trajectory = integrateInspiral(inspiral, (row, steps) => {
    if (peak.passed) return row[T] > peak.t + OVERRUN || steps > peak.step + OVERRUN_STEPS;
    if (row[OMEGA] > previous) {
      peak.step = steps - 1;
      peak.t = row[T];
      peak.omega = row[OMEGA];
    }
    peak.passed = row[OMEGA] < (1 - FALL) * peak.omega && row[PRSTAR] < INWARD;
    previous = row[OMEGA];
    if (row[R] <= radius) inside ??= steps - 1;
    return inside !== undefined && steps > inside + CONTACT_OVERRUN_STEPS;
  });
  if (inside !== undefined && !(peak.passed && peak.step < inside))
    return { trajectory, tPlunge: timeOfRadius(trajectory, radius, inside) };
  if (!peak.passed) return { trajectory };
  return { trajectory, tPlunge: extremumNear(inspiral.binary, trajectory, peak.step).t };
}

export const frequencyPeak: Plunge = {
  followCircular: (inspiral) => followToFrequencyPeak(inspiral),
  follow: (inspiral) => followToFrequencyPeak(inspiral),
  peakTime({ model, constants }, { tPlunge }) {
    const { peakLead } = new BoundModule<"peakLead">(model, "plunge", constants).constants;
    return { tPeak: tPlunge - peakLead, tPredicted: tPlunge - peakLead };
  },
};
