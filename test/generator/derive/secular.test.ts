import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Polynomial } from "../../../generator/algebra/polynomial.ts";
import { substitute } from "../../../generator/algebra/series.ts";
import { derive } from "../../../generator/derive/index.ts";
import { givenMode } from "../../../generator/derive/third-order.ts";
import { BLACK_HOLES } from "../../../generator/derive/symbols.ts";
import { expectEqual, extending, numeric } from "./helpers.ts";

const model = derive({ approximant: "SEOBNRv5EHM" });

// RATES names a larger table of test/validation/pyseobnr_rates.py.
const table = process.env.RATES ?? new URL("../../data/seobnrv5ehm-rates.csv", import.meta.url);
const [, header, ...lines] = readFileSync(table, "utf8").trim().split("\n");
const columns = header.split(",");
const rows = lines.map((line) =>
  Object.fromEntries(line.split(",").map((a, k) => [columns[k], +a])),
);

function errors(name, derivation = model) {
  const { value } = derivation.quantity(name);
  return rows.map((row) => {
    const axisRatio = Math.sqrt(1 - row.e ** 2);
    const [found] = numeric(value, {
      ...row,
      delta: Math.sqrt(1 - 4 * row.nu),
      axisRatio,
      meanAxis: (1 + axisRatio) / 2,
      y: 1 + row.e * Math.cos(row.zeta),
      eSin: row.e * Math.sin(row.zeta),
      eulerGamma: 0.5772156649015329,
    });
    return Math.abs(found / row[name] - 1);
  });
}

test.each(columns.slice(columns.indexOf("xdot")))("%s is pyseobnr's", (name) => {
  const sorted = errors(name).sort((a, b) => a - b);
  if (process.env.RATES) console.log(name, sorted[sorted.length >> 1], sorted.at(-1));
  expect(sorted.at(-1)).toBeLessThan(1e-10);
});

test("the rates need the spin-orbit terms at 3PN, where the tail has them", () => {
  const shorter = derive({ approximant: "SEOBNRv5EHM", overrides: { spinOrbitOrder: 5 } });
  expect(Math.max(...errors("xdot", shorter))).toBeGreaterThan(1e-2);
});

test("the conditions on the force leave no Schott coefficient free", () => {
  expect(model.schott.map(({ sector }) => sector).join(" ")).toBe(
    "LO 1PN tail SO 2PN SS 2.5PN 2.5PN-tail 2.5PN-SO 3PN 3PN-tail 3PN-SO 3PN-SO-tail 3PN-SS",
  );
  expect(model.schott.flatMap(({ free }) => free)).toEqual([]);
});

test("through 2PN the stored modes are those of the source moments", () => {
  const { steps } = model;
  const radiating = steps.modeIndices.filter(({ l, m }) => l + ((l + m) % 2) <= 4);
  for (const index of radiating) {
    const stored = steps.inputs.sourceSeries.truncate(givenMode(steps.inputs, index).value);
    expectEqual(substitute(steps.mode(index).value, BLACK_HOLES), stored);
  }
  expect(radiating.length).toBe(10);
});

test("orbitAverage is the mean over time: the virial theorem", () => {
  const virial = "virial = orbitAverage(r*diff(hamiltonian, r) - pr*diff(hamiltonian, pr))";
  const expressions = extending({ "pn/a.math": `${virial}\nextraFluxE = 0*virial` });
  const { inputs } = derive({ expressions }).steps;
  expectEqual(inputs.get("virial"), Polynomial.zero);
});

test("a Hamiltonian that needs its own orbit is refused", () => {
  const expressions = extending({
    "pn/a.math": "hamiltonian = hamiltonian + orbitAverage(1/r^3)/c^4",
  });
  expect(() => derive({ expressions }).quantity("omega")).toThrow(/a.math:1: .*refers to itself/);
});
