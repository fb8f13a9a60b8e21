import type { KernelSpec } from "../emit/spec.ts";
import type { Parameter } from "../models/manifest.ts";
import type { ModelSource } from "../models/resolve.ts";

/** The default may be a value at which the parameter's terms vanish, and would check nothing. */
const sampleOf = ({ default: value, min, max }: Parameter): number =>
  value < max ? Math.min(value + 0.01, max) : Math.max(value - 0.01, min);

/** The root of a list of kernels, which takes all that depends on the binary's parameters alone. */
export const binaryKernel = ({ parameters }: ModelSource, samples: number[][]): KernelSpec => ({
  name: "binary",
  about: "The constants of one binary.",
  inputs: ["nu", "delta", "chi1", "chi2", ...Object.keys(parameters)],
  outputs: {},
  samples: samples.map((row) => [...row, ...Object.values(parameters).map(sampleOf)]),
});
