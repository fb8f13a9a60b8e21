import { pixels } from "./markup.ts";

type Position = (value: number) => number;

/** Columns are finer than a pixel, so that the line stays sharp on a dense screen. */
const columnsPerPixel = 2;

/** The indices of the lowest and the highest value from `first` to before `end`, in their order. */
function extremesBetween(values: ArrayLike<number>, first: number, end: number): number[] {
  let [low, high] = [first, first];
  for (let i = first, least = NaN, most = NaN; i < end; i++) {
    if (values[i] < least || Number.isNaN(least)) least = values[(low = i)];
    if (values[i] > most || Number.isNaN(most)) most = values[(high = i)];
  }
  return low < high ? [low, high] : [high, low];
}

/** If so, the points of a column lie together, and most need not be placed. */
function rises(values: ArrayLike<number>, length: number): boolean {
  for (let i = 1; i < length; i++) if (!(values[i] >= values[i - 1])) return false;
  return true;
}

/**
 * The path of a line that lies between the pixels 0 and `width`. Of a run of points in one column it
 * keeps the lowest and the highest, so that a series of any length draws the same envelope in a
 * bounded size. The line breaks where a whole column has nothing that can be drawn.
 */
export function linePath(
  series: { x: ArrayLike<number>; y: ArrayLike<number> },
  toX: Position,
  toY: Position,
  width: number,
): string {
  const { x, y } = series;
  const length = Math.min(x.length, y.length);
  const columnAt = (i: number): number =>
    Math.floor(columnsPerPixel * Math.max(-1, Math.min(width + 1, toX(x[i]))));
  const isOutside = (column: number): boolean => column < 0 || column > columnsPerPixel * width;

  let path = "";
  let command = "M";
  const add = (i: number): boolean => {
    const [left, top] = [toX(x[i]), toY(y[i])];
    if (!Number.isFinite(left + top)) return false;
    path += `${command}${pixels(left)},${pixels(top)}`;
    command = "L";
    return true;
  };

  const canSkip = rises(x, length);
  for (let first = 0, end = 1; first < length; first = end++) {
    const column = columnAt(first);
    for (let skip = canSkip ? 2 : 0; skip > 1;) {
      const stays = end + skip <= length && columnAt(end + skip - 1) === column;
      if (stays) end += skip;
      skip = stays ? 2 * skip : skip / 2;
    }
    while (end < length && columnAt(end) === column) end++;
    // Outside the picture, only the points where the line leaves and comes back matter.
    const kept = isOutside(column) ? [first, end - 1] : extremesBetween(y, first, end);
    if (![...new Set(kept)].map(add).includes(true)) command = "M";
  }
  return path;
}
