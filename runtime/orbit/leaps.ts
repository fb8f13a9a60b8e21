// A long inspiral by leaps over many revolutions. One revolution differs little from the next, so
// a few are integrated, and those between are interpolated in the logarithm of the binding energy.
// This is a multirevolution method of Adams' type: Graf and Bettis, Celest. Mech. 11, 433 (1975).
import { type Step, stepsUpTo } from "../numerics/adams.ts";
import { Lagrange, writeWeighted } from "../numerics/lagrange.ts";
import { type Flow, longestStep } from "./motion.ts";
import { Revolution } from "./revolution.ts";
import { EXTRA, PHI, PPHI, PRSTAR, R, RATE, T } from "./trajectory.ts";

/** Points closer together than this part of a leap would only magnify their errors. */
const CLOSEST = 0.3;
/** A shorter leap costs more than the integrator would. */
const SHORTEST = 2.5;
/** The longest leap, in the logarithm of the energy. */
const LONGEST = 0.06;
/** With more points than this, leaps would be stable only if the corrected revolution were integrated too. */
const POINTS = 7;
/** How the next leap grows, by the error of the last. With so few choices, rounding seldom sways one. */
const GROWTHS = [
  [0.01, 2],
  [0.1, 1.3],
  [0.5, 1],
  [1, 0.75],
];
/** Rows are added for the revolutions to come. Leaps end where those need more, or far fewer. */
const [SPARE_ROWS, MOST_SPARE_ROWS] = [1.2, 2.5];
/** The integrator's step is shortened by powers of this ratio, until its mean error is this part of the tolerance. */
const [STEP_RATIO, STEP_AIM] = [1.1, 0.2];
/** An orbit that needs shorter steps than this is past the range of the model's series. */
const SHORTEST_STEP = 0.003;
/** The least energy that a revolution must lose, in units of the total mass. */
const LEAST_DECAY = 100 * Number.EPSILON;
/** The most azimuth between two rows, as between the integrator's longest steps on a wide orbit. */
const WIDEST_GAP = 0.18;

/** The rows that a revolution needs. Its harmonics of the anomaly fall as exp(-n acosh(1/e)). */
const rowsFor = ({ end, eccentricity }: Revolution): number =>
  Math.max(Math.abs(end[PHI]) / WIDEST_GAP, 70 / Math.acosh(1 / eccentricity));

/** An integrated revolution. */
interface Point {
  logEnergy: number;
  revolution: Revolution;
  /** The row from which it starts, with zero for the time, the phase and the rates. */
  origin: Float64Array;
  /** What it adds to the state. */
  change: Float64Array;
  /** Where its rows stand in `samples`, once they are needed. */
  offset?: number;
}

const isRate = (column: number): boolean =>
  column < EXTRA ? column >= R + RATE : (column - EXTRA) % 2 === 1;

/** The row with zero in place of each rate. */
function stateColumns(row: Float64Array): Float64Array {
  const state = row.slice();
  for (let n = 0; n < state.length; n++) if (isRate(n)) state[n] = 0;
  return state;
}

export interface Sink {
  /** Takes rows, and says whether the orbit is over. */
  append(rows: Float64Array): boolean;
}

export class Leaps {
  /** The rows of each revolution, which lie at the same parts of its azimuth. */
  rowsPerRevolution = 0;
  /** The whole revolutions that have been given so far. */
  revolutions = 0;
  private readonly flow: Flow;
  private readonly tolerance: number;
  private readonly orbits: number;
  private readonly state: Float64Array;
  private steps: Step[] = [];
  /** The latest first. */
  private points: Point[] = [];
  /** The rows of the points, less their origins. */
  private samples = new Float64Array(0);
  private sampled = 0;

  /** A leap may put the phase out by `tolerance`, in a run of about so many `orbits`. */
  constructor(flow: Flow, first: Float64Array, tolerance: number, orbits: number) {
    this.flow = flow;
    this.tolerance = tolerance;
    this.orbits = orbits;
    this.state = stateColumns(first);
  }

  /** Gives `sink` the rows of one revolution after another, for as long as leaps are of use. */
  run(sink: Sink): void {
    const first = this.firstPoint();
    if (!first || !this.isDecayResolved(first)) return;
    this.points = [first];
    this.rowsPerRevolution = 2 * Math.ceil((SPARE_ROWS * rowsFor(first.revolution)) / 2);
    const rows = new Float64Array(this.rowsPerRevolution * this.state.length);
    for (let length = 1; ;) {
      const leap = this.attempt(length);
      if (leap.error <= 1) {
        if (!this.isResolved(leap.points[0])) return;
        this.points.unshift(leap.points[0]);
        if (this.write(length, leap.points, rows, sink)) return;
      }
      const growth = GROWTHS.find(([error]) => leap.error <= error)?.[1] ?? 1 / 2;
      const wanted = Math.min(growth * length, (LONGEST / leap.span) * length);
      // The first leaps are short for want of points.
      const isUnderWay = this.points.length > 2 * POINTS || leap.span > LONGEST / 2;
      if (!(wanted >= (isUnderWay ? SHORTEST : 1))) return;
      length = Math.max(1, Math.round(Math.min(wanted, this.revolutions)));
    }
  }

  /** Chooses the steps that all the revolutions share, from a few lengths, so that rounding cannot. */
  private firstPoint(): Point | undefined {
    const { tolerance, direction } = this.flow;
    for (let h = longestStep(tolerance), k = 0; k < 4 && h > SHORTEST_STEP; k++) {
      this.steps = stepsUpTo(h, tolerance);
      const point = this.pointAt(this.state);
      // Into the past the eccentricity grows, and the error with it.
      const aim = direction > 0 ? STEP_AIM : STEP_AIM / 10;
      const excess = point ? point.revolution.error / aim : 1e3;
      if (excess <= 1) return point;
      h /= STEP_RATIO ** Math.ceil(Math.log(excess) / Math.log(STEP_RATIO) / 10);
    }
    return undefined;
  }

  /** On a very wide orbit a revolution changes the energy by less than its rounding. */
  private isDecayResolved({ logEnergy, revolution }: Point): boolean {
    const decay = Math.abs(this.logEnergy(revolution.end) - logEnergy) * Math.exp(logEnergy);
    return decay * this.flow.binary.nu > LEAST_DECAY;
  }

  private isResolved({ revolution }: Point): boolean {
    const spare = this.rowsPerRevolution / rowsFor(revolution);
    return spare >= 1 && spare <= MOST_SPARE_ROWS && revolution.error <= 1;
  }

  private logEnergy(state: Float64Array): number {
    return Math.log(-this.flow.binary.energy(state[R], state[PRSTAR], state[PPHI]));
  }

  private pointAt(state: Float64Array): Point | undefined {
    const logEnergy = this.logEnergy(state);
    const revolution = Number.isFinite(logEnergy)
      ? Revolution.from(this.flow, this.steps, state)
      : undefined;
    if (!revolution) return undefined;
    const origin = state.slice();
    origin[T] = origin[PHI] = 0;
    const change = stateColumns(revolution.end);
    for (let n = 0; n < change.length; n++) change[n] -= origin[n];
    return { logEnergy, revolution, origin, change };
  }

  /** The state after so many revolutions, whose changes are interpolated between `points`. */
  private after(length: number, points: readonly Point[]): Float64Array {
    const state = this.state.slice();
    const lagrange = new Lagrange(points.map(({ logEnergy }) => logEnergy));
    for (let done = 0; done < length; done++) {
      const weights = lagrange.at(this.logEnergy(state));
      for (let k = 0; k < points.length; k++) {
        const { change } = points[k];
        for (let n = 0; n < state.length; n++) state[n] += weights[k] * change[n];
      }
    }
    return state;
  }

  /** The latest points that are far enough apart for a leap of this `span`. */
  private earlierPoints(span: number): Point[] {
    const chosen = [this.points[0]];
    for (const point of this.points) {
      const gap = Math.abs(point.logEnergy - chosen[chosen.length - 1].logEnergy);
      if (gap > CLOSEST * span && chosen.length < POINTS - 1) chosen.push(point);
    }
    return chosen;
  }

  /** Predicts, integrates a revolution there, and corrects. The error is in units of the tolerance. */
  private attempt(length: number): { points: Point[]; span: number; error: number } {
    const here = this.logEnergy(this.state);
    const span = length * Math.abs(this.logEnergy(this.after(1, this.points.slice(0, 1))) - here);
    const earlier = this.earlierPoints(span);
    const predicted = this.pointAt(this.after(length, earlier));
    if (!predicted) return { points: [], span, error: Infinity };
    const points = [predicted, ...earlier];
    const corrected = this.after(length, points);
    const error = this.phaseError(corrected, this.after(length, points.slice(0, -1)), predicted);
    // A leap of one revolution interpolates nothing.
    return { points, span, error: length === 1 ? 0 : error };
  }

  /** What the difference of two states comes to in the phase, now and by the end of the inspiral. */
  private phaseError(a: Float64Array, b: Float64Array, point: Point): number {
    const { change, origin, revolution } = point;
    const difference = (column: number): number => Math.abs(a[column] - b[column]);
    const omega = change[PHI] / change[T];
    const decayPerPhase = Math.abs(change[PPHI] / change[PHI] / origin[PPHI]);
    // By the quadrupole formula the phase that is left to the merger goes as pphi^5.
    const toMerger = this.flow.direction > 0 ? 1 / (5 * decayPerPhase) : Infinity;
    const left = Math.min(toMerger, 2 * Math.PI * this.orbits);
    const shape = difference(PPHI) / a[PPHI] + Math.abs(this.logEnergy(a) - this.logEnergy(b));
    let now = difference(PHI) + omega * difference(T);
    // The model's own variables act on the flux, by about e²/2 of their error.
    const lasting = 1 + (left * revolution.eccentricity ** 2) / 2;
    for (let n = EXTRA; n < a.length; n += 2) now += lasting * difference(n);
    return (now + left * shape) / this.tolerance;
  }

  /** Gives `sink` so many revolutions, and moves the state to their end. True if it is over. */
  private write(length: number, points: readonly Point[], rows: Float64Array, sink: Sink): boolean {
    const { state } = this;
    const columns = state.length;
    const starts: number[] = [];
    for (const point of points) starts.push((point.offset ??= this.sample(point)));
    const lagrange = new Lagrange(points.map(({ logEnergy }) => logEnergy));
    for (let done = 0; done < length; done++) {
      writeWeighted(lagrange.at(this.logEnergy(state)), this.samples, starts, rows, 0, rows.length);
      for (let n = 0; n < columns; n++) {
        if (isRate(n)) continue;
        const start = state[n];
        for (let at = n; at < rows.length; at += columns) rows[at] += start;
        state[n] = rows[rows.length - columns + n];
      }
      if (sink.append(rows)) return true;
      this.revolutions++;
    }
    return false;
  }

  private sample({ revolution, origin }: Point): number {
    const size = this.rowsPerRevolution * origin.length;
    const offset = size * this.sampled++;
    if (offset === this.samples.length) {
      const more = new Float64Array(Math.max(32 * size, 2 * offset));
      more.set(this.samples);
      this.samples = more;
    }
    const { samples } = this;
    revolution.sample(this.rowsPerRevolution, samples, offset);
    for (let at = offset; at < offset + size; at += origin.length)
      for (let n = 0; n < origin.length; n++) samples[at + n] -= origin[n];
    return offset;
  }
}
