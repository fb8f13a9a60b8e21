import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { polynomialEvaluator } from "../../../generator/syntax/polynomials.ts";
import { printText } from "../../../generator/syntax/print/text.ts";
import { parseWolfram, readWolframFile } from "../../../generator/syntax/wolfram/read.ts";
import { hasShared, sharedPath } from "../../shared.ts";
import { MEANINGS } from "./meanings.ts";
import { SAVED_AS, exactly, folderWith, valueIn } from "./support.ts";

const resultOf = (text: string) => valueIn([parseWolfram(text, "a.m")], "result");

test.each([
  ["a/2 x", "a*x/2"],
  ["2x y(a + b)(a - b)", "2*x*y*(a^2 - b^2)"],
  ["-a^2 + 2^-1 b - -c + 2^3^2", "-a^2 + b/2 + c + 512"],
  ["a/b/c*-x", "-a*x/(b*c)"],
  [
    "\\[Nu] \\[Chi]1 \\[CapitalOmega] + \\[Pi] + Pi + EulerGamma",
    "nu*chi1*Omega + 2*pi + eulerGamma",
  ],
  ["ν χ₁² − π", "nu*chi1^2 - pi"],
  ["\\:03bd + Subscript[\\[Chi], 1] + Subscript[p, r] + Global`x", "nu + chi1 + pr + x"],
  ["Sqrt[8] + Log[r^2] + Log[2, 8]", "2*sqrt(2) + 2*log(r) + 3"],
  ["x^2 + I^2 + \\[ImaginaryI] a\\[Times]b", "x^2 - 1 + i*a*b"],
  ["Plus[Times[Rational[1, 3], Power[x, 2]], Complex[0, 2], 3!]", "x^2/3 + 2*i + 6"],
  ["0.25 + 1.5*^-3 + 2.`20 + 1.*^40/10^40", "6503/2000"],
  ["123\\\n  456 + a \\\n + b", "123456 + a + b"],
  ["(* a (* nested *) ] comment\n *) a (**) +\n\n b (c\n - 1)", "a + b*c - b"],
  [
    "ClearAll[f]; f[2, -2] = a; f[2, 2] =\n b\ng[l_, x_] := f[l, l] x;\ng[2, y] + f[2, -2]",
    "b*y + a",
  ],
  ["Sum[x^k, {k, 0, 2}] + D[r^2, r] + If[1 > 0, a, b]", "1 + x + x^2 + 2*r + a"],
  ["f[x_] := x^3; f'[2] + Derivative[2][f][y^2]", "12 + 6*y^2"],
  ["i = 2; log[pi_] := pi + 1; i log[3]", "8"],
  ...MEANINGS,
])("%j is %s", (text, expected) => expect(resultOf(text)).toBe(exactly(expected)));

test("a long value that has no name is written once", () => {
  const { definitions } = parseWolfram(`f = x; ${"f = Sin[f] Cos[f];".repeat(40)} D[f, x]`, "a.m");
  expect(definitions.map(({ body }) => printText(body)).join().length).toBeLessThan(1e5);
  expect(definitions.at(-1)?.name).toBe("result");
});

test("a power of E is an exponential", () => {
  const [{ body }] = parseWolfram("E^(I x)/E + Exp[y]", "a.m").definitions;
  expect(printText(body)).toBe("exp(i*x)*exp(-1) + exp(y)");
});

test.each(SAVED_AS)("a file saved with %s reads as the clean one", (_, save) => {
  const path = folderWith({ "a.m": save("(* note *)\nf = 1 -\n  3 \\[Nu]\ng = -f\n") });
  expect(valueIn([readWolframFile(path("a.m"))], "g")).toBe(exactly("3*nu - 1"));
});

/** The whole file's fault, or else the first of a name. */
function refusal(text: string) {
  try {
    return [...parseWolfram(text, "a.m").unread.values()][0]?.message;
  } catch (error) {
    return (error as Error).message;
  }
}

test.each([
  ['f = 1\ng = Run["ls"]', "a.m:2: Run is not read"],
  ['f = 1\nDeleteFile["a.m"];', "a.m:2: DeleteFile is not read"],
  ["f = g[x_]", "a.m:1: a pattern stands where a number is needed"],
  ["f = g[[1]]", "a.m:1: Part is not read with these arguments"],
  ["f = {1, 2}[[3]]", "a.m:1: an index of this list must be a whole number up to 2"],
  ["f = 1\n;; 2", "a.m:2: "],
  ["f == a", "a.m:1: an equation stands"],
  ["f = 1.5e-3", "a.m:1: 1.5e-3 is ambiguous"],
  ["f = a\n  + b", "a.m:2: this line does not continue the formula before it"],
  ["f = a\n  (b + c)", "a.m:2: this line does not continue"],
  ["a x\n  - b", "a.m:2: this line does not continue"],
  ["f[x_] := 0\nf[2] = 1", 'a.m:1: "f" has a special case on line 2'],
  ["f = nu +\n \\[Nu]", "a.m:2: nu and \\[Nu] would both be read as nu"],
  ["f = a \\[CirclePlus] b", "a.m:1: the character \\[CirclePlus] is not read"],
  ["f = Sqrt[1, 2]", "a.m:1: Sqrt is not read with these arguments"],
  ["f = Sqrt(2)", "a.m:1: Sqrt needs its arguments in square brackets"],
  ["E = -1/2; f = E x", "a.m:1: E is Wolfram's own"],
  ["f = Expand[(1 + x)^2] /. x^2 -> 0", "a.m:1: only rules for a symbol or"],
  ["f = Log[x + 1] /. Log[1 + x] -> y", "a.m:1: we cannot tell where this rule applies"],
  ["f = PowerExpand[Sqrt[x^2] + O[x]^3]", "a.m:1: PowerExpand is not read"],
  ["f = 1;\nWhile[f < 9, f++]", "a.m:2: While is not read"],
  ["f = 1; g[] := (f = 2);\nScan[g[] &, {1}]", "a.m:2: Scan is not read"],
  ["f = 1;\nIf[x > 0, f = 2]", "a.m:2: we cannot tell which branch"],
  ["f = {1, 2};\nf[[1]] = 3;", "a.m:2: the left side must be like"],
  ["f = Module[{}, If[1 > 0, Return[1]]; 2]", "a.m:1: a program that may leave by Return"],
  ["f = Module[{t}, t + 1]", "a.m:1: the local variable t has no value"],
  ['Begin["`Private`"]; a = 1; End[];\nf = a', 'a.m:2: "a" is private to a package'],
  ["f = SeriesCoefficient[1 + x + O[x]^2, 2]", "a.m:1: this coefficient lies past the order"],
  ["\nf = (a +\n b\n", 'a.m:2: this "(" is never closed'],
  ["f = a +", "a.m:1: the file ends in the middle of a formula"],
  ["f = 1\n(* (* *)\n", "a.m:2: this comment never ends"],
])("%j is refused with its line and cause", (text, message) => {
  expect(refusal(text)).toContain(message);
});

test.each([
  ["a recursion", "g[n_] := g[n + 1]; f = g[0]", "chain of more than 100"],
  ["a loop", "f = Sum[j k l, {j, 999}, {k, 999}, {l, 999}]", "limit of \\d+ steps"],
])("%s past the limit leaves the rest of the file", (_, text, message) => {
  const file = parseWolfram(`good = 1 + x; ${text}`, "a.m");
  expect(file.unread.get("f")?.message).toMatch(new RegExp(message));
  expect(valueIn([file], "good")).toBe(exactly("1 + x"));
});

test.each([
  ["brackets", "(".repeat(1e5), "nested deeper than the limit of 64"],
  ["arguments", "f[".repeat(1e5), "nested deeper"],
  ["signs", "- ".repeat(1e5), "nested deeper"],
  ["a tower", "x^".repeat(1e5), "nested deeper"],
  ["digits", "7".repeat(7e6), "limit of 5000 digits"],
  ["a name", "x".repeat(7e6), "limit of 200 characters"],
  ["a power of ten", "1*^999999999", "limit of 1000"],
  ["a derivative", `f${"'".repeat(1e5)}[x]`, "up to 8"],
])("%s past the limit", (_, text, message) => {
  expect(() => parseWolfram(text, "a.m")).toThrow(new RegExp(`^a\\.m:1: .*${message}`));
});

describe.skipIf(!hasShared)("PNpedia", () => {
  const read = (file: string) => readWolframFile(sharedPath("reference/pnpedia", file));

  test("every file is read", () => {
    const files = readdirSync(sharedPath("reference/pnpedia"), {
      recursive: true,
      encoding: "utf8",
    });
    const formulas = files.filter((file) => file.endsWith(".txt")).map(read);
    expect(formulas.length).toBeGreaterThanOrEqual(40);
    for (const { definitions, symbols } of formulas) {
      expect(definitions.map(({ name }) => name)).toEqual(["result"]);
      expect(symbols.length).toBeGreaterThan(0);
    }
  });

  test("its (2,2) mode has the known 1PN term", () => {
    const mode = polynomialEvaluator(new Formulas([read("circular-modes/h_2_2.txt")])).get(
      "result",
    );
    expect(`${mode.coefficient("x", 2)}`).toBe(exactly("8*sqrt(pi/5)*nu*(55*nu - 107)/42"));
  });
});
