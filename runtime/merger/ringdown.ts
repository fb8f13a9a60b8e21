// A mode after its matching time: bases/common/merger/ringdown-shape.math and mode-mixing.math.
import type { BoundKernel } from "../kernel.ts";
import { addProduct } from "./complex.ts";
import type { ModeFits } from "./fits.ts";
import type { Shapes } from "./shapes.ts";
import type { Complex } from "./types.ts";

/** Writes the mode at a time from its matching. */
export type Ringdown = (t: number, h: Complex) => void;

/** A mode at its matching time. The amplitude may have either sign, and the phase falls at `omega`. */
export interface MatchedValues {
  amplitude: number;
  slope: number;
  phase: number;
  omega: number;
}

type Part = "Amplitude" | "Slope" | "Phase" | "Omega";

export type MixingKernel = BoundKernel<
  `${"matched" | "partner"}${Part}`,
  `${"spheroidal" | "rate" | "spheroidalShare" | "partnerShare"}${"Re" | "Im"}`
>;

const asMatched = (values: MatchedValues): Record<`matched${Part}`, number> => ({
  matchedAmplitude: values.amplitude,
  matchedSlope: values.slope,
  matchedPhase: values.phase,
  matchedOmega: values.omega,
});

/** The ringdown of one quasinormal mode. */
export function singleRingdown(shapes: Shapes, fits: ModeFits, start: MatchedValues): Ringdown {
  const kernel = shapes.newRingdown();
  const [ringC1, ringC2, ringD1, ringD2] = fits.shape;
  kernel.set({ ringOmega: fits.omega, ringGamma: fits.gamma, ringC1, ringC2, ringD1, ringD2 });
  kernel.set(asMatched(start));
  const { input, inputs, output, outputs } = kernel;
  return (t, h) => {
    input[inputs.ringTime] = t;
    kernel.run();
    h.re = output[outputs.re];
    h.im = output[outputs.im];
  };
}

/** The ringdown of a mode (l,m) that holds some of that of its `partner`, the mode (m,m). */
export function mixedRingdown(
  shapes: Shapes,
  mixing: MixingKernel,
  { fits, start }: { fits: ModeFits; start: MatchedValues },
  partner: { start: MatchedValues; ringdown: Ringdown },
): Ringdown {
  const parts = mixing.call({
    ...asMatched(start),
    partnerAmplitude: partner.start.amplitude,
    partnerSlope: partner.start.slope,
    partnerPhase: partner.start.phase,
    partnerOmega: partner.start.omega,
  });
  const { spheroidalRe: re, spheroidalIm: im, rateRe, rateIm } = parts;
  const amplitude = Math.hypot(re, im);
  if (amplitude === 0) return singleRingdown(shapes, fits, start);
  const spheroidal = singleRingdown(shapes, fits, {
    amplitude,
    slope: (rateRe * re + rateIm * im) / amplitude,
    phase: Math.atan2(im, re),
    omega: (rateRe * im - rateIm * re) / amplitude ** 2,
  });
  const spheroidalShare = { re: parts.spheroidalShareRe, im: parts.spheroidalShareIm };
  const partnerShare = { re: parts.partnerShareRe, im: parts.partnerShareIm };
  const part = { re: 0, im: 0 };
  return (t, h) => {
    h.re = h.im = 0;
    spheroidal(t, part);
    addProduct(h, spheroidalShare, part);
    partner.ringdown(t, part);
    addProduct(h, partnerShare, part);
  };
}
