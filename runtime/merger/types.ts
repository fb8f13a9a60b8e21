export interface Complex {
  re: number;
  im: number;
}

/** What the non-quasicircular factors depend on. */
export interface Motion {
  r: number;
  prstar: number;
  omega: number;
}

/** An orbit from t = 0 to `tEnd`, past the last peak of its frequency. */
export interface Orbit {
  tOmegaPeak: number;
  tEnd: number;
  stateAt(t: number): Motion & { phi: number };
}

/** The circular orbit on which the merger is solved. */
export interface Companion extends Orbit {
  /** The mode of plain SEOBNRv4HM without its factor exp(-i m phi). */
  modeAt(key: string, t: number, c21: number, c55: number): Complex;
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
  attachTime(key: string): number;
  /** Corrects `h`, a mode without its factor exp(-i m phi), at a time up to `attachTime`. */
  correct(key: string, t: number, phi: number, h: Complex): void;
  /** Writes the whole mode at a time from `attachTime` on. */
  ringdown(key: string, t: number, h: Complex): void;
}
