import { describe, expect, test } from "vitest";
import { listFormulaFiles, readFormulaFile } from "../../../generator/syntax/files.ts";
import { LIMITS } from "../../../generator/syntax/limits.ts";
import { parseFormulas } from "../../../generator/syntax/parse.ts";
import { SAVED_AS, exactly, folderWith, valueIn } from "./support.ts";

const valueOf = (text: string) =>
  valueIn([parseFormulas(`symbols(r, x, nu)\n${text}`, "a.math")], "f");
const lines = (count: number, line: (k: number) => string) =>
  Array.from({ length: count }, (_, k) => line(k + 1)).join("\n");

describe("the language", () => {
  test.each([
    ["f = (-3/10)^2", "9/100"],
    ["f = -x^2", "-x^2"],
    ["f = 2^3^2", "512"],
    ["f = 12/2*3 - (4 - 1)", "15"],
    ["f = 10^400/(3*10^399)", "10/3"],
    ["f = 0.1 + 1.5e-3 + 2E2 + .5 + 3.", "407203/2000"],
    ["f = 1e400/4e399 + 25e-401*1e400", "5"],
    ["f = 1\n  + 2  # a comment\n\n  - 4", "-1"],
    ["f = (1\n  + 2\n)*3", "9"],
    ["g[2,-2] = 7\nh(l) = g[l, -l]\nf = h(2)", "7"],
    ["f = sum(k^2, k, 1, 4) + prod(k, k, 1, 0) + factorial(3) + mod(-1, 3)", "39"],
    ["f = ifPositive(2 - 3, 1/0, min(4, abs(-5)))", "4"],
    ["g = r^3\nf = at(diff(g, r), r, 2)", "12"],
    ["slope(a) = diff(a, r)\nf = slope(slope(r^3))", "6*r"],
    ["slope(a) = diff(a, r)\ntwice(b) = slope(2*b)\nf = at(twice(r^2), r, 5)", "20"],
    ["atOne(a) = at(a, r, 1)\nf = atOne(3*r + x)", "3 + x"],
  ])("%j is %s", (text, expected) => expect(valueOf(text)).toBe(exactly(expected)));

  test("folders are read in one order, without hidden files", () => {
    const path = folderWith({ "b.math": "", "Z.math": "", "._b.math": "", "b.math~": "" });
    expect(listFormulaFiles(path())).toEqual([path("Z.math"), path("b.math")]);
  });
});

describe("a file reads as the clean one", () => {
  const clean = "symbols(nu, chi1, pr)\n# Eq. (1)\nf = 1 - 3*nu\n  - chi1^2*pr\n";
  const read = (content: string | Uint8Array) =>
    valueIn([readFormulaFile(folderWith({ "a.math": content })("a.math"))], "f");

  test.each(SAVED_AS)("saved with %s", (_, save) => {
    expect(read(save(clean))).toBe(exactly("1 - 3*nu - chi1^2*pr"));
  });

  test.each([
    ["1 − 3·ν × χ₁²", "1 - 3*nu*chi1^2"],
    ["pᵣ⁴/r⁻¹² + pφ + pϕ", "pr^4*r^12 + 2*pphi"],
    ["2²*π ÷ Ω", "4*pi/Omega"],
    ["x^½ + 𝜈*𝑟", "sqrt(x) + nu*r"],
  ])("pasted as %s", (pasted, typed) => expect(exactly(pasted)).toBe(exactly(typed)));

  test("in a Windows code page, where only comments are not ASCII", () => {
    expect(read(Buffer.from("# Schäfer\nf = 2", "latin1"))).toBe("2");
    expect(() => read(Buffer.from("\nf = 2 \x96 1", "latin1"))).toThrow(/:2: .*save it as UTF-8/);
  });
});

describe("a fault gets its file, line and cause", () => {
  test.each([
    ["f = 1\n  + nuu", 'a.math:3: unknown name "nuu"; did you mean "nu"?'],
    ["f = 1\nf = 2", 'a.math:3: "f" is defined twice, first at a.math:2'],
    ["f = f + 1", 'a.math:2: "f" refers to itself: f -> f'],
    ["f = g\ng = 2*f", 'a.math:2: "f" refers to itself: f -> g -> f'],
    ["g[1] = h(1)\nh(k) = g[k]\nf = g[1]", "refers to itself"],
    ["f = 1\n+ 2", "a.math:3: this line defines nothing"],
    ["f = 1\n  g = 2", "a.math:3: a second `=`"],
    ["f = 1/2 x", 'a.math:2: nothing joins "2" and "x"'],
    ["f = 2½", "a.math:2: nothing joins"],
    ["f = nu(1 + x)", 'a.math:2: "nu" is no function; write nu*(...)'],
    ["f = (1 +\n  2 * * 3)", "a.math:3: Value expected"],
    ["f = (1 + 2", "a.math:2: Parenthesis ) expected"],
    ["f = 1,5", "a.math:2: Unexpected operator ,"],
    ["f =", "a.math:2: one side of `=` is empty"],
    ["f = 1/(2 - 2)", 'a.math:2: in "f": division by zero'],
    ["f = log(1, 2)", "a.math:2: log takes 1 argument(s), not 2"],
    ["f = g[3]\ng[2] = 1", 'a.math:2: "g[3]" is not defined'],
    ["f[l] = 1", "a.math:2: write whole numbers as indices"],
    ["g(a, a) = a", 'a.math:2: "g" names a parameter twice'],
    ["sqrt(a) = a", "a.math:2: the left side must be like"],
    ["pi = 3", 'a.math:2: "pi" is built in'],
    ['f = import("fs")', 'a.math:2: """ has no meaning here'],
    ["f = x.constructor", 'a.math:2: "." has no meaning here'],
    ["f = constructor(1)", 'a.math:2: unknown name "constructor"'],
    ["f = \x1b[2J", "a.math:2: the character U+001B has no meaning here"],
  ])("%j", (text, message) => expect(() => valueOf(text)).toThrow(message));
});

describe("what is past a limit is refused", () => {
  const deep = (inner: string) => `${"(1 + 2*".repeat(60)}${inner}${")".repeat(60)}`;
  test.each([
    ["brackets", `f = ${"(".repeat(1e5)}1`, "nested deeper than the limit of 64"],
    ["signs", `f = ${"-".repeat(1e5)}1`, "nested deeper"],
    ["a tower", `f = ${"x^".repeat(1e5)}1`, "nested deeper"],
    ["an exponent", "f = x^1001", "past the limit of 1000"],
    ["a power of ten", "f = 1e999999999", "past the limit of 1000"],
    ["a power of a power", "f = (9^999)^999", "past the limit of 5000 digits"],
    [
      "repeated squaring",
      `g0 = 99\n${lines(60, (k) => `g${k} = g${k - 1}*g${k - 1}`)}\nf = g60`,
      "5000 digits",
    ],
    ["digits", `f = ${"7".repeat(5001)}`, "limit of 5000 digits"],
    ["a name", `f = ${"x".repeat(201)}`, "limit of 200 characters"],
    ["a factorial", "f = factorial(10^6)", "outside 0 to 1000"],
    ["a range", "f = sum(k, k, 1, 10^9)", "past the limit of 1000"],
    ["sums in sums", "f = sum(sum(sum(0, k, 1, 999), l, 1, 999), m, 1, 999)", "steps"],
    [
      "calls that double",
      `g0(a) = a\n${lines(60, (k) => `g${k}(a) = g${k - 1}(a) + g${k - 1}(a)`)}\nf = g60(0)`,
      "steps",
    ],
    [
      "a chain",
      `g0 = 1\n${lines(200, (k) => `g${k} = g${k - 1}`)}\nf = g200`,
      "more than 100 definitions",
    ],
    [
      "a chain of deep formulas",
      `g0 = 1\n${lines(98, (k) => `g${k} = ${deep(`g${k - 1}`)}`)}\nf = g98`,
      "nested too deeply",
    ],
  ])("%s", (_, text, message) => {
    expect(() => valueOf(text)).toThrow(new RegExp(`^a\\.math:\\d+: .*${message}`));
  });

  test("a file's size", () => {
    const path = folderWith({ "a.math": " ".repeat(LIMITS.fileSize + 1) });
    expect(() => readFormulaFile(path("a.math"))).toThrow("past the limit of 8000000");
  });

  test("but not a sum of 20,000 terms", () => {
    expect(valueOf(`f = 0\n${lines(20_000, () => "  + 1")}`)).toBe("20000");
  });
});
