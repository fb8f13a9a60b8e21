// At a given anomaly the co-rotating modes change slowly from one revolution to the next, so where
// the rows of a trajectory repeat, most revolutions of their table can be interpolated.
import { Lagrange, writeWeighted } from "../numerics/lagrange.ts";
import { EXTRA, type Repeat, T, type Trajectory } from "../orbit/trajectory.ts";
import type { RowEvaluator, Table } from "./grid.ts";

const LAGRANGE_POINTS = 6;
/** A revolution is evaluated whenever the radial period has changed by this part. */
const PERIOD_CHANGE = 0.06;
/**
 * And whenever one of the model's own variables has changed by this much, but for whole turns. In a
 * long inspiral SEOBNRv5EHM's ζ can slip against the orbit, within a few dozen revolutions.
 */
const DRIFT = 0.01;

function hasDrifted(grid: Trajectory, from: number, to: number): boolean {
  for (let column = EXTRA; column < grid.columns; column += 2) {
    const turns = (grid.get(to, column) - grid.get(from, column)) / (2 * Math.PI);
    if (2 * Math.PI * Math.abs(turns - Math.round(turns)) > DRIFT) return true;
  }
  return false;
}

/** The revolutions to evaluate, the first and the last among them. */
function chooseRevolutions(grid: Trajectory, { first, period, count }: Repeat): number[] {
  const duration = (n: number): number =>
    grid.get(first + (n + 1) * period - 1, T) - grid.get(first + n * period, T);
  const widest = count / LAGRANGE_POINTS;
  const chosen = [0];
  for (let n = 1, last = 0; n < count; n++) {
    const isDue = n - last >= widest || duration(n) < (1 - PERIOD_CHANGE) * duration(last);
    if (isDue || hasDrifted(grid, first + last * period, first + n * period) || n === count - 1)
      chosen.push((last = n));
  }
  return chosen;
}

function interpolateBetween(table: Table, { first, period }: Repeat, known: number[]): void {
  const { values, width } = table;
  const size = period * width;
  const knownStarts = known.map((n) => first * width + n * size);
  for (let k = 1; k < known.length; k++) {
    const from = Math.max(0, Math.min(k - LAGRANGE_POINTS / 2, known.length - LAGRANGE_POINTS));
    const lagrange = new Lagrange(known.slice(from, from + LAGRANGE_POINTS));
    const starts = knownStarts.slice(from, from + LAGRANGE_POINTS);
    for (let n = known[k - 1] + 1; n < known[k]; n++)
      writeWeighted(lagrange.at(n), values, starts, values, first * width + n * size, size);
  }
}

/** Fills `table`, and has `modes` evaluate as few of its rows as it can. */
export function fillRepeatingTable(grid: Trajectory, table: Table, modes: RowEvaluator): void {
  let done = 0;
  for (const repeat of grid.repeats) {
    const { first, period, count } = repeat;
    if (count <= LAGRANGE_POINTS || first >= table.length) continue;
    modes.evaluateRows(done, first);
    const known = chooseRevolutions(grid, repeat);
    for (const n of known) modes.evaluateRows(first + n * period, first + (n + 1) * period);
    interpolateBetween(table, repeat, known);
    done = first + count * period;
  }
  modes.evaluateRows(done, table.length);
}
