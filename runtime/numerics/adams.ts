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

/** The sums over the order are written out, which makes a step twice as fast as loops do. */
const ORDER = 9;
/** Short enough for order 1 at any tolerance. */
const FIRST_STEP = 1e-7;
const SHORTEST_STEP = 1e-12;
/** The step aims at this fraction of the allowed error, so that few steps are rejected. */
const AIM = 0.1;

function areFinite(values: Float64Array): boolean {
  let sum = 0;
  for (let n = 0; n < values.length; n++) sum += values[n];
  return Number.isFinite(sum);
}

/** With fewer steps at the orders 1 to 8, or a faster growth after them, rounding is magnified. */
const STEPS_AT_ORDER = [1, 2, 2, 3, 3, 3, 3, 2];
const GROWTH = 1.3;

export interface Step {
  h: number;
  order: number;
}

/**
 * The method starts itself at order 1. These steps, of at most `h`, raise the order, with errors of
 * about `tolerance` where the derivatives are of order 1.
 */
function firstSteps(h: number, tolerance: number): Step[] {
  const steps: Step[] = [];
  const error = Math.max(tolerance, Number.EPSILON);
  for (let order = 1; order < ORDER; order++) {
    // The last bit of a power differs between versions of V8, and the error estimates magnify it.
    const longest = Math.min(h, Math.fround(error ** (1 / (order + 1))));
    for (let k = 0; k < STEPS_AT_ORDER[order - 1]; k++) steps.push({ h: longest, order });
  }
  return steps;
}

/** The same, and then steps of the full order that grow to `h`. */
export function stepsUpTo(h: number, tolerance: number): Step[] {
  const steps = firstSteps(h, tolerance);
  let last = steps[steps.length - 1].h;
  do steps.push({ h: (last = Math.min(h, GROWTH * last)), order: ORDER });
  while (last < h);
  return steps;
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
  /** Zero beyond the present order, so that the sums need not stop there. */
  private readonly beta = new Float64Array(ORDER).fill(1, 0, 1);
  private readonly g = new Float64Array(ORDER + 1).fill(1);
  private order = 1;
  private h: number;
  /** The first steps that are still to come, with the present one last. */
  private readonly planned: Step[];
  private equalSteps = 0;

  /** Given the error that the system allows, it comes up to speed in a third of the steps. */
  constructor(system: System, start: readonly number[], longestStep: number, tolerance?: number) {
    this.planned = tolerance === undefined ? [] : firstSteps(longestStep, tolerance).reverse();
    this.h = this.planned.at(-1)?.h ?? FIRST_STEP;
    this.system = system;
    this.longestStep = longestStep;
    this.y = Float64Array.from(start);
    this.f = this.y.slice();
    this.trial = this.y.slice();
    this.trialRates = this.y.slice();
    this.error = this.y.slice();
    this.differences = new Float64Array(ORDER * start.length);
    system.rates(this.y, this.f, false);
    for (let n = 0; n < start.length; n++) this.differences[n * ORDER] = this.f[n];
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
          if (this.planned.length > 1) this.followPlan(size);
          else this.resize(size);
          return true;
        }
      }
      this.h /= 2;
      this.equalSteps = 0;
    }
    return false;
  }

  /** Takes this step whatever its error, and returns the size of that. NaN if it cannot be taken. */
  force({ h, order }: Step): number {
    this.h = h;
    this.order = order;
    this.findCoefficients();
    const size = this.attempt();
    if (!(size < Infinity)) return NaN;
    this.system.rates(this.trial, this.trialRates, true);
    if (!areFinite(this.trialRates)) return NaN;
    this.accept();
    return size;
  }

  /** The recurrences for β_j and g_j. The c are the repeated integrals that give g_j. */
  private findCoefficients(): void {
    const { back, beta, g, h, order } = this;
    let c0 = 1;
    let c1 = 1 / 2;
    let c2 = 1 / 3;
    let c3 = 1 / 4;
    let c4 = 1 / 5;
    let c5 = 1 / 6;
    let c6 = 1 / 7;
    let c7 = 1 / 8;
    let c8 = 1 / 9;
    for (let j = 1; j <= order; j++) {
      const span = h + back[j - 1];
      if (j < order) beta[j] = (beta[j - 1] * span) / back[j];
      const alpha = h / span;
      c0 -= alpha * c1;
      c1 -= alpha * c2;
      c2 -= alpha * c3;
      c3 -= alpha * c4;
      c4 -= alpha * c5;
      c5 -= alpha * c6;
      c6 -= alpha * c7;
      c7 -= alpha * c8;
      c8 -= alpha * 0.1;
      g[j] = c0;
    }
  }

  /** Predicts and corrects into `trial`, and returns the size of the error. */
  private attempt(): number {
    const { y, trial, trialRates, error, differences, beta, g, h, order } = this;
    const b1 = beta[1];
    const b2 = beta[2];
    const b3 = beta[3];
    const b4 = beta[4];
    const b5 = beta[5];
    const b6 = beta[6];
    const b7 = beta[7];
    const b8 = beta[8];
    const g1 = g[1];
    const g2 = g[2];
    const g3 = g[3];
    const g4 = g[4];
    const g5 = g[5];
    const g6 = g[6];
    const g7 = g[7];
    const g8 = g[8];
    for (let n = 0, at = 0; n < y.length; n++, at += ORDER) {
      const d0 = differences[at];
      const d1 = b1 * differences[at + 1];
      const d2 = b2 * differences[at + 2];
      const d3 = b3 * differences[at + 3];
      const d4 = b4 * differences[at + 4];
      const d5 = b5 * differences[at + 5];
      const d6 = b6 * differences[at + 6];
      const d7 = b7 * differences[at + 7];
      const d8 = b8 * differences[at + 8];
      const change =
        g8 * d8 + g7 * d7 + g6 * d6 + g5 * d5 + g4 * d4 + g3 * d3 + g2 * d2 + g1 * d1 + d0;
      trial[n] = y[n] + h * change;
      error[n] = d8 + d7 + d6 + d5 + d4 + d3 + d2 + d1 + d0;
    }
    this.system.rates(trial, trialRates, false);
    const weight = g[order];
    const errorWeight = weight - g[order - 1];
    for (let n = 0; n < y.length; n++) {
      // So far `error` has held the extrapolated rates.
      const correction = h * (trialRates[n] - error[n]);
      trial[n] += weight * correction;
      error[n] = errorWeight * correction;
    }
    return this.system.errorSize(trial, error);
  }

  private accept(): void {
    const { y, f, trial, trialRates, differences, back, beta, h } = this;
    const b1 = beta[1];
    const b2 = beta[2];
    const b3 = beta[3];
    const b4 = beta[4];
    const b5 = beta[5];
    const b6 = beta[6];
    const b7 = beta[7];
    for (let n = 0, at = 0; n < y.length; n++, at += ORDER) {
      y[n] = trial[n];
      const d0 = (f[n] = trialRates[n]);
      const d1 = d0 - differences[at];
      const d2 = d1 - b1 * differences[at + 1];
      const d3 = d2 - b2 * differences[at + 2];
      const d4 = d3 - b3 * differences[at + 3];
      const d5 = d4 - b4 * differences[at + 4];
      const d6 = d5 - b5 * differences[at + 5];
      const d7 = d6 - b6 * differences[at + 6];
      const d8 = d7 - b7 * differences[at + 7];
      differences[at] = d0;
      differences[at + 1] = d1;
      differences[at + 2] = d2;
      differences[at + 3] = d3;
      differences[at + 4] = d4;
      differences[at + 5] = d5;
      differences[at + 6] = d6;
      differences[at + 7] = d7;
      differences[at + 8] = d8;
    }
    for (let j = ORDER; j > 0; j--) back[j] = back[j - 1] + h;
    if (this.order < ORDER) this.order++;
  }

  /** Takes the next of the first steps, shortened as much as the errors so far have asked. */
  private followPlan(size: number): void {
    const taken = this.planned.pop()!;
    const next = this.planned[this.planned.length - 1];
    const shortening = size > AIM ? (AIM / size) ** (1 / (taken.order + 1)) : 1;
    this.h *= (next.h / taken.h) * shortening;
    this.order = next.order;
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
