// Compares h+ without corrections with an installed LALSimulation's, over seeded circular binaries.
// Usage: npm run accuracy:lal -- PREFIX [COUNT]
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { packageRoot } from "../../generator/paths.ts";
import { mismatch } from "../../runtime/analysis/mismatch.ts";
import { waveform } from "../../runtime/index.ts";
import { type Region, drawBinary } from "./population.ts";
import { table } from "./series.ts";

const [prefix, count = "50"] = process.argv.slice(2);
if (!prefix) throw new Error("Give the folder in which LALSimulation is installed.");

/** 50 solar masses, started so that the run lasts a few thousand M whatever the mass ratio. */
function circularBinary(region: Region, seed: number) {
  const { q, spin1z, spin2z } = drawBinary(region, seed);
  // LAL refuses a mass ratio that rounds to more than 100.
  const mass2 = 50 / (1 + q);
  const mass1 = Math.min(q, 99.999) * mass2;
  const fLower = Math.min(22 * q ** 0.2, 36);
  return { mass1, mass2, spin1z, spin2z, fLower, deltaT: 1 / 4096, inclination: 1 };
}

function survey(region: Region) {
  const binaries = Array.from({ length: Number(count) }, (_, seed) => circularBinary(region, seed));
  const script = join(packageRoot, "test", "validation", "lal_strain.py");
  const options = {
    input: JSON.stringify(binaries),
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  } as const;
  const lines = execFileSync("python3", [script, prefix], options).trim().split("\n");
  const results = binaries.flatMap((binary, k) => {
    const theirs: number[] | null = JSON.parse(lines[k]);
    if (!theirs) return [];
    const ours = waveform({ ...binary, corrections: "none" }).hplus;
    return [{ ...binary, mismatch: mismatch(ours, Float64Array.from(theirs)).mismatch }];
  });
  results.sort((a, b) => a.mismatch - b.mismatch);
  for (const worst of results.slice(-3)) console.error(JSON.stringify(worst));
  const quantile = (part: number) => results[Math.floor(part * (results.length - 1))].mismatch;
  return [region, results.length, ...[0.5, 0.9, 1].map((part) => quantile(part).toExponential(1))];
}

console.log(
  table([["Region", "Binaries", "Median", "90%", "Worst"], survey("core"), survey("wide")]),
);
