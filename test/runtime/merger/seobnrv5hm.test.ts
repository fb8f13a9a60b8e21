import { describe, expect, test } from "vitest";
import { modes } from "../../../runtime/index.ts";
import { distance } from "../../validation/continuity.ts";
import { amplitude, largest } from "../../validation/series.ts";
import pyseobnr from "./data/pyseobnr-seobnrv5hm.json" with { type: "json" };

const approximant = "SEOBNRv5HM";

describe.each(pyseobnr.runs)("pyseobnr at q = $binary.q, spin $binary.spin1z", (run) => {
  test("each mode, with no shift in time", () => {
    const ours = modes(run.binary);
    expect(Math.abs(ours.t[0] - run.epoch)).toBeLessThan(0.05);
    for (const [key, theirs] of Object.entries(run.modes)) {
      const { re, im } = ours.modes[key];
      const peak = largest(amplitude(ours.modes[key]));
      const ratios = run.samples.map((j, k) => {
        const [x, y] = [theirs.re[k], theirs.im[k]];
        return {
          amplitude: (Math.hypot(re[j], im[j]) - Math.hypot(x, y)) / peak,
          phase: Math.atan2(im[j] * x - re[j] * y, re[j] * x + im[j] * y),
        };
      });
      const worst = (name) => Math.max(...ratios.map((ratio) => Math.abs(ratio[name])));
      expect(worst("amplitude"), key).toBeLessThan(2e-3);
      expect(worst("phase"), key).toBeLessThan(key === "5,5" ? 0.04 : 0.01);
    }
  });
});

test.each([
  { q: 1, spin1z: -0.99, spin2z: -0.99, omega0: 0.01 },
  { q: 20, spin1z: 0.95, omega0: 0.025 },
])("the post-adiabatic inspiral is the integrated one at q = $q", (binary) => {
  const [fast, slow] = [false, true].map((direct) =>
    modes({ ...binary, approximant, direct, dt: 4, modes: ["2,2"] }),
  );
  const [a, b] = [fast.modes["2,2"], slow.modes["2,2"]];
  expect(fast.t[0]).not.toBe(slow.t[0]);
  expect(Math.abs(fast.t[0] - slow.t[0])).toBeLessThan(2e-4);
  expect(largest(a.re.map((x, j) => x - b.re[j])) / largest(b.re)).toBeLessThan(5e-5);
});

test("the odd modes vanish at equal masses and spins, and without a jump", () => {
  const binary = { approximant, q: 1, spin1z: 0.3, spin2z: 0.3, omega0: 0.025 };
  const series = modes(binary).modes;
  for (const key of ["2,1", "3,3", "4,3", "5,5"]) expect(largest(amplitude(series[key]))).toBe(0);
  expect(distance(binary, { ...binary, spin1z: 0.3 - 1e-7 })).toBeLessThan(1e-4);
});

test("a run that stops long before the merger is the head of the whole one", () => {
  const binary = { approximant, q: 3, spin1z: 0.5, omega0: 0.003, dt: 100, modes: ["2,2", "2,1"] };
  const [head, whole] = [50_000, undefined].map((duration) => modes({ ...binary, duration }).modes);
  for (const key of binary.modes) {
    const errors = head[key].re.map((x, j) => x - whole[key].re[j]);
    expect(largest(errors) / largest(head[key].re)).toBeLessThan(1e-4);
  }
});

test.each(["omega0", "omegaAvg"])("a start inside 10 M by %s is taken further out", (name) => {
  const [close, wide] = [0.05, 0.024].map((omega) =>
    modes({ approximant, q: 2, [name]: omega, modes: ["2,2"] }),
  );
  const { r, phi } = close.dynamics;
  const sample = Math.round(close.tRef - close.t[0]);
  expect(r[0]).toBeGreaterThanOrEqual(9.5);
  expect(Math.abs(phi[sample])).toBeLessThan(0.05);
  expect(phi[sample + 1] - phi[sample]).toBeCloseTo(0.05, 3);
  expect(largest(amplitude(close.modes["2,2"]))).toBeCloseTo(
    largest(amplitude(wide.modes["2,2"])),
    3,
  );
});
