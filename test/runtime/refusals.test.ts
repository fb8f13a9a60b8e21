import { expect, test } from "vitest";
import { modes, waveform } from "../../runtime/index.ts";
import { readModel } from "../../runtime/approximants.ts";
import { largest, refusalOf, usual } from "./binaries.ts";

const isFinite = ({ modes }) => largest(modes["2,2"].re) > 0 && largest(modes["2,2"].re) < Infinity;

test.each([
  [{ spin1z: true }, "WRONG_TYPE", "spin1z is true, but must be a number from -1 to 1"],
  [{ spin1z: NaN }, "OUT_OF_RANGE", "spin1z is NaN"],
  [{ spin2z: null }, "WRONG_TYPE", "spin2z is null"],
  [{ mass1: "30" }, "WRONG_TYPE", 'mass1 is "30"'],
  [{ mass1: 30n }, "WRONG_TYPE", "mass1 is 30n"],
  [
    { mass2: undefined },
    "MISSING_PARAMETER",
    "mass2 is missing; give the mass of body 2 in solar masses",
  ],
  [{ mass2: 0.1 }, "OUT_OF_RANGE", "mass ratio of 300; the limit is 100"],
  [
    { eccentricity: -0.1 },
    "OUT_OF_RANGE",
    "eccentricity is -0.1, but must be a number from 0 to 0.99",
  ],
  [{ eccentricty: 0.1 }, "UNKNOWN_PARAMETER", "did you mean eccentricity?"],
  [{ f_lower: 20 }, "UNKNOWN_PARAMETER", "did you mean fLower?"],
  [{ zzz: 1 }, "UNKNOWN_PARAMETER", "the parameters are mass1, mass2"],
  [{ inclination: Infinity }, "OUT_OF_RANGE", "a finite number of radians"],
  [{ deltaT: 0 }, "OUT_OF_RANGE", "deltaT is 0"],
  [{ fLower: 1e-12 }, "OUT_OF_RANGE", "must be at least 1.29e-7"],
  [{ corrections: "some" }, "OUT_OF_RANGE", '"all", "modes" or "none"'],
  [{ meanAnomaly: 1, relAnomaly: 1 }, "CONFLICTING_PARAMETERS", "give one of them"],
  [{ modes: ["22", "61"] }, "UNKNOWN_MODE", "61, which is no mode"],
  [{ modes: [] }, "WRONG_TYPE", "at least one mode"],
  [{ model: {} }, "WRONG_TYPE", "is no model"],
  [
    { model: { ...readModel(undefined), description: { format: 99 } } },
    "WRONG_TYPE",
    "has format 99",
  ],
])("bad input %# is refused with its code and cause", (changes, code, message) => {
  const error = refusalOf(() => waveform({ ...usual, ...changes }));
  expect(error).toMatchObject({ code, parameter: Object.keys(changes)[0] });
  expect(error.message).toContain(message);
  expect(structuredClone(error.toJSON())).toMatchObject({ code, message: error.message });
});

test.each([undefined, null, 3, [1]])("%o is no set of parameters", (given) => {
  expect(refusalOf(() => modes(given)).code).toBe("WRONG_TYPE");
});

test.each([
  ["inside the last stable orbit", modes, { q: 1, omega0: 0.12 }, "START_TOO_CLOSE"],
  [
    "far inside it",
    modes,
    { q: 50, spin1z: -0.9, omega0: 1e9, eccentricity: 0.2 },
    "START_TOO_CLOSE",
  ],
  ["too heavy for its band", waveform, { ...usual, mass1: 300, mass2: 200 }, "START_TOO_CLOSE"],
  ["too eccentric for its band", waveform, { ...usual, eccentricity: 0.9 }, /TOO_CLOSE|UNBOUND/],
  ["unbound", modes, { q: 1, omega0: 0.07, eccentricity: 0.99, dt: 100 }, "UNBOUND_ORBIT"],
  [
    "unbound by its own force",
    modes,
    {
      q: 100,
      spin1z: 0.904,
      spin2z: 0.41,
      eccentricity: 0.8851,
      relAnomaly: 1.565,
      omega0: 0.17162,
    },
    "UNBOUND_ORBIT",
  ],
  ["too many samples", modes, { q: 1, omega0: 1e-5 }, "TOO_LONG"],
  ["too many orbits", modes, { q: 1, omega0: 1e-4, dt: 1e5 }, "TOO_LONG"],
  ["neutron stars from 2 Hz", waveform, { mass1: 1.4, mass2: 1.4, fLower: 2 }, "TOO_LONG"],
  [
    "ringdown above Nyquist",
    waveform,
    { ...usual, mass1: 3, mass2: 3, fLower: 40 },
    "ABOVE_NYQUIST",
  ],
])("%s: the remedy that the refusal names works", (_, evolve, given, code) => {
  const { code: found, message, remedy } = refusalOf(() => evolve(given));
  expect(found).toMatch(code);
  for (const value of Object.values(remedy)) expect(message).toContain(`${value}`);
  // The longest runs allowed take seconds, so those remedies are tried for a part of their time.
  const shorter = remedy.duration ? { duration: remedy.duration / 50 } : {};
  expect(isFinite(evolve({ ...given, ...remedy, ...shorter }))).toBe(true);
});

test("a run too long is refused with its length", () => {
  const { message } = refusalOf(() => waveform({ mass1: 1.4, mass2: 1.4, fLower: 2 }));
  expect(message).toMatch(/about 7\d{4} s, or 3[.\d]*e8 samples/);
});

test("aliasing can be allowed", () => {
  expect(
    isFinite(waveform({ ...usual, mass1: 3, mass2: 3, fLower: 40, allowAliasing: true })),
  ).toBe(true);
});

test.each([
  [0.8, 0],
  [0.9, 0],
  [0.9, Math.PI],
])("e = %f at anomaly %f gives a converged start", (eccentricity, relAnomaly) => {
  const result = modes({ q: 1.5, omega0: 0.03, eccentricity, relAnomaly, dt: 0.5 });
  const { r, phi } = result.dynamics;
  expect(isFinite(result)).toBe(true);
  if (relAnomaly === 0) expect(phi[1] / 0.5).toBeCloseTo(0.03, 4);
  else expect(r[0]).toBeGreaterThan(200);
});

test.each([
  [{ q: 3.37, spin1z: 0.755, spin2z: -0.515, eccentricity: 0.9, relAnomaly: 3.82, omega0: 0.0977 }],
  [{ q: 48.6, spin1z: 0.929, spin2z: -0.242, eccentricity: 0.99, relAnomaly: 5.95, omega0: 0.145 }],
  [
    {
      q: 18.74,
      spin1z: 0.122,
      spin2z: 0.403,
      eccentricity: 0.897,
      relAnomaly: 4.3,
      omega0: 0.1005,
    },
  ],
])("an orbit whose series diverge at its periastron is refused, case %#", (binary) => {
  const given = { ...binary, approximant: "SEOBNRv5EHM", modes: ["22"], dt: 20 };
  const { message, remedy } = refusalOf(() => modes(given));
  expect(message).toContain("a periastron too close for the model");
  expect(isFinite(modes({ ...given, ...remedy }))).toBe(true);
});
