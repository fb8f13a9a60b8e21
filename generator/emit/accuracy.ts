import type { Formulas } from "../syntax/formulas.ts";
import { splitName } from "./module.ts";
import { preciseReals } from "./precise.ts";
import { type Kernel, type KernelSpec, ancestry } from "./spec.ts";
import { evaluateKernels } from "./trace.ts";

/** One output of a kernel at one of its samples. */
export interface Comparison {
  kernel: string;
  output: string;
  /** The inputs, such as `nu = 0.25, r = 10`. */
  at: string;
  value: number;
  expected: number;
  /** Relative to the output, or to the whole of a complex value that it is a part of. */
  error: number;
}

/** What is left of an exact zero in 60 digits, or by a central difference. */
const NOISE = 1e-40;

function kernelIn(module: object, name: string): Kernel {
  const { family, key } = splitName(name);
  const exported = Reflect.get(module, family);
  return key === undefined ? exported : exported[key];
}

/** Runs every kernel of a compiled module at its samples, beside its source in 60 digits. */
export function compareWithSource(
  formulas: Formulas,
  specs: readonly KernelSpec[],
  module: { workSize: number },
): Comparison[] {
  const reals = preciseReals();
  const rows = Math.max(1, ...specs.map(({ samples }) => samples.length));
  return Array.from({ length: rows }).flatMap((_, row) => {
    const inputs = specs.map(({ samples }) => samples[row % samples.length] ?? []);
    const precise = evaluateKernels(formulas, specs, reals, (j, k) => reals.of(inputs[j][k]));
    return specs.flatMap(({ name, outputs: formulasByName }, kernel) => {
      const outputs = Object.values(formulasByName);
      // Whatever a kernel reads that those before it have not written is NaN.
      const work = new Float64Array(module.workSize).fill(NaN);
      const line = ancestry(specs, kernel);
      const results = line.map((k) => {
        const output = new Float64Array(Object.keys(specs[k].outputs).length).fill(NaN);
        kernelIn(module, specs[k].name)(work, Float64Array.from(inputs[k]), output);
        return output;
      });
      const at = line.flatMap((j) => specs[j].inputs.map((x, k) => `${x} = ${inputs[j][k]}`));
      const exact = precise[kernel].map(({ re }) => re.toNumber());
      const whole = outputs.map((output) => output.replace(/^(re|im)\(/, "("));
      return outputs.map((output, k) => {
        const [value, expected] = [results[line.length - 1][k], exact[k]];
        const size = Math.hypot(...exact.filter((_, j) => whole[j] === whole[k]));
        const difference = Math.abs(value - expected);
        const error = difference < NOISE ? 0 : difference / size;
        return { kernel: name, output, at: at.join(", "), value, expected, error };
      });
    });
  });
}
