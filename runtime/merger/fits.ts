import type * as kernels from "../../generated/merger.ts";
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

export function mergerFits(
  { binary, mode, workSize }: typeof kernels,
  { nu, delta, chi1, chi2 }: Record<"nu" | "delta" | "chi1" | "chi2", number>,
): MergerFits {
  const work = new Float64Array(workSize);
  const input = Float64Array.of(nu, delta, chi1, chi2);
  const out = new Float64Array(13);
  binary(work, input, out);
  const [companionOmega0, peakLead, finalMass, finalSpin] = out;
  const modes: Record<string, ModeFits> = {};
  for (const [key, kernel] of Object.entries(mode)) {
    kernel(work, input, out);
    modes[key] = {
      m: Number(key.split(",")[1]),
      lead: out[0],
      node: out[1],
      amplitude: [out[2], out[3], out[4]],
      frequency: [out[5], out[6]],
      omega: out[7],
      gamma: out[8],
      shape: [out[9], out[10], out[11], out[12]],
    };
  }
  return { companionOmega0, peakLead, finalMass, finalSpin, modes };
}

/** The angular frequency in which a mode ends. Zero for one that fades out before the ringdown. */
export function ringdownFrequency(fits: MergerFits, key: string): number {
  return fits.modes[key]?.omega ?? 0;
}
