// Small Wolfram files of the kinds that theorists write.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { fileCatalog } from "../../../generator/inspect/catalog.ts";
import { evaluate } from "../../../generator/inspect/evaluate.ts";
import { defaultExpressions } from "../../../generator/paths.ts";
import { withImports } from "../../../generator/syntax/imports.ts";
import { parseFormulas } from "../../../generator/syntax/parse.ts";
import { exactly, folderWith, valueIn } from "./support.ts";

const pathOf = (file: string) => fileURLToPath(new URL(`cases/${file}.m`, import.meta.url));
const ours = parseFormulas("symbols(x, nu, chi1, r, pr, pphi, c)\nH = 0", "ours");

test.each([
  ["immediate-definition", "dE", "40*nu^2*pr^2/(c^2*r^5)/32"],
  ["clear", "dE", "40*nu^2*pr^2/(c^2*r^5)"],
  ["clear", "check", "5/2"],
  ["seriesdata", "flux", "1 - 3*nu*x + 4*pi*x^(3/2)"],
  ["big-o", "flux", "1 - 3*nu*x"],
  ["association", "Series", "1 + x"],
  ["rules", "h22", "1 + x"],
  ["rules", "h21", "x/3"],
  ["one-list-spoils-all", "good", "1 + x"],
  ["one-list-spoils-all", "modeList[2,2]", "1"],
  ["package", "good", "1 + x"],
  ["log-rule", "f", "1 + log(x)*x^3"],
  ["zeta", "flux", "1 + 7*riemannZeta(3)*x^6 - eulerGamma*x^3"],
])("%s.m: %s can be shown, and is mapped to %s", (file, name, expected) => {
  expect(fileCatalog(pathOf(file)).formulas(name).definitions.at(-1)?.name).toBe(name);
  const path = folderWith({ "a.m": readFileSync(pathOf(file)), "a.math": `H = source_${name}` });
  const files = withImports([ours], [path("a.m")], defaultExpressions);
  expect(valueIn(files, "H")).toBe(exactly(expected));
});

test.each([
  ["root-of-a-square", "dE", { nu: 0.25, chi1: -0.5, pr: 1, pphi: 1, r: 1 }, 1.25],
  ["letterspace", "a_EL", { en: 2, nu: 0.25 }, 0.5],
  ["arctan", "anomaly", { e: 0.6, u: 1 }, 2 * Math.atan(2 * Math.tan(0.5))],
  ["zeta", "flux", { x: 1 }, 1 + 7 * 1.2020569031595942 - 0.5772156649015329],
])("%s.m: %s has Mathematica's value", (file, name, at, expected) => {
  expect(evaluate(fileCatalog(pathOf(file)), [{ name, at }])[0].re).toBeCloseTo(expected, 14);
});

test("the root of a square is even in the spin, also in the exact algebra", () => {
  const source = readFileSync(pathOf("root-of-a-square"));
  const path = folderWith({ "a.m": source, "a.math": "H = at(source_dE, chi1, -1/2)" });
  const files = withImports([ours], [path("a.m")], defaultExpressions);
  expect(valueIn(files, "H")).toBe(exactly("20*nu^2*pr^2*pphi/(c^3*r^7)"));
});

test.each(["seriesdata", "big-o"])("%s.m keeps the order at which it ends", (file) => {
  expect(fileCatalog(pathOf(file)).formulas("flux").about).toContain("O(x^2)");
});

test("a name that is not read is listed with its cause, and refused with it", () => {
  const catalog = fileCatalog(folderWith({ "a.m": "good = 1\nbad = Solve[x == 1, x]" })("a.m"));
  expect(catalog.names.get("bad")).toMatch(/Not read: .*a\.m:2: Solve is not read/);
  expect(() => catalog.formulas("bad")).toThrow("a.m:2: Solve is not read");
});
