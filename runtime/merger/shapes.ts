// The kernels of bases/common/merger that are the same for every binary.
import { type BoundKernel, BoundModule } from "../kernel.ts";
import type { Model } from "../model.ts";

/** The five functions of the NQC factor, or its coefficients, by the names of the coefficients. */
export type Nqc = Record<"a1" | "a2" | "a3" | "b1" | "b2", number>;

type RingdownConstant =
  | `ring${"Omega" | "Gamma" | "C1" | "C2" | "D1" | "D2"}`
  | `matched${"Amplitude" | "Slope" | "Phase" | "Omega"}`;

type BlendWeight = "fadeOutWeight" | "realModeWeight" | "companionPhaseWeight";

export class Shapes {
  readonly blendTime: number;
  readonly ringdownDampingTimes: number;
  readonly nqcBasis: BoundKernel<"r" | "prstar" | "Omega", keyof Nqc>;
  readonly earlyNqcScale: BoundKernel<"nqcTimeRatio", keyof Nqc | "orbitBasisWeight">;
  readonly delay: BoundKernel<"peakOvershoot" | "modeLead", "nqcDelay">;
  readonly node: BoundKernel<"fittedAmplitude" | "nodeWidth", "nodeWeight">;
  readonly departure: BoundKernel<"nqcDeparture", "inspiralNqcWeight">;
  private readonly blend: BoundKernel<"timeToMatching" | "nqcWeight", BlendWeight>;
  private readonly module: BoundModule<"blendTime" | "ringdownDampingTimes">;

  constructor(model: Model) {
    this.module = new BoundModule(model, "shapes", {});
    ({ blendTime: this.blendTime, ringdownDampingTimes: this.ringdownDampingTimes } =
      this.module.constants);
    this.nqcBasis = this.module.kernel("nqcBasis");
    this.earlyNqcScale = this.module.kernel("earlyNqcScale");
    this.delay = this.module.kernel("delay");
    this.node = this.module.kernel("node");
    this.departure = this.module.kernel("departure");
    this.blend = this.module.kernel("blend");
  }

  blendWeight(name: BlendWeight, timeToMatching: number, nqcWeight: number = 1): number {
    const { input, inputs, output, outputs } = this.blend;
    input[inputs.timeToMatching] = timeToMatching;
    input[inputs.nqcWeight] = nqcWeight;
    this.blend.run();
    return output[outputs[name]];
  }

  /** The ringdown of one mode. */
  ringdown(constants: Record<RingdownConstant, number>): BoundKernel<"ringTime", "re" | "im"> {
    const [start, ringdown] = this.module.bindApart("ringdownStart", "ringdown");
    start.call(constants);
    return ringdown;
  }
}
