import type { State } from "../orbit/trajectory.ts";

export interface Complex {
  re: number;
  im: number;
}

/** The end of one waveform. Modes are named like `"2,2"`, and times are those of its orbit. */
export interface Merger {
  /** Where the modes meet the fits to numerical relativity. */
  tPeak: number;
  /** The last peak of the frame-invariant amplitude. */
  tOrigin: number;
  /** From here on the modes change within a few M. */
  tBlend: number;
  /** The end of the ringdown. */
  tFinal: number;
  mode(key: string): MergingMode;
}

export interface MergingMode {
  attachTime: number;
  /** The angular frequency in which it ends. Zero for one that fades out before the ringdown. */
  ringdownFrequency: number;
  /** Corrects `h`, the mode without its factor exp(-i m phi), at a time up to `attachTime`. */
  correct(t: number, state: State, h: Complex): void;
  /** Writes the whole mode at a time from `attachTime` on. */
  ringdown(t: number, h: Complex): void;
}
