export type Kernel = (work: Float64Array, input: Float64Array, output: Float64Array) => void;

/**
 * What to compile into one function `(work, input, output)`, all three of them `Float64Array`s.
 * `work` belongs to one caller, and carries values from a kernel to those that come after it.
 */
export interface KernelSpec {
  /** The exported name. `mode[2,2]` is exported as `mode["2,2"]`. */
  name: string;
  /** One sentence for the comment above the function. */
  about: string;
  /**
   * The kernel that has been called before this one. Its inputs, and those of the kernels before
   * it, are known here, and whatever depends on nothing else is computed there.
   */
  after?: string;
  /** Keeps here the work that could be done in `after`, unless many others share it. */
  optional?: boolean;
  /** The names in `input`, in order: symbols, or definitions that the input replaces. */
  inputs: string[];
  /** The names in `output`, in order, each with its real formula, such as `diff(H, r)`. */
  outputs: Record<string, string>;
  /** Values of the inputs at which the kernel is checked against its source, in their order. */
  samples: number[][];
}

/** Outputs that bear the names of their definitions. */
export const named = (...names: string[]): KernelSpec["outputs"] =>
  Object.fromEntries(names.map((name) => [name, name]));

export const realAndImaginary = (formula: string): KernelSpec["outputs"] => ({
  re: `re(${formula})`,
  im: `im(${formula})`,
});

/** The kernels that run before one, and last that kernel itself, by their places in the list. */
export function ancestry(specs: readonly KernelSpec[], kernel: number): number[] {
  const { name, after } = specs[kernel];
  if (after === undefined) return [kernel];
  const parent = specs.slice(0, kernel).findIndex((spec) => spec.name === after);
  if (parent < 0) throw new Error(`the kernel ${after} must be listed before ${name}`);
  return [...ancestry(specs, parent), kernel];
}
