// The fits to numerical relativity in a base's folder merger/, for one binary.
import { BoundModule } from "../kernel.ts";
import type { Binary } from "../orbit/binary.ts";
import type { Jet } from "./jets.ts";

export interface ModeFits {
  m: number;
  /** How long before the peak of (2,2) this mode is matched. */
  timeBeforePeak: number;
  /** For a mode with a calibration term: the amplitude that it must give, and the width of a node. */
  calibration?: { amplitude: number; node: number };
  amplitude: Jet;
  frequency: [value: number, slope: number];
  /** The quasinormal frequency and damping rate. */
  omega: number;
  gamma: number;
  shape: [c1: number, c2: number, d1: number, d2: number];
}

type Constant = "companionOmega0" | "finalMass" | "finalSpin";

export interface MergerFits extends Record<Constant, number> {
  modes: Record<string, ModeFits>;
  /** The module of these fits, for its other kernels. */
  kernels: BoundModule<Constant>;
}

type ModeFitName =
  | "matchingLead"
  | "node"
  | "calibratedAmplitude"
  | `amplitude${"" | "Dot" | "DotDot"}`
  | `omega${"" | "Dot"}`
  | `ringdown${"Omega" | "Gamma"}`
  | `${"c" | "d"}${1 | 2}`;

export function mergerFits({ model, constants }: Binary): MergerFits {
  const kernels = new BoundModule<Constant>(model, "merger", constants);
  const modes: Record<string, ModeFits> = {};
  for (const [key, kernel] of kernels.family<never, ModeFitName>("mode")) {
    const fit = kernel.call({});
    const isCalibrated = key in model.description.calibration;
    modes[key] = {
      m: Number(key.split(",")[1]),
      timeBeforePeak: fit.matchingLead,
      calibration: isCalibrated
        ? { amplitude: fit.calibratedAmplitude, node: fit.node }
        : undefined,
      amplitude: [fit.amplitude, fit.amplitudeDot, fit.amplitudeDotDot],
      frequency: [fit.omega, fit.omegaDot],
      omega: fit.ringdownOmega,
      gamma: fit.ringdownGamma,
      shape: [fit.c1, fit.c2, fit.d1, fit.d2],
    };
  }
  return { ...kernels.constants, modes, kernels };
}
