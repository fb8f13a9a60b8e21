import fc from "fast-check";
import { expect, test } from "vitest";
import { compareWithSource } from "../../../generator/emit/accuracy.ts";
import { compiled, inXyz, kernel } from "./compiled.ts";

const costOf = (...outputs: string[]) => inXyz(...outputs).operations[0];

test("a polynomial takes one multiplication and one addition for each term", () => {
  expect(costOf("7 + sum((k + 1)*x^k, k, 1, 6)")).toEqual({ "*": 6, "+": 6 });
  const dense = "sum(sum((2 + j + 5*k)*x^j*y^k, j, 0, 3), k, 0, 3)";
  expect(costOf(dense)).toEqual({ "*": 15, "+": 15 });
});

test("powers of one base share a root and a reciprocal", () => {
  const { sqrt, cbrt, pow, "/": divisions } = costOf("x^(1/6)", "x^(5/6)", "x^(-7/6)", "x^(-5/6)");
  expect({ sqrt, cbrt, pow, divisions }).toEqual({ sqrt: 1, cbrt: 1, divisions: 1 });
});

test("multiples share a logarithm and an exponential", () => {
  expect(costOf("log(2*x)", "log(3*x^(1/3))", "log(1/x)").log).toBe(1);
  expect(costOf("exp(-2*x*y)", "exp(-4*x*y)", "exp(-6*y*x)").exp).toBe(1);
});

test("equal parts are computed once, also within a derivative", () => {
  expect(costOf("exp(x + y)*z", "diff(exp(y + x)*z, x)")).toEqual({ "*": 1, "+": 1, exp: 1 });
});

const setup = kernel("setup", { inputs: ["a", "b"] });

test("coefficients are computed in the kernel before", () => {
  const step = kernel("step", { after: "setup", inputs: ["x"], outputs: ["g"] });
  const text = "symbols(a, b, x)\ng = a*x + x*log(b) + 3*a*b*x^2 - x^2/a + sqrt(a)";
  const { operations, run } = compiled(text, [setup, step]);
  expect(operations[1]).toEqual({ "*": 2, "+": 2 });
  run("setup", 4, 1);
  expect([run("step", 2), run("step", 0)]).toEqual([[57], [2]]);
});

test("an optional kernel keeps its own work, and leaves what is shared to the one before", () => {
  const optional = (name: string, output: string) =>
    kernel(name, { after: "setup", optional: true, outputs: [output] });
  const specs = [setup, optional("f", "log(a)*sin(b)"), optional("g", "log(a)*cos(b)")];
  expect(compiled("symbols(a, b)", specs).operations).toEqual([
    { log: 1 },
    { "*": 1, sin: 1 },
    { "*": 1, cos: 1 },
  ]);
});

test("a long kernel is split into functions that V8 will optimize", () => {
  const outputs = ["sum(sum(1/(j*x + k*y), j, 1, 45), k, 1, 45)"];
  const { kernels, run } = inXyz(...outputs);
  let expected = 0;
  for (let j = 1; j <= 45; j++) for (let k = 1; k <= 45; k++) expected += 1 / (0.3 * j + 0.7 * k);
  expect(kernels[0].parts.length).toBeGreaterThan(1);
  expect(run("f", 0.3, 0.7, 0)[0] / expected).toBeCloseTo(1, 13);
});

const NAMES = ["a", "b", "x", "y"];
const fraction = fc
  .tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(1, 1, 2, 3, 6))
  .map(([num, den]) => `(${num}/${den})`);

/** Formulas that are real and finite everywhere, in the symbols and in earlier definitions. */
const formula = (names: string[]) =>
  fc.letrec<{ any: string; positive: string }>((tie) => ({
    positive: fc.oneof(
      { maxDepth: 2, depthIdentifier: "formula" },
      fc.constantFrom("a", "x", "pi", "(2*x)", "(a*x)", "(y^2)"),
      tie("any").map((f) => `(1 + ${f}^2)`),
    ),
    any: fc.oneof(
      { maxDepth: 3, depthIdentifier: "formula" },
      fc.oneof(fc.constantFrom(...names), fc.constantFrom(...names), fraction),
      ...[" + ", " - ", "*", "*"].map((op) =>
        fc.array(tie("any"), { minLength: 2, maxLength: 4 }).map((list) => `(${list.join(op)})`),
      ),
      fc.tuple(tie("positive"), fraction).map(([base, n]) => `(${base}^${n})`),
      fc.tuple(tie("any"), tie("positive")).map(([f, g]) => `(${f}/${g})`),
      tie("positive").map((f) => `log(${f})`),
      fc.tuple(fraction, fc.constantFrom(...NAMES)).map(([c, x]) => `exp(${c}*${x}/6)`),
      fc
        .tuple(fc.constantFrom("sin", "cos", "tanh", "abs"), fc.constantFrom("x", "a*y", "b - x"))
        .map(([f, x]) => `${f}(${x})`),
      fc
        .tuple(fc.constantFrom(...NAMES), tie("any"), tie("any"))
        .map((args) => `ifPositive(${args})`),
    ),
  })).any;

test("random formulas and their derivatives keep their values", () => {
  const outputs = [
    ["h", "g"],
    ["diff(h, x)", "diff(diff(g, y), a)"],
    ["at(h, b, y)", "im((f + i*g)^2/(x + i))"],
  ];
  const samples = [
    [0.75, -1.25],
    [1.375, 0.625],
  ];
  const specs = [
    kernel("setup", { inputs: ["a", "b"], samples }),
    kernel("step", { after: "setup", inputs: ["x", "y"], samples: [[1.125, -0.875]] }),
    ...outputs.map((list, k) =>
      kernel(`out[${k}]`, { after: "step", optional: k > 0, outputs: list }),
    ),
  ];
  const bodies = [NAMES, [...NAMES, "f", "f"], [...NAMES, "f", "g", "g"]].map(formula);
  const keepsValues = fc.property(fc.tuple(...bodies), ([f, g, h]) => {
    const text = `symbols(${NAMES})\nf = ${f}\ng = ${g}\nh = ${h}`;
    const { formulas, module } = compiled(text, specs);
    for (const { value, expected, output } of compareWithSource(formulas, specs, module))
      expect(Math.abs(value - expected), output).toBeLessThan(1e-11 * (1 + Math.abs(expected)));
  });
  fc.assert(keepsValues, { seed: 2104, numRuns: 80 });
});

test("the comparison with the source notices a wrong digit and a value never written", () => {
  const specs = [kernel("f", { inputs: ["x"], outputs: ["g"], samples: [[2]] })];
  const { formulas } = compiled("symbols(x)\ng = 1 + x/3", specs);
  const { module } = compiled("symbols(x)\ng = 1 + 0.333333333*x", specs);
  expect(compareWithSource(formulas, specs, module)[0].error).toBeCloseTo(4e-10, 12);
  const idle = { workSize: 0, f: () => {} };
  expect(compareWithSource(formulas, specs, idle)[0].error).toBeNaN();
});
