import { createHash } from "node:crypto";
import { describeApproximant } from "../../runtime/approximants.ts";
import { WaveformError } from "../../runtime/errors.ts";
import type { ModesParameters } from "../../runtime/types.ts";
import { type Measures, PLAUSIBLE, SMOOTH, exceeded, inspect } from "./inspect.ts";

export const REGIONS = {
  /** Where nothing may be refused. */
  core: { q: 20, spin: 0.9, eccentricity: 0.5, periastron: [10, 14] },
  wide: { q: 100, spin: 0.99, eccentricity: 0.9, periastron: [4, 12] },
  /** Out to the limits of the parameters, and in to where no orbit exists. */
  edge: { q: 100, spin: 1, eccentricity: 0.99, periastron: [2, 8] },
};
export type Region = keyof typeof REGIONS;

/** Numbers from 0 to 1. A hash keeps neighbouring seeds unrelated. */
export function seeded(seed: number) {
  let draws = 0;
  return () => createHash("sha256").update(`${seed} ${draws++}`).digest().readUInt32LE() / 2 ** 32;
}

/** The binary of one seed. A tenth of each parameter's draws fall on the ends of its range. */
export function drawBinary(region: Region, seed: number): ModesParameters {
  const random = seeded(seed);
  const between = (low: number, high: number) =>
    low + (high - low) * Math.min(1, Math.max(0, (random() - 0.05) / 0.9));
  const { q, spin, eccentricity: mostE, periastron } = REGIONS[region];
  const eccentricity = between(0, mostE);
  return {
    q: q ** between(0, 1),
    spin1z: between(-spin, spin),
    spin2z: between(-spin, spin),
    eccentricity,
    relAnomaly: 2 * Math.PI * random(),
    // Kepler's frequency at that periastron.
    omega0: Math.sqrt((1 + eccentricity) / between(periastron[0], periastron[1]) ** 3),
  };
}

export interface Outcome {
  region: Region;
  seed: number;
  binary: ModesParameters;
  measures?: Measures;
  refusal?: WaveformError;
}

/** Anything thrown but a typed refusal is passed on. */
export function tryBinary(region: Region, seed: number, approximant?: string): Outcome {
  const circular = describeApproximant(approximant).eccentric ? {} : { eccentricity: 0 };
  const binary = { ...drawBinary(region, seed), approximant, ...circular };
  try {
    return { region, seed, binary, measures: inspect(binary) };
  } catch (error) {
    if (error instanceof WaveformError) return { region, seed, binary, refusal: error };
    throw new Error(`${JSON.stringify(binary)} failed`, { cause: error });
  }
}

/** What is wrong with an outcome. Outside the core region, a refusal with a remedy is allowed. */
export function faults({ region, measures, refusal }: Outcome): string[] {
  if (refusal) return region === "core" || !refusal.remedy ? [refusal.code] : [];
  return exceeded(measures!, region === "core" ? { ...SMOOTH, ...PLAUSIBLE } : SMOOTH);
}
