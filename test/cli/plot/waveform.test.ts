import { expect, test } from "vitest";
import { orbitChart } from "../../../cli/plot/orbit.ts";
import { frequencyChart, modesChart, waveformSvg } from "../../../cli/plot/waveform.ts";
import { modes, waveform } from "../../../runtime/index.ts";

const binary = { mass1: 30, mass2: 20, fLower: 20 };

test("the axes carry the units of the run", () => {
  const physical = waveformSvg(waveform({ ...binary, eccentricity: 0.3 }));
  for (const text of ["t (s)", "f (Hz)", "x (GM/c²)", "eccentricity 0.3"])
    expect(physical).toContain(text);
  const geometric = waveformSvg(modes({ q: 2, omega0: 0.03 }));
  for (const text of ["t (GM/c³)", "ω (c³/GM)", "mass ratio 2"]) expect(geometric).toContain(text);
});

test("the frequency starts at fLower, or at omega0 without the (2,2) mode", () => {
  expect(frequencyChart(waveform(binary)).series[0].y[0]).toBeCloseTo(20, 1);
  const orbital = frequencyChart(modes({ q: 2, omega0: 0.03, modes: ["33"] }));
  expect(orbital.series[0].y[0]).toBeCloseTo(0.03, 4);
});

test("the frequency is not aliased by a step longer than a cycle", () => {
  const [coarse, fine] = [500, 1].map(
    (dt) => frequencyChart(modes({ q: 2, omega0: 0.01, dt, duration: 2000 })).series[0].y,
  );
  expect(coarse[0]).toBeCloseTo(fine[250], 5);
});

test("the orbit starts on the x axis, turns anticlockwise and reaches its apastron", () => {
  const { dynamics } = modes({ q: 1, omega0: 0.03, eccentricity: 0.5 });
  const [{ x, y }] = orbitChart(dynamics).series;
  expect([x[0], y[0], Math.sign(y[1])]).toEqual([dynamics.r[0], 0, 1]);
  const reach = Math.max(...Array.from(x, (_, i) => Math.hypot(x[i], y[i])));
  expect(reach / Math.max(...dynamics.r)).toBeCloseTo(1, 3);
});

test("modes that symmetry forbids are left out", () => {
  const { series } = modesChart(modes({ q: 1, omega0: 0.03 }));
  expect(series.map(({ label }) => label)).toEqual(["h_{22}", "h_{44}"]);
});

test("a run of hundreds of turns makes a small file", () => {
  const svg = waveformSvg(
    waveform({ mass1: 10, mass2: 5, fLower: 10, eccentricity: 0.4, deltaT: 1 / 8192 }),
  );
  expect(svg).toMatch(/First and last 8 of \d{3} turns/);
  expect(svg.length).toBeLessThan(200_000);
});

test.for([
  { q: 1, omega0: 0.02, modes: ["21"] },
  { q: 2, omega0: 0.02, modes: ["20"], eccentricity: 0.2 },
  { q: 2, omega0: 0.02, duration: 1 },
  { q: 2, omega0: 0.02, duration: 0.5 },
])("draws the odd run %j", (parameters) => {
  expect(waveformSvg(modes(parameters))).not.toMatch(/NaN|Infinity|undefined/);
});

test("the caption gives the approximant, an averaged start and the reference", () => {
  const svg = waveformSvg(
    modes({ approximant: "SEOBNRv5HM", q: 2, omegaAvg: 0.025, omegaRef: 0.03 }),
  );
  expect(svg).toMatch(/SEOBNRv5HM.*from ⟨Ω⟩ = 0.025.*at ⟨Ω⟩ = 0.03/);
});
