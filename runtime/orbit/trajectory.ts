export interface State {
  r: number;
  phi: number;
  prstar: number;
  pphi: number;
  /** The variables that the model's description lists as `state`, in that order. Zero if absent. */
  extra?: readonly number[];
  /** The orbital frequency, where it is known already: at a step of the integrator. */
  omega?: number;
}

/** The columns of a row: the time, the state, then the state's rates in the same order. */
export const T = 0;
export const R = 1;
export const PHI = 2;
export const PRSTAR = 3;
export const PPHI = 4;
export const RATE = 4;
export const OMEGA = PHI + RATE;
/** From this column on come the extra variables, each followed by its rate. */
export const EXTRA = 9;

/** The steps through which the dense output passes. */
const HERMITE_POINTS = 4;
/** Memory that is never written costs next to nothing, and copying does. */
const GROWTH = 4;

/** The steps of an orbit, and its dense output: Hermite's polynomial of degree 7 on four steps. */
export class Trajectory {
  readonly columns: number;
  rows: Float64Array;
  length = 0;
  private cursor = 0;

  constructor(columns: number = EXTRA, capacity: number = 128) {
    this.columns = columns;
    this.rows = new Float64Array(capacity * columns);
  }

  get(step: number, column: number): number {
    return this.rows[step * this.columns + column];
  }

  get end(): number {
    return this.get(this.length - 1, T);
  }

  /** Appends the row that begins at `source[start]`. */
  push(source: Float64Array, start: number = 0): void {
    const { columns } = this;
    const offset = columns * this.length++;
    if (offset === this.rows.length) {
      const rows = new Float64Array(GROWTH * offset);
      rows.set(this.rows);
      this.rows = rows;
    }
    for (let k = 0; k < columns; k++) this.rows[offset + k] = source[start + k];
  }

  /** Every `stride`-th step up to `end`. */
  thinned(stride: number, end: number): Trajectory {
    const length = Math.floor(this.stepAt(end) / stride) + 1;
    const thin = new Trajectory(this.columns, length);
    for (let step = 0; step < length; step++) thin.push(this.rows, stride * step * this.columns);
    return thin;
  }

  /** The same steps, the last one first. */
  reversed(): Trajectory {
    const reverse = new Trajectory(this.columns, this.length);
    for (let step = this.length - 1; step >= 0; step--)
      reverse.push(this.rows, step * this.columns);
    return reverse;
  }

  /** These steps, and then those of `later`, whose first is the last of these. */
  followedBy(later: Trajectory): Trajectory {
    const { columns } = this;
    const whole = new Trajectory(columns, this.length + later.length);
    whole.length = this.length + later.length - 1;
    whole.rows.set(this.rows.subarray(0, this.length * columns));
    whole.rows.set(later.rows.subarray(0, later.length * columns), (this.length - 1) * columns);
    return whole;
  }

  /** Adds `amount` to the time or the phase of every step. */
  shift(column: typeof T | typeof PHI, amount: number): void {
    for (let step = 0; step < this.length; step++)
      this.rows[step * this.columns + column] += amount;
  }

  /** The step at or before `t`. The search starts from the last answer, since times come in order. */
  stepAt(t: number): number {
    while (this.cursor > 0 && this.get(this.cursor, T) > t) this.cursor--;
    while (this.cursor < this.length - 1 && this.get(this.cursor + 1, T) <= t) this.cursor++;
    return this.cursor;
  }

  stateOf(step: number): State {
    return stateInRow(this.rows, step * this.columns, this.columns);
  }

  stateAt(t: number): State {
    const { rows, columns } = this;
    const first = columns * Math.max(0, Math.min(this.stepAt(t) - 1, this.length - HERMITE_POINTS));
    const last = first + HERMITE_POINTS * columns;
    const extra = columns > EXTRA ? new Array<number>((columns - EXTRA) / 2).fill(0) : undefined;
    const state = { r: 0, phi: 0, prstar: 0, pphi: 0, extra, omega: undefined };
    for (let i = first; i < last; i += columns) {
      let lagrange = 1;
      let slope = 0;
      for (let j = first; j < last; j += columns) {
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
      for (let n = 0, at = i + EXTRA; extra && n < extra.length; n++, at += 2)
        extra[n] += ofValue * rows[at] + ofRate * rows[at + 1];
    }
    return state;
  }
}

/** The state in the row of so many `columns` that begins at `rows[at]`. */
export function stateInRow(
  rows: Float64Array,
  at: number = 0,
  columns: number = rows.length,
): State {
  const extra = columns > EXTRA ? new Array<number>((columns - EXTRA) / 2) : undefined;
  for (let n = 0; extra && n < extra.length; n++) extra[n] = rows[at + EXTRA + 2 * n];
  return {
    r: rows[at + R],
    phi: rows[at + PHI],
    prstar: rows[at + PRSTAR],
    pphi: rows[at + PPHI],
    extra,
    omega: rows[at + OMEGA],
  };
}
