import fc from "fast-check";
import { expect, test } from "vitest";
import { modes } from "../../../runtime/index.ts";
import { readGeometric } from "../../../runtime/parameters.ts";
import { OMEGA, PRSTAR, T } from "../../../runtime/orbit/trajectory.ts";
import { evolve } from "../../../runtime/run.ts";
import { binaryOf } from "../binaries.ts";

/** At each step: the time to the merger, and the weight of the force's eccentric factors. */
function steps(given) {
  const [parameters] = readGeometric(given);
  const binary = binaryOf(given.q, given.spin1z, given.spin2z);
  const units = { physical: false, frequency: given.omega0, step: 1, mass: 1, allowAliasing: true };
  const { trajectory, merger, reaction } = evolve({
    ...parameters,
    ...units,
    frequencyName: "omega0",
    binary,
  });
  return Array.from({ length: trajectory.length }, (_, step) => {
    const { r, prstar, pphi } = trajectory.stateOf(step);
    const weight = binary.rhs.call({ r, prstar, pphi, ...reaction }).eccentricSwitch;
    const turns = step > 0 && trajectory.get(step - 1, PRSTAR) < 0 && prstar > 0;
    return {
      left: merger.tPeak - trajectory.get(step, T),
      r,
      omega: trajectory.get(step, OMEGA),
      weight,
      turns,
    };
  });
}

test("the factors are whole until 500 M before the merger, and off when the orbit ends", () => {
  const between = (low, high) =>
    fc.integer({ min: 0, max: 1000 }).map((n) => low + ((high - low) * n) / 1000);
  const binaries = fc.record({
    q: between(1, 20),
    spin1z: between(-0.99, 0.99),
    spin2z: between(-0.99, 0.99),
    omega0: between(0.02, 0.028),
    eccentricity: between(0, 0.9),
    relAnomaly: between(0, 6.28),
  });
  fc.assert(
    fc.property(binaries, (binary) => {
      const run = steps(binary);
      expect(run.every(({ left, weight }) => left < 500 || weight === 1)).toBe(true);
      expect(run.at(-1).weight).toBe(0);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("neither the switch nor the stop fires at a periastron inside r = 4", () => {
  const run = steps({ q: 100, spin1z: 0.9, spin2z: 0, omega0: 0.11, eccentricity: 0.6 });
  const close = run.filter(({ turns, r, left }) => turns && r < 4 && left > 500);
  expect(close.length).toBeGreaterThan(5);
  expect(close.every(({ weight }) => weight === 1)).toBe(true);
  expect(run.at(-1).r).toBeLessThan(2);
});

test("the merger moves smoothly as the eccentricity takes it across whole radial periods", () => {
  const times = Array.from(
    { length: 120 },
    (_, k) =>
      modes({
        q: 2,
        spin1z: 0.3,
        omega0: 0.035,
        eccentricity: 0.3 + k / 2000,
        dt: 50,
        modes: ["22"],
      }).t[0],
  );
  expect(times[0] - times.at(-1)).toBeGreaterThan(200);
  const bends = times.slice(2).map((time, k) => Math.abs(time - 2 * times[k + 1] + times[k]));
  expect(Math.max(...bends)).toBeLessThan(0.05);
});

test("a shallow last periastron, at which the frequency falls but r does not rise, is no plunge", () => {
  const binary = { q: 2.2734208168731946, spin2z: 0.8135212761412939, omega0: 0.03258536069040541 };
  const orbit = { eccentricity: 0.4267313332447255, relAnomaly: 1.5253080016481013 };
  for (const spin1z of [0.6269, 0.62695345, 0.62695347, 0.627])
    expect(steps({ ...binary, ...orbit, spin1z }).at(-1).r).toBeLessThan(2.7);
});
