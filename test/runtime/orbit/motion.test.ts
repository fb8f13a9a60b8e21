import { describe, expect, test } from "vitest";
import { readModel } from "../../../runtime/approximants.ts";
import { modes } from "../../../runtime/index.ts";
import { Binary } from "../../../runtime/orbit/binary.ts";
import { follow } from "../../../runtime/orbit/follow.ts";
import { FADED, integrate } from "../../../runtime/orbit/motion.ts";
import { findStart } from "../../../runtime/orbit/start.ts";
import { PHI, R, T } from "../../../runtime/orbit/trajectory.ts";
import { sampleWaveform } from "../../../runtime/waveform.ts";
import { binaryOf } from "../binaries.ts";
import orbits from "./eccentric-orbits.json";
import rates from "./rates.json";

test("without the eccentric factors the right-hand side is LAL's at 64 states", () => {
  for (const [[q, chi1, chi2, r, prstar, pphi], expected] of rates.rows) {
    const binary = binaryOf(q, chi1, chi2);
    const { rRate, Omega, prstarRate, pphiRate } = binary.rhs.call({ r, prstar, pphi, ...FADED });
    const found = [rRate, Omega, prstarRate, pphiRate];
    expected.forEach((rate, k) => {
      // On a circular orbit the rate of prstar is what is left of two terms of size 1/r².
      const scale = Math.max(Math.abs(rate), k === 2 ? r ** -2 : 0);
      expect(Math.abs(found[k] - rate)).toBeLessThanOrEqual(1e-11 * scale);
    });
  }
});

const settings = orbits.runs.flatMap((run) =>
  ["all", "modes"].map((corrections) => ({ ...run, corrections })),
);

test.each(settings)(
  "an independent orbit: q = $q, e = $eccentricity, corrections $corrections",
  (run) => {
    const { q, spin1z, spin2z, omega0, eccentricity, corrections, t } = run;
    const { dynamics } = modes({
      q,
      spin1z,
      spin2z,
      omega0,
      eccentricity,
      corrections,
      dt: 100,
      duration: t,
    });
    const expected = run[corrections];
    expect(dynamics.t.at(-1) - dynamics.t[0]).toBe(t);
    expect(Math.abs(dynamics.phi.at(-1) - expected.phi)).toBeLessThan(2e-3);
    expect(Math.abs(dynamics.r.at(-1) - expected.r)).toBeLessThan(2e-3);
    expect(Math.abs(dynamics.pphi.at(-1) - expected.pphi)).toBeLessThan(2e-5);
  },
);

/** da/dt and de/dt over 30 radial periods from apastron, each over Peters's. */
function overPeters(nu, e0, omega0, corrections) {
  const delta = Math.sqrt(1 - 4 * nu);
  const q = (1 + delta) / (1 - delta);
  const period = (60 * Math.PI * (1 + e0) ** 2) / omega0 / (1 - e0 * e0) ** 1.5;
  const start = { q, omega0, eccentricity: e0, relAnomaly: Math.PI, corrections };
  const { r, prstar, pphi } = modes({ ...start, dt: period, duration: period }).dynamics;
  const binary = binaryOf(q);
  const [[a, e], [aLater, eLater]] = [0, 1].map((j) => {
    const energy = binary.bindingEnergy({ r: r[j], prstar: prstar[j], pphi: pphi[j] });
    return [-1 / (2 * energy), Math.sqrt(1 + 2 * energy * pphi[j] ** 2)];
  });
  const s = 1 - e * e;
  const aRate =
    ((-64 / 5) * nu * (1 + (73 / 24) * e ** 2 + (37 / 96) * e ** 4)) / (a ** 3 * s ** 3.5);
  const eRate = ((-304 / 15) * nu * e * (1 + (121 / 304) * e ** 2)) / (a ** 4 * s ** 2.5);
  return [(aLater - a) / period / aRate, (eLater - e) / period / eRate];
}

test.each([
  [0.25, 0.3],
  [0.25, 0.7],
  [0.05, 0.3],
  [0.05, 0.7],
])("Peters's da/dt and de/dt are the wide-orbit limit at nu = %f and e = %f", (nu, e) => {
  // The second orbit is four times as wide, so its 1PN terms are a quarter of the first one's.
  const [wide, wider] = [8e-5, 1e-5].map((omega0) => overPeters(nu, e, omega0, "all"));
  for (const k of [0, 1]) {
    expect(Math.abs(wider[k] - 1)).toBeLessThan(0.02);
    expect(Math.abs((4 * wider[k] - wide[k]) / 3 - 1)).toBeLessThan(1e-3);
  }
});

test("the circular force misses Peters's rates, so the eccentric factors are what meets them", () => {
  expect(Math.abs(overPeters(0.25, 0.7, 1e-5, "modes")[0] - 1)).toBeGreaterThan(0.05);
});

test("an orbit integrated backwards retraces itself, and can be continued", () => {
  const binary = binaryOf(3, 0.5, -0.2);
  const { state } = findStart(binary, 0.02, 0.4, { relAnomaly: 1 });
  const reaction = { fadeBegin: -0.1, fadeEnd: -0.2 };
  const until = (t) => (row) => Math.abs(row[T]) > t;
  const whole = integrate(binary, state, reaction, 1e-12, until(6000));
  const backwards = { binary, reaction, tolerance: 1e-12, direction: -1 };
  const past = follow(backwards, whole.stateAt(4000), until(4000));
  expect(past.end).toBe(0);
  const future = integrate(binary, whole.stateAt(4000), reaction, 1e-12, until(2000));
  const joined = past.followedBy(future);
  joined.shift(T, 4000);
  for (const t of [0, 1234, 3999.9, 4000.1, 6000])
    for (const name of ["r", "phi", "prstar", "pphi"])
      expect(joined.stateAt(t)[name]).toBeCloseTo(whole.stateAt(t)[name], 6);
  expect(whole.stateAt(4000).pphi).toBeLessThan(0.99 * state.pphi);
});

describe.each(["SEOBNRv5EHM", "PeriastronEHM"])("%s", (approximant) => {
  const binaryWith = (q) => new Binary(readModel(undefined, approximant), q, 1, 0.3, -0.2);
  const state = { r: 9, prstar: 0.02, pphi: 3.7, e: 0.2, zeta: 1 };

  test("the rates at a corrected state are those of the whole right-hand side", () => {
    const binary = binaryWith(2);
    const [whole, short] = ["rhs", "stateRates"].map((name) => binary.kernel(name).call(state));
    for (const name of ["rRate", "Omega", "eRate", "zetaRate"])
      expect(short[name] / whole[name]).toBeCloseTo(1, 13);
  });

  test("two binaries that take turns keep their own constants", () => {
    const [first, second] = [2, 7].map(binaryWith);
    const turns = [first, second, first].map((binary) => binary.rhs.call(state));
    expect(turns[1]).not.toEqual(turns[0]);
    expect(turns).toEqual([2, 7, 2].map((q) => binaryWith(q).rhs.call(state)));
  });

  test("the last ten orbits and the plunge take under 300 steps", () => {
    const binary = { approximant, mass1: 36, mass2: 29, eccentricity: 0.2, fLower: 20 };
    expect(sampleWaveform(binary).run.trajectory.length).toBeLessThan(300);
  });
});

test("a series of the orbit is its dense output at each time", () => {
  const { trajectory } = sampleWaveform({
    mass1: 36,
    mass2: 29,
    eccentricity: 0.4,
    fLower: 15,
  }).run;
  const dt = trajectory.end / 3000;
  for (const [column, name] of [
    [R, "r"],
    [PHI, "phi"],
  ] as const)
    trajectory.series(column, 0, dt, 3001).forEach((value, j) => {
      expect(value).toBeCloseTo(trajectory.stateAt(j * dt)[name], 11);
    });
});
