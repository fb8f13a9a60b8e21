import { describe, expect, test } from "vitest";
import { symbol } from "../../../generator/algebra/polynomial.ts";
import { derive } from "../../../generator/derive/index.ts";
import { formatFailures, verifyDerivation } from "../../../generator/verify/index.ts";
import { scratchFolder } from "../../command.ts";
import { copyExpressions, resultsOf, withStatus } from "./support.ts";

const edited = (edits) => derive({ expressions: copyExpressions(scratchFolder(), edits) });
const usual = derive();

const otherGauge = {
  "models/khalil2021/pn/gauge.math": (text) =>
    text
      .replace(/\[(\d+)\] = 0/g, (_, index) => `[${index}] = ${index}/7 - nu*delta`)
      .replace("lambda[1]", "lambda[4]"),
};
const extraTerm = {
  "pn/extra-fluxes.math": (text) =>
    text.replace("extraFluxE = 0", "extraFluxE = nu^2*pr^2/(c^4*r^6)"),
};
const mistyped = { "pn/moments.math": (text) => text.replace("131/756", "132/756") };

describe("another gauge", () => {
  test("keeps the balance, and makes the printed forces past the leading one inapplicable", () => {
    const results = resultsOf(edited(otherGauge), "balance", "schott", "force");
    expect(withStatus(results, "fail")).toEqual([]);
    expect(withStatus(results, "inapplicable")).toEqual([
      ...["schottE", "schottJ", "solution2PN"].map((name) => `schott/${name}`),
      ...["1PN", "Tail", "SO", "2PN"].flatMap((sector) => [
        `force/forcePhi${sector}`,
        `force/forceR${sector}`,
      ]),
    ]);
    expect(results.find(({ id }) => id === "force/forcePhi1PN").note).toBe("it has another gauge");
  });

  test("changes the losses by total time derivatives, which average to zero", () => {
    const other = edited(otherGauge);
    const { dynamics, orbit, inputs } = usual.steps;
    const change = (name) => other.quantity(name).value.sub(usual.quantity(name).value);
    const torque = change("forcePhi");
    const power = inputs.series
      .mul(dynamics.rdot, change("forceR"))
      .add(inputs.series.mul(dynamics.omega, torque));
    for (const [loss, schott] of [
      [power, "schottE"],
      [torque, "schottJ"],
    ]) {
      expect(loss.size).toBeGreaterThan(20);
      expect(`${loss.add(dynamics.timeDerivative(change(schott)))}`).toBe("0");
      expect(`${orbit.average(loss)}`).toBe("0");
    }
    expect(orbit.average(usual.quantity("forcePhi").value).isZero()).toBe(false);
  });
});

test("an added term leaves the formulas of the other sectors checked", () => {
  const results = resultsOf(edited(extraTerm), "fluxes", "schott", "force");
  expect(withStatus(results, "fail")).toEqual([]);
  expect(withStatus(results, "pass")).toContain("force/forceR1PN");
  const radial = results.find(({ id }) => id === "force/forceR2PN");
  expect(radial).toMatchObject({ status: "inapplicable", note: "extraFluxE adds a term" });
});

test("neither hides a mistyped coefficient", () => {
  const results = resultsOf(edited({ ...otherGauge, ...extraTerm, ...mistyped }), "force");
  expect(withStatus(results, "fail")).toContain("force/totalDerivative");
  expect(withStatus(results, "fail")).not.toContain("force/forceR1PN");
});

test("fluxes that admit no force fail one check, which names the sector", () => {
  const edit = (text) => text.replace("extraFluxJ = 0", "extraFluxJ = nu^2*pphi/(c^2*r^5)");
  const expressions = copyExpressions(scratchFolder(), { "pn/extra-fluxes.math": edit });
  const steps = [];
  const derivation = derive({ expressions, onProgress: (step) => steps.push(step) });
  expect(formatFailures(verifyDerivation(derivation))).toEqual([
    expect.stringMatching(/^FAILED .*sector 1PN/),
    "The other checks depend on this one, and were not run.",
  ]);
  expect(steps).toEqual([...new Set(steps)]);
});

test("a wrong force fails the balance in its sector, in both algebra systems", () => {
  const derivation = derive({ pn: 1 });
  const { force } = derivation.steps.balance;
  force.r = force.r.add(symbol("pr", 3).mul(symbol("r", -4)).mul(symbol("c", -2)));
  const failed = resultsOf(derivation, "balance").filter(({ status }) => status === "fail");
  expect(failed.map(({ id }) => id)).toEqual(["balance/E-1PN", "balance/nerdamer"]);
  expect(failed[0].differences).toEqual([
    { sector: "1PN", terms: ["c^(-2)*pr^4*r^(-4)"], count: 1 },
  ]);
  expect(failed[1].differences[0].sector).toBe("1PN of the balance of energy");
});

describe("another order", () => {
  const ofTheTails = ["fluxes", "schott", "force", "tails", "factors"];

  test.each([
    [{ pn: 1 }, ["orbit", "modes", "harmonic", "kepler", "seobnrv4"], "force/forcePhiSO"],
    [{ tailOrder: 0 }, [], "force/forceRTail"],
    [{ tailOrder: 3 }, ["factorized"], undefined],
    [{ tailOrder: 12 }, [], undefined],
  ])("%o fails nothing", (options, more, excluded) => {
    const results = resultsOf(derive(options), ...ofTheTails, ...more);
    expect(withStatus(results, "fail")).toEqual([]);
    if (excluded) expect(withStatus(results, "inapplicable")).toContain(excluded);
    else expect(withStatus(results, "inapplicable")).toEqual([]);
  });
});
