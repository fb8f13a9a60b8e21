import { expect, test } from "vitest";
import { fdWaveform, modes, waveform } from "../../runtime/index.ts";
import { periastron } from "../command.ts";

const eccentric = { q: 2, omegaAvg: 0.012, eccentricity: 0.3 };

test("the closest periastron and the last eccentricity are those of the orbit", () => {
  const { validity, dynamics, eccentricity } = modes({ ...eccentric, dt: 0.25 });
  const minima = dynamics.r.filter((x, j, r) => x < r[j - 1] && x <= r[j + 1]);
  expect(validity.closestPeriastron).toBeCloseTo(Math.min(...minima), 4);
  expect(validity.plungeEccentricity).toBe(eccentricity.eOmega.at(-1));
  expect(validity).toMatchObject({ validated: true, reasons: [] });
});

test("a circular orbit has no periastron, and a run that stops early no plunge", () => {
  expect(modes({ q: 2, omega0: 0.02 }).validity).toMatchObject({
    closestPeriastron: null,
    plungeEccentricity: 0,
  });
  expect(modes({ ...eccentric, duration: 900 }).validity.plungeEccentricity).toBeNull();
});

test.each([
  [{ q: 0.05 }, "the mass ratio is 20, above 3"],
  [{ spin2z: -0.5 }, "the larger spin is 0.5, above 0"],
  [{ eccentricity: 0.55 }, "the eccentricity is 0.55, above 0.3"],
  [{ omegaAvg: 0.035 }, "the eccentricity at the plunge is"],
  [{ omegaAvg: 0.085, eccentricity: 0.05 }, "its elements are extrapolated"],
])("%j lies outside the validated region", (changes, reason) => {
  const { validated, reasons } = modes({ ...eccentric, ...changes }).validity;
  expect(validated).toBe(false);
  expect(reasons.join()).toContain(reason);
});

test("both domains report it, and the command prints one line", async () => {
  const binary = { mass1: 60, mass2: 3, fLower: 30, eccentricity: 0.1 };
  expect(fdWaveform({ ...binary, deltaF: 0.125 }).validity.reasons).toEqual(
    waveform(binary).validity.reasons,
  );
  const run = (q) => periastron("waveform", "--q", q, "--omega0", "0.04", "--duration", "10");
  expect((await run("2")).stderr).toBe("");
  expect((await run("20")).stderr).toMatch(/^periastron: outside the validated region: .*20.*\n$/);
});

test("the closest periastron is never one from before the signal", () => {
  const orbit = { omegaAvg: 0.01, omegaRef: 0.011, eccentricity: 0.3, duration: 100, dt: 0.1 };
  for (let relAnomaly = 0; relAnomaly < 6; relAnomaly += 0.25) {
    const { validity, dynamics } = modes({ q: 2, ...orbit, relAnomaly, modes: ["2,2"] });
    if (validity.closestPeriastron !== null)
      expect(validity.closestPeriastron).toBeGreaterThan(Math.min(...dynamics.r) - 0.01);
  }
});
