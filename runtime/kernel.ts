// Calls of a model's kernels, by the names of their inputs and outputs.
import { WaveformError } from "./errors.ts";
import type { Kernel, KernelModule, Model } from "./model.ts";

type Values<Name extends string> = Readonly<Record<Name, number>>;

const counts = new WeakMap<object, number>();

function countOf(slots: object): number {
  let count = counts.get(slots);
  if (count === undefined) counts.set(slots, (count = Object.keys(slots).length));
  return count;
}

/** A kernel with its arrays. Hot loops fill `input` at the places in `inputs`, and call `run`. */
export class BoundKernel<In extends string, Out extends string> {
  readonly inputs: Values<In>;
  readonly outputs: Values<Out>;
  readonly input: Float64Array;
  readonly output: Float64Array;
  private readonly kernel: Kernel;
  private readonly work: Float64Array;

  constructor(kernel: Kernel, work: Float64Array) {
    this.kernel = kernel;
    this.work = work;
    this.inputs = kernel.inputs as Values<In>;
    this.outputs = kernel.outputs as Values<Out>;
    this.input = new Float64Array(countOf(kernel.inputs));
    this.output = new Float64Array(countOf(kernel.outputs));
  }

  /** Sets those of `values` that this kernel takes. An input holds until it is set again. */
  set(values: object): void {
    const { inputs } = this.kernel;
    for (const name in inputs) {
      const value = (values as Record<string, number | undefined>)[name];
      if (value !== undefined) this.input[inputs[name]] = value;
    }
  }

  run(): void {
    this.kernel(this.work, this.input, this.output);
  }

  call(values: Values<In>): Record<Out, number> {
    this.set(values);
    this.run();
    const { outputs } = this.kernel;
    const result: Record<string, number> = {};
    for (const name in outputs) result[name] = this.output[outputs[name]];
    return result;
  }
}

function missing(model: Model, name: string): WaveformError {
  const message = `the model ${model.description.name} has no kernel ${name}; generate it again`;
  return new WaveformError("WRONG_TYPE", message, { parameter: "model" });
}

/** One file of kernels for one binary. Its kernel `binary` has run before any other can be had. */
export class BoundModule<Constant extends string = never> {
  /** The outputs of that kernel. */
  readonly constants: Record<Constant, number>;
  private readonly model: Model;
  private readonly module: KernelModule & Record<string, unknown>;
  private readonly work: Float64Array;
  private readonly bound = new Map<string, BoundKernel<string, string>>();

  constructor(model: Model, name: string, binary: Values<string>) {
    this.model = model;
    this.module = Reflect.get(model, name);
    if (!this.module) throw missing(model, name);
    this.work = new Float64Array(this.module.workSize);
    this.constants = this.module.binary ? this.kernel("binary").call(binary) : ({} as never);
  }

  /** The same object at every call. */
  kernel<In extends string, Out extends string>(name: string): BoundKernel<In, Out> {
    const bound = this.bound.get(name) ?? this.bind(name);
    this.bound.set(name, bound);
    return bound as BoundKernel<In, Out>;
  }

  /** A kernel with inputs of its own, or with a `key` one of a family, such as `mode["2,2"]`. */
  bind<In extends string, Out extends string>(name: string, key?: string): BoundKernel<In, Out> {
    return new BoundKernel(this.find(name, key), this.work);
  }

  /** Kernels that need nothing from `binary`, with a `work` of their own. */
  bindApart(...names: string[]): BoundKernel<string, string>[] {
    const work = new Float64Array(this.work.length);
    return names.map((name) => new BoundKernel(this.find(name), work));
  }

  private find(name: string, key?: string): Kernel {
    const exported = this.module[name] as Record<string, unknown> | undefined;
    const kernel = key === undefined ? exported : exported?.[key];
    if (typeof kernel !== "function") throw missing(this.model, key ? `${name}[${key}]` : name);
    return kernel as Kernel;
  }

  family<In extends string, Out extends string>(name: string): [string, BoundKernel<In, Out>][] {
    return Object.keys(this.module[name] ?? {}).map((key) => [key, this.bind(name, key)]);
  }
}
