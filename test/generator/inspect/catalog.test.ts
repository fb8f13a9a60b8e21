import { readFileSync } from "node:fs";
import katex from "katex";
import { describe, expect, test } from "vitest";
import * as kernels from "../../../generated/khalil2021/reference.ts";
import { derive } from "../../../generator/derive/index.ts";
import { modelCatalog } from "../../../generator/inspect/catalog.ts";
import { evaluate } from "../../../generator/inspect/evaluate.ts";
import { Point, rounded } from "../../../generator/inspect/point.ts";
import { Series, substitute } from "../../../generator/algebra/series.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { parseFormulas } from "../../../generator/syntax/parse.ts";
import { polynomialEvaluator, toExpression } from "../../../generator/syntax/polynomials.ts";
import { printFile } from "../../../generator/syntax/print/file.ts";
import { printLatexDefinition } from "../../../generator/syntax/print/latex.ts";
import { SECULAR_QUANTITIES } from "../../../generator/derive/quantities.ts";
import { parseWolfram } from "../../../generator/syntax/wolfram/read.ts";
import { hasShared, sharedPath } from "../../shared.ts";

const catalog = modelCatalog({}, kernels);
const derivation = derive();
const orbit = { r: 12, pr: 0.07, pphi: 3.9, prdot: 0.002, prstar: 0.06, e: 0.3 };
const at = {
  nu: 0.2,
  chi1: 0.6,
  chi2: -0.4,
  ...orbit,
  up: 0.1,
  x: 0.08,
  v: 0.3,
  anomaly: 1,
  zeta: 1,
};
const valueOf = (name: string, changes = {}, sector?: string) =>
  evaluate(catalog, [{ name, at: { ...at, ...changes }, sector }])[0];
const distance = (a: { re: number; im: number }, b: { re: number; im: number }) =>
  Math.hypot(a.re - b.re, a.im - b.im) / (Math.hypot(b.re, b.im) || 1);

describe("show", () => {
  const prdot = polynomialEvaluator(
    new Formulas([parseFormulas("symbols(w, r)\nf = (w - 1)/r^2", "a")]),
  ).get("f");

  test.each([
    ["text", parseFormulas],
    ["wolfram", parseWolfram],
  ] as const)("as %s reads back as the derived polynomial", (format, parse) => {
    // Those in x and e hold roots, which no series has. The next test covers them.
    const names = derivation
      .names()
      .filter(
        (name) =>
          !/\[|Period|xOfUp|upOfX|Anomaly|^average/.test(name) &&
          !SECULAR_QUANTITIES.includes(name),
      );
    for (const name of [...names, "modeInst[3,1]", "modeTail[2,0]", "fEcc[2,2]", "tEcc[3,3]"]) {
      const text = printFile(format, ["a comment"], catalog.formulas(name).definitions);
      const read = polynomialEvaluator(new Formulas([parse(text, name)]), Series.exact, { prdot });
      const difference = read.get(name).sub(substitute(derivation.quantity(name).value, { prdot }));
      expect(difference.excerpt(), name).toBe("0");
    }
  });

  test.each([
    "fEcc[2,1]",
    "fEcc[4,3]",
    "fEcc[4,4]",
    "tEcc[2,0]",
    "prOfAnomaly",
    "xOfUp",
    "averageFluxE",
    "xdot",
    "rOfX",
    "circularMode[3,3]",
  ])("prints %s as eval computes it", (name) => {
    const text = printFile("wolfram", [], catalog.formulas(name).definitions);
    const { definitions, symbols } = parseWolfram(text, name);
    const formulas = new Formulas([{ definitions, symbols }]);
    const read = rounded(new Point(at).evaluate(definitions.at(-1)!.body, formulas));
    expect(distance(valueOf(name), read)).toBeLessThan(1e-13);
  });

  test("has LaTeX that KaTeX typesets, for every name", () => {
    for (const name of [...catalog.names.keys()].filter((key) => !/\[[4-6]/.test(key))) {
      const latex = printLatexDefinition(catalog.formulas(name).definitions.at(-1)!);
      expect(katex.renderToString(latex, { strict: true, output: "mathml" })).toContain("<math");
    }
  });
});

describe("eval", () => {
  test("gives the leading terms of the paper", () => {
    const { nu, r, pr, pphi, prdot } = at;
    const p2 = pr ** 2 + (pphi / r) ** 2;
    const expected = {
      hamiltonian: { re: p2 / 2 - 1 / r, im: 0 },
      fluxE: { re: ((8 * nu ** 2) / (15 * r ** 4)) * (12 * p2 - 11 * pr ** 2), im: 0 },
      forcePhiEcc: {
        re: (29 * r * pr ** 2 - 10 * r ** 2 * prdot + 12) / (12 * (1 + r ** 2 * prdot) ** (2 / 3)),
        im: 0,
      },
      "modeInst[2, 2]": { re: 1 / (2 * r) + p2 / 2 - pr ** 2, im: (pphi * pr) / r },
    };
    for (const [name, value] of Object.entries(expected))
      expect(distance(valueOf(name, {}, "LO"), value), name).toBeLessThan(2e-15);
  });

  test("has sectors that add up to the whole", () => {
    const sectors = "LO 1PN tail SO 2PN SS 3PN".split(" ").map((s) => valueOf("forceR", {}, s).re);
    expect(sectors.map((part) => part !== 0)).toEqual([true, true, true, true, true, true, false]);
    expect(sectors.reduce((a, b) => a + b) / valueOf("forceR").re).toBeCloseTo(1, 14);
  });

  test.each([at, { ...at, pr: 1e-9, prdot: -1e-11, nu: 0.25 - 1e-15 }])(
    "agrees with 60 digits for every derived name, also where terms cancel",
    (point) => {
      for (const name of derivation.names().filter((key) => !/\[[56]/.test(key))) {
        const { value, divisor } = derivation.quantity(name);
        const precise = (part = value) => rounded(new Point(point).evaluate(toExpression(part)));
        const scale = divisor ? precise(divisor).re : 1;
        const expected = { re: precise().re / scale, im: precise().im / scale };
        expect(distance(valueOf(name, point), expected), name).toBeLessThan(1e-12);
      }
    },
  );

  test("knows the logarithms of 3PN, where r0 cancels between two sectors", () => {
    const thirdOrder = modelCatalog({ pn: 3 });
    const [near, far] = [1, 50].map((r0) =>
      evaluate(
        thirdOrder,
        ["3PN", "3PN-tail"].map((sector) => ({ name: "forcePhiEcc", at: { ...at, r0 }, sector })),
      ),
    );
    expect(Math.abs(near[0].re / far[0].re - 1)).toBeGreaterThan(0.01);
    expect((near[0].re + near[1].re) / (far[0].re + far[1].re)).toBeCloseTo(1, 12);
  });

  test("is exact on a circular orbit", () => {
    expect(valueOf("fEcc[2,2]", { pr: 0, prdot: 0 })).toMatchObject({ re: 0, im: 0 });
    expect(valueOf("forcePhiEcc", { pr: 0, prdot: 0 }).re).toBeCloseTo(1, 14);
  });

  test("takes the limit at equal masses where there is one", () => {
    const near = valueOf("fEcc[3,3]", { nu: 0.25 - 1e-14, chi1: 0.5, chi2: 0.5 });
    expect(distance(valueOf("fEcc[3,3]", { nu: 0.25, chi1: 0.5, chi2: 0.5 }), near)).toBeLessThan(
      1e-12,
    );
  });

  test("takes C1 as 1 unless given, and ignores what is not used", () => {
    expect(valueOf("fluxE", { C1: 1, e: 7, prdot: "x" })).toEqual(valueOf("fluxE"));
    expect(valueOf("fluxE", { C1: 2 }).re).not.toBe(valueOf("fluxE").re);
  });

  test.each([
    ["fluxE", { nu: 0.3 }, "nu is 0.3; it must lie between 0 and 1/4"],
    ["fluxE", { r: 0 }, "r is 0; it must be positive"],
    ["fluxE", { r: undefined }, "r has no value"],
    ["fluxE", { nu: undefined, chi1: undefined }, "nu, chi1 have no value"],
    ["fluxE", { r: "10" }, 'r is "10"; give a finite number'],
    ["fluxE", { chi1: NaN }, "chi1 is NaN"],
    ["fluxE", { chi1: true }, "chi1 is true"],
    ["fluxE", { c1: 2 }, 'there is no variable "c1"; did you mean "C1"?'],
    ["fluxE", { r: 1e-300 }, "no finite value"],
    ["prdot0", { e: 1 }, "e is 1; it must be at least 0 and below 1"],
    ["prdot0", { pphi: 0 }, "division by zero"],
    ["forcePhiEcc", { r: 5, prdot: -0.04 }, "1 + r^2 prdot is 0, not positive"],
    ["tEcc[2,2]", { prdot: -1 }, "prdot must be above"],
    ["fEcc[2,1]", { nu: 0.25 }, "pole at equal masses"],
    ["tEcc[2,0]", { pr: 0, prdot: 0 }, "pole where the Newtonian mode vanishes"],
    ["eobHamiltonian", { chi1: 1.2 }, "chi1 is 1.2; it must lie between -1 and 1"],
    ["eobHamiltonian", { nu: 0 }, "no finite value"],
    ["circularFlux", { r: 0.9 }, "no finite value"],
    ["forcePhy", {}, 'did you mean "forcePhi"?'],
    ["modeInst[7,7]", {}, "the indices are [2,0] [2,1]"],
  ])("refuses %s at %o", (name, changes, message) => {
    expect(() => valueOf(name, changes)).toThrow(message);
  });

  test("refuses an unknown sector, and a sector of what has none", () => {
    expect(() => valueOf("fluxE", {}, "4PN")).toThrow('there is no sector "4PN"; use LO 1PN');
    expect(() => valueOf("circularFlux", {}, "LO")).toThrow("has no sectors");
  });

  test("computes SEOBNRv4HM from its formulas as the kernels do", () => {
    const requests = ["eobHamiltonian", "circularMode[2,1]"].map((name) => ({ name, at }));
    const [compiled, precise] = [catalog, modelCatalog({})].map((from) => evaluate(from, requests));
    for (const k of [0, 1]) expect(distance(compiled[k], precise[k])).toBeLessThan(1e-13);
  });

  test.skipIf(!hasShared)("gives LALSuite's Hamiltonian, flux and modes", () => {
    const { points } = JSON.parse(
      readFileSync(sharedPath("reference/seobnrv4hm/points.json"), "utf8"),
    );
    expect(points).toHaveLength(64);
    for (const { q, chi1, chi2, r, prstar, pphi, H, flux, modes } of points) {
      const state = { nu: q / (1 + q) ** 2, chi1, chi2, r, prstar, pphi };
      const ofModes = Object.entries(modes).map(([lm, h]) => [
        `circularMode[${lm.match(/\d/g)}]`,
        h,
      ]);
      const expected = [["eobHamiltonian", [H, 0]], ["circularFlux", [flux, 0]], ...ofModes];
      for (const [name, [re, im]] of expected as [string, number[]][])
        expect(distance(valueOf(name, state), { re, im }), name).toBeLessThan(1e-10);
    }
  });
});
