import { expect, test } from "vitest";
import { derive } from "../../../generator/derive/index.ts";
import { hasShared, sharedPath } from "../../shared.ts";
import { edited, extending } from "./helpers.ts";

const shortened = (lines) => lines.slice(0, -1).map((line) => line.replace(/^\S*[\\/]/, ""));
const omitted = (text, manifest = {}) =>
  shortened(derive({ expressions: extending({ "pn/mine.math": text }, manifest) }).omissions);

test("a shipped model reports nothing, at any order", () => {
  expect(derive({ pn: 1 }).omissions).toEqual([]);
});

test("each term of the Hamiltonian past the order is reported with its line", () => {
  const text = `# A comment
potentialA = potentialA
  + nu*u^3
  + nu*u^5
hamiltonian = hamiltonian + (1/(c^4*r^3)
  + 7/(c^6*r^4)
  + pphi*(chi1 + chi2)/(c^5*r^4))*nu`;
  expect(omitted(text).sort()).toEqual([
    "mine.math:4: left out nu*u^5",
    "mine.math:6: left out 7/(c^6*r^4)",
    "mine.math:7: left out pphi*(chi1 + chi2)/(c^5*r^4)",
  ]);
  expect(omitted(text, { pn: 3 }).length).toBe(2);
});

test("a term of a moment counts from the order of its mode", () => {
  const text = "massMoment[4] = massMoment[4] + nu*X^4/(c^2*r) + nu*X^4/(c^4*r^2)";
  expect(omitted(text)).toEqual(["mine.math:1: left out nu*X^4/(c^4*r^2)"]);
});

test("a model with PN modes follows a changed moment as far as the moments go, and says so", () => {
  const text = "quadrupoleA = quadrupoleA + nu/(c^2*r) + nu/(c^6*r^3)";
  const expressions = extending({ "pn/mine.math": text }, { extends: "SEOBNRv5EHM" });
  expect(derive({ expressions }).omissions).toEqual([
    expect.stringMatching(/mine.math:1: left out nu\/\(c\^6\*r\^3\)$/),
    expect.stringMatching(/source moments end at 2PN. Past them .* pnMode/),
  ]);
  const [changed, shipped] = [{ expressions }, { approximant: "SEOBNRv5EHM" }].map(
    (choice) => derive({ ...choice, pn: 1 }).quantity("fluxE").value,
  );
  expect(changed.equals(shipped)).toBe(false);
});

test("an added flux is kept past the order, but for its own corrections", () => {
  expect(omitted("extraFluxE = nu^2*pr^2/(c^12*r^10)")).toEqual([]);
  expect(omitted("extraFluxE = nu^2*pr^2/(c^2*r^5) + nu^2*pr^2/(c^12*r^10)")).toEqual([
    "mine.math:1: left out nu^2*pr^2/(c^12*r^10)",
  ]);
});

test("an edit of a copied tree is reported once, to onProgress", () => {
  const expressions = edited("moments.math", "quadrupoleA = 1", "quadrupoleA = 1 + 5/(c^6*r^3)");
  const notes = [];
  const derivation = derive({ expressions, onProgress: (note) => notes.push(note) });
  for (const name of ["omega", "hamiltonian"]) derivation.quantity(name);
  expect(shortened(notes)).toEqual(["moments.math:14: left out 5/(c^6*r^3)"]);
});

test.skipIf(!hasShared)("the terms of imported modes past the order are reported", () => {
  const { omissions } = derive({ imports: [sharedPath("reference/EOB_modes.dat.m")] });
  expect(omissions.join("\n")).toMatch(/EOB_modes.dat.m:\d+: left out of importedMode\[2,2\]/);
});
