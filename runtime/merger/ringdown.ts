import type { ModeFits } from "./fits.ts";

/**
 * A mode after its matching time, in the form that expressions/merger/ringdown.math states. That is
 * rearranged here so that it stays regular where the fits c1 and d2 change sign.
 */
export class Ringdown {
  private readonly fits: ModeFits;
  private readonly startAmplitude: number;
  private readonly startPhase: number;
  private readonly growth: number;
  private readonly tanhC2: number;

  /** The amplitude may have either sign. The frequency at the start is that of the fit. */
  constructor(fits: ModeFits, amplitude: number, slope: number, phase: number) {
    this.fits = fits;
    this.startAmplitude = amplitude;
    this.startPhase = phase;
    this.growth = slope + fits.gamma * amplitude;
    this.tanhC2 = Math.tanh(fits.shape[1]);
  }

  amplitude(t: number): number {
    const c1 = this.fits.shape[0];
    const tanh = Math.tanh(c1 * t);
    const rise = (c1 === 0 ? t : tanh / c1) / (1 + this.tanhC2 * tanh);
    return Math.exp(-this.fits.gamma * t) * (this.startAmplitude + this.growth * rise);
  }

  phase(t: number): number {
    const { omega, frequency, shape } = this.fits;
    const share = shape[3] / (1 + shape[3]);
    const decay = Math.expm1(-shape[2] * t);
    const lag = -(share === 0 ? decay : Math.log1p(share * decay) / share) / shape[2];
    return this.startPhase - omega * t + (omega - frequency[0]) * lag;
  }
}
