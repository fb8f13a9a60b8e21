import fc from "fast-check";
import { expect, test } from "vitest";
import * as model from "../../../generated/khalil2021/index.ts";
import type { ModeFits } from "../../../runtime/merger/fits.ts";
import { SingleRingdown } from "../../../runtime/merger/ringdown.ts";
import { Shapes } from "../../../runtime/merger/shapes.ts";

const [omega, gamma, startOmega, size, slope] = [0.55, 0.085, 0.36, 0.4, 0.01];
function ringdownAt(t: number, ...shape: ModeFits["shape"]) {
  const start = { amplitude: size, slope, phase: 1, omega: startOmega };
  const h = { re: 0, im: 0 };
  new SingleRingdown(new Shapes(model), { omega, gamma, shape } as ModeFits, start).write(t, h);
  return h;
}
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

test("it equals the form in which the papers print it", () => {
  const shapes = fc.tuple(between(0.02, 0.2), between(-2, 2), between(0.05, 0.3), between(0.1, 9));
  fc.assert(
    fc.property(shapes, between(0, 100), ([c1, c2, d1, d2], t) => {
      const c1c = ((slope + gamma * size) * Math.cosh(c2) ** 2) / c1;
      const c2c = size - c1c * Math.tanh(c2);
      const d1c = ((omega - startOmega) * (1 + d2)) / (d1 * d2);
      const ours = ringdownAt(t, c1, c2, d1, d2);
      const amplitude = Math.exp(-gamma * t) * (c1c * Math.tanh(c1 * t + c2) + c2c);
      const phase = 1 - omega * t - d1c * Math.log((1 + d2 * Math.exp(-d1 * t)) / (1 + d2));
      expect(ours.re).toBeCloseTo(amplitude * Math.cos(phase), 12);
      expect(ours.im).toBeCloseTo(amplitude * Math.sin(phase), 12);
    }),
    { seed: 4 },
  );
});

test("it is continuous where c1 and d2 vanish, and the printed form divides by zero", () => {
  const [at, beside] = [0, 1e-9].map((x) => ringdownAt(20, x, 0.5, 0.1, x));
  expect(at.re).toBeCloseTo(beside.re, 7);
  expect(at.im).toBeCloseTo(beside.im, 7);
});
