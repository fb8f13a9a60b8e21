import { transformSync } from "esbuild";
import { compileKernels } from "../../../generator/emit/compile.ts";
import { moduleSource } from "../../../generator/emit/module.ts";
import type { KernelSpec } from "../../../generator/emit/spec.ts";
import type { FormulaFile } from "../../../generator/syntax/expression.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { parseFormulas } from "../../../generator/syntax/parse.ts";

export const kernel = (name: string, { outputs = [], ...more }): KernelSpec => ({
  ...{ name, about: "A test.", inputs: [], samples: [] },
  outputs: Object.fromEntries(outputs.map((formula, k) => [`y${k}`, formula])),
  ...more,
});

/** Runs the TypeScript of a module that imports nothing. */
export function load(source: string) {
  const module = { exports: {} };
  new Function("module", transformSync(source, { loader: "ts", format: "cjs" }).code)(module);
  return module.exports as { workSize: number };
}

/** Compiles a formula file. `run` calls the kernels, one after another with one work array. */
export function compiled(text: string | FormulaFile[], specs: KernelSpec[]) {
  const formulas = new Formulas(
    typeof text === "string" ? [parseFormulas(text, "test.math")] : text,
  );
  const result = compileKernels(formulas, specs);
  const source = moduleSource(result);
  const module = load(source);
  const work = new Float64Array(module.workSize);
  const run = (name: string, ...input: number[]) => {
    const output = new Float64Array(Object.keys(Reflect.get(module, name).outputs).length);
    Reflect.get(module, name)(work, Float64Array.from(input), output);
    return [...output];
  };
  const operations = result.kernels.map((k) => Object.fromEntries(k.operations));
  return { formulas, module, source, run, operations, kernels: result.kernels };
}

/** Compiles formulas in x, y and z into the one kernel `f`. */
export const inXyz = (...outputs: string[]) =>
  compiled("symbols(x, y, z)", [kernel("f", { inputs: ["x", "y", "z"], outputs })]);
