// The times that divide a merger.
import { WaveformError } from "../errors.ts";
import { rootIfBracketed } from "../numerics/roots.ts";
import { scaleAndTurn } from "./complex.ts";
import type { MergerFits } from "./fits.ts";
import type { MatchedMode } from "./matching.ts";
import type { Shapes } from "./shapes.ts";
import type { Complex, Merger, MergingMode } from "./types.ts";

/** The frame-invariant amplitude is searched for its last peak within this time of (2,2)'s. */
const PEAK_SEARCH = 40;
/** There is no peak within a stride of so many M over which the power falls by this factor. */
const [STRIDE, STEEP_FALL] = [5, 1.25];

/**
 * The merger's corrections reach back into the inspiral. A run that `duration` ends is therefore
 * followed to its merger all the same, unless that is more orbits away than this.
 */
export const FOLLOWED_ORBITS = 1000;

/** The times of a merger whose (2,2) peaks at `tPeak`. It refuses an orbit too short for them. */
export function mergerTimes(
  { modes }: MergerFits,
  shapes: Shapes,
  tPeak: number,
): Pick<Merger, "tPeak" | "tBlend" | "tFinal"> {
  const earliest = Math.max(...Object.values(modes).map((mode) => mode.timeBeforePeak));
  const limit = shapes.blendTime + earliest;
  if (!(tPeak >= limit)) {
    const message = `starts ${Math.round(tPeak)} M before the merger, which needs ${limit} M`;
    throw new WaveformError("START_TOO_CLOSE", message, { limit });
  }
  return {
    tPeak,
    tBlend: tPeak - limit,
    tFinal: tPeak + shapes.ringdownDampingTimes / modes["2,2"].gamma,
  };
}

/** A mode that has no fits of the merger. */
export const fadingMode = (shapes: Shapes, tPeak: number): MergingMode => ({
  attachTime: tPeak,
  ringdownFrequency: 0,
  correct: (t, _state, h) => scaleAndTurn(h, shapes.blendWeight("fadeOutWeight", tPeak - t), 0),
  ringdown: (_t, h) => void (h.re = h.im = 0),
});

type ModeBeforeMatching = (key: string, t: number) => Complex;

function powerAt(t: number, modes: [string, MatchedMode][], before: ModeBeforeMatching): number {
  const ringing = { re: 0, im: 0 };
  let sum = 0;
  for (const [key, { fits, ringdown }] of modes) {
    const sinceMatching = t + fits.timeBeforePeak;
    if (sinceMatching >= 0) ringdown.write(sinceMatching, ringing);
    const { re, im } = sinceMatching >= 0 ? ringing : before(key, t);
    sum += re * re + im * im;
  }
  return sum;
}

/**
 * The last peak of the frame-invariant amplitude, the sum of |h_lm|² over `keys`. Times are from the
 * peak of (2,2), and `beforeMatching` gives a mode before its ringdown.
 */
export function lastAmplitudePeak(
  modes: Record<string, MatchedMode>,
  keys: readonly string[],
  beforeMatching: ModeBeforeMatching,
): number {
  const summed = Object.entries(modes).filter(([key]) => key === "2,2" || keys.includes(key));
  const power = (t: number): number => powerAt(t, summed, beforeMatching);
  const slope = (t: number): number => power(t + 1e-3) - power(t - 1e-3);
  let t = PEAK_SEARCH;
  for (let later = power(t); t > STRIDE; t -= STRIDE) {
    const earlier = power(t - STRIDE);
    if (!(earlier > STEEP_FALL * later)) break;
    later = earlier;
  }
  t = Math.min(t + 1, PEAK_SEARCH);
  while (t > -PEAK_SEARCH && slope(t) < 0) t--;
  return rootIfBracketed(slope, t, t + 1, 1e-7) ?? t;
}
