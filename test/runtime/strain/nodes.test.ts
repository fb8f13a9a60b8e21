import { expect, test } from "vitest";
import { EXTRA, OMEGA, PHI, PPHI, R, T, Trajectory } from "../../../runtime/orbit/trajectory.ts";
import { nodesOf } from "../../../runtime/strain/nodes.ts";

/** A circular orbit with phi = t, in so many steps of one length. */
function evenSteps(turn, count) {
  const trajectory = new Trajectory();
  for (let step = 0; step <= count; step++) {
    const row = new Float64Array(EXTRA);
    row[T] = row[PHI] = turn * step;
    row[R] = row[PPHI] = row[OMEGA] = 1;
    trajectory.push(row);
  }
  return trajectory;
}
const phasesOf = (nodes) => Array.from({ length: nodes.length }, (_, k) => nodes.get(k, PHI));

test("short steps give every other row as it is", () => {
  expect(phasesOf(nodesOf(evenSteps(0.125, 6), 2, Infinity))).toEqual([0, 0.25, 0.5, 0.75]);
});

test("whatever the step, the nodes are even, close enough, and move smoothly with it", () => {
  let previous = 0.3;
  for (let turn = 0.15; turn < 0.6; turn += 0.001) {
    const phases = phasesOf(nodesOf(evenSteps(turn, 20), 2, Infinity));
    phases.forEach((phi, k) => expect(phi).toBeCloseTo(k * phases[1], 12));
    expect(phases[1]).toBeLessThan(0.421);
    expect(Math.abs(phases[1] - previous)).toBeLessThan(0.003);
    previous = phases[1];
  }
});

test.each([0, 1, 6, 7])("revolutions that repeat from row %i keep their rows", (first) => {
  const trajectory = evenSteps(0.125, 40);
  trajectory.repeats = [{ first, period: 8, count: 3 }];
  const nodes = nodesOf(trajectory, 2, Infinity);
  const [repeat] = nodes.repeats;
  expect(repeat).toMatchObject({ period: 4, count: 3 });
  const phases = phasesOf(nodes);
  for (let k = 0; k < 12; k++) expect(phases[repeat.first + k]).toBe(0.125 * (first + 2 * k));
  phases.slice(1).forEach((phi, k) => expect(phi - phases[k]).toBeGreaterThanOrEqual(0.125));
});
