// The quantities of the plain circular base, which are not derived but compiled from their formulas.
import { REFERENCE_MODES } from "../kernels/reference.ts";
import type { ModelSource } from "../models/resolve.ts";
import { InputError } from "../syntax/errors.ts";
import { indicesOf } from "../syntax/expression.ts";
import { Formulas } from "../syntax/formulas.ts";
import { stackLayers } from "../syntax/layers.ts";
import { parseFormulas } from "../syntax/parse.ts";
import type { Point, Value } from "./point.ts";
import type { Kernel } from "../emit/spec.ts";

type NamedKernel = Kernel & Record<"inputs" | "outputs", Record<string, number>>;

/** The shape of a model's reference.ts. */
export interface ReferenceKernels {
  workSize: number;
  binary: NamedKernel;
  state: NamedKernel;
  circularMode: Record<string, NamedKernel>;
}

export const EOB_QUANTITIES: ReadonlyMap<string, { about: string; formula: string }> = new Map([
  ["eobHamiltonian", { about: "The base's Hamiltonian, with the rest mass", formula: "H" }],
  ["circularFlux", { about: "The base's factorized flux", formula: "flux" }],
  ...REFERENCE_MODES.map((mode) => {
    const about = "The base's mode at phi = 0, without calibration";
    return [`circularMode[${mode}]`, { about, formula: `uncalibratedMode(${mode})` }] as const;
  }),
]);

/** The formula files of the model's base, with the names above defined in them. */
export function eobFormulas(model: ModelSource): Formulas {
  const lines = [...EOB_QUANTITIES].map(([name, { formula }]) => `${name} = ${formula}`);
  const files = [...stackLayers(model.baseLayers), parseFormulas(lines.join("\n"), model.base)];
  return new Formulas(files);
}

export function refuseOverspun(point: Point): void {
  for (const spin of ["chi1", "chi2"]) {
    if (Math.abs(point.number(spin)) > 1)
      throw new InputError(`${spin} is ${point.number(spin)}; it must lie between -1 and 1`);
  }
}

export function kernelFunction(kernels: ReferenceKernels, name: string): (point: Point) => Value {
  const [work, output] = [new Float64Array(kernels.workSize), new Float64Array(2)];
  const mode: NamedKernel | undefined = kernels.circularMode[indicesOf(name).join()];
  const slot = kernels.state.outputs[EOB_QUANTITIES.get(name)?.formula ?? ""];
  return (point) => {
    for (const kernel of [kernels.binary, kernels.state, ...(mode ? [mode] : [])]) {
      const input = Float64Array.from(Object.keys(kernel.inputs), (x) => point.number(x));
      kernel(work, input, output);
    }
    if (!mode) return { re: output[slot], im: 0 };
    return { re: output[mode.outputs.re], im: output[mode.outputs.im] };
  };
}
