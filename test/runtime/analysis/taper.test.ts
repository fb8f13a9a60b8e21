import { expect, it } from "vitest";
import { modes, waveform } from "../../../runtime/index.ts";

const binary = { mass1: 30, mass2: 20, eccentricity: 0.3, fLower: 20, inclination: 1 };
const largest = (values) => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

it.each([
  [true, 0.2],
  [0.05, 0.05],
])(
  "with taper %s rises from zero over %d s, and then leaves the signal as it is",
  (taper, time) => {
    const [plain, tapered] = [waveform(binary), waveform({ ...binary, taper })];
    const end = Math.ceil(time * 4096);
    expect(tapered.t).toEqual(plain.t);
    for (const pick of [(h) => h.hplus, (h) => h.hcross, (h) => h.modes["3,3"].im]) {
      const [before, after] = [pick(plain), pick(tapered)];
      expect(after.subarray(end)).toEqual(before.subarray(end));
      for (const j of [0, 1, 77, end - 1]) {
        expect(after[j] / before[j]).toBeCloseTo(
          (1 - Math.cos((Math.PI * j) / (time * 4096))) / 2,
          13,
        );
      }
    }
  },
);

it("varies smoothly as the phase sweeps round", () => {
  // No mode has |m| above 5, so each sample must be a trigonometric polynomial of that degree.
  const phases = Array.from({ length: 24 }, (_, k) => (k * Math.PI) / 12);
  const strains = phases.map((coaPhase) => waveform({ ...binary, coaPhase, taper: true }).hplus);
  const harmonic = (m) =>
    largest(
      strains[0].map((_, j) =>
        phases.reduce((sum, phase, k) => sum + strains[k][j] * Math.cos(m * phase + 1), 0),
      ),
    );
  for (let m = 6; m <= 12; m++) expect(harmonic(m) / harmonic(2)).toBeLessThan(1e-13);
});

it("never reaches the merger unasked, and refuses to when asked", () => {
  const short = { q: 1, omega0: 0.03, duration: 100 };
  const [plain, tapered] = [short, { ...short, taper: true }].map((p) => modes(p).modes["2,2"].re);
  expect(tapered.subarray(51)).toEqual(plain.subarray(51));
  expect(Math.abs(tapered[25] / plain[25])).toBeCloseTo(0.5, 10);
  expect(() => waveform({ ...binary, taper: 60 })).toThrow(
    expect.objectContaining({ code: "OUT_OF_RANGE", parameter: "taper", value: 60 }),
  );
});
