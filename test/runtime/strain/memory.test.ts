import { expect, test } from "vitest";
import { describeApproximant } from "../../../runtime/approximants.ts";
import { modes } from "../../../runtime/index.ts";
import { modeOf } from "../../../runtime/mode-names.ts";
import { spinHarmonic } from "../../../runtime/strain/harmonics.ts";
import { largest } from "../../validation/series.ts";

const approximant = "PeriastronEHM";
const keys = describeApproximant(approximant).modes;
// Without its eccentric factors, the model's (2,0) is the memory alone.
const circular = { approximant, corrections: "none", modes: ["2,0", ...keys] };

test("the memory is the energy flux of the modes, summed over the sphere", () => {
  const dt = 0.25;
  const all = modes({ ...circular, q: 4, spin1z: 0.6, omegaAvg: 0.03, dt }).modes;
  const change = (part: Float64Array) => part.subarray(1).map((x, j) => x - part[j]);
  let sum = 0;
  const points = 60;
  for (let k = 0; k < points; k++) {
    const theta = (Math.PI * (k + 0.5)) / points;
    const y20 = Math.sqrt(5 / (16 * Math.PI)) * (3 * Math.cos(theta) ** 2 - 1);
    for (const m of [1, 2, 3, 4, 5]) {
      const ofOrder = keys.filter((key) => modeOf(key).m === m);
      for (const part of ["re", "im"]) {
        const total = new Float64Array(all["2,0"].re.length);
        for (const key of ofOrder) {
          const harmonic = spinHarmonic(modeOf(key).l, m, theta);
          all[key][part].forEach((x, j) => (total[j] += harmonic * x));
        }
        const energy = change(total).reduce((sum, x) => sum + (x * x) / dt, 0);
        // The modes at -m are the mirror image, and give as much again.
        sum += (2 * energy * y20 * 2 * Math.PI * Math.sin(theta) * Math.PI) / points;
      }
    }
  }
  expect(all["2,0"].re[0]).toBe(0);
  expect(largest(all["2,0"].im)).toBe(0);
  expect(Math.abs(all["2,0"].re.at(-1)! / (sum / Math.sqrt(24)) - 1)).toBeLessThan(2e-3);
});

// Favata, arXiv:0812.0069: h_20 = 4/7 sqrt(5 pi/6) nu x, at leading order.
test("far out it grows as in PN theory, also in a run that stops before the merger", () => {
  const given = { ...circular, q: 1, omegaAvg: 1e-3, duration: 2e5, dt: 1000, modes: ["2,0"] };
  const memory = modes(given).modes["2,0"].re;
  const [nu, x] = [1 / 4, 0.01];
  const growth = (4 / 7) * Math.sqrt((5 * Math.PI) / 6) * nu * (64 / 5) * nu * x ** 5;
  expect(Math.abs(memory.at(-1)! / (growth * given.duration) - 1)).toBeLessThan(0.05);
});

test("it does not depend on the sampling", () => {
  const binary = { approximant, q: 2, omegaAvg: 0.018, eccentricity: 0.3, modes: ["2,0"] };
  const [fine, coarse] = [1, 16].map((dt) => modes({ ...binary, dt }).modes["2,0"].re);
  expect(largest(coarse.map((x, j) => x - fine[16 * j])) / fine.at(-1)!).toBeLessThan(1e-9);
});
