import {
  HERMITE_POINTS,
  HermitePolynomial,
  hermiteWeights,
  weighHermite,
} from "../numerics/hermite.ts";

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

/** Memory that is never written costs next to nothing, and copying does. */
const GROWTH = 4;

/** From the row `first` on, `count` revolutions have `period` rows each, at the same anomalies. */
export interface Repeat {
  first: number;
  period: number;
  count: number;
}

/** The steps of an orbit, and its dense output: Hermite's polynomial of degree 7 on four steps. */
export class Trajectory {
  readonly columns: number;
  rows: Float64Array;
  length = 0;
  repeats: Repeat[] = [];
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
    const offset = this.lengthen(1);
    const { rows } = this;
    for (let k = 0; k < columns; k++) rows[offset + k] = source[start + k];
  }

  append(rows: Float64Array): void {
    const offset = this.lengthen(rows.length / this.columns);
    this.rows.set(rows, offset);
  }

  /** Makes room for so many more rows, and returns where they begin. */
  private lengthen(count: number): number {
    const offset = this.columns * this.length;
    this.length += count;
    if (this.columns * this.length > this.rows.length) {
      const rows = new Float64Array(GROWTH * this.columns * this.length);
      rows.set(this.rows);
      this.rows = rows;
    }
    return offset;
  }

  /** Appends the row that `source` has at the time `t`. */
  pushAt(source: Trajectory, t: number): void {
    const offset = this.lengthen(1);
    source.rowAt(t, this.rows, offset);
  }

  /** The same steps, the last one first. */
  reversed(): Trajectory {
    const reverse = new Trajectory(this.columns, this.length);
    for (let step = this.length - 1; step >= 0; step--)
      reverse.push(this.rows, step * this.columns);
    reverse.repeats = this.repeats
      .map((one) => ({ ...one, first: this.length - one.first - one.count * one.period }))
      .reverse();
    return reverse;
  }

  /**
   * These steps, and then those of `later`, whose first is the last of these. The integrator's first
   * steps are minute, and are left out where they would spoil the dense output beside a long one.
   */
  followedBy(later: Trajectory): Trajectory {
    const { columns, end } = this;
    const [before, after] = [end - this.get(this.length - 2, T), later.get(1, T) - end];
    let [kept, from] = [this.length - 1, 1];
    while (kept > 1 && end - this.get(kept - 1, T) < after / 2) kept--;
    while (from < later.length - 1 && later.get(from, T) - end < before / 2) from++;
    const whole = new Trajectory(columns, kept + 1 + later.length - from);
    whole.length = kept + 1 + later.length - from;
    whole.rows.set(this.rows.subarray(0, kept * columns));
    whole.rows.set(later.rows.subarray(0, columns), kept * columns);
    whole.rows.set(
      later.rows.subarray(from * columns, later.length * columns),
      (kept + 1) * columns,
    );
    const moved = later.repeats.map((one) => ({ ...one, first: one.first + kept + 1 - from }));
    whole.repeats = [...this.repeats, ...moved];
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

  /** When the azimuth is `phi`: by a cubic between two steps, and then Newton's method. */
  timeOfPhase(phi: number): number {
    while (this.cursor > 0 && this.get(this.cursor, PHI) > phi) this.cursor--;
    while (this.cursor < this.length - 2 && this.get(this.cursor + 1, PHI) <= phi) this.cursor++;
    const step = Math.min(this.cursor, this.length - 2);
    const gap = this.get(step + 1, PHI) - this.get(step, PHI);
    const time = this.get(step + 1, T) - this.get(step, T);
    const first = gap / this.get(step, OMEGA) - time;
    const second = gap / this.get(step + 1, OMEGA) - time;
    const x = (phi - this.get(step, PHI)) / gap;
    const t = this.get(step, T) + x * (time + (1 - x) * ((1 - x) * first - x * second));
    const slope = time + (1 - x) * (1 - 3 * x) * first - x * (2 - 3 * x) * second;
    return t + ((phi - this.stateAt(t).phi) * slope) / gap;
  }

  stateOf(step: number): State {
    return stateInRow(this.rows, step * this.columns, this.columns);
  }

  /** Writes the whole row at a time. Its rates are the derivatives of the dense output. */
  rowAt(t: number, into: Float64Array, offset: number): void {
    const { rows, columns } = this;
    const a = this.weighAt(t);
    const [b, c, d] = [a + columns, a + 2 * columns, a + 3 * columns];
    const w = hermiteWeights;
    into[offset + T] = t;
    for (let n = R; n < columns; n = n === PPHI ? EXTRA : n + (n < PPHI ? 1 : 2)) {
      const rate = n + (n < EXTRA ? RATE : 1);
      // The weights of the values sum to 1, and their differences lose fewer digits.
      const y = rows[a + n];
      const yb = rows[b + n] - y;
      const yc = rows[c + n] - y;
      const yd = rows[d + n] - y;
      const fa = rows[a + rate];
      const fb = rows[b + rate];
      const fc = rows[c + rate];
      const fd = rows[d + rate];
      into[offset + n] =
        w[4] * yb + w[8] * yc + w[12] * yd + w[1] * fa + w[5] * fb + w[9] * fc + w[13] * fd + y;
      into[offset + rate] =
        w[6] * yb + w[10] * yc + w[14] * yd + w[3] * fa + w[7] * fb + w[11] * fc + w[15] * fd;
    }
  }

  stateAt(t: number): State {
    const { columns } = this;
    const first = this.weighAt(t);
    const extra = columns > EXTRA ? new Array<number>((columns - EXTRA) / 2) : undefined;
    for (let n = 0; extra && n < extra.length; n++)
      extra[n] = this.weighted(first + EXTRA + 2 * n, 1);
    return {
      r: this.weighted(first + R, RATE),
      phi: this.weighted(first + PHI, RATE),
      prstar: this.weighted(first + PRSTAR, RATE),
      pphi: this.weighted(first + PPHI, RATE),
      extra,
      omega: undefined,
    };
  }

  /** The dense output of the variable at `rows[at]`, whose rate stands `toRate` further on. */
  private weighted(at: number, toRate: number): number {
    const { rows, columns } = this;
    let sum = 0;
    for (let k = 0; k < hermiteWeights.length; k += 4, at += columns)
      sum += hermiteWeights[k] * rows[at] + hermiteWeights[k + 1] * rows[at + toRate];
    return sum;
  }

  /** One of r, φ, prstar and pphi at so many times, from `tFirst` on in steps of `dt`. */
  series(column: number, tFirst: number, dt: number, count: number): Float64Array {
    const values = new Float64Array(count);
    const polynomial = new HermitePolynomial();
    for (let j = 0; j < count;) {
      const step = this.stepAt(tFirst + j * dt);
      const first = this.denseFrom(step);
      for (let k = 0, n = first; k < HERMITE_POINTS; k++, n++)
        polynomial.setPoint(k, this.get(n, T), this.get(n, column), this.get(n, column + RATE));
      polynomial.complete();
      const end = step + 1 < this.length ? this.get(step + 1, T) : Infinity;
      do values[j] = polynomial.at(tFirst + j * dt);
      while (++j < count && tFirst + j * dt < end);
    }
    return values;
  }

  /** The first of the steps through which the dense output passes after `step`. */
  private denseFrom(step: number): number {
    return Math.max(0, Math.min(step - 1, this.length - HERMITE_POINTS));
  }

  /** Sets `hermiteWeights` for a time, and returns where in `rows` their steps begin. */
  private weighAt(t: number): number {
    const step = this.denseFrom(this.stepAt(t));
    weighHermite(t, this.rows, step * this.columns, this.columns);
    return step * this.columns;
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
