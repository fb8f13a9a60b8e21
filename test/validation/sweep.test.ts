import { expect, test } from "vitest";
import { distance, largestJump } from "./continuity.ts";
import { SMOOTH, exceeded, inspect } from "./inspect.ts";
import { type Region, faults, tryBinary } from "./population.ts";

test.each<[string, Region]>([
  ["Khalil2021", "core"],
  ["Khalil2021", "wide"],
  ["SEOBNRv5EHM", "core"],
])("%s: seeded binaries of the %s region end smoothly", (approximant, region) => {
  const outcomes = Array.from({ length: 40 }, (_, seed) => tryBinary(region, seed, approximant));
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

test("one periastron that radiates the whole energy of the fade leaves no kink", () => {
  const measures = inspect({
    q: 1.19418421748277,
    spin1z: 0.4169340993822246,
    spin2z: 0.2259112793607223,
    eccentricity: 0.8869411174845607,
    relAnomaly: 1.8945689268826165,
    omega0: 0.12532878647913648,
  });
  expect(exceeded(measures, SMOOTH)).toEqual([]);
});
