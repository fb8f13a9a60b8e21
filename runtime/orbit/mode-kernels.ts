import type { BoundKernel } from "../kernel.ts";
import type { Binary } from "./binary.ts";
import type { State } from "./trajectory.ts";

/** The kernels of some modes. They can be run only here, right after the kernel that they share. */
export class ModeKernels {
  private readonly binary: Binary;
  private readonly point: BoundKernel<string, never>;
  private readonly modes: BoundKernel<never, "re" | "im">[];
  /** The input that weighs the eccentric factors. A circular model has none. */
  private readonly switchSlot?: number;
  private readonly extraSlots: number[];

  constructor(binary: Binary, keys: readonly string[]) {
    this.binary = binary;
    this.point = binary.inspiral.bind("point");
    this.modes = keys.map((key) => binary.inspiral.bind("mode", key));
    this.switchSlot = this.point.inputs.earlySwitch ?? this.point.inputs.eccentricSwitch;
    this.extraSlots = binary.model.description.state.map((name) => this.point.inputs[name]);
  }

  /** Sets the calibration terms, by mode. Until then they are zero. */
  calibrate(values: Readonly<Record<string, number>>): void {
    for (const key in values) this.calibrateOnly(key, values[key]);
  }

  calibrateOnly(key: string, value: number): void {
    const name = this.binary.model.description.calibration[key];
    if (name !== undefined) this.point.input[this.point.inputs[name]] = value;
  }

  /** Writes each mode without its factor exp(−imφ): the real part, then the imaginary. */
  evaluate(state: State, eccentricWeight: number, into: Float64Array, offset: number): void {
    const { point, modes, switchSlot, extraSlots } = this;
    const { input, inputs } = point;
    input[inputs.r] = state.r;
    input[inputs.prstar] = state.prstar;
    input[inputs.pphi] = state.pphi;
    for (let n = 0; n < extraSlots.length; n++) input[extraSlots[n]] = state.extra?.[n] ?? 0;
    if (switchSlot !== undefined) input[switchSlot] = eccentricWeight;
    point.run();
    for (let n = 0; n < modes.length; n++) {
      const { output, outputs } = modes[n];
      modes[n].run();
      into[offset + 2 * n] = output[outputs.re];
      into[offset + 2 * n + 1] = output[outputs.im];
    }
  }
}
