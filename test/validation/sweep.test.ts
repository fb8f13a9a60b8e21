import { expect, test } from "vitest";
import { distance, largestJump } from "./continuity.ts";
import { type Region, faults, tryBinary } from "./population.ts";

test.each<Region>(["core", "wide"])("seeded binaries of the %s region end smoothly", (region) => {
  const outcomes = Array.from({ length: 40 }, (_, seed) => tryBinary(region, seed));
  expect(outcomes.filter((outcome) => faults(outcome).length > 0)).toEqual([]);
  expect(outcomes.filter((outcome) => outcome.measures).length).toBeGreaterThan(25);
});

const binary = { q: 2, spin1z: 0.3, omega0: 0.04, eccentricity: 0.4 };

test("the waveform does not jump along a line of spins", () => {
  const { jump } = largestJump((s) => ({ ...binary, spin2z: 1.8 * s - 0.9 }), 30);
  expect(jump).toBeLessThan(1e-4);
});

test("the search for jumps finds one that is planted", () => {
  const line = (s: number) => ({ ...binary, spin2z: 0.1 * s + (s > 0.37 ? 0.002 : 0) });
  const { binary: found, jump } = largestJump(line, 30);
  expect(found.spin2z).toBeCloseTo(0.037, 8);
  expect(jump).toBeGreaterThan(1e-3);
});

test("a shallow last periastron, at which the orbit never turns outward, is no plunge", () => {
  const shallow = {
    q: 2.2734208168731946,
    spin2z: 0.8135212761412939,
    eccentricity: 0.4267313332447255,
    relAnomaly: 1.5253080016481013,
    omega0: 0.03258536069040541,
  };
  expect(distance({ ...shallow, spin1z: 0.62695 }, { ...shallow, spin1z: 0.62696 })).toBeLessThan(
    0.01,
  );
  expect(largestJump((s) => ({ ...shallow, spin1z: 0.5 + 0.3 * s }), 30).jump).toBeLessThan(1e-3);
});
