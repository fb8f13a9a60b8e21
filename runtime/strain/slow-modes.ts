// On a circular orbit the co-rotating modes change only with the radiation reaction, so that most
// rows of their table can be interpolated between the others.
import { T, type Trajectory } from "../orbit/trajectory.ts";
import type { Table } from "./grid.ts";

/** Every fourth row is four times an orbit, which still resolves a residual eccentricity. */
const STRIDE = 4;
const LAGRANGE_POINTS = 6;
/** Rows that are all evaluated: the integrator's short first steps, and the last few orbits. */
const [FIRST_ROWS, LAST_ROWS] = [16, 64];

/** Fills `table`, and calls `evaluate` for as few of its rows as it can. */
export function fillSlowTable(
  grid: Trajectory,
  table: Table,
  evaluate: (row: number) => void,
): void {
  const { values, width, length } = table;
  const reach = (STRIDE * LAGRANGE_POINTS) / 2;
  const isInterpolated = (row: number): boolean =>
    row % STRIDE > 0 && row > FIRST_ROWS + reach && row < length - LAST_ROWS;
  for (let row = 0; row < length; row++) if (!isInterpolated(row)) evaluate(row);

  const offsets = new Float64Array(LAGRANGE_POINTS);
  for (let row = 0; row < length; row++) {
    if (!isInterpolated(row)) continue;
    const first = row - (row % STRIDE) + STRIDE - reach;
    for (let k = 0; k < LAGRANGE_POINTS; k++)
      offsets[k] = grid.get(first + k * STRIDE, T) - grid.get(row, T);
    for (let k = 0; k < LAGRANGE_POINTS; k++) {
      let numerator = 1;
      let denominator = 1;
      for (let j = 0; j < LAGRANGE_POINTS; j++) {
        if (j === k) continue;
        numerator *= offsets[j];
        denominator *= offsets[j] - offsets[k];
      }
      const weight = numerator / denominator;
      const source = (first + k * STRIDE) * width;
      for (let n = 0; n < width; n++) values[row * width + n] += weight * values[source + n];
    }
  }
}
