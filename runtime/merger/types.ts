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
  /** The mode of the plain base without its factor exp(-i m phi). `calibration` is by mode. */
  modeAt(key: string, t: number, calibration: Readonly<Record<string, number>>): Complex;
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
  /** The solved value of each calibrated mode's symbol, by the mode. */
  calibration: Readonly<Record<string, number>>;
  /** The angular frequency in which a mode ends. Zero for one that fades out before the ringdown. */
  ringdownFrequency(key: string): number;
  attachTime(key: string): number;
  /** Corrects `h`, a mode without its factor exp(-i m phi), at a time up to `attachTime`. */
  correct(key: string, t: number, phi: number, h: Complex): void;
  /** Writes the whole mode at a time from `attachTime` on. */
  ringdown(key: string, t: number, h: Complex): void;
}
