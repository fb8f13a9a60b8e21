/**
 * Kernels as a plain printer writes them: each definition once, an operation for each one in the
 * formula, Math.pow for powers, and derivatives by the chain rule. It is given three things for free:
 * zeros and ones are dropped, constants are folded, and it is split so that V8 optimizes it.
 */
import type { Reals } from "../../generator/emit/complex.ts";
import { moduleSource } from "../../generator/emit/module.ts";
import type { Step } from "../../generator/emit/program.ts";
import { schedule } from "../../generator/emit/schedule.ts";
import type { KernelSpec } from "../../generator/emit/spec.ts";
import { statements } from "../../generator/emit/statements.ts";
import { evaluateKernels } from "../../generator/emit/trace.ts";
import type { Formulas } from "../../generator/syntax/formulas.ts";

let id = 0;
const constants = { pi: Math.PI, eulerGamma: 0.5772156649015329 };
const folds = { "+": (a, b) => a + b, "*": (a, b) => a * b, invert: (a) => 1 / a };
const number = (value: number): Step => ({ id: id++, op: "number", args: [], stage: -1, value });
const is = (step: Step, value: number) => step.op === "number" && step.value === value;

function apply(op: string, ...args: Step[]): Step {
  if (op === "ifPositive" && is(args[1], 0) && is(args[2], 0)) return args[1];
  if (args.some((arg) => arg.op !== "number")) return { id: id++, op, args, stage: 0 };
  const fold = folds[op] ?? Math[op];
  return number(fold(...args.map((arg) => arg.value)));
}
const add = (a: Step, b: Step) => (is(a, 0) ? b : is(b, 0) ? a : apply("+", a, b));
const multiply = (a: Step, b: Step) =>
  is(a, 0) || is(b, 1) ? a : is(b, 0) || is(a, 1) ? b : apply("*", a, b);
const times = (...factors: Step[]) => factors.reduce(multiply, number(1));

function power(base: Step, exponent: number): Step {
  if (exponent === 1) return base;
  if (exponent === -1) return apply("invert", base);
  return exponent === 1 / 2 ? apply("sqrt", base) : apply("pow", base, number(exponent));
}

function derivative(step: Step, known: Map<Step, Step>): Step {
  if (known.has(step)) return known.get(step)!;
  const [a, b] = step.args;
  const slopes = step.args.map((arg) => derivative(arg, known));
  const [da, db] = slopes;
  const rules = {
    "+": () => add(da, db),
    "*": () => add(times(da, b), times(a, db)),
    invert: () => times(number(-1), da, step, step),
    sqrt: () => times(number(1 / 2), da, power(step, -1)),
    pow: () => times(b, da, power(a, b.value! - 1)),
    log: () => times(da, power(a, -1)),
  };
  known.set(step, slopes.every((slope) => is(slope, 0)) ? number(0) : rules[step.op]());
  return known.get(step)!;
}

const plainReals: Reals<Step> = {
  number: (value) => number(value.toNumber()),
  constant: (name) => number(constants[name]),
  symbol: () => number(NaN),
  sum: (terms) => terms.reduce(add, number(0)),
  product: (factors) => times(...factors),
  power: (base, exponent) => power(base, exponent.toNumber()),
  call: (name, args) => apply(name, ...args),
  isZero: (x) => is(x, 0),
  derivatives(valuesAt, x) {
    const variable = { id: id++, op: "+", args: [x, number(0)], stage: 0 };
    const known = new Map<Step, Step>([[variable, number(1)]]);
    return valuesAt(variable).map((value) => derivative(value, known));
  },
};

/** The TypeScript of a module with the one kernel `spec`, which comes after no other. */
export function unoptimizedSource(formulas: Formulas, spec: KernelSpec) {
  const input = (stage, value) => ({ id: id++, op: "input", args: [], stage, value });
  const [outputs] = evaluateKernels(formulas, [spec], plainReals, input);
  const { kernels, slots, workSize } = schedule([spec], [outputs.map(({ re }) => re)]);
  const parts = kernels[0].map((part) => statements(part, slots));
  return moduleSource({ workSize, kernels: [{ spec, parts, operations: new Map() }] });
}
