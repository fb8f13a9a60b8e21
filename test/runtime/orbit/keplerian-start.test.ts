import { expect, test } from "vitest";
import { readModel } from "../../../runtime/approximants.ts";
import { modes } from "../../../runtime/index.ts";
import { Binary } from "../../../runtime/orbit/binary.ts";
import { startFromKeplerianElements } from "../../../runtime/orbit/keplerian-start.ts";
import { integrate } from "../../../runtime/orbit/motion.ts";
import { T } from "../../../runtime/orbit/trajectory.ts";
import { difference } from "../binaries.ts";

const approximant = "SEOBNRv5EHM";
// So small a mass ratio leaves the orbit all but conservative.
const binary = new Binary(readModel(undefined, approximant), 1e4, 1, 0.5, 0);
const startOf = (more) =>
  startFromKeplerianElements(binary, {
    omega: 0.002,
    isAveraged: true,
    eccentricity: 0.5,
    ...more,
  });

test("omega0 is the frequency at periastron, of the same orbit at any anomaly", () => {
  const [near, far] = [0, 2].map((relAnomaly) => startOf({ isAveraged: false, relAnomaly }));
  const { r, prstar, pphi } = near.state;
  expect(binary.omega(r, prstar, pphi) / 0.002).toBeCloseTo(1, 9);
  expect(far.meanOmega).toBe(near.meanOmega);
  expect(far.state.pphi / pphi).toBeCloseTo(1, 5);
});

test.each([1, 2.5, -2])("the mean anomaly %f is the time since periastron", (meanAnomaly) => {
  const orbit = integrate(binary, startOf({}).state, "none", 1e-12, (row) => row[T] > 4000);
  let period = 2500;
  while (orbit.stateAt(period).prstar < 0) period += 0.01;
  const expected = orbit.stateAt(period * ((meanAnomaly / (2 * Math.PI) + 1) % 1));
  const { state } = startOf({ meanAnomaly });
  expect(state.r / expected.r).toBeCloseTo(1, 3);
  expect(state.prstar / expected.prstar).toBeCloseTo(1, 3);
});

test("a start inside 10 M begins at 10 M, with the phase 0 where it has its elements", () => {
  const { dynamics, tRef } = modes({ approximant, q: 2, omegaAvg: 0.045, eccentricity: 0.05 });
  expect(dynamics.r[0]).toBeCloseTo(10, 1);
  const reference = dynamics.t.findIndex((t) => t >= tRef);
  expect(reference).toBeGreaterThan(100);
  expect(Math.abs(dynamics.phi[reference])).toBeLessThan(0.06);
});

test("the tolerance bounds the error in the phase", () => {
  const given = { approximant, q: 2, omegaAvg: 0.008, eccentricity: 0.4, dt: 20 };
  const [loose, usual, tight] = [1e-2, 1e-4, 1e-8].map(
    (tolerance) => modes({ ...given, tolerance }).modes["2,2"].re,
  );
  expect(difference(usual, tight)).toBeLessThan(2e-4);
  expect(difference(loose, tight)).toBeGreaterThan(difference(usual, tight));
});
