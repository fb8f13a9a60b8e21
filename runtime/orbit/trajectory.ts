export interface State {
  r: number;
  phi: number;
  prstar: number;
  pphi: number;
}

/** The columns of a row: the time, the state, then the state's rates in the same order. */
export const T = 0;
export const R = 1;
export const PHI = 2;
export const PRSTAR = 3;
export const PPHI = 4;
export const RATE = 4;
export const OMEGA = PHI + RATE;
export const COLUMNS = 9;

const STENCIL = 4;
/** Memory that is never written costs next to nothing, and copying does. */
const GROWTH = 4;

/** The steps of an orbit, and its dense output: Hermite's polynomial of degree 7 on four steps. */
export class Trajectory {
  rows = new Float64Array(128 * COLUMNS);
  length = 0;
  private cursor = 0;

  get(step: number, column: number): number {
    return this.rows[step * COLUMNS + column];
  }

  get end(): number {
    return this.get(this.length - 1, T);
  }

  push(row: Float64Array): void {
    const offset = COLUMNS * this.length++;
    if (offset === this.rows.length) {
      const rows = new Float64Array(GROWTH * offset);
      rows.set(this.rows);
      this.rows = rows;
    }
    for (let k = 0; k < COLUMNS; k++) this.rows[offset + k] = row[k];
  }

  /** Every `stride`-th step up to `end`. */
  thinned(stride: number, end: number): Trajectory {
    const thin = new Trajectory();
    thin.length = Math.floor(this.stepAt(end) / stride) + 1;
    thin.rows = new Float64Array(thin.length * COLUMNS);
    for (let step = 0; step < thin.length; step++)
      for (let k = 0; k < COLUMNS; k++) thin.rows[step * COLUMNS + k] = this.get(stride * step, k);
    return thin;
  }

  /** The step at or before `t`. The search starts from the last answer, since times come in order. */
  stepAt(t: number): number {
    while (this.cursor > 0 && this.get(this.cursor, T) > t) this.cursor--;
    while (this.cursor < this.length - 1 && this.get(this.cursor + 1, T) <= t) this.cursor++;
    return this.cursor;
  }

  stateOf(step: number): State {
    const { rows } = this;
    const at = step * COLUMNS;
    return {
      r: rows[at + R],
      phi: rows[at + PHI],
      prstar: rows[at + PRSTAR],
      pphi: rows[at + PPHI],
    };
  }

  stateAt(t: number): State {
    const { rows } = this;
    const first = COLUMNS * Math.max(0, Math.min(this.stepAt(t) - 1, this.length - STENCIL));
    const last = first + STENCIL * COLUMNS;
    const state = { r: 0, phi: 0, prstar: 0, pphi: 0 };
    for (let i = first; i < last; i += COLUMNS) {
      let lagrange = 1;
      let slope = 0;
      for (let j = first; j < last; j += COLUMNS) {
        if (j === i) continue;
        const inverseGap = 1 / (rows[i] - rows[j]);
        lagrange *= (t - rows[j]) * inverseGap;
        slope += inverseGap;
      }
      const ofRate = (t - rows[i]) * lagrange * lagrange;
      const ofValue = lagrange * lagrange - 2 * slope * ofRate;
      state.r += ofValue * rows[i + R] + ofRate * rows[i + R + RATE];
      state.phi += ofValue * rows[i + PHI] + ofRate * rows[i + PHI + RATE];
      state.prstar += ofValue * rows[i + PRSTAR] + ofRate * rows[i + PRSTAR + RATE];
      state.pphi += ofValue * rows[i + PPHI] + ofRate * rows[i + PPHI + RATE];
    }
    return state;
  }
}
