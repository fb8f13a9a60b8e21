// What `show` prints as code is compiled or run, and compared with `eval`.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Catalog, fileCatalog } from "../../../generator/inspect/catalog.ts";
import { type CodeFormat, printCode } from "../../../generator/inspect/code/index.ts";
import { evaluate } from "../../../generator/inspect/evaluate.ts";
import { openCatalog } from "../../../cli/catalog.ts";
import { periastron, scratchFolder } from "../../command.ts";
import { pythonWith } from "../../python.ts";
import { folderWith } from "../syntax/support.ts";

const python = pythonWith("numpy", "scipy", "sympy");
const hasCompiler = spawnSync("cc", ["--version"]).status === 0;

type At = Record<string, number>;

/** The value of each function at `at`, as [re, im]. */
function run(format: CodeFormat, sources: string[], at: At): number[][] {
  const calls = sources.map((source) => {
    const [, name, list] = /^(?:def|double|double complex) (\w+)\((.*)\)/m.exec(source)!;
    const words = list.replace(/\bdouble |\bvoid\b/g, "").match(/\w+/g) ?? [];
    return `${name}(${words.map((word) => ({ c: 1, C1: 1, C2: 1, ...at })[word.replace(/_$/, "")])})`;
  });
  const folder = scratchFolder();
  const output = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  const lines = (text: string) =>
    text
      .trim()
      .split("\n")
      .map((line) => line.split(" ").map(Number));
  if (format !== "c") {
    const prints = calls.map((call) => `z = complex(${call}); print(z.real, z.imag)`);
    writeFileSync(join(folder, "a.py"), [...sources, ...prints].join("\n"));
    return lines(output(python, "a.py"));
  }
  const prints = calls.map((call) => `z = ${call}; printf("%.17g %.17g\\n", creal(z), cimag(z));`);
  const main = `#include <complex.h>\n#include <stdio.h>\nint main(void) { double complex z; ${prints.join("\n")} }`;
  writeFileSync(join(folder, "a.c"), [...sources, main].join("\n"));
  output("cc", "-std=c99", "-pedantic", "-Wall", "-Werror", "a.c", "-lm", "-o", "a");
  return lines(output(join(folder, "a")));
}

function compare(
  format: CodeFormat,
  catalog: Catalog,
  names: string[],
  at: At,
  isOfModel: boolean,
) {
  const sources = names.map((name) => {
    const { about, definitions } = catalog.formulas(name);
    return printCode(format, `${about} */ \\\nnot code ??/`, definitions, isOfModel);
  });
  const values = run(format, sources, at);
  for (const [k, { name, re, im }] of evaluate(
    catalog,
    names.map((name) => ({ name, at })),
  ).entries())
    expect(
      Math.hypot(values[k][0] - re, values[k][1] - im) / Math.hypot(re, im),
      name,
    ).toBeLessThan(1e-13);
}

const OWN = `symbols(x, lambda, t0, np, double)
s = sqrt(1 + x^2)
signs = -x^2 - (x - lambda)/(t0*(np - 1)) - 1/3/x^(2/3) + (-2)^3*s + 2^x - 1/(1/x + 1)
choices = ifPositive(-x, sqrt(-x), s) + min(x, np)*max(x, double) - abs(lambda)^(3/2)
waves = exp(i*x)/(lambda + i*s) + log(x + i) + arctan2(lambda, -x)*tanh(s)
slope = diff(sum(sin(k*s)/k, k, 1, 40), x)
constants = pi*eulerGamma + riemannZeta(3)*gammaFunction(x) + 10^30/(10^30 + 7)*x
plain = 3/4
special = besselJ(2, x) + polygamma(1, s) + gammaFunction(1 + i*x)
digamma = polygamma(0, 1 + i*x)
`;
const ownCatalog = () => fileCatalog(folderWith({ "a.math": OWN })("a.math"));
let model: Promise<Catalog> | undefined;

describe.each(["python", "c", "sympy"] as const)("as %s", (format) => {
  const isMissing = format === "c" ? !hasCompiler : !python;

  test.skipIf(isMissing)("a model's formulas have the values of eval", async () => {
    const orbit = { r: 9, pr: 0.08, pphi: 3.7, prdot: 0.002, prstar: 0.06, e: 0.3 };
    const at = { nu: 0.21, chi1: -0.4, chi2: 0.7, up: 0.1, x: 0.08, anomaly: 0.9, ...orbit };
    const names = "forcePhi forcePhiEcc fEcc[2,1] modeTail[2,2] prOfAnomaly";
    // SymPy walks a shared part anew at each use, which takes minutes for the EOB Hamiltonian.
    const deep = format === "sympy" ? [] : ["circularMode[3,3]"];
    compare(format, await (model ??= openCatalog({})), [...names.split(" "), ...deep], at, true);
  });

  test.skipIf(isMissing)("every construct has the value of eval, under any name", () => {
    const extra = { c: [], python: ["special"], sympy: ["special", "digamma"] }[format];
    const names = ["signs", "choices", "waves", "slope", "constants", "plain", ...extra];
    compare(format, ownCatalog(), names, { x: 0.7, lambda: -1.3, t0: 2, np: 3, double: 5 }, false);
  });
});

test("a repeated part is computed once", async () => {
  const file = folderWith({ "a.m": "f[x_] := Sin[Sqrt[1 + x^2]]/Sqrt[1 + x^2] + x^2 y" })("a.m");
  const { stdout } = await periastron("show", "f", "--from", file, "--format", "c");
  expect(stdout).toContain("double f(double x, double y) {");
  expect([stdout.match(/sqrt/g)?.length, stdout.match(/pow/g)?.length]).toEqual([1, 1]);
});

test("a function that a language lacks is refused by name", () => {
  const { definitions } = ownCatalog().formulas("digamma");
  expect(() => printCode("c", "", definitions, false)).toThrow("C has no polygamma of a complex");
});
