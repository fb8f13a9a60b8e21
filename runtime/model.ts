// The shape of what `periastron generate` writes.

/** `inputs` and `outputs` give the place of each name in `input` and `output`. */
export interface Kernel {
  (work: Float64Array, input: Float64Array, output: Float64Array): void;
  inputs: Readonly<Record<string, number>>;
  outputs: Readonly<Record<string, number>>;
}

/** Kernels that pass values to one another in a `work` array of this size. */
export interface KernelModule {
  workSize: number;
}

export interface DeclaredParameter {
  about: string;
  default: number;
  min: number;
  max: number;
}

export interface Description {
  format: number;
  name: string;
  pn: number;
  tailOrder: number;
  label: string;
  /** Whether it takes an eccentricity above 0. */
  eccentric: boolean;
  /** What is integrated besides r, phi, prstar and pphi. */
  state: readonly string[];
  /** The modes of a waveform that names none. */
  modes: readonly string[];
  /** By mode, the input of the modes' kernels that is solved for in each run. */
  calibration: Readonly<Record<string, string>>;
  parameters: Readonly<Record<string, DeclaredParameter>>;
  /** The name of the procedure for each part of a run: see procedures.ts. */
  procedures: Readonly<Record<string, string>>;
  /** The regions in which the model has been validated, by their largest values. */
  validated?: readonly { q: number; spin: number; eccentricity: number }[];
}

/** The kernels of one model. Its procedures say which modules it has besides `inspiral`. */
export interface Model {
  description: Description;
  inspiral: KernelModule & { mode: Readonly<Record<string, Kernel>> };
}
