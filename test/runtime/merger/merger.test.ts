import { describe, expect, test } from "vitest";
import * as model from "../../../generated/khalil2021/index.ts";
import { modes } from "../../../runtime/index.ts";
import { blendIntoCompanion } from "../../../runtime/merger/blend.ts";
import { CompanionMerger } from "../../../runtime/merger/companion-merger.ts";
import { evolveCompanion } from "../../../runtime/merger/companion.ts";
import { mergerFits } from "../../../runtime/merger/fits.ts";
import { Binary } from "../../../runtime/orbit/binary.ts";
import { findRoot } from "../../../runtime/numerics/roots.ts";
import { distance } from "../../validation/continuity.ts";
import { FIVE_MODES, amplitude, largest, slice, turns } from "../../validation/series.ts";
import lal from "./data/lal-runs.json" with { type: "json" };

const fitsOf = (q: number, chi1: number, chi2: number) =>
  mergerFits(new Binary(model, q, 1, chi1, chi2));

function circularOf(q: number, chi1: number, chi2: number) {
  const fits = fitsOf(q, chi1, chi2);
  const binary = new Binary(model, q, 1, chi1, chi2);
  return new CompanionMerger(binary, fits, evolveCompanion(binary, fits.companionOmega0, 1e-4));
}

const relative = (ours: number, theirs: number) => Math.abs(ours / theirs - 1);

describe.each(lal.runs)("against LAL at q = $q, spins $chi1 and $chi2", (run) => {
  const { q, chi1: spin1z, chi2: spin2z, Omega0: omega0 } = run;

  test("the final black hole and its quasinormal modes", () => {
    const fits = fitsOf(q, spin1z, spin2z);
    expect(fits.finalMass).toBeCloseTo(run.finalMass, 14);
    expect(fits.finalSpin).toBeCloseTo(run.finalSpin, 14);
    for (const [key, [omega, gamma]] of Object.entries(run.qnm)) {
      expect(relative(fits.modes[key].omega, omega)).toBeLessThan(2e-5);
      expect(relative(fits.modes[key].gamma, gamma)).toBeLessThan(2e-4);
    }
  });

  test("c21 and c55", () => {
    const matched = circularOf(q, spin1z, spin2z).modes;
    const [c21, c55] = [matched["2,1"].calibration, matched["5,5"].calibration];
    const delta = q === 1 ? 1 : (q - 1) / (q + 1);
    expect(Math.abs(c21 / delta - run.c21)).toBeLessThan(0.15);
    expect(Math.abs(c55 / delta - run.c55)).toBeLessThan(0.02);
  });

  test("samples of each mode, with nothing aligned", () => {
    const ours = modes({ q, spin1z, spin2z, omega0, corrections: "none" }).modes;
    for (const [key, samples] of Object.entries(run.modes)) {
      const { re, im } = ours[key];
      const errors = samples.map(([x, y], k) => Math.hypot(re[run.t[k]] - x, im[run.t[k]] - y));
      // LAL finds the peak of Omega on a grid, up to 0.023 M late, and so depends on its sample rate.
      const name = key as keyof typeof run.modes;
      const tolerance = 0.023 * run.qnm[name][0] + run.sampleRateDifference[name];
      expect(Math.max(...errors) / largest(amplitude(ours[key]))).toBeLessThan(tolerance);
    }
  });

  test("an eccentric orbit ends in the same peak and the same ringing", () => {
    const { t, modes: ours } = modes({ q, spin1z, spin2z, omega0: 0.035, eccentricity: 0.3 });
    const peak = largest(amplitude(slice(ours["2,2"], Math.round(-t[0]) - 8)));
    expect(relative(peak, run.peakAmplitude22)).toBeLessThan(2e-3);
    for (const [key, [omega]] of Object.entries(run.qnm))
      expect(relative(turns(ours[key]).at(-1)!, omega)).toBeLessThan(1e-4);
  });
});

test("the NQC factor does not follow the radial oscillation of the orbit", () => {
  const stateAt = (t: number) => ({
    r: 15,
    phi: 0.02 * t,
    prstar: 0.2 * Math.sin(t / 50),
    pphi: 4,
  });
  const merger = blendIntoCompanion(circularOf(2, 0, 0), {
    tPlunge: 8000,
    trajectory: { stateAt },
  });
  const factors = { re: new Float64Array(750), im: new Float64Array(750) };
  factors.re.forEach((_, j) => {
    const h = { re: 1, im: 0 };
    merger.mode("2,2").correct(10 * j, stateAt(10 * j), h);
    [factors.re[j], factors.im[j]] = [h.re, h.im];
  });
  expect(largest(amplitude(factors).map((x) => x - 1))).toBeLessThan(1e-3);
  expect(Math.min(...turns(factors))).toBeGreaterThan(0);
  expect(largest(factors.im)).toBeLessThan(0.1);
});

test("the other 17 modes fade out smoothly over the last 40 M", () => {
  const binary = { q: 3, spin1z: 0.4, omega0: 0.035, eccentricity: 0.4 };
  const { t, modes: all } = modes({ ...binary, modes: "all" });
  const others = Object.keys(all).filter((key) => !FIVE_MODES.includes(key));
  const origin = Math.round(-t[0]);
  expect(others).toHaveLength(17);
  for (const key of others) {
    const size = amplitude(slice(all[key], origin - 60));
    const bends = size.subarray(2).map((x, j) => x - 2 * size[j + 1] + size[j]);
    expect(largest(size.subarray(61))).toBe(0);
    // The modes with m = 0 go earlier, with the eccentric factors.
    if (!key.endsWith(",0")) expect(largest(bends) / largest(size)).toBeLessThan(0.02);
  }
});

describe("where a fitted amplitude changes sign, and SEOBNRv4HM jumps, the waveform does not", () => {
  const across = (q: number, spin1z: number, spin2z: number) =>
    distance(
      { q, spin1z: spin1z - 1e-7, spin2z, omega0: 0.025 },
      { q, spin1z: spin1z + 1e-7, spin2z, omega0: 0.025 },
    );

  test.each([
    ["2,1", 1.5, -0.5],
    ["3,3", 1.05, 0.5],
    ["5,5", 1.03, 0.5],
  ])("at the node of (%s)", (key, q, chi2) => {
    const fitted = (chi1: number) => fitsOf(q, chi1, chi2).modes[key].amplitude[0];
    const node = findRoot(fitted, -0.99, 0.99, 1e-14);
    expect(Math.abs(fitted(node))).toBeLessThan(1e-12);
    expect(across(q, node, chi2)).toBeLessThan(1e-4);
  });

  test("at equal masses and spins, where the odd modes vanish", () => {
    expect(across(1, 0.3, 0.3)).toBeLessThan(1e-4);
    const series = modes({ q: 1, spin1z: 0.3, spin2z: 0.3, omega0: 0.025 }).modes;
    for (const key of ["2,1", "3,3", "5,5"]) expect(largest(amplitude(series[key]))).toBe(0);
  });
});

test("a runaway NQC factor does not lift (5,5) above (2,2)", () => {
  const series = modes({ q: 100, spin1z: 0.99, omega0: 0.12, corrections: "none" }).modes;
  expect(largest(amplitude(series["5,5"]))).toBeLessThan(0.5 * largest(amplitude(series["2,2"])));
});
