export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The CPU time of a call in ms, over as many as take `length` ms. */
export function batchTime(call: () => unknown, length: number) {
  const now = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  const start = now();
  let calls = 0;
  for (; now() - start < length; calls++) call();
  return (now() - start) / calls;
}

/** The median of nine batches, after a warm-up. */
export function milliseconds(call: () => unknown, warmUp = 1500) {
  batchTime(call, warmUp);
  return median(Array.from({ length: 9 }, () => batchTime(call, 100)));
}

export const printRow = (cells: unknown[], width = 13) =>
  console.log(cells.map((cell) => `${cell}`.padStart(width)).join(""));
