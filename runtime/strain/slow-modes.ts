// On a circular orbit the co-rotating modes change only with the radiation reaction, so that most
// rows of their table can be interpolated between the others.
import { Lagrange, writeWeighted } from "../numerics/lagrange.ts";
import { T, type Trajectory } from "../orbit/trajectory.ts";
import type { RowEvaluator, Table } from "./grid.ts";

/** Every fourth row is four times an orbit, which still resolves a residual eccentricity. */
const STRIDE = 4;
const LAGRANGE_POINTS = 6;
/** Rows that are all evaluated: the integrator's short first steps, and the last few orbits. */
const [FIRST_ROWS, LAST_ROWS] = [16, 64];

/** Fills `table`, and has `modes` evaluate as few of its rows as it can. */
export function fillSlowTable(grid: Trajectory, table: Table, modes: RowEvaluator): void {
  const { values, width, length } = table;
  const reach = (STRIDE * LAGRANGE_POINTS) / 2;
  const isInterpolated = (row: number): boolean =>
    row % STRIDE > 0 && row > FIRST_ROWS + reach && row < length - LAST_ROWS;
  for (let row = 0; row < length; row++) if (!isInterpolated(row)) modes.evaluateRows(row, row + 1);

  const starts = Array.from({ length: LAGRANGE_POINTS }, (_, k) => k);
  const times = starts.slice();
  const lagrange = new Lagrange(times);
  for (let before = 0; before < length; before += STRIDE) {
    if (!isInterpolated(before + 1)) continue;
    for (let k = 0, row = before + STRIDE - reach; k < LAGRANGE_POINTS; k++, row += STRIDE) {
      times[k] = grid.get(row, T);
      starts[k] = row * width;
    }
    lagrange.moveTo(times);
    for (let row = before + 1; isInterpolated(row); row++)
      writeWeighted(lagrange.at(grid.get(row, T)), values, starts, values, row * width, width);
  }
}
