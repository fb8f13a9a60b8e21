import { expect, test } from "vitest";
import { modes, waveform } from "../../runtime/index.ts";
import data from "./data/pyseobnr.json";
import { geometricBinary, physicalBinary } from "./eccentric-binaries.ts";
import { SIX_MODES, keptSamples, unfittedMismatch } from "./pyseobnr.ts";

const seeded = (strains) => strains.flatMap((strain, seed) => (strain ? [[seed, strain]] : []));

function difference(ours: Float64Array[], theirs: number[][], length: number) {
  const kept = ours.flatMap((series) => keptSamples(length).map((j) => series[j] ?? 0));
  return unfittedMismatch(kept, Float64Array.from(theirs.flat()));
}

const modeDifferences = (binary, { series, length }) => {
  const ours = modes(binary).modes;
  return SIX_MODES.map((key, k) =>
    difference([ours[key].re, ours[key].im], series.slice(2 * k, 2 * k + 2), length),
  );
};

test.each(seeded(data.geometric))("the modes of binary %i are pyseobnr's", (seed, strain) => {
  const [leading, ...others] = modeDifferences(geometricBinary(seed), strain);
  expect(leading).toBeLessThan(1e-4);
  expect(Math.max(...others)).toBeLessThan(1e-3);
});

test.each(seeded(data.physical))("h+, hx and t of binary %i are pyseobnr's", (seed, strain) => {
  const binary = physicalBinary(seed);
  const { t, hplus, hcross } = waveform(binary);
  expect(difference([hplus, hcross], strain.series, strain.length)).toBeLessThan(1e-4);
  expect(Math.abs(t[0] - strain.epoch)).toBeLessThan(0.1 * binary.deltaT);
});

test("the comparison tells the eccentric force from the circular one", () => {
  const binary = { ...geometricBinary(0), corrections: "modes" };
  expect(modeDifferences(binary, data.geometric[0])[0]).toBeGreaterThan(1e-2);
});

test.each([0, 0.3, 0.7])("the default settings cost under 1e-7 at e = %f", (eccentricity) => {
  const omegaAvg = ((1 - eccentricity ** 2) / 14) ** 1.5;
  const binary = { approximant: "SEOBNRv5EHM", q: 3, spin1z: 0.5, eccentricity, omegaAvg, dt: 2 };
  const [quick, exact] = [binary, { ...binary, tolerance: 1e-9, direct: true }].map(modes);
  for (const key of SIX_MODES)
    expect(unfittedMismatch(quick.modes[key].re, exact.modes[key].re)).toBeLessThan(1e-7);
});

test("the interpolated modes of a circular orbit cost under 1e-7", () => {
  const binary = { approximant: "SEOBNRv5HM", q: 3, spin1z: 0.9, omega0: 0.02, dt: 4 };
  const [quick, exact] = [binary, { ...binary, direct: true }].map(modes);
  for (const key in quick.modes)
    expect(unfittedMismatch(quick.modes[key].re, exact.modes[key].re)).toBeLessThan(1e-7);
});
