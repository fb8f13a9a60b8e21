/** An autonomous system dy/ds = f(y). */
export interface System {
  /**
   * Writes f(y). It is called twice a step: at the predicted state, then at the corrected
   * one, which is so close that small and costly terms may be kept from the first call.
   */
  rates(y: Float64Array, f: Float64Array, isCorrected: boolean): void;
  /** The size of a step's error, in units of what is allowed. */
  errorSize(y: Float64Array, error: Float64Array): number;
}

const ORDER = 9;
/** The method starts itself at order 1, with a step that is short enough for that. */
const FIRST_STEP = 1e-7;
const SHORTEST_STEP = 1e-12;
/** The step aims at this fraction of the allowed error, so that few steps are rejected. */
const AIM = 0.1;

function areFinite(values: Float64Array): boolean {
  let sum = 0;
  for (let n = 0; n < values.length; n++) sum += values[n];
  return Number.isFinite(sum);
}

/**
 * Adams' predictor and corrector with a variable step, in modified divided differences: Hairer,
 * Nørsett and Wanner, Solving Ordinary Differential Equations I, Section III.5. A step costs one
 * whole evaluation of f, where a Runge-Kutta step of a like order costs twelve.
 */
export class Adams {
  readonly y: Float64Array;
  readonly f: Float64Array;
  private readonly system: System;
  private readonly longestStep: number;
  private readonly trial: Float64Array;
  private readonly trialRates: Float64Array;
  private readonly error: Float64Array;
  /** The differences Φ_j of f, ORDER of them for each component. */
  private readonly differences: Float64Array;
  /** How far back each earlier point lies; the first is the present one. */
  private readonly back = new Float64Array(ORDER + 1);
  private readonly beta = new Float64Array(ORDER).fill(1);
  private readonly g = new Float64Array(ORDER + 1).fill(1);
  private readonly c = new Float64Array(ORDER + 1);
  private order = 1;
  private h = FIRST_STEP;
  private equalSteps = 0;

  constructor(system: System, start: readonly number[], longestStep: number) {
    this.system = system;
    this.longestStep = longestStep;
    this.y = Float64Array.from(start);
    this.f = this.y.slice();
    this.trial = this.y.slice();
    this.trialRates = this.y.slice();
    this.error = this.y.slice();
    this.differences = new Float64Array(ORDER * start.length);
    system.rates(this.y, this.f, false);
    this.f.forEach((rate, n) => (this.differences[n * ORDER] = rate));
  }

  /** Advances `y` and `f`. False if no step is short enough, as at a singularity. */
  step(): boolean {
    while (this.h >= SHORTEST_STEP) {
      if (this.equalSteps <= ORDER) this.findCoefficients();
      const size = this.attempt();
      if (size <= 1) {
        this.system.rates(this.trial, this.trialRates, true);
        if (areFinite(this.trialRates)) {
          this.accept();
          this.resize(size);
          return true;
        }
      }
      this.h /= 2;
      this.equalSteps = 0;
    }
    return false;
  }

  private findCoefficients(): void {
    const { back, beta, g, c, h, order } = this;
    for (let q = 0; q <= order; q++) c[q] = 1 / (q + 1);
    for (let j = 1; j <= order; j++) {
      const span = h + back[j - 1];
      if (j < order) beta[j] = (beta[j - 1] * span) / back[j];
      const alpha = h / span;
      for (let q = 0; q <= order - j; q++) c[q] -= alpha * c[q + 1];
      g[j] = c[0];
    }
  }

  /** Predicts and corrects into `trial`, and returns the size of the error. */
  private attempt(): number {
    const { y, trial, trialRates, error, differences, beta, g, h, order } = this;
    for (let n = 0; n < y.length; n++) {
      let change = 0;
      let extrapolated = 0;
      for (let j = order - 1; j >= 0; j--) {
        const term = beta[j] * differences[n * ORDER + j];
        change += g[j] * term;
        extrapolated += term;
      }
      trial[n] = y[n] + h * change;
      error[n] = extrapolated;
    }
    this.system.rates(trial, trialRates, false);
    for (let n = 0; n < y.length; n++) {
      const correction = h * (trialRates[n] - error[n]);
      trial[n] += g[order] * correction;
      error[n] = (g[order] - g[order - 1]) * correction;
    }
    return this.system.errorSize(trial, error);
  }

  private accept(): void {
    const { y, f, trial, trialRates, differences, back, beta, h } = this;
    const order = (this.order = Math.min(this.order + 1, ORDER));
    for (let n = 0; n < y.length; n++) {
      y[n] = trial[n];
      let difference = (f[n] = trialRates[n]);
      for (let j = 0; j < order; j++) {
        const old = differences[n * ORDER + j];
        differences[n * ORDER + j] = difference;
        difference -= beta[j] * old;
      }
    }
    for (let j = ORDER; j > 0; j--) back[j] = back[j - 1] + h;
  }

  private resize(size: number): void {
    const { h, longestStep } = this;
    if (h === longestStep && size <= AIM) {
      this.equalSteps++;
      return;
    }
    // The 16th root in place of the 10th damps the response, and needs no power function.
    const factor = Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(AIM / size))));
    this.h = Math.min(h * Math.min(factor, 2), longestStep);
    this.equalSteps = 0;
  }
}
