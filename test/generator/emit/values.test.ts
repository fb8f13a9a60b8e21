import { describe, expect, test } from "vitest";
import { createMathjs } from "../../../generator/syntax/mathjs.ts";
import { compiled, inXyz, kernel } from "./compiled.ts";

describe("emitted code at x = -2, y = 3, z = 5", () => {
  test.each([
    ["(-3/10)^2", 0.09],
    ["(-3/10)^2*y", 0.27],
    ["-x^2", -4],
    ["(-x)^3", 8],
    ["(x^2)^(1/2)", 2],
    ["(x^2)^(3/2)", 8],
    ["(x^4)^(1/4)*x", -4],
    ["(-2*x)^(1/2)", 2],
    ["(x*(y - z))^(1/2)", 2],
    ["log(x^2)", Math.log(4)],
    ["log(-3*x)", Math.log(6)],
    ["x/(y*z)", -2 / 15],
    ["x/(y/z)", -10 / 3],
    ["x - (y - z)", 0],
    ["-(x - y)*-(z - y)", -10],
    ["10^400/(3*10^399)", 10 / 3],
    ["10^400*y/(3*10^399)", 10],
    ["y^(2/5)", 3 ** 0.4],
    ["y^x", 1 / 9],
    ["(y - 3)^(3/2) + (y - 3)^(1/2)", 0],
    ["ifPositive(x, log(x), y)", 3],
    ["ifPositive(ifPositive(x, -y, y), 1, 2)*z", 5],
    ["-ifPositive(y - z, x, -x)", -2],
    ["exp(-2*y) + exp(-3*y) + exp(y)", Math.exp(-6) + Math.exp(-9) + Math.exp(3)],
    ["eulerGamma + pi^2*log(2)", 0.5772156649015329 + Math.PI ** 2 * Math.LN2],
    ["diff(abs(x)*min(x, y)*max(x, y), x)", 12],
    ["diff(diff(x^3*y^2, x), y)", 72],
    ["diff(x*diff(x*y, y), x)", -4],
    ["at(diff(x*y^2, y), y, x)", 8],
    ["diff(at(diff(x*y^2, y), y, x), x)", -8],
    ["at(x - y, x, y) + at(at(x - y, x, z), z, x)", -5],
  ])("%s", (formula, expected) => {
    const [value] = inXyz(formula).run("f", -2, 3, 5);
    expect(Math.abs(value - expected)).toBeLessThanOrEqual(1e-15 * Math.abs(expected));
  });
});

describe("complex values agree with mathjs's own", () => {
  const math = createMathjs({});
  test.each([
    "(x + i*y)*(z - 2*i)*i^3*y",
    "(x + i*y)^5/(z + i)^3",
    "(x + i*y)^(2/3)",
    "exp(x + i*y)",
    "log(x + i*y)*conj(z + i*x)",
    "abs(x + i*y)*2^(i*z)",
  ])("%s", (formula) => {
    const [re, im] = inXyz(`re(${formula})`, `im(${formula})`).run("f", -2, 3, 5);
    const expected = math.evaluate(formula, { x: -2, y: 3, z: 5 });
    expect(Math.hypot(re - expected.re, im - expected.im)).toBeLessThan(3e-15 * Math.hypot(re, im));
  });
});

test("a product of a thousand factors has its value and its derivative", () => {
  const whole = "prod(1 + y/k, k, 1, 1000)";
  const { run } = inXyz(whole, `diff(${whole}, y)`, "abs(prod((k + i*y)/(k - i*y), k, 1, 200))");
  const [value, slope, modulus] = run("f", 0, 1, 0);
  let harmonic = 0;
  for (let k = 2; k <= 1001; k++) harmonic += 1 / k;
  for (const ratio of [value / 1001, slope / (1001 * harmonic), modulus])
    expect(ratio).toBeCloseTo(1, 12);
});

test("an input replaces the definition of its name, also under diff", () => {
  const specs = [kernel("f", { inputs: ["x", "u"], outputs: ["g", "diff(g, x)"] })];
  expect(compiled("symbols(x)\nu = 1/x\ng = u*x^2", specs).run("f", 3, 10)).toEqual([90, 60]);
});

test.each([
  ["g = x*y", /test.math:3: "g" depends on the symbol "y"/],
  ["g = i*x", /test.math:3: "g" is complex/],
  ["g = x/(x - x)", /test.math:3: .*division by zero/],
  ["g = x*sqrt(1 - pi)", /test.math:3: .*not a finite real number/],
  ["g = x*log(0)", /test.math:3: .*not a finite real number/],
  ["g = (((3*x)^1000)^1000)^1000", /test.math:3: .*past the limit/],
  ["g = x*sin(10^400)", /test.math:3: .*not a finite real number/],
  ["g = 10^400*x", /the largest double/],
  ["g = tanh(i*x)", /test.math:3: .*must be real/],
  ["h = x", /no formula file defines "g"/],
])("refuses %s", (line, message) => {
  const specs = [kernel("f", { inputs: ["x"], outputs: ["g"] })];
  expect(() => compiled(`symbols(x, y)\n\n${line}`, specs)).toThrow(message);
});

test("no name or text of a formula becomes code", () => {
  const about = '*/ throw new Error("ran"); /*\u2028throw 1';
  const text = "symbols(Math, work)\nconstructor = Math*work # */ throw 2\noutput = constructor^2";
  const specs = [kernel("f", { about, inputs: ["Math", "work"], outputs: ["sqrt(output)"] })];
  const { run, kernels } = compiled(text, specs);
  expect(run("f", 2, -3)).toEqual([6]);
  expect(kernels[0].parts.join()).not.toMatch(/constructor|Math\*|throw/);
});
