import type { KernelSpec } from "../emit/spec.ts";

/** The root of a list of kernels, to which all that depends on masses and spins alone is moved. */
export const binaryKernel = (samples: number[][]): KernelSpec => ({
  name: "binary",
  about: "The constants of one binary.",
  inputs: ["nu", "delta", "chi1", "chi2"],
  outputs: [],
  samples,
});
