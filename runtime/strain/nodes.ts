// The points of an orbit at which its modes are evaluated.
import { PPHI, R, T, Trajectory } from "../orbit/trajectory.ts";

/**
 * A step counts as one up to the first of these lengths, as two from the second to the third, and as
 * more beyond that. Lengths are in pphi dt/r², which is the turn of a wide orbit.
 */
const [SHORT, LONG, LONGEST] = [0.185, 0.36, 0.42];

/** What the step up to a row counts as. That is continuous, so that the nodes move smoothly. */
function weightOf(trajectory: Trajectory, step: number): number {
  const time = trajectory.get(step, T) - trajectory.get(step - 1, T);
  const length =
    (time * trajectory.get(step, PPHI)) / (trajectory.get(step, R) * trajectory.get(step - 1, R));
  if (length <= SHORT) return 1;
  if (length <= LONG) return 1 + (length - SHORT) / (LONG - SHORT);
  return 2 * Math.max(1, length / LONGEST);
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
