// A mode after its matching time: bases/common/merger/ringdown-shape.math and mode-mixing.math.
import type { BoundKernel } from "../kernel.ts";
import { addProduct } from "./complex.ts";
import type { ModeFits } from "./fits.ts";
import type { Shapes } from "./shapes.ts";
import type { Complex } from "./types.ts";

export interface Ringdown {
  /** Writes the mode at a time from its matching. */
  write(t: number, h: Complex): void;
}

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
export class SingleRingdown implements Ringdown {
  private readonly kernel: BoundKernel<"ringTime", "re" | "im">;

  constructor(shapes: Shapes, fits: ModeFits, start: MatchedValues) {
    const [ringC1, ringC2, ringD1, ringD2] = fits.shape;
    const shape = { ringOmega: fits.omega, ringGamma: fits.gamma, ringC1, ringC2, ringD1, ringD2 };
    this.kernel = shapes.ringdown(Object.assign(shape, asMatched(start)));
    this.kernel.set({ ringTime: NaN });
  }

  write(t: number, h: Complex): void {
    const { input, inputs, output, outputs } = this.kernel;
    // A mixed mode asks for its partner at the same time again.
    if (t !== input[inputs.ringTime]) {
      input[inputs.ringTime] = t;
      this.kernel.run();
    }
    h.re = output[outputs.re];
    h.im = output[outputs.im];
  }
}

class RingdownSum implements Ringdown {
  private readonly parts: { share: Complex; ringdown: Ringdown }[];
  private readonly part = { re: 0, im: 0 };

  constructor(parts: RingdownSum["parts"]) {
    this.parts = parts;
  }

  write(t: number, h: Complex): void {
    h.re = h.im = 0;
    for (const { share, ringdown } of this.parts) {
      ringdown.write(t, this.part);
      addProduct(h, share, this.part);
    }
  }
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
  if (amplitude === 0) return new SingleRingdown(shapes, fits, start);
  const spheroidal = new SingleRingdown(shapes, fits, {
    amplitude,
    slope: (rateRe * re + rateIm * im) / amplitude,
    phase: Math.atan2(im, re),
    omega: (rateRe * im - rateIm * re) / amplitude ** 2,
  });
  return new RingdownSum([
    { share: { re: parts.spheroidalShareRe, im: parts.spheroidalShareIm }, ringdown: spheroidal },
    { share: { re: parts.partnerShareRe, im: parts.partnerShareIm }, ringdown: partner.ringdown },
  ]);
}
