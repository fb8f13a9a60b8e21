import { describe, expect, test } from "vitest";
import { symbol } from "../../../generator/algebra/polynomial.ts";
import { Series, substitute } from "../../../generator/algebra/series.ts";
import { derive } from "../../../generator/derive/index.ts";
import { edited, expectEqual, numeric } from "./helpers.ts";

const paper = derive();

test("the sectors have the paper's numbers of unknown and of free coefficients", () => {
  const counts = paper.schott.map(
    ({ sector, unknowns, free }) => `${sector} ${unknowns.length} ${free.length}`,
  );
  expect(counts).toEqual(["LO 4 0", "1PN 9 3", "tail 6 1", "SO 12 2", "2PN 16 8", "SS 20 0"]);
});

test("every result splits into those sectors, with all its spin terms in SO and SS", () => {
  const names = paper.schott.map(({ sector }) => sector);
  for (const name of paper.names()) {
    const { value, sectors } = paper.quantity(name);
    expect(names, name).toEqual(expect.arrayContaining([...sectors.keys()]));
    const linear = value.filter((term) => term.degree({ chi1: 1, chi2: 1 }) === 1);
    expectEqual(linear, sectors.get("SO") ?? 0);
  }
});

test.each([0, 0.5, 1, 1.5])("at %sPN every result is the 2PN one, cut short", (pn) => {
  const lower = derive({ pn });
  for (const name of paper.names()) {
    const [, l, m] = (/^[ft]Ecc\w*\[(\d),(\d)\]/.exec(name) ?? [0, 2, 2]).map(Number);
    const series = new Series({ c: -1 }, 2 * pn - (l - 2 + ((l + m) % 2)));
    if (name === "tEcc[2,0]" && pn < 1.5) continue;
    expectEqual(lower.quantity(name).value, series.truncate(paper.quantity(name).value));
  }
});

test("Newtonian orbit averages agree with a quadrature", () => {
  const [up, e, count] = [0.1, 0.7, 400];
  const f = symbol("pr", 2).mul(symbol("r", -3)).mul(symbol("log(r)")).add(symbol("r", 2));
  let [integral, period] = [0, 0];
  for (let k = 0; k < count; k++) {
    const chi = (2 * Math.PI * k) / count;
    const point = { r: 1 / (up * (1 + e * Math.cos(chi))), pr: e * Math.sqrt(up) * Math.sin(chi) };
    integral += numeric(f, point)[0] * point.r ** 2;
    period += point.r ** 2;
  }
  const axisRatio = Math.sqrt(1 - e * e);
  const average = derive({ pn: 0 }).steps.orbit.average(f);
  const [exact] = numeric(average, { up, axisRatio, meanAxis: (1 + axisRatio) / 2 });
  expect(exact / (integral / period)).toBeCloseTo(1, 12);
});

describe("the tails against a numerical Fourier sum over a Kepler orbit at e = 0.3", () => {
  const [e, count] = [0.3, 128];
  const orbit = Array.from({ length: count }, (_, k) => {
    const psi = (2 * Math.PI * k) / count;
    let u = psi;
    for (let step = 0; step < 60; step++) u = psi + e * Math.sin(u);
    const chi =
      2 * Math.atan2(Math.sqrt(1 + e) * Math.sin(u / 2), Math.sqrt(1 - e) * Math.cos(u / 2));
    const [r, pphi] = [1 - e * Math.cos(u), Math.sqrt(1 - e * e)];
    return {
      psi,
      chi,
      r,
      pphi,
      pr: (e * Math.sin(chi)) / pphi,
      prdot: (pphi ** 2 - r) / r ** 3,
      nu: 0,
      delta: 1,
    };
  });
  const turn = ([re, im], angle) => [
    re * Math.cos(angle) - im * Math.sin(angle),
    re * Math.sin(angle) + im * Math.cos(angle),
  ];
  const total = (terms) => terms.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
  const longer = derive({ tailOrder: 10 });

  test.each([
    [2, 2, 1.5e-5, 1e-7],
    [2, 0, 3.5e-4, 2e-6],
    [2, 1, 8e-6, 2e-8],
    [3, 3, 1.2e-6, 5e-9],
    [3, 1, 4e-5, 2e-7],
  ])("(%i,%i)", (l, m, ...bounds) => {
    const newtonian = paper.quantity(`modeInst[${l},${m}]`).sectors.get("LO");
    const wave = orbit.map((point) => turn(numeric(newtonian, point), -m * point.chi));
    const harmonics = Array.from({ length: 101 }, (_, j) => {
      const sum = total(wave.map((h, n) => turn(h, (j - 50) * orbit[n].psi)));
      return sum.map((part) => (part * Math.PI * Math.abs(j - 50)) / count);
    });
    const expected = orbit.map(({ psi, chi }) =>
      total(harmonics.map((h, j) => turn(h, m * chi - (j - 50) * psi))),
    );
    const scale = Math.max(...expected.map((h) => Math.hypot(...h)));
    [paper, longer].forEach((derivation, k) => {
      const { value } = derivation.quantity(`modeTail[${l},${m}]`);
      const errors = orbit.map((point, n) =>
        Math.hypot(...numeric(value, point).map((part, j) => part - expected[n][j])),
      );
      expect(Math.max(...errors) / scale).toBeLessThan(bounds[k]);
    });
  });
});

test("a symbolic gauge gives each numerical one", () => {
  const expressions = edited("gauge.math", "alpha[3] = 0", "alpha[3] = 2*nu");
  const symbolic = derive({ symbolicGauge: true });
  const zeros = symbolic.schott.flatMap(({ free }) => free.map((name) => [name, 0]));
  const chosen = { ...Object.fromEntries(zeros), "alpha[3]": symbol("nu").mul(2) };
  const force = derive({ expressions }).quantity("forceR").value;
  expectEqual(substitute(symbolic.quantity("forceR").value, chosen), force);
  expect(force.equals(paper.quantity("forceR").value)).toBe(false);
});

test.each([
  [
    "gauge.math",
    "alpha[3] = 0",
    "alpha[1] = 0",
    /gauge.math:6: the conditions on the force fix alpha\[1\]/,
  ],
  [
    "gauge.math",
    "alpha[3] = 0",
    "alpah[3] = 0",
    /gauge.math:6: "alpah\[3\]" is no Schott coefficient/,
  ],
  ["gauge.math", "alpha[3] = 0", "alpha[3] = 1/r", /gauge.math:6: "alpha\[3\]" depends on r/],
  [
    "extra-fluxes.math",
    "extraFluxE = 0",
    "extraFluxE = nu^2/(c^4*r^7)",
    /sector 2PN: no Schott terms/,
  ],
  [
    "extra-fluxes.math",
    "extraFluxE = 0",
    "extraFluxE = nu^2*pr^2/r^5",
    /sector LO: no Schott terms.* keeps -nu\^2\*pphi\*r\^\(-5\);/,
  ],
  [
    "extra-fluxes.math",
    "extraFluxE = 0",
    "extraFluxE = rdot",
    /extra-fluxes.math:4: .* depends on rdot/,
  ],
  ["ansatz.math", "(r*pr^2)^k", "r^k", /Phi_E at 1.5PN cannot match/],
  ["orders.math", "sourceOrder = 4", "sourceOrder = nu", /orders.math:\d+: .*whole number/],
])("%s with %s as %s is refused", (file, from, to, message) => {
  expect(() => derive({ expressions: edited(file, from, to) }).schott).toThrow(message);
});

test.each([
  [{ pn: 4 }, /pn is 4; give a number from 0 to 3/],
  [{ pn: "2" }, /pn is "2"/],
  [{ tailOrder: NaN }, /tailOrder is NaN/],
  [{ tailorder: 4 }, /unknown option "tailorder".*tailOrder/],
])("the options %o are refused", (options, message) => {
  expect(() => derive(options)).toThrow(message);
});

test("an added flux that lies past the order is kept", () => {
  const expressions = edited("extra-fluxes.math", "extraFluxJ = 0", "extraFluxJ = pr^2/(c^2*r^4)");
  const { value } = derive({ expressions, pn: 0 }).quantity("fluxJ");
  expect(String(value.coefficient("c", -2))).toBe("pr^2*r^(-4)");
});

test("a misspelt name gets a suggestion", () => {
  expect(() => paper.quantity("forcephi")).toThrow(/forcePhi/);
});
