import { expect, it } from "vitest";
import { waveform } from "../../runtime/index.ts";

it.each([
  [{ mass1: 30, mass2: 20, fLower: 20 }, 4096],
  [{ mass1: 3000, mass2: 2000, fLower: 0.3 }, 4096],
  [{ mass1: 10, mass2: 10, fLower: 40, modes: ["22"] }, 4096],
  [{ mass1: 10, mass2: 10, fLower: 40, allowAliasing: true }, 4096],
  [{ mass1: 10, mass2: 10, fLower: 40 }, 8192],
  [{ mass1: 3, mass2: 3, fLower: 100 }, 16384],
  [{ mass1: 1e6, mass2: 1e6, fLower: 4e-4 }, 1 / 16],
  [{ mass1: 1e6, mass2: 1e6, fLower: 1e-5, duration: 1e6 }, 1 / 16384],
])("without deltaT, %j is sampled at %d Hz", (binary, rate) => {
  const { parameters, hplus, t } = waveform(binary);
  expect(parameters.deltaT).toBe(1 / rate);
  expect((t[1] - t[0]) * rate).toBeCloseTo(1, 6);
  expect(waveform(parameters).hplus.every((x, j) => x === hplus[j])).toBe(true);
});
