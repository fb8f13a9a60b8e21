import { expect, test } from "vitest";
import { findRoot } from "../../../runtime/numerics/roots.ts";

test.each([
  ["a smooth function", (x) => Math.cos(x), Math.PI / 2, 12],
  ["a steep one", (x) => x ** 9 - 1, 1, 60],
  ["one that is infinite beyond its domain", (x) => (x > 0.7 ? Infinity : x * x - 0.25), 0.5, 15],
])("finds the zero of %s", (_, f, root, mostCalls) => {
  let calls = 0;
  expect(findRoot((x) => (calls++, f(x)), 0, 2, 1e-13)).toBeCloseTo(root, 11);
  expect(calls).toBeLessThan(mostCalls);
});

test("without a bracket it fails, and does not answer with an end", () => {
  expect(() => findRoot((x) => x * x + 1, -1, 2, 1e-9)).toThrow(
    "no root is bracketed: f(-1) = 2 and f(2) = 5",
  );
  expect(() => findRoot((x) => Math.sqrt(x) - 1, -1, 2, 1e-9)).toThrow("NaN");
  expect(findRoot((x) => x, 0, 1, 1e-9)).toBe(0);
});
