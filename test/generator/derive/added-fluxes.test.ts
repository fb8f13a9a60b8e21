import { expect, test } from "vitest";
import { derive } from "../../../generator/derive/index.ts";
import { unmarked } from "../../../generator/derive/sectors.ts";
import { verifyDerivation } from "../../../generator/verify/index.ts";
import { expectEqual, extending, formula } from "./helpers.ts";

const FLUXES = {
  horizon: [
    "-8/5*nu^2*X1^3*chi1*(1 + 3*chi1^2)*pphi/(c^5*r^8)",
    "-8/5*nu^2*X1^3*chi1*(1 + 3*chi1^2)/(c^5*r^6)",
  ],
  "next-to-leading spin": ["nu^2*chi1*pphi*pr^2/(c^5*r^7)", "0"],
  dipole: ["nu^2*c^2/(1000*r^4)", "nu^2*c^2*pphi/(1000*r^3)"],
};
const MODELS = [
  ["Khalil2021", 2],
  ["SEOBNRv5EHM", 2.5],
];
const shipped = MODELS.map(([approximant, pn]) => derive({ approximant, pn, tailOrder: 2 }));

const cases = Object.keys(FLUXES).flatMap((name) => MODELS.map((model, k) => [name, ...model, k]));

test.each(cases)("the %s flux is balanced in %s at %sPN", (name, parent, pn, k) => {
  const [E, J] = FLUXES[name];
  const files = { "pn/extra-fluxes.math": `extraFluxE = ${E}\nextraFluxJ = ${J}` };
  const derivation = derive({
    expressions: extending(files, { extends: parent }),
    pn,
    tailOrder: 2,
  });
  const [forceR, forcePhi, schottE, schottJ] = ["forceR", "forcePhi", "schottE", "schottJ"].map(
    (x) => derivation.quantity(x).value.sub(shipped[k].quantity(x).value),
  );
  const rate = (f) =>
    f
      .diff("r")
      .mul(formula("pr"))
      .add(f.diff("pr").mul(formula("pphi^2/r^3 - 1/r^2")));
  const power = forceR.mul(formula("pr")).add(forcePhi.mul(formula("pphi/r^2")));
  expectEqual(power.add(rate(schottE)).neg(), formula(E));
  expectEqual(forcePhi.add(rate(schottJ)).neg(), formula(J));
  expect(forceR.monomials().every((term) => term.degree({ pr: 1 }) >= 1)).toBe(true);
  if (name === "dipole") expectEqual(forceR.mul(formula("pphi/pr")), forcePhi.mul(-2));
  expect(derivation.omissions).toEqual([]);
});

test("a flux past 3PN with too low a power of 1/c is solved for, with a note", () => {
  const text = "extraFluxE = nu^2*chi1*pphi*pr^2/(c^5*r^8)";
  const derivation = derive({ expressions: extending({ "pn/a.math": text }), pn: 0 });
  expect(derivation.schott.at(-1).sector).toBe("3.5PN-SO-added");
  expect(derivation.omissions.join()).toMatch(/a.math:1: .* lacks a power of 1\/c/);
  expect(verifyDerivation(derivation).passed).toBe(true);
});

test("a flux that divides by a spin is refused", () => {
  const expressions = extending({ "pn/a.math": "extraFluxE = nu^2/(chi1^2*c^4*r^7)" });
  expect(() => derive({ expressions, pn: 2 }).schott).toThrow(/spins to the power -2/);
});

test("a parameter's weight is the order at which its term counts", () => {
  const parameters = { area: { dimension: 2, pnWeight: 1 } };
  const expressions = extending(
    { "pn/a.math": "hamiltonian = hamiltonian + area/r^3" },
    { parameters },
  );
  const [below, at] = [0.5, 1].map((pn) => derive({ expressions, pn }));
  expect(below.omissions[0]).toMatch(/a.math:1: left out area\/r\^3/);
  expect(at.schott.map(({ sector }) => sector)).toEqual(["LO", "1PN", "2PN-added"]);
  expectEqual(unmarked(at.steps.dynamics.prdot).coefficient("area", 1), formula("3/r^4"));
});

test("a parameter that reaches no kernel fails a check", () => {
  const expressions = extending({}, { extends: "SEOBNRv5HM", parameters: { C1: { default: 1 } } });
  const { checks } = verifyDerivation(derive({ expressions, pn: 0 }));
  const { status, differences } = checks.find(({ id }) => id === "assembled/parameter-C1");
  expect(status).toBe("fail");
  expect(JSON.stringify(differences)).toContain("no kernel depends on it");
});
