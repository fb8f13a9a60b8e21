// The points of an orbit at which its modes are evaluated.
import { PHI, T, Trajectory } from "../orbit/trajectory.ts";

/** A step that turns the orbit by more than the first angle counts once more for each of the second. */
const [WIDEST_TURN, FURTHER_TURN] = [0.181, 0.12];

/**
 * Appends a row for every `stride` steps after `first`, up to `last`. Returns the steps by which the
 * last of those rows falls short of `last`.
 */
function appendBetween(
  nodes: Trajectory,
  trajectory: Trajectory,
  [first, last]: [number, number],
  stride: number,
): number {
  let passed = 0;
  for (let step = first + 1; step <= last; step++) {
    const turn = trajectory.get(step, PHI) - trajectory.get(step - 1, PHI);
    const weight = 1 + Math.max(0, turn - WIDEST_TURN) / FURTHER_TURN;
    const t = trajectory.get(step, T);
    for (passed += weight; passed >= stride;) {
      passed -= stride;
      if (passed === 0) nodes.push(trajectory.rows, step * trajectory.columns);
      else nodes.pushAt(trajectory, t - (passed / weight) * (t - trajectory.get(step - 1, T)));
    }
  }
  return passed;
}

/** A row for every `stride` steps up to the time `end`. Revolutions that repeat still do. */
export function nodesOf(trajectory: Trajectory, stride: number, end: number): Trajectory {
  const last = trajectory.stepAt(end);
  const nodes = new Trajectory(trajectory.columns, Math.ceil(last / stride) + 1024);
  nodes.push(trajectory.rows);
  let done = 0;
  for (const { first, period, count: whole } of trajectory.repeats) {
    const count = Math.min(whole, Math.floor((last - first) / period));
    if (count < 1 || first <= done) continue;
    // Two rows much closer than their neighbours would spoil the differences.
    if (appendBetween(nodes, trajectory, [done, first], stride) < stride / 2) nodes.length--;
    nodes.repeats.push({ first: nodes.length, period: period / stride, count });
    done = first + count * period - stride;
    for (let step = first; step <= done; step += stride)
      nodes.push(trajectory.rows, step * trajectory.columns);
  }
  appendBetween(nodes, trajectory, [done, last], stride);
  return nodes;
}
