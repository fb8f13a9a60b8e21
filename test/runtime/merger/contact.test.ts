import { expect, test } from "vitest";
import * as khalil2021 from "../../../generated/khalil2021/index.ts";
import { modes } from "../../../runtime/index.ts";
import { amplitude } from "../../validation/series.ts";
import { refusalOf } from "../binaries.ts";

/** Khalil2021 with a constant contactRadius. examples/tides has one that is generated. */
function touchingAt(radius: number) {
  const slots = { inputs: {}, outputs: { contactRadius: 0 } };
  const binary = Object.assign((_work, _input, output) => (output[0] = radius), slots);
  const procedures = { ...khalil2021.description.procedures, merger: "contact" };
  const description = { ...khalil2021.description, procedures };
  return { ...khalil2021, description, contact: { workSize: 0, binary } };
}
const binary = { q: 1.2, omega0: 0.025, eccentricity: 0.1, dt: 0.5 };

test("the run ends at the radius, at t = 0, with its modes whole", () => {
  const { t, dynamics, modes: series } = modes({ ...binary, model: touchingAt(6.5) });
  const [before, last] = dynamics.r.subarray(-2);
  expect(t.at(-1)).toBeGreaterThan(-binary.dt);
  expect(last - ((last - before) * t.at(-1)!) / binary.dt).toBeCloseTo(6.5, 4);
  const [earlier, latest] = amplitude(series["2,2"]).subarray(-2);
  expect(latest / earlier).toBeCloseTo(1, 2);
});

test("bodies too small to touch stop at the peak of the orbital frequency", () => {
  const { phi, r } = modes({ ...binary, dt: 0.05, model: touchingAt(0) }).dynamics;
  const [a, b, c] = phi.subarray(-3);
  expect(r.at(-1)).toBeLessThan(3);
  expect(Math.abs((c - b) / (b - a) - 1)).toBeLessThan(3e-4);
});

test("a start inside the radius, and a radius that is no length, are refused", () => {
  const inside = refusalOf(() => modes({ ...binary, model: touchingAt(13) }));
  expect(inside.code).toBe("START_TOO_CLOSE");
  expect(() => modes({ ...binary, ...inside.remedy, model: touchingAt(13) })).not.toThrow();
  expect(refusalOf(() => modes({ ...binary, model: touchingAt(NaN) })).code).toBe("OUT_OF_RANGE");
});
