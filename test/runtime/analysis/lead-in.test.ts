import { expect, it } from "vitest";
import { fdWaveform, waveform } from "../../../runtime/index.ts";
import { largest } from "../binaries.ts";

const binary = { mass1: 45, mass2: 15, fLower: 20, inclination: 1.2, deltaF: 0.25, fFinal: 512 };

/** Half the squared distance of two spectra from 20 Hz on, in white noise, with nothing fitted. */
function mismatch(ours, whole) {
  let [distance, norm] = [0, 0];
  for (let k = 80; k < whole.f.length; k++) {
    const angle = 2 * Math.PI * whole.f[k] * (ours.epoch - whole.epoch);
    const [x, y] = [whole.hplus.re[k], whole.hplus.im[k]];
    distance += (x * Math.cos(angle) - y * Math.sin(angle) - ours.hplus.re[k]) ** 2;
    distance += (x * Math.sin(angle) + y * Math.cos(angle) - ours.hplus.im[k]) ** 2;
    norm += x * x + y * y;
  }
  return distance / norm / 2;
}

it.each([
  [{ modes: ["22"] }, 1e-6],
  [{ modes: ["55"] }, 2e-5],
  [{ modes: ["44"], approximant: "SEOBNRv5HM" }, 2e-5],
  [{ fRef: 30, approximant: "SEOBNRv5EHM" }, 1e-5],
  [{ fRef: 6 }, 1e-5],
  [{ fRef: 15, eccentricity: 0.05, approximant: "SEOBNRv5EHM" }, 1e-4],
])("the band is whole with %j", (options, limit) => {
  const given = { ...binary, ...options };
  const early = { fRef: 20, ...given, fLower: 5, taper: 4, allowAliasing: true };
  const [ours, cut, whole] = [given, { ...given, taper: true }, early].map(fdWaveform);
  expect(mismatch(ours, whole)).toBeLessThan(limit);
  expect(mismatch(cut, whole)).toBeGreaterThan(1e-2);
  expect(ours.epoch).toBeCloseTo(cut.epoch, 12);
  expect(fdWaveform(ours.parameters).hplus.re).toEqual(ours.hplus.re);
});

it("the inverse transform is the strain, from its epoch on", () => {
  const { deltaF, fFinal, ...given } = { ...binary, modes: ["22"], deltaT: 1 / 2048 };
  const { f, hplus } = fdWaveform({ ...given, deltaF, fFinal });
  const signal = waveform(given);
  for (const j of [500, 1000, 1500]) {
    const angle = (k) => 2 * Math.PI * f[k] * j * given.deltaT;
    const terms = f.map(
      (_, k) => hplus.re[k] * Math.cos(angle(k)) - hplus.im[k] * Math.sin(angle(k)),
    );
    const value = 2 * deltaF * terms.reduce((sum, x) => sum + x);
    expect(Math.abs(value - signal.hplus[j]) / largest(signal.hplus)).toBeLessThan(5e-3);
  }
});

it("a binary with a short past is not refused, and says what it lacks", () => {
  const given = { ...binary, approximant: "SEOBNRv5EHM", mass1: 36, mass2: 29, eccentricity: 0.5 };
  const captured = { ...given, relAnomaly: 5, allowAliasing: true };
  expect(() => fdWaveform({ ...captured, fLower: 10, fRef: 20 })).toThrow("not yet bound");
  const { hplus, validity } = fdWaveform(captured);
  expect(largest(hplus.re)).toBeGreaterThan(0);
  expect(validity.reasons.join()).toContain("modes with m = 4 lack power");
});

it("the memory's step falls as 1/f, wherever the samples end", () => {
  const given = { ...binary, approximant: "PeriastronEHM", modes: ["20"], taper: false };
  const { deltaF, fFinal, ...inTime } = given;
  const step = waveform(inTime).hplus.at(-1);
  const { f, hplus } = fdWaveform({ ...inTime, deltaF: deltaF / 16, fFinal });
  expect((2 * Math.PI * f[1] * Math.hypot(hplus.re[1], hplus.im[1])) / Math.abs(step)).toBeCloseTo(
    1,
    2,
  );
});
