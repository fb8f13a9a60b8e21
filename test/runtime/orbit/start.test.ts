import { describe, expect, test } from "vitest";
import { modes, waveform } from "../../../runtime/index.ts";
import { findEllipse } from "../../../runtime/orbit/ellipse.ts";
import { findStart, periastronOmega } from "../../../runtime/orbit/start.ts";
import { binaryOf, usual } from "../binaries.ts";
import orbits from "./eccentric-orbits.json";
import table from "./table1.json";

const relative = (value, expected) => Math.abs(value / expected - 1);

describe.each(table.rows)("Table I, e0 = $e0 and omega0 = $Omega0", (row) => {
  const binary = binaryOf(row.q);

  test("r0 and pphi0 have the printed digits, and the start is that on LAL's Hamiltonian", () => {
    const { r, pphi, prstar } = findStart(binary, row.Omega0, row.e0, {}).state;
    expect([r, pphi].map((x) => Number(x.toFixed(1)))).toEqual([row.paper.r0, row.paper.pphi0]);
    expect(relative(r, row.r0)).toBeLessThan(1e-9);
    expect(relative(pphi, row.pphi0)).toBeLessThan(1e-9);
    expect(relative(prstar, row.prstar0)).toBeLessThan(1e-4);
  });

  test("e_Omega without radiation reaction is within 5% of the printed one", () => {
    const { r, pphi } = findEllipse(binary, row.Omega0, row.e0).apastron;
    const [high, low] = [row.Omega0, binary.omega(r, 0, pphi)].map(Math.sqrt);
    const eOmega = (high - low) / (high + low);
    expect(relative(eOmega, row.paper.eOmega)).toBeLessThan(0.05);
    expect(relative(eOmega, row.eOmega)).toBeLessThan(1e-6);
  });
});

test.each(orbits.runs)("the start with spins: q = $q, e = $eccentricity", (run) => {
  const { state } = findStart(
    binaryOf(run.q, run.spin1z, run.spin2z),
    run.omega0,
    run.eccentricity,
    {},
  );
  expect(relative(state.r, run.start.r)).toBeLessThan(1e-9);
  expect(relative(state.pphi, run.start.pphi)).toBeLessThan(1e-9);
  expect(relative(state.prstar, run.start.prstar)).toBeLessThan(1e-4);
});

describe("a start at any anomaly", () => {
  const [binary, omega0, e] = [binaryOf(3, 0.5, -0.3), 1e-3, 0.6];
  const at = (anomaly) => findStart(binary, omega0, e, anomaly).state;
  const energy = ({ r, prstar, pphi }) => binary.bindingEnergy({ r, prstar, pphi });
  const [near, far] = [0, Math.PI].map((relAnomaly) => 1 / at({ relAnomaly }).r);

  test.each([1e-4, 0.7, 2, 3.14, 4, -1, 100])("%f lies on the same orbit", (relAnomaly) => {
    const state = at({ relAnomaly });
    const u = (near + far) / 2 + ((near - far) / 2) * Math.cos(relAnomaly);
    expect(relative(1 / state.r, u)).toBeLessThan(1e-9);
    expect(Math.sign(state.prstar)).toBe(Math.sign(Math.sin(relAnomaly)));
    expect(relative(energy(state), energy(at({})))).toBeLessThan(1e-4);
  });

  test.each([0.5, 2, -1])("the mean anomaly %f obeys Kepler's equation on a wide orbit", (mean) => {
    let eccentric = mean;
    for (let k = 0; k < 99; k++) eccentric = mean + e * Math.sin(eccentric);
    const relAnomaly = 2 * Math.atan(Math.sqrt((1 + e) / (1 - e)) * Math.tan(eccentric / 2));
    const [a, b] = [{ meanAnomaly: mean }, { relAnomaly }].map(
      (x) => findStart(binary, 1e-7, e, x).state,
    );
    expect(relative(a.r, b.r)).toBeLessThan(1e-4);
    expect(relative(a.prstar, b.prstar)).toBeLessThan(1e-4);
  });
});

test.each([0, 0.3, 0.8])("fLower is the (2,2) frequency averaged over an orbit, at e = %f", (e) => {
  const fLower = 0.1;
  const { t, r, phi } = waveform({
    ...usual,
    eccentricity: e,
    fLower,
    deltaT: 1e-3,
    duration: 30,
    modes: ["22"],
  }).dynamics;
  let apastron = r.findIndex((value, j) => j > 100 && r[j + 1] < value);
  if (e === 0) apastron = 1000;
  expect(relative(phi[apastron] / (t[apastron] - t[0]) / Math.PI, fLower)).toBeLessThan(3e-4);
});

test("e_Omega along a run starts at the eccentricity asked for, and falls as Peters has it", () => {
  const { eccentricity, dynamics } = modes({ q: 1, omega0: 0.004, eccentricity: 0.3, dt: 50 });
  const { t, eOmega } = eccentricity;
  expect(Math.abs(eOmega[0] - 0.3)).toBeLessThan(0.01);
  expect(eOmega.every((value, k) => k === 0 || value < eOmega[k - 1])).toBe(true);
  // Peters: the semilatus rectum, which is pphi², goes as e^(12/19) (1 + 121/304 e²)^(870/2299).
  const constant = (k) => {
    const pphi = dynamics.pphi[Math.round((t[k] - dynamics.t[0]) / 50)];
    return pphi ** 2 / eOmega[k] ** (12 / 19) / (1 + (121 / 304) * eOmega[k] ** 2) ** (870 / 2299);
  };
  expect(relative(constant(eOmega.findIndex((value) => value < 0.2)), constant(0))).toBeLessThan(
    0.04,
  );
  expect(modes({ q: 1, omega0: 0.02 }).eccentricity.t).toHaveLength(0);
});

test.each([
  [0.001, 0.01],
  [0.003, 0.3],
  [0.0005, 0.7],
  [0.0001, 0.9],
  [0.02, 0.3],
])("the orbit found for an average frequency of %f at e = %f has it", (omega, e) => {
  const binary = binaryOf(4, 0.5, -0.3);
  const { apastron, halfPeriod } = findEllipse(binary, periastronOmega(binary, omega, e), e);
  expect(relative(apastron.phi / halfPeriod, omega)).toBeLessThan(1e-9);
});
