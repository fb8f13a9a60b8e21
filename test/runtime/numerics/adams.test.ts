import { expect, test } from "vitest";
import { Adams } from "../../../runtime/numerics/adams.ts";

const system = (rates, tolerance) => ({
  rates: (y, f) => f.set(rates(y)),
  errorSize: (_, error) => Math.hypot(...error) / tolerance,
});

/** A Kepler orbit of e = 0.9 in plain time, whose steps must vary a hundredfold. */
function keplerRun(tolerance) {
  const e = 0.9;
  const rates = ([, x, y, vx, vy]) => [1, vx, vy, ...[x, y].map((z) => -z / Math.hypot(x, y) ** 3)];
  const start = [0, 1 - e, 0, 0, Math.sqrt((1 + e) / (1 - e))];
  const adams = new Adams(system(rates, tolerance), start, 1);
  let steps = 0;
  for (; adams.y[0] < 15; steps++) expect(adams.step()).toBe(true);
  const [t, x, y] = adams.y;
  let anomaly = t;
  for (let k = 0; k < 500; k++) anomaly = t + e * Math.sin(anomaly);
  const error = Math.hypot(x - Math.cos(anomaly) + e, y - Math.sqrt(1 - e * e) * Math.sin(anomaly));
  return { steps, error };
}

test("the error follows the tolerance, at the cost of a high order", () => {
  const [loose, tight] = [1e-8, 1e-12].map(keplerRun);
  expect(loose.error).toBeLessThan(1e-5);
  expect(tight.error).toBeLessThan(1e-9);
  expect(tight.steps / loose.steps).toBeLessThan(1e4 ** (1 / 10));
});

test("it stops at a singularity, with a finite state", () => {
  const adams = new Adams(
    system(([, y]) => [1, -1 / Math.sqrt(y)], 1e-10),
    [0, 1],
    1,
  );
  while (adams.step());
  expect(adams.y[0]).toBeCloseTo(2 / 3, 7);
  expect(adams.y[1]).toBeGreaterThan(0);
});

test("told the tolerance, it comes up to speed in fewer steps and is as accurate", () => {
  const [plain, planned] = [undefined, 1e-9].map((tolerance) => {
    const oscillator = system(([, x, v]) => [1, v, -x], 1e-9);
    const adams = new Adams(oscillator, [0, 0.3, 0], 0.18, tolerance);
    let steps = 0;
    for (; adams.y[0] < 3; steps++) adams.step();
    expect(Math.abs(adams.y[1] - 0.3 * Math.cos(adams.y[0]))).toBeLessThan(1e-9);
    return steps;
  });
  expect(planned).toBeLessThan(plain / 2);
});
