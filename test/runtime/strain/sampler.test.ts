import { expect, test } from "vitest";
import { mismatch } from "../../../runtime/analysis/mismatch.ts";
import { modes, waveform } from "../../../runtime/index.ts";
import { spinHarmonic } from "../../../runtime/strain/harmonics.ts";
import { difference, usual } from "../binaries.ts";

const exact = { tolerance: 1e-9, direct: true };

test.each([
  [0, 20],
  [0.2, 20],
  [0.7, 10],
])("speed costs no accuracy at e = %f", (eccentricity, fLower) => {
  const binary = { ...usual, mass1: 10, mass2: 5, spin1z: 0.5, spin2z: 0.1, deltaT: 1 / 8192 };
  const [fast, slow] = [{}, exact].map((x) => waveform({ ...binary, eccentricity, fLower, ...x }));
  expect(mismatch(fast.hplus, slow.hplus).mismatch).toBeLessThan(1e-8);
  expect(difference(fast.hcross, slow.hcross)).toBeLessThan(2e-3);
});

test("each of the 22 modes is interpolated as it is evaluated", () => {
  const binary = {
    q: 3,
    spin1z: 0.6,
    spin2z: -0.4,
    omega0: 0.025,
    eccentricity: 0.4,
    modes: "all",
  };
  const [fast, slow] = [false, true].map((direct) => modes({ ...binary, direct }).modes);
  expect(Object.keys(fast)).toHaveLength(22);
  for (const name in slow) {
    const part = /^[35],0/.test(name) ? "im" : "re";
    expect(difference(slow[name][part], fast[name][part]), name).toBeLessThan(2e-4);
  }
});

test("the harmonics are the textbook's, and orthonormal", () => {
  const [cos, sin] = [Math.cos(0.8), Math.sin(0.8)];
  const textbook = [
    [2, 2, Math.sqrt(5 / 64) * (1 + cos) ** 2],
    [2, 1, Math.sqrt(5 / 16) * sin * (1 + cos)],
    [2, 0, Math.sqrt(15 / 32) * sin ** 2],
    [2, -1, Math.sqrt(5 / 16) * sin * (1 - cos)],
    [3, 3, -Math.sqrt(21 / 128) * sin * (1 + cos) ** 2],
    [3, 2, Math.sqrt(7 / 64) * (1 + cos) ** 2 * (3 * cos - 2)],
    [4, 4, Math.sqrt(63 / 256) * sin ** 2 * (1 + cos) ** 2],
  ];
  for (const [l, m, value] of textbook)
    expect(spinHarmonic(l, m, 0.8)).toBeCloseTo(value / Math.sqrt(Math.PI), 13);
  const product = (l1, l2, m) => {
    let sum = 0;
    for (let angle = Math.PI / 2000; angle < Math.PI; angle += Math.PI / 1000)
      sum += spinHarmonic(l1, m, angle) * spinHarmonic(l2, m, angle) * Math.sin(angle);
    return (2 * Math.PI ** 2 * sum) / 1000;
  };
  for (let m = -5; m <= 5; m++) {
    expect(product(6, 6, m)).toBeCloseTo(1, 4);
    expect(product(5, 6, m)).toBeCloseTo(0, 4);
  }
});

test("the polarizations are the sum of every mode and its partner at -m", () => {
  const [inclination, coaPhase] = [2.1, 0.4];
  const result = waveform({
    ...usual,
    spin1z: 0.5,
    eccentricity: 0.3,
    modes: "all",
    inclination,
    coaPhase,
  });
  const [plus, cross] = [0, 1].map(() => new Float64Array(result.t.length));
  for (let l = 2; l <= 6; l++)
    for (let m = -l; m <= l; m += l === 6 ? 2 : 1) {
      const { re, im } = result.modes[`${l},${m}`];
      const [x, y] = [Math.cos, Math.sin].map(
        (f) => spinHarmonic(l, m, inclination) * f(m * (Math.PI / 2 - coaPhase)),
      );
      for (let j = 0; j < re.length; j++) {
        plus[j] += re[j] * x - im[j] * y;
        cross[j] -= re[j] * y + im[j] * x;
      }
    }
  expect(difference(plus, result.hplus)).toBeLessThan(1e-12);
  expect(difference(cross, result.hcross)).toBeLessThan(1e-12);
});
