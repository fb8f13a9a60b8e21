import type { Model } from "../types.ts";

type Kernel = (work: Float64Array, input: Float64Array, output: Float64Array) => void;

/** Two black holes, the heavier first, and the kernels with their constants worked out. */
export class Binary {
  readonly model: Model;
  readonly nu: number;
  readonly delta: number;
  readonly chi1: number;
  readonly chi2: number;
  /** Whether the caller's body 1 is the lighter one. */
  readonly swapped: boolean;
  readonly work: Float64Array;
  readonly input = new Float64Array(8);
  readonly output = new Float64Array(8);

  constructor(model: Model, mass1: number, mass2: number, spin1z: number, spin2z: number) {
    const total = mass1 + mass2;
    this.model = model;
    this.swapped = mass1 < mass2;
    this.nu = (mass1 / total) * (mass2 / total);
    this.delta = Math.abs(mass1 - mass2) / total;
    this.chi1 = this.swapped ? spin2z : spin1z;
    this.chi2 = this.swapped ? spin1z : spin2z;
    this.work = new Float64Array(model.inspiral.workSize);
    this.call(model.inspiral.binary, this.nu, this.delta, this.chi1, this.chi2);
  }

  /** The outputs of a kernel, which hold until the next call. Hot loops fill `input` themselves. */
  call(kernel: Kernel, ...inputs: number[]): Float64Array {
    this.input.set(inputs);
    kernel(this.work, this.input, this.output);
    return this.output;
  }

  /** The orbital frequency. */
  omega(r: number, prstar: number, pphi: number): number {
    return this.call(this.model.inspiral.flow, r, prstar, pphi)[1];
  }
}
