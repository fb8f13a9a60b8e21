// The quantities of plain SEOBNRv4HM, which are not derived but compiled from their formulas.
import { reference } from "../kernels/reference.ts";
import type { ModelSource } from "../models/resolve.ts";
import { InputError } from "../syntax/errors.ts";
import { indicesOf } from "../syntax/expression.ts";
import { Formulas } from "../syntax/formulas.ts";
import { stackLayers } from "../syntax/layers.ts";
import { parseFormulas } from "../syntax/parse.ts";
import type { Point, Value } from "./point.ts";
import type { Kernel } from "../emit/spec.ts";

/** The shape of generated/reference.ts. */
export interface ReferenceKernels {
  workSize: number;
  binary: Kernel;
  state: Kernel;
  circularMode: Record<string, Kernel>;
}

const [binary, state, ...modes] = reference;

export const EOB_QUANTITIES: ReadonlyMap<string, { about: string; formula: string }> = new Map([
  [
    "eobHamiltonian",
    { about: "SEOBNRv4's Hamiltonian, with the rest mass", formula: state.outputs[0] },
  ],
  ["circularFlux", { about: "SEOBNRv4's factorized flux", formula: state.outputs[1] }],
  ...modes.map(({ name, outputs: [re] }) => {
    const about = "SEOBNRv4HM's mode at phi = 0, without calibration";
    return [name, { about, formula: re.replace(/^re\((.*)\)$/, "$1") }] as const;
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
  const mode: Kernel | undefined = kernels.circularMode[indicesOf(name).join()];
  const slot = state.outputs.indexOf(EOB_QUANTITIES.get(name)?.formula ?? "");
  return (point) => {
    const input = (names: readonly string[]): Float64Array =>
      Float64Array.from(names, (variable) => point.number(variable));
    kernels.binary(work, input(binary.inputs), output);
    kernels.state(work, input(state.inputs), output);
    if (!mode) return { re: output[slot], im: 0 };
    mode(work, input([]), output);
    return { re: output[0], im: output[1] };
  };
}
