// A folder of numerical-relativity simulations, in the format that docs/accuracy.md describes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ComplexSeries } from "../../runtime/types.ts";
import { modeColumns, readCompressedTable } from "./reference-data.ts";

export interface Simulation {
  id: string;
  q: number;
  chi1: number;
  chi2: number;
  /** A rough eccentricity at the first sample, from which the fit starts. 0 if circular. */
  e: number;
  /** In M, evenly spaced, with the peak at 0. */
  t: Float64Array;
  /** (2,2), and (4,4) and (2,0) if the simulation has them. */
  modes: Record<string, ComplexSeries>;
}

export function readSimulations(folder: string, only = ""): Simulation[] {
  const index = JSON.parse(readFileSync(join(folder, "index.json"), "utf8"));
  return index
    .filter(({ id }: Simulation) => new RegExp(only).test(id))
    .map(({ file, ...entry }: Simulation & { file: string }) => {
      const columns = readCompressedTable(join(folder, file));
      const keys = ["2,2", "4,4", "2,0"].filter((key) => `re${key.replace(",", "")}` in columns);
      const modes = Object.fromEntries(keys.map((key) => [key, modeColumns(columns, key)]));
      return { ...entry, t: columns.t, modes };
    });
}
