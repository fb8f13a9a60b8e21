// The procedure "frequency-peak": the plunge ends at the last peak of the orbital frequency.
import { BoundModule } from "../kernel.ts";
import { extremumNear } from "../orbit/extrema.ts";
import { type Inspiral, integrateInspiral } from "../orbit/inspiral.ts";
import { OMEGA, PRSTAR, T } from "../orbit/trajectory.ts";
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

function follow(inspiral: Inspiral): Followed {
  const peak = { step: 0, t: 0, omega: 0, passed: false };
  let previous = 0;
  const trajectory = integrateInspiral(inspiral, (row, steps) => {
    if (peak.passed) return row[T] > peak.t + OVERRUN || steps > peak.step + OVERRUN_STEPS;
    if (row[OMEGA] > previous) {
      peak.step = steps - 1;
      peak.t = row[T];
      peak.omega = row[OMEGA];
    }
    peak.passed = row[OMEGA] < (1 - FALL) * peak.omega && row[PRSTAR] < INWARD;
    previous = row[OMEGA];
    return false;
  });
  if (!peak.passed) return { trajectory };
  return { trajectory, tPlunge: extremumNear(inspiral.binary, trajectory, peak.step).t };
}

export const frequencyPeak: Plunge = {
  followCircular: follow,
  follow,
  peakTime: ({ model, constants }, { tPlunge }) =>
    tPlunge - new BoundModule<"peakLead">(model, "plunge", constants).constants.peakLead,
};
