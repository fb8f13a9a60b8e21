// The procedure "contact": the inspiral ends where the bodies touch, with no merger or ringdown.
import { WaveformError } from "../errors.ts";
import { BoundModule } from "../kernel.ts";
import { FADED, UNFADED } from "../orbit/motion.ts";
import type { Start } from "../orbit/start.ts";
import { followToFrequencyPeak } from "../plunge/frequency-peak.ts";
import type { Evolution, Request } from "../request.ts";
import { plunged } from "./follow.ts";
import type { Merger } from "./types.ts";

/** The modes are evaluated at every sample for this time before the end, in M. No run is shorter. */
const LAST_STRETCH = 50;

const endingAt = (t: number): Merger => ({
  tPeak: t,
  tOrigin: t,
  tBlend: t - LAST_STRETCH,
  tFinal: t,
  mode: () => ({
    attachTime: t,
    ringdownFrequency: 0,
    correct: () => undefined,
    // Rounding can put the last sample past the end.
    ringdown: (_t, h) => void (h.re = h.im = 0),
  }),
});

export function evolveToContact(request: Request, start: Start, duration: number): Evolution {
  const { binary, tolerance, corrections, direct } = request;
  const module = new BoundModule<"contactRadius">(binary.model, "contact", binary.constants);
  const { contactRadius } = module.constants;
  if (!(contactRadius >= 0 && contactRadius < Infinity)) {
    const message = `the model's contactRadius is ${contactRadius} for this binary, but must be a finite length; check its parameters`;
    throw new WaveformError("OUT_OF_RANGE", message, { value: contactRadius });
  }
  const reaction = corrections === "all" ? UNFADED : FADED;
  const tLast = duration + (2 * Math.PI) / start.meanOmega;
  const inspiral = { binary, start, reaction, tolerance, tLast, direct };
  const followed = followToFrequencyPeak(inspiral, contactRadius);
  const orbit = plunged(inspiral, followed);
  if (orbit && orbit.tPlunge < LAST_STRETCH) throw new WaveformError("START_TOO_CLOSE", "");
  return {
    trajectory: followed.trajectory,
    merger: orbit && endingAt(orbit.tPlunge),
    reaction,
    calibration: {},
    modeSwitch: () => (corrections === "none" ? 0 : 1),
  };
}
