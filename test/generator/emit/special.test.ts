import { expect, test } from "vitest";
import { Point, rounded } from "../../../generator/inspect/point.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { parseExpression, parseFormulas } from "../../../generator/syntax/parse.ts";
import { polynomialEvaluator, toExpression } from "../../../generator/syntax/polynomials.ts";
import { printText } from "../../../generator/syntax/print/text.ts";
import { valueIn } from "../syntax/support.ts";

const precise = (formula: string) => new Point({}).evaluate(parseExpression(formula));

// The values are mpmath's, at 50 digits.
test.each([
  ["arctan(-7/3)", "-1.16590454050981319591924876263030882554669806", "0.0"],
  ["arctan2(-1, -2)", "-2.67794504458898712224838715181828848216863235", "0.0"],
  ["riemannZeta(3)", "1.20205690315959428539973816151144999076498629", "0.0"],
  ["riemannZeta(12)", "1.00024608655330804829863799804773967096041609", "0.0"],
  ["gammaFunction(-5/2)", "-0.945308720482941881225689324448610764158693043", "0.0"],
  [
    "gammaFunction(3 - i/2)",
    "1.70242427711889967392441363187541690648758012",
    "-0.853171603816532210455237699683184899482383573",
  ],
  ["polygamma(0, 1/4)", "-4.22745353337626540808953014609668357736724444", "0.0"],
  [
    "polygamma(0, -3*i/4)",
    "-0.113933483172446434033610019035766539386273669",
    "-2.26594065768391403082001093037257912721068331",
  ],
  [
    "polygamma(5, 3 + 2*i)",
    "-0.0683581570918178463146406885564291994498891454",
    "0.00821917415403044447859162178192242469007445066",
  ],
  ["besselJ(-3, 5/2)", "-0.216600391039113524766689003515963721716843424", "0.0"],
  ["besselJ(20, 18)", "0.0673059474374059690899949128179299392108395305", "0.0"],
])("%s is right to 40 digits", (formula, re, im) => {
  const value = precise(formula);
  expect(value.re.minus(re).abs().plus(value.im.minus(im).abs()).toNumber()).toBeLessThan(1e-40);
});

test("a pole has no finite value, and an order out of range is refused", () => {
  expect(Number.isFinite(rounded(precise("gammaFunction(-2)")).re)).toBe(false);
  expect(() => precise("riemannZeta(1)")).toThrow("from 2 to 100, not 1");
  expect(() => precise("besselJ(0, 101)")).toThrow("past the limit of 100");
});

test("a file may give the name of one to a function of its own", () => {
  expect(valueIn([parseFormulas("arctan(a, b) = a*b\nf = arctan(2, 3)", "a")], "f")).toBe("6");
});

test.each([
  ["sqrt(chi1^2*r^2)", "abs(chi1)*r"],
  ["sqrt(chi1^2)^2 + sqrt(pr^4)", "chi1^2 + pr^2"],
  ["sqrt(chi1^2)/chi1", "ifPositive(chi1, 1, -1)"],
  ["riemannZeta(3)*r", "r*riemannZeta(3)"],
])("%s is exactly %s", (formula, expected) => {
  const formulas = new Formulas([parseFormulas(`symbols(chi1, pr, r)\nf = ${formula}`, "a")]);
  expect(printText(toExpression(polynomialEvaluator(formulas).get("f")))).toBe(expected);
});

test("the derivative of the root of a square is not taken as 1", () => {
  const file = parseFormulas("symbols(pr)\nf = diff(sqrt(pr^2), pr)", "a");
  expect(() => valueIn([file], "f")).toThrow(/a:2: .*the root of a square/);
});
