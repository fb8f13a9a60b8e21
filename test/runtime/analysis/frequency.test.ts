import { expect, it } from "vitest";
import { fdWaveform, waveform } from "../../../runtime/index.ts";

const binary = { mass1: 30, mass2: 20, eccentricity: 0.2, fLower: 20, inclination: 1 };

/** The largest departure from the Fourier integral that defines the result, over its largest value. */
function departure(result) {
  const { deltaF, fFinal, ...parameters } = result.parameters;
  const signal = waveform(parameters);
  let [worst, peak] = [0, 0];
  for (const f of [0, 21, 33.3, 100, 250, fFinal]) {
    const k = Math.min(Math.floor(f / deltaF), result.f.length - 1);
    for (const name of ["hplus", "hcross"]) {
      const angle = (j) => -2 * Math.PI * result.f[k] * (signal.t[j] - result.epoch);
      const [re, im] = [Math.cos, Math.sin].map((part) =>
        signal[name].reduce((sum, x, j) => sum + x * part(angle(j)) * parameters.deltaT, 0),
      );
      worst = Math.max(worst, Math.hypot(result[name].re[k] - re, result[name].im[k] - im));
      peak = Math.max(peak, Math.hypot(re, im));
    }
  }
  return worst / peak;
}

it.each([
  [{ deltaF: 0.25 }, 8193, 1 / 4096],
  [{ deltaF: 0.1, fFinal: 300.3 }, 3004, 1 / 6553.6],
  [{ deltaF: 0.25, fFinal: 300, modes: ["22"] }, 1201, 1 / 2048],
  [{ deltaF: 0.25, fFinal: 3000, taper: 0.1 }, 12001, 1 / 8192],
  [{ deltaF: 0.25, deltaT: 1 / 3000, taper: false }, 8193, 1 / 4096],
  [{ deltaF: 4, allowAliasing: true }, 513, 1 / 4096],
])("is the Fourier transform of the strain, from its epoch, with %j", (options, count, deltaT) => {
  const result = fdWaveform({ ...binary, taper: true, ...options });
  expect(result.f).toHaveLength(count);
  expect(result.f[7]).toBe(7 * options.deltaF);
  expect(result.parameters).toMatchObject({ deltaT, taper: options.taper ?? true });
  expect(departure(result)).toBeLessThan(1e-12);
  expect(fdWaveform(result.parameters).hplus).toEqual(result.hplus);
});

it("falls as f^(-7/6) in the early inspiral, with the amplitude of the quadrupole formula", () => {
  const [mass, distance, f] = [5, 100, 20];
  const { hplus } = fdWaveform({
    mass1: mass,
    mass2: mass,
    distance,
    fLower: 16,
    deltaF: 1 / 64,
    modes: ["22"],
    taper: 5,
  });
  const chirpTime = 2 ** (-1 / 5) * mass * 4.925491e-6;
  const newtonian =
    (Math.sqrt(5 / 24) * Math.PI ** (-2 / 3) * chirpTime ** (5 / 6) * f ** (-7 / 6)) /
    (distance * 1.029271e14);
  // The amplitude's 1PN term is (451 ν/168 − 323/224) v², with v² = (π M f)^(2/3).
  const firstOrder =
    1 + (451 / 672 - 323 / 224) * (Math.PI * 2 * mass * 4.925491e-6 * f) ** (2 / 3);
  expect(Math.hypot(hplus.re[64 * f], hplus.im[64 * f]) / (newtonian * firstOrder)).toBeCloseTo(
    1,
    2,
  );
});

it("raises the rate for a high ringdown, unless deltaT is given", () => {
  const light = { mass1: 3, mass2: 3, fLower: 150, deltaF: 1, fFinal: 1024 };
  expect(fdWaveform(light).parameters.deltaT).toBeLessThan(1 / 4096);
  expect(fdWaveform(light).f).toHaveLength(1025);
  expect(() => fdWaveform({ ...light, deltaT: 1 / 4096 })).toThrow(
    expect.objectContaining({ code: "ABOVE_NYQUIST" }),
  );
});

it.each([
  [{}, "MISSING_PARAMETER", "deltaF"],
  [{ deltaF: "1" }, "WRONG_TYPE", "deltaF"],
  [{ deltaF: 0 }, "OUT_OF_RANGE", "deltaF"],
  [{ deltaF: 1e-9 }, "TOO_LONG", "deltaF"],
  [{ deltaF: 0.25, fFinal: -1 }, "OUT_OF_RANGE", "fFinal"],
  [{ deltaF: 0.25, allowAliasing: "yes" }, "WRONG_TYPE", "allowAliasing"],
  [{ deltaF: 0.25, fFinl: 1 }, "UNKNOWN_PARAMETER", "fFinl"],
])("refuses %j", (options, code, parameter) => {
  expect(() => fdWaveform({ ...binary, ...options })).toThrow(
    expect.objectContaining({ code, parameter }),
  );
});

it("refuses a signal longer than 1/deltaF, and names a step that works", () => {
  const remedy = { deltaF: 0.5 };
  expect(() => fdWaveform({ ...binary, deltaF: 1 })).toThrow(
    expect.objectContaining({ code: "TOO_LONG", remedy }),
  );
  expect(fdWaveform({ ...binary, ...remedy }).f[1]).toBe(0.5);
});

it("samples a heavy binary as it samples a light one, in units of its mass", () => {
  const scaled = (x: number, more = {}) =>
    fdWaveform({ mass1: 100 * x, mass2: 100 * x, fLower: 8 / x, deltaF: 0.125 / x, ...more });
  const [light, heavy] = [1, 1e4].map((x) => scaled(x, { fFinal: 102.4 / x }));
  expect(heavy.f).toHaveLength(820);
  expect(heavy.parameters.deltaT / light.parameters.deltaT).toBeCloseTo(1e4, 6);
  // Little folds back into the band at that rate.
  const fine = scaled(1, { fFinal: 102.4, deltaT: 1 / 16384 }).hplus.re;
  const error = fine.map((x, k) => Math.abs(x - light.hplus.re[k]));
  expect(Math.max(...error) / Math.max(...fine)).toBeLessThan(1e-5);
  expect(scaled(1e4).f.length).toBeLessThan(1e4);
});
