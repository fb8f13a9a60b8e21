// The times that divide a merger.
import { WaveformError } from "../errors.ts";
import { rootIfBracketed } from "../numerics/roots.ts";
import type { MergerFits } from "./fits.ts";
import type { MatchedMode } from "./matching.ts";
import type { Shapes } from "./shapes.ts";
import type { Complex, Merger } from "./types.ts";

/** The frame-invariant amplitude is searched for its last peak within this time of (2,2)'s. */
const PEAK_SEARCH = 40;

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
): Pick<Merger, "tPeak" | "tBlend" | "tFinal" | "attachTime" | "ringdownFrequency"> {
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
    attachTime: (key) => tPeak - (modes[key]?.timeBeforePeak ?? 0),
    ringdownFrequency: (key) => modes[key]?.omega ?? 0,
  };
}

/**
 * The last peak of the frame-invariant amplitude, the sum of |h_lm|² over `keys`. Times are from the
 * peak of (2,2), and `beforeMatching` gives a mode before its ringdown.
 */
export function lastAmplitudePeak(
  modes: Record<string, MatchedMode>,
  keys: readonly string[],
  beforeMatching: (key: string, t: number) => Complex,
): number {
  const ringing = { re: 0, im: 0 };
  const summed = Object.keys(modes).filter((key) => key === "2,2" || keys.includes(key));
  const power = (t: number): number => {
    let sum = 0;
    for (const key of summed) {
      const sinceMatching = t + modes[key].fits.timeBeforePeak;
      if (sinceMatching >= 0) modes[key].ringdown(sinceMatching, ringing);
      const { re, im } = sinceMatching >= 0 ? ringing : beforeMatching(key, t);
      sum += re * re + im * im;
    }
    return sum;
  };
  const slope = (t: number): number => power(t + 1e-3) - power(t - 1e-3);
  let t = PEAK_SEARCH;
  while (t > -PEAK_SEARCH && slope(t) < 0) t--;
  return rootIfBracketed(slope, t, t + 1, 1e-7) ?? t;
}
