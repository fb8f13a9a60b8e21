import { BoundModule } from "../kernel.ts";
import type { Binary } from "../orbit/binary.ts";
import type { Jet } from "./jets.ts";

/** The fits of expressions/merger for one mode of one binary. */
export interface ModeFits {
  m: number;
  /** How long before the peak of (2,2) this mode is matched. */
  lead: number;
  /** Below this the amplitude counts as a node. Zero for a mode that needs no calibration. */
  node: number;
  amplitude: Jet;
  frequency: [value: number, slope: number];
  /** The quasinormal frequency and damping rate. */
  omega: number;
  gamma: number;
  shape: [c1: number, c2: number, d1: number, d2: number];
}

export interface MergerFits {
  /** The orbital frequency at which the companion starts. */
  companionOmega0: number;
  /** How long before the orbital frequency the amplitude of (2,2) peaks. */
  peakLead: number;
  finalMass: number;
  finalSpin: number;
  modes: Record<string, ModeFits>;
}

type ModeFitName =
  | "matchingLead"
  | "node"
  | `amplitude${"" | "Dot" | "DotDot"}`
  | `omega${"" | "Dot"}`
  | `ringdown${"Omega" | "Gamma"}`
  | `${"c" | "d"}${1 | 2}`;

export function mergerFits(binary: Binary): MergerFits {
  const kernels = new BoundModule<Exclude<keyof MergerFits, "modes">>(
    binary.model,
    "merger",
    binary.constants,
  );
  const modes: Record<string, ModeFits> = {};
  for (const [key, kernel] of kernels.family<never, ModeFitName>("mode")) {
    const fit = kernel.call({});
    modes[key] = {
      m: Number(key.split(",")[1]),
      lead: fit.matchingLead,
      node: fit.node,
      amplitude: [fit.amplitude, fit.amplitudeDot, fit.amplitudeDotDot],
      frequency: [fit.omega, fit.omegaDot],
      omega: fit.ringdownOmega,
      gamma: fit.ringdownGamma,
      shape: [fit.c1, fit.c2, fit.d1, fit.d2],
    };
  }
  return { ...kernels.constants, modes };
}
