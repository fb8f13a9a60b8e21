import { expect, test } from "vitest";
import { readModel } from "../../runtime/approximants.ts";
import { mismatch, modes } from "../../runtime/index.ts";
import { BoundModule } from "../../runtime/kernel.ts";
import { lossErrors, readKerrOrbits } from "../validation/kerr.ts";

const approximant = "PeriastronEHM";
const [model, circular] = [approximant, "SEOBNRv5HM"].map((name) => readModel(undefined, name));

test("the losses are within 1.2% of the Teukolsky fluxes beyond 6.5 M, where SEOBNRv5EHM's are not", () => {
  const orbits = readKerrOrbits(new URL("../data/teukolsky-fluxes.csv", import.meta.url));
  const worst = (one) => Math.max(...orbits.flatMap((orbit) => lossErrors(one, orbit)));
  expect(worst(model)).toBeLessThan(0.012);
  expect(worst(readModel(undefined, "SEOBNRv5EHM"))).toBeGreaterThan(0.2);
});

test.each([
  { r: 12, prstar: -0.001, pphi: 3.9 },
  { r: 3.5, prstar: -0.12, pphi: 2.9 },
])("at e = 0 the force and the modes are those of SEOBNRv5HM, at r = $r", (state) => {
  const given = { ...state, e: 0, zeta: 1, eccentricSwitch: 1, c21: 0.3, c43: 0.2, c55: 0.1 };
  const [ours, theirs] = [model, circular].map((one) => {
    const kernels = new BoundModule(one, "inspiral", {
      nu: 0.16,
      delta: 0.6,
      chi1: 0.5,
      chi2: -0.7,
    });
    const { pphiRate, prstarRate } = kernels.kernel("rhs").call(given);
    kernels.kernel("point").call(given);
    const values = circular.description.modes.map((key) => kernels.bind("mode", key).call({}));
    return [pphiRate, prstarRate, ...values.flatMap(({ re, im }) => [re, im])];
  });
  ours.forEach((value, k) => expect(value / theirs[k]).toBeCloseTo(1, 6));
});

test("the waveform is continuous in e at 0", () => {
  const binary = { approximant, q: 3, spin1z: 0.8, spin2z: -0.3, omegaAvg: 0.02, dt: 2 };
  const at = (eccentricity) => modes({ ...binary, eccentricity }).modes["2,2"];
  expect(mismatch(at(0), at(1e-6)).mismatch).toBeLessThan(1e-9);
  expect(mismatch(at(0), at(1e-2)).mismatch).toBeGreaterThan(1e-5);
});

test("(2,0) swings with the separation, by the Newtonian amount, and keeps a memory", () => {
  const [x, e] = [0.02, 0.1];
  const binary = { approximant, q: 1, omegaAvg: x ** 1.5, eccentricity: e, modes: ["2,0"] };
  const { re } = modes({ ...binary, duration: 2400 }).modes["2,0"];
  const newtonian = (2 * e * (x / (1 - e * e)) * 2 * Math.sqrt(Math.PI / 5)) / Math.sqrt(6);
  // It is a second time derivative, at the radial frequency.
  expect((Math.max(...re) - Math.min(...re)) / newtonian).toBeCloseTo(1 - 6 * x, 1);
  const merged = modes({ ...binary, omegaAvg: 0.02 }).modes["2,0"].re;
  expect(merged.at(-1)).toBeGreaterThan(0.05);
});

test("its (2,0) less the memory is that of SEOBNRv5EHM, on a wide orbit", () => {
  const binary = { q: 2, omegaAvg: 0.003, eccentricity: 0.3, duration: 3000, modes: ["2,0"] };
  const [ours, other] = [approximant, "SEOBNRv5EHM"].map(
    (name) => modes({ ...binary, approximant: name }).modes["2,0"].re,
  );
  expect(mismatch(ours, other).mismatch).toBeLessThan(1e-5);
});
