import { describe, expect, test } from "vitest";
import { defaultExpressions } from "../../../generator/paths.ts";
import { readImport, withImports } from "../../../generator/syntax/imports.ts";
import { parseFormulas } from "../../../generator/syntax/parse.ts";
import { polynomialEvaluator } from "../../../generator/syntax/polynomials.ts";
import { hasShared, sharedPath } from "../../shared.ts";
import { exactly, folderWith, valueIn } from "./support.ts";

const ours = parseFormulas(
  "symbols(r, nu, pphi, c)\nH = 1/r\ntwice = 2*H\nmoment[2] = r^2",
  "ours",
);

function imported(source: string, mapping: string, name = "H") {
  const path = folderWith({ "new.m": source, "new.math": mapping });
  return valueIn(withImports([ours], [path("new.m")], defaultExpressions), name);
}

describe("a mapping beside the file", () => {
  test.each([
    [
      "replaces a definition",
      "h = \\[Nu] L/r",
      "source_L = pphi\nH = source_h",
      "twice",
      "2*nu*pphi/r",
    ],
    [
      "adds to one",
      "\\[Nu] \\[Epsilon]^2",
      "source_epsilon = 1/c\nH = H + source_result",
      "H",
      "1/r + nu/c^2",
    ],
    ["extends a family", "M[2] = 1; M[7] = r", "moment[l] = l*source_M[l]", "moment[7]", "7*r"],
    [
      "adds to a member of one",
      "M[2] = 1",
      "moment[l] = moment[l] + source_M[l]",
      "moment[2]",
      "r^2 + 1",
    ],
    ["rescales a name of ours", "h = r^2", "source_r = 2*r\nH = source_h", "H", "4*r^2"],
    ["overrides a constant", "r0 = 2; h = r/r0", "source_r0 = c\nH = source_h", "H", "r/c"],
    ["keeps the file's names apart", "H = 5; twice = H r", "H = source_twice", "twice", "10*r"],
    [
      "supplies a function",
      "h = K[r] + K[2] + K'[r]",
      "source_K(x) = x^2\nH = source_h",
      "H",
      "r^2 + 4 + 2*r",
    ],
    ["calls one", "f[r_] := r L", "source_L = r\nH = source_f(nu)", "H", "nu*r"],
    ["renames a variable of D", "h = D[L^2, L]", "source_L = pphi\nH = source_h", "H", "2*pphi"],
    [
      "overrides what is differentiated",
      "V = 1/r; h = D[V, r]",
      "source_V = r^2\nH = source_h",
      "H",
      "2*r",
    ],
    ["overrides a function", "g[x_] := x; h = g[r]", "source_g(x) = x^2\nH = source_h", "H", "r^2"],
    [
      "overrides one of Wolfram's",
      "h = Tan[r] + Zeta[2]",
      "source_Tan(x) = x\nsource_Zeta[2] = 2\nH = source_h",
      "H",
      "r + 2",
    ],
    [
      "supplies what is not read",
      'g = 1; k = Get["k.m"]; h = k r',
      "source_k = 3\nH = source_h",
      "H",
      "3*r",
    ],
    [
      "leaves a derivative as it was taken",
      "h = D[L r, r]",
      "source_L = r^2\nH = source_h",
      "H",
      "r^2",
    ],
    ["passes over what is not read", "h = 1; g = Solve[r == 1, r]", "H = source_h", "H", "1"],
    ["need not cover the rest", "h = 1; other = q k[q]", "H = source_h", "H", "1"],
  ])("%s", (_, source, mapping, name, expected) => {
    expect(imported(source, mapping, name)).toBe(exactly(expected));
  });

  test.each([
    ["h = 1 +\n L", "H = source_h", /new\.m:2: unknown name "L"; .*new\.math, as "source_L = ..."/],
    ["h = 1 +\n EllipticK[r]", "H = source_h", /new\.m:2: unknown function "EllipticK"/],
    ["g = 1\nh = Solve[r == 1, r]", "H = source_h", /new\.m:2: Solve is not read/],
    ["M[2] = 1\nM[3] = 1.5e3", "moment[l] = source_M[l]", /new\.m:2: 1.5e3 is ambiguous/],
    ["V = 1/r; g[r_] = V; h = g[2]", "source_V = r\nH = source_h", /the mapping replaces/],
    ["h = 1/(1 - 1)", "H = source_h", /new\.m:1: .*division by zero/],
    ["h = h + 1", "H = source_h", /new\.m:1: .*refers to itself/],
    ["ham = 1", "\nH = source_han", /new\.math:2: .*defines no "han"; did you mean "source_ham"/],
    ["h = 1", "twicee = source_h", /new\.math:1: nothing uses "twicee"; did you mean "twice"/],
    ["h = 1", "moment[l] = source_h[l]", /new\.math:1: the imported file defines no h\[l\]/],
    ["h = 1", "H = source_h\nH = 2", /new\.math:2: "H" is defined twice/],
    ["h = 1", "source_L = pphi", /new\.math: it defines none of our names/],
    ["(* empty *)", "H = 1", /new\.m: it defines nothing/],
  ])("is refused for %j with %j", (source, mapping, message) => {
    expect(() => imported(source, mapping)).toThrow(message);
  });
});

test("two imports may use the same names, and add to the same definition", () => {
  const mapping = "H = H + source_h";
  const path = folderWith({
    "a.m": "h = nu",
    "a.math": mapping,
    "b.m": "h = c",
    "b.math": mapping,
  });
  const files = withImports([ours], ["a.m", "b.m", "a.m"].map(path), defaultExpressions);
  expect(valueIn(files, "H")).toBe(exactly("1/r + nu + c"));
});

test("a shipped mapping is found by the names in the file, whatever that is called", () => {
  const path = folderWith({
    "download (1).m": "HinstEOB[9, 9] = \\[Epsilon] L",
    "other.m": "h = 1",
  });
  const formulas = readImport(path("download (1).m"), defaultExpressions);
  expect(`${polynomialEvaluator(formulas).get("importedMode[9,9]")}`).toBe(exactly("pphi/c"));
  expect(() => readImport(path("other.m"), defaultExpressions)).toThrow(
    /other\.m: no mapping in .* fits its names \(h\); write .*other\.math/,
  );
});

test.skipIf(!hasShared)("EOB_modes.dat.m gives 42 modes in our symbols", () => {
  const formulas = readImport(sharedPath("reference/EOB_modes.dat.m"), defaultExpressions);
  const names = [...formulas.definitions.keys()].filter((name) => name.startsWith("importedMode"));
  expect(names).toHaveLength(42);
  const evaluator = polynomialEvaluator(formulas);
  const symbols = new Set(names.flatMap((name) => evaluator.get(name).symbols()));
  expect([...symbols].filter((name) => /^[a-z]\w*$/i.test(name)).sort()).toEqual(
    "C1 C2 c chi1 chi2 delta gaugeAlpha gaugeBeta i nu pi pphi pr r".split(" "),
  );
  // The leading terms of H^22 in arXiv:2104.11705.
  expect(`${evaluator.get("importedMode[2,2]").coefficient("c", 0)}`).toBe(
    exactly("1/(2*r) + pphi^2/(2*r^2) - pr^2/2 + i*pphi*pr/r"),
  );
});
