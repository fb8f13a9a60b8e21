import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fft } from "../../../runtime/analysis/fft.ts";
import { mismatch } from "../../../runtime/analysis/mismatch.ts";

/** A Gaussian wave packet, whose overlaps are known in closed form. */
function packet({ length = 1000, centre = 500, width = 30, omega = 0.8, phase = 0, chirp = 0 }) {
  const part = (wave) =>
    Float64Array.from({ length }, (_, j) => {
      const t = j - centre;
      return 1e-21 * Math.exp(-((t / width) ** 2) / 2) * wave(phase + t * (omega + chirp * t));
    });
  return { re: part(Math.cos), im: part(Math.sin) };
}
const between = (min, max) => fc.double({ min, max, noNaN: true });
const widthMismatch = (a, b) => 1 - Math.sqrt((2 * a * b) / (a * a + b * b));

describe("fft", () => {
  it.each([64, 1, 2, 8, 256])("equals the sum that defines it at size %i", (size) => {
    const re = Float64Array.from({ length: size }, (_, j) => Math.sin(1 + j * j));
    const im = re.map((_, j) => Math.cos(j ** 3));
    const result = fft({ re, im }, size);
    for (let k = 0; k < size; k++) {
      const angle = (j) => (-2 * Math.PI * ((j * k) % size)) / size;
      const x = re.reduce((s, x, j) => s + x * Math.cos(angle(j)) - im[j] * Math.sin(angle(j)), 0);
      const y = re.reduce((s, x, j) => s + x * Math.sin(angle(j)) + im[j] * Math.cos(angle(j)), 0);
      expect(Math.hypot(result.re[k] - x, result.im[k] - y)).toBeLessThan(1e-13);
    }
  });
});

describe("mismatch", () => {
  it("finds any shift of time and phase, for real and complex signals of any length", () => {
    const property = fc.property(between(-200, 900), between(-3, 3), (shift, phase) => {
      const a = packet({ length: 1700, centre: 500 + shift, phase, chirp: 0.001 });
      const b = packet({ chirp: 0.001 });
      const options = { deltaT: 0.5 };
      for (const found of [mismatch(a, b, options), mismatch(a.re, b.re, options)]) {
        expect(found.mismatch).toBeLessThan(1e-18);
        expect(found.timeShift).toBeCloseTo(shift / 2, 7);
        expect(found.phaseShift).toBeCloseTo(phase, 7);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it.each([1, 1e-2, 2e-5, 2e-7])("resolves widths that differ by the fraction %d", (change) => {
    const [a, b] = [packet({}), packet({ width: 30 * (1 + change), centre: 500.37 })];
    const exact = change > 1e-3 ? widthMismatch(1, 1 + change) : change ** 2 / 4 / (1 + change);
    expect(mismatch(a, b).mismatch / exact).toBeCloseTo(1, 5);
    expect(mismatch(a.re, b.re).mismatch / exact).toBeCloseTo(1, 5);
  });

  it("weights by the noise at the absolute frequency", () => {
    // Whitening by this noise adds 400 to the square of each packet's width.
    const psd = (f) => Math.exp(Math.min(400 * (Math.PI * f - 0.8) ** 2, 700));
    const [a, b] = [packet({ omega: -0.8 }), packet({ omega: -0.8, width: 40 })];
    const exact = widthMismatch(Math.sqrt(900 + 400), Math.sqrt(1600 + 400));
    expect(mismatch(a, b, { deltaT: 0.5, psd }).mismatch).toBeCloseTo(exact, 12);
    expect(mismatch(a.re, b.re, { deltaT: 0.5, psd }).mismatch).toBeCloseTo(exact, 12);
  });

  it("leaves out what lies outside the band", () => {
    const [a, low, high] = [0.8, 0.3, 2].map((omega) => packet({ omega }).re);
    const b = a.map((x, j) => x + low[j] + high[j]);
    expect(mismatch(a, b, { fLower: 0.087 }).mismatch).toBeCloseTo(1 - Math.SQRT1_2, 10);
    expect(mismatch(a, b, { fLower: 0.087, fFinal: 0.2 }).mismatch).toBeLessThan(1e-20);
  });

  it("takes the highest peak, although a lower one lies on a sample", () => {
    const [onSample, offSample] = [300, 700.5].map((centre) => packet({ centre, width: 2 }));
    const sum = (part) => onSample[part].map((x, j) => x + 1.005 * offSample[part][j]);
    const found = mismatch({ re: sum("re"), im: sum("im") }, packet({ width: 2 }));
    expect(found.timeShift).toBeCloseTo(200.5, 4);
  });

  it("refuses what has no mismatch", () => {
    const a = packet({});
    expect(() => mismatch(a.re, new Float64Array(9))).toThrow(/no power/);
    expect(() => mismatch(a.re, Float64Array.of(1, NaN))).toThrow(/not a finite/);
    expect(() => mismatch(a.re, a)).toThrow(/two real strains or two complex/);
    expect(() => mismatch(a, a, { psd: () => 0 })).toThrow(/noise is 0/);
  });
});
