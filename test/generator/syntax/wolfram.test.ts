import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { polynomialEvaluator } from "../../../generator/syntax/polynomials.ts";
import { printText } from "../../../generator/syntax/print/text.ts";
import { parseWolfram, readWolframFile } from "../../../generator/syntax/wolfram/read.ts";
import { hasShared, sharedPath } from "../../shared.ts";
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
])("%j is %s", (text, expected) => expect(resultOf(text)).toBe(exactly(expected)));

test("a power of E is an exponential", () => {
  const [{ body }] = parseWolfram("E^(I x)/E + Exp[y]", "a.m").definitions;
  expect(printText(body)).toBe("exp(i*x)/exp(1) + exp(y)");
});

test.each(SAVED_AS)("a file saved with %s reads as the clean one", (_, save) => {
  const path = folderWith({ "a.m": save("(* note *)\nf = 1 -\n  3 \\[Nu]\ng = -f\n") });
  expect(valueIn([readWolframFile(path("a.m"))], "g")).toBe(exactly("3*nu - 1"));
});

test.each([
  ['f = 1\ng = Run["ls"]', 'a.m:2: a string (") is not read'],
  ["(* two\nlines *) f = {1, 2}", "a.m:2: a list ({)"],
  ["f = (a +\n b /. a -> 1)", "a.m:2: a replacement rule (/.)"],
  ["f = a // Simplify", "a.m:1: a function in prefix or postfix form (//)"],
  ["f = #^2 &", "a.m:1: a pure function (#)"],
  ["f[x_Integer] := x", "a.m:1: a pattern other than f[x_, y_]"],
  ["f = g[x_]", "a.m:1: a pattern other than"],
  ["f = g[[1]]", "a.m:1: a part of a list"],
  ["f = a--b", "a.m:1: a change of a variable"],
  ["f == a", "a.m:1: a comparison (==)"],
  ["f = g = 1", 'a.m:1: "=" is not expected here'],
  ["f = 5!!", 'a.m:1: "!" is not expected here'],
  ["f = 1.5e-3", "a.m:1: 1.5e-3 is ambiguous"],
  ["f = a\n  + b", "a.m:2: this line does not continue the formula before it"],
  ["f = a\n  (b + c)", "a.m:2: this line does not continue"],
  ["f = 1\n\nf = 2", 'a.m:3: "f" is defined twice, first on line 1'],
  ["f[x_] := 0\nf[2] = 1", 'a.m:2: "f[2]" is also defined by a pattern'],
  ["f[x] = 1", "a.m:1: the left side must be like"],
  ["f = nu +\n \\[Nu]", "a.m:2: nu and \\[Nu] would both be read as nu"],
  ["f = a \\[Equal] b", "a.m:1: the character \\[Equal] is not read"],
  ["f = Sqrt[1, 2]", "a.m:1: Sqrt is not read with these 2 argument(s)"],
  ["f = Sqrt(2)", "a.m:1: Sqrt needs its arguments in square brackets"],
  ["f = Sum[k, {k, 3}]", "a.m:1: only the form Sum[term, {k, from, to}] is read"],
  ["\nf = (a +\n b\n", 'a.m:2: this "(" is never closed'],
  ["f = a +", "a.m:1: the file ends in the middle of a formula"],
  ["f = 1\n(* (* *)\n", "a.m:2: this comment never ends"],
])("%j is refused with its line and cause", (text, message) => {
  expect(() => parseWolfram(text, "a.m")).toThrow(message);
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
