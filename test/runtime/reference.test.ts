import { describe, expect, test } from "vitest";
import { approximants, describeApproximant, modes, waveform } from "../../runtime/index.ts";
import { mismatchAsIs, refusalOf } from "./binaries.ts";

/** The orbital frequency between the first two minima of r, or at the start if there are none. */
function firstMeanOmega({ dynamics: { t, r, phi } }) {
  const minima = [...r.keys()].filter((j) => r[j] < r[j - 1] && r[j] <= r[j + 1]);
  const [j, k] = minima.length > 1 ? minima : [0, 1];
  return (phi[k] - phi[j]) / (t[k] - t[j]);
}

describe.each(approximants)("%s", (approximant) => {
  const eccentricity = describeApproximant(approximant).eccentric ? 0.2 : 0;
  const common = { approximant, eccentricity, spin1z: 0.3, spin2z: -0.4, relAnomaly: 1 };
  const binary = { ...common, mass1: 36, mass2: 29, inclination: 1, coaPhase: 2 };

  test.each([
    [binary, 20],
    [{ ...binary, mass1: 12, mass2: 60 }, 16],
    [{ ...binary, mass1: 90, mass2: 60, eccentricity: eccentricity / 2 }, 20],
  ])("gives the same signal from any start, case %#", (given, fRef) => {
    const plain = waveform({ ...given, fLower: fRef });
    expect(waveform({ ...given, fLower: fRef, fRef }).hplus).toEqual(plain.hplus);
    expect(waveform({ ...given, fLower: fRef, fRef: 0 }).hplus).toEqual(plain.hplus);
    const [early, earlier, late] = [9, 7, 25].map((fLower) => waveform({ ...given, fLower, fRef }));
    expect(earlier.t.length).toBeGreaterThan(1.3 * early.t.length);
    expect(late.t.length).toBeLessThanOrEqual(plain.t.length);
    expect(early.tRef).toBe(plain.tRef);
    for (const other of [plain, early, late])
      expect(mismatchAsIs(other, earlier)).toBeLessThan(1e-9);
  });

  test.each([0.004, 0.006, 0.011])("starts at omegaAvg = %f", (omegaAvg) => {
    const result = modes({ ...common, q: 6, omegaAvg, omegaRef: 0.008, duration: 9000, dt: 0.5 });
    expect(Math.abs(firstMeanOmega(result) / omegaAvg - 1)).toBeLessThan(0.02);
    expect(result.t[0]).toBeCloseTo(-9000, -0.5);
  });

  test("starts at omega0, and has the phase 0 at the reference", () => {
    const { dynamics, tRef } = modes({ ...common, q: 4, omega0: 0.018, omegaRef: 0.02 });
    const { t, phi } = dynamics;
    const rates = phi.slice(1, 700).map((next, j) => next - phi[j]);
    expect(Math.max(...rates) / 0.018).toBeCloseTo(1.02, 1);
    expect(phi[Math.round(tRef - t[0])]).toBeCloseTo(0, 9);
  });

  test.each([0, eccentricity / 4])("runs 150 + 120 from 20 Hz, at e = %f", (eccentricity) => {
    const given = { approximant, mass1: 150, mass2: 120, fLower: 20, eccentricity };
    const { t, tRef, dynamics } = waveform(given);
    expect(t[0]).toBeLessThan(-0.4);
    const j = t.findIndex((time) => time >= tRef);
    const frequency = (dynamics.phi[j] - dynamics.phi[j - 1]) / (t[j] - t[j - 1]) / Math.PI;
    expect(frequency).toBeCloseTo(20, eccentricity > 0 ? -1 : 1);
    expect(dynamics.phi[j]).toBeCloseTo(0, 1);
  });

  test("refuses a reference past the merger, with a remedy that works", () => {
    const given = { ...binary, fLower: 20, fRef: 500 };
    const { code, parameter, remedy, message } = refusalOf(() => waveform(given));
    expect([code, parameter]).toEqual(["START_TOO_CLOSE", "fRef"]);
    expect(message).toMatch(eccentricity > 0 ? /names another binary/ : /sets the phase/);
    expect(waveform({ ...given, ...remedy }).t.length).toBeGreaterThan(200);
  });

  test("refuses a start too early at once", () => {
    const given = { ...binary, eccentricity: 0, fLower: 0.01, fRef: 20 };
    expect(refusalOf(() => waveform(given))).toMatchObject({
      code: "TOO_LONG",
      parameter: "fLower",
    });
  });
});

test("an orbit traced back has the eccentricity with which it runs forwards to the reference", () => {
  const binary = { q: 2, spin1z: 0.5, eccentricity: 0.1, omegaAvg: 0.01, omegaRef: 0.02 };
  const { eccentricity, tRef } = modes(binary);
  const atReference = eccentricity.eOmega[eccentricity.t.findIndex((t) => t > tRef)];
  // Peters: e goes as the frequency to the power -19/18.
  expect(eccentricity.eOmega[0] / atReference / 2 ** (19 / 18)).toBeCloseTo(1, 0.7);
});

test("a start before the binary was bound is refused", () => {
  const given = { q: 1, eccentricity: 0.6, omegaRef: 0.012, omega0: 0.005, dt: 1e3 };
  expect(refusalOf(() => modes(given)).message).toContain("not yet bound");
});

test("PeriastronEHM is traced back from near its last stable orbit, as SEOBNRv5EHM is", () => {
  const binary = { mass1: 60, mass2: 25, eccentricity: 0.37, relAnomaly: 2, fRef: 20, fLower: 8 };
  const [ours, published] = ["PeriastronEHM", "SEOBNRv5EHM"].map(
    (approximant) => waveform({ ...binary, approximant }).eccentricity.eOmega[0],
  );
  expect(Math.abs(ours - published)).toBeLessThan(0.03);
});

test("SEOBNRv5HM has one signal from any start, though its reference is not post-adiabatic", () => {
  const binary = { approximant: "SEOBNRv5HM", mass1: 50, mass2: 40, spin1z: -0.5, fRef: 20 };
  const [plain, early] = [20, 6].map((fLower) => waveform({ ...binary, fLower }));
  expect(mismatchAsIs(plain, early)).toBeLessThan(1e-9);
  expect(Math.max(0, ...early.eccentricity.eOmega)).toBeLessThan(2e-3);
});
