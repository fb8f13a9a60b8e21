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

/** The machine's speed drifts, so two sides take seven turns. Ratios are the second's time over the first's. */
export async function inTurns(...sides: (() => number | Promise<number>)[]) {
  const turns: number[][] = [];
  while (turns.length < 7) turns.push([await sides[0](), await sides[1]()]);
  const [first, second] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
  const ratios = turns.map((turn) => turn[1] / turn[0]);
  return { first, second, ratio: median(ratios), least: Math.min(...ratios) };
}

/** In ms. V8 compiles what runs once a waveform only after thousands of them. */
export const WARM_UP = 10_000;
/** The length of a turn, in ms. */
export const TURN = 300;
