import { describe, expect, test } from "vitest";
import { mismatch } from "../../../runtime/analysis/mismatch.ts";
import { modes } from "../../../runtime/index.ts";
import { Lagrange } from "../../../runtime/numerics/lagrange.ts";
import { sampleWaveform } from "../../../runtime/waveform.ts";
import { difference } from "../binaries.ts";

const coarse = { mass1: 10, mass2: 5, spin1z: 0.5, deltaT: 1 / 16, allowAliasing: true };
const runOf = (given) => sampleWaveform({ ...coarse, modes: ["2,2"], ...given }).run;
const leapt = ({ trajectory }) =>
  trajectory.repeats.reduce((rows, { period, count }) => rows + period * count, 0) /
  trajectory.length;

describe.each(["Khalil2021", "SEOBNRv5EHM", "PeriastronEHM"])("%s", (approximant) => {
  test.each([
    { eccentricity: 0.01, fLower: 15 },
    { eccentricity: 0.3, fLower: 12, relAnomaly: 2 },
    { eccentricity: 0.7, fLower: 5 },
    { eccentricity: 0.15, fLower: 10, fRef: 25 },
  ])("leaps keep the phase within the tolerance: %j", (given) => {
    const fast = runOf({ approximant, ...given });
    const slow = runOf({ approximant, ...given, direct: true, tolerance: 1e-7 });
    expect(leapt(fast)).toBeGreaterThan(0.6);
    expect(leapt(slow)).toBe(0);
    for (let part = 0.01; part < 0.99; part += 0.0137) {
      const t = slow.tStart + part * (slow.merger.tPeak - slow.tStart);
      const [found, expected] = [fast, slow].map(({ trajectory }) => trajectory.stateAt(t));
      expect(Math.abs(found.phi - expected.phi)).toBeLessThan(1e-4);
      expect(Math.abs(found.r / expected.r - 1)).toBeLessThan(1e-4);
    }
  });
});

test("every mode is interpolated between revolutions as it is evaluated", () => {
  const binary = { q: 8, spin1z: 0.6, omegaAvg: 0.008, eccentricity: 0.3, dt: 4, modes: "all" };
  const [fast, slow] = [false, true].map((direct) => modes({ ...binary, direct }).modes);
  for (const name of ["2,2", "2,1", "2,0", "3,3", "3,1", "4,4", "5,5", "6,6"])
    expect(mismatch(fast[name].re, slow[name].re).mismatch, name).toBeLessThan(1e-7);
});

test("a duration that ends within the leaps gives the head of the whole signal", () => {
  const binary = { q: 3, omegaAvg: 0.002, eccentricity: 0.3, dt: 50, modes: ["2,2"] };
  const [head, more] = [4e5, 9e5].map((duration) => modes({ ...binary, duration }).modes["2,2"].re);
  expect(difference(head, more.subarray(0, head.length))).toBeLessThan(2e-5);
});

test("Lagrange's weights give a polynomial of their degree exactly", () => {
  const points = [3, -1, 0.5, 7];
  const cubic = (x) => x ** 3 - 2 * x + 5;
  const weights = new Lagrange(points).at(2);
  expect(points.reduce((sum, x, k) => sum + weights[k] * cubic(x), 0)).toBeCloseTo(cubic(2), 12);
});

test("an orbit too eccentric for fixed steps is integrated without them", () => {
  const binary = { q: 24, spin1z: -0.959, spin2z: -0.721, eccentricity: 0.99, relAnomaly: 5.22 };
  const given = { ...binary, approximant: "SEOBNRv5EHM", omega0: 0.02, dt: 1e3, modes: ["2,2"] };
  expect(modes(given).modes["2,2"].re.every(Number.isFinite)).toBe(true);
});

test("a revolution that no step is short enough for is given up", () => {
  const binary = { q: 100, spin1z: -0.2676125378813594, spin2z: 0.3403624879661946 };
  const orbit = { eccentricity: 0.8855214554816484, relAnomaly: 0.7307787198212432 };
  const given = { ...binary, ...orbit, approximant: "SEOBNRv5EHM", omega0: 0.1338788109646994 };
  expect(() => modes({ ...given, modes: ["2,2"] })).toThrow(/omega0 = 0.058 works/);
});

test("leaps follow the slip of SEOBNRv5EHM's anomaly against the orbit", () => {
  const binary = { q: 20, spin1z: -0.9, spin2z: -0.9, eccentricity: 0.5, omegaAvg: 0.0035 };
  const given = { ...binary, approximant: "SEOBNRv5EHM", dt: 12, modes: ["2,2"] };
  const [fast, slow] = [false, true].map((direct) => modes({ ...given, direct }).modes["2,2"].re);
  expect(mismatch(fast, slow).mismatch).toBeLessThan(3e-9);
});

describe.each(["Khalil2021", "SEOBNRv5EHM"])("%s", (approximant) => {
  test.each([
    [3e-7, 0.1],
    [2e-7, 0.1],
    [3e-7, 0.6],
    [5e-6, 0.3],
  ])(
    "a very wide orbit at omegaAvg = %f and e = %f is the direct one",
    (omegaAvg, eccentricity) => {
      const sampling = { duration: 1000 / omegaAvg, dt: 10 / omegaAvg, modes: ["2,2"] };
      const given = { approximant, q: 1, omegaAvg, eccentricity, ...sampling };
      const [fast, slow] = [false, true].map((direct) => modes({ ...given, direct }).dynamics.phi);
      expect(Math.abs(fast.at(-1) - slow.at(-1))).toBeLessThan(1e-4);
    },
  );

  test.each([1e-3, 1e-2])("a loose tolerance of %f holds too", (tolerance) => {
    const given = { approximant, q: 2, spin1z: 0.4, omegaAvg: 0.003, eccentricity: 0.1, dt: 20 };
    const [fast, slow] = [{ tolerance }, { tolerance: 1e-7, direct: true }].map(
      (settings) => modes({ ...given, modes: ["2,2"], ...settings }).dynamics.phi,
    );
    expect(Math.abs(fast[slow.length - 2] - slow.at(-2))).toBeLessThan(tolerance);
  });
});
