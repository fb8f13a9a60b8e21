import { expect, test } from "vitest";
import { mismatch } from "../../runtime/analysis/mismatch.ts";
import { modes, waveform } from "../../runtime/index.ts";
import { SOLAR_MASS, difference, largest, usual } from "./binaries.ts";

const plus = (changes) => waveform({ ...usual, ...changes }).hplus;

test.each([0, 2])("a small eccentricity changes little, at anomaly %f", (relAnomaly) => {
  const circular = plus({ eccentricity: 0 });
  for (const eccentricity of [0, 1e-300, 1e-12, 0.99e-7, 1.01e-7, 1e-6, 1e-4])
    expect(difference(circular, plus({ eccentricity, relAnomaly }))).toBeLessThan(
      5e-6 + 300 * eccentricity,
    );
});

test("masses that are equal, or nearly, give the same strain", () => {
  const [equal, ...near] = [1, 1 + 1e-15, 1 - 1e-15].map((x) =>
    plus({ mass1: 10.1, mass2: 10.1 * x, deltaT: 1 / 8192 }),
  );
  for (const strain of near) expect(difference(equal, strain)).toBeLessThan(1e-5);
});

test("opposite spins give odd-m modes that are continuous through equal masses", () => {
  const [equal, ...near] = [1, 1 + 1e-9, 1 - 1e-9].map(
    (q) =>
      modes({ q, spin1z: 0.8, spin2z: -0.8, omega0: 0.02, eccentricity: 0.1, modes: "all" }).modes,
  );
  for (const name of ["2,2", "2,1", "3,1", "3,3", "4,1", "4,3", "5,5"]) {
    expect(largest(equal[name].re), name).toBeGreaterThan(1e-6);
    for (const other of near)
      expect(difference(equal[name].re, other[name].re), name).toBeLessThan(1e-4);
  }
});

test("swapping the bodies is a turn by π, with every mode", () => {
  const a = waveform({ ...usual, modes: "all", mass1: 10, mass2: 30, spin1z: 0.5, spin2z: -0.2 });
  const b = waveform({
    ...usual,
    modes: "all",
    mass1: 30,
    mass2: 10,
    spin1z: -0.2,
    spin2z: 0.5,
    coaPhase: Math.PI,
  });
  expect(difference(a.hplus, b.hplus)).toBeLessThan(1e-12);
  expect(difference(a.hcross, b.hcross)).toBeLessThan(1e-12);
  expect(a.modes["3,3"].re[9]).toBe(-b.modes["3,3"].re[9]);
});

test("time is zero at the last peak of the amplitude, at every rate and with every list of modes", () => {
  const binary = { q: 1, spin1z: 0.1, spin2z: 0.3, omega0: 0.03, eccentricity: 0.3 };
  const fine = modes({ ...binary, dt: 0.05 });
  const five = Object.values(fine.modes);
  const power = fine.t.map((_, j) =>
    five.reduce((sum, { re, im }) => sum + re[j] ** 2 + im[j] ** 2, 0),
  );
  expect(Math.abs(fine.t[power.indexOf(largest(power))])).toBeLessThanOrEqual(0.03);
  for (const rate of [1024, 4096, 16384])
    for (const list of [["22"], ["21", "44"], "all"])
      expect(modes({ ...binary, dt: 1 / (rate * 100 * SOLAR_MASS), modes: list }).t[0]).toBe(
        fine.t[0],
      );
});

test("a mode is the same whichever others are asked for", () => {
  const [one, all] = [["33"], "all"].map((list) =>
    modes({ q: 3, omega0: 0.03, eccentricity: 0.2, modes: list }),
  );
  expect(one.modes["3,3"]).toEqual(all.modes["3,3"]);
});

test("no stopping rule flips when a mass changes by 1e-15", () => {
  const binary = {
    spin1z: 0.98,
    spin2z: 0.6,
    omega0: 0.014,
    eccentricity: 0.42,
    dt: 2,
    modes: ["22"],
  };
  const [a, b] = [20, 20 * (1 + 1e-15)].map((q) => modes({ ...binary, q }));
  expect(Math.abs(a.t[0] - b.t[0])).toBeLessThan(1e-3);
  expect(difference(a.modes["2,2"].re, b.modes["2,2"].re)).toBeLessThan(1e-4);
});

test("the total mass only scales the waveform", () => {
  const light = waveform(usual);
  const heavy = waveform({
    ...usual,
    mass1: 3e9,
    mass2: 2e9,
    fLower: 20e-8,
    deltaT: 1e8 / 4096,
    distance: 1e8,
  });
  expect(heavy.t).toHaveLength(light.t.length);
  expect(difference(light.hplus, heavy.hplus)).toBeLessThan(1e-6);
  expect(
    difference(
      light.t,
      heavy.t.map((t) => t / 1e8),
    ),
  ).toBeLessThan(1e-8);
});

test("a wide circular orbit has the quadrupole formula's strain", () => {
  const { hplus, hcross, t } = waveform({
    ...usual,
    eccentricity: 0,
    fLower: 1e-3,
    deltaT: 10,
    duration: 2000,
    distance: 100,
    modes: ["22"],
  });
  const mass = 50 * SOLAR_MASS;
  const size = (4 * 0.24 * mass * (Math.PI * mass * 1e-3) ** (2 / 3)) / (100 * 1.0292712505e14);
  const phase = t.map((time) => 2 * Math.PI * 1e-3 * (time - t[0]));
  const cos = Math.cos(usual.inclination);
  expect(
    difference(
      phase.map((x) => (-size * (1 + cos * cos) * Math.cos(x)) / 2),
      hplus,
    ),
  ).toBeLessThan(3e-4);
  expect(
    difference(
      phase.map((x) => -size * cos * Math.sin(x)),
      hcross,
    ),
  ).toBeLessThan(3e-4);
});

test("with a taper the strain is smooth in the phase, and past the taper it is untouched", () => {
  const at = (coaPhase, taper) => plus({ eccentricity: 0.3, coaPhase, taper });
  const sweep = Array.from({ length: 41 }, (_, k) => at((k * Math.PI) / 20, 0.1));
  // No mode turns faster than m = 5.
  for (let k = 1; k <= 40; k++) expect(difference(sweep[k], sweep[k - 1])).toBeLessThan(0.45);
  expect(difference(sweep[0], sweep[40])).toBeLessThan(1e-12);
  expect(sweep[0][0]).toBeCloseTo(0, 40);
  expect(sweep[0].subarray(410)).toEqual(at(0, false).subarray(410));
});

test.each([0.01, 1, 1000, 2500])(
  "a duration of %f gives the head of the whole run, and ends at t = 0",
  (duration) => {
    const binary = { q: 2, omega0: 0.02, eccentricity: 0.2 };
    const [whole, head] = [undefined, duration].map((duration) => modes({ ...binary, duration }));
    expect(head.t).toHaveLength(Math.floor(duration) + 1);
    expect(head.t[0]).toBe(-duration);
    expect(head.dynamics.t).toEqual(head.t);
    for (const name in whole.modes)
      expect(difference(whole.modes[name].re, head.modes[name].re)).toBeLessThan(1e-12);
  },
);

test("a duration beyond the ringdown changes nothing, and the parameters give the run again", () => {
  const first = waveform({ ...usual, modes: [[2, 2], "33", "2,-1"], meanAnomaly: 1 });
  expect(Object.keys(first.modes)).toEqual(["2,2", "3,3", "2,-1"]);
  const again = waveform({ ...JSON.parse(JSON.stringify(first.parameters)), duration: 100 });
  expect(again.hplus).toEqual(first.hplus);
  expect(structuredClone(first).modes["2,-1"].re).toEqual(first.modes["2,1"].re);
});

test("the three settings of corrections differ as they should", () => {
  const [all, onlyModes, none] = ["all", "modes", "none"].map((corrections) =>
    modes({ q: 2, omega0: 0.025, eccentricity: 0.3, corrections, modes: ["22", "20"] }),
  );
  expect(onlyModes.dynamics.phi).toEqual(none.dynamics.phi);
  expect(difference(all.dynamics.phi, none.dynamics.phi)).toBeGreaterThan(1e-3);
  expect(mismatch(onlyModes.modes["2,2"], none.modes["2,2"]).mismatch).toBeGreaterThan(1e-3);
  expect(largest(none.modes["2,0"].re)).toBe(0);
  expect(largest(onlyModes.modes["2,0"].re)).toBeGreaterThan(1e-3);
});
