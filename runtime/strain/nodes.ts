// The points of an orbit at which its modes are evaluated.
import { PHI, T, Trajectory } from "../orbit/trajectory.ts";

/** A step counts as one up to the first of these turns of the orbit, and as two from the second to the third. */
const [SHORT_TURN, LONG_TURN, LONGEST_TURN] = [0.181, 0.3, 0.362];

/** What the step up to a row counts as. That is continuous, so that the nodes move smoothly. */
function weightOf(trajectory: Trajectory, step: number): number {
  const turn = trajectory.get(step, PHI) - trajectory.get(step - 1, PHI);
  if (turn <= SHORT_TURN) return 1;
  if (turn <= LONG_TURN) return 1 + (turn - SHORT_TURN) / (LONG_TURN - SHORT_TURN);
  return 2 * Math.max(1, turn / LONGEST_TURN);
}

/**
 * Appends a node for every `stride` steps after `first`, up to `last`. Returns the steps by which the
 * last of those nodes falls short of `last`.
 */
function appendBetween(
  nodes: Trajectory,
  trajectory: Trajectory,
  [first, last]: [number, number],
  stride: number,
): number {
  let passed = 0;
  for (let step = first + 1; step <= last; step++) {
    const weight = weightOf(trajectory, step);
    const t = trajectory.get(step, T);
    for (passed += weight; passed >= stride;) {
      passed -= stride;
      if (passed === 0) nodes.push(trajectory.rows, step * trajectory.columns);
      else nodes.pushAt(trajectory, t - (passed / weight) * (t - trajectory.get(step - 1, T)));
    }
  }
  return passed;
}

/** A node for every `stride` steps up to the time `end`. Revolutions that repeat still do. */
export function nodesOf(trajectory: Trajectory, stride: number, end: number): Trajectory {
  const last = trajectory.stepAt(end);
  let steps = 0;
  for (let step = 1; step <= last; step++) steps += weightOf(trajectory, step);
  const room = Math.ceil(steps / stride) + 1 + trajectory.repeats.length;
  const nodes = new Trajectory(trajectory.columns, room);
  nodes.push(trajectory.rows);
  let done = 0;
  for (const { first, period, count: whole } of trajectory.repeats) {
    const count = Math.min(whole, Math.floor((last - first) / period));
    if (count < 1 || period % stride !== 0) continue;
    // Two nodes much closer than their neighbours would spoil the differences.
    if (appendBetween(nodes, trajectory, [done, first], stride) < stride / 2) nodes.length--;
    nodes.repeats.push({ first: nodes.length, period: period / stride, count });
    done = first + count * period - stride;
    for (let step = first; step <= done; step += stride)
      nodes.push(trajectory.rows, step * trajectory.columns);
  }
  appendBetween(nodes, trajectory, [done, last], stride);
  return nodes;
}
