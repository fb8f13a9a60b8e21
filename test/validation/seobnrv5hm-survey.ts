// SEOBNRv5HM against pyseobnr's on seeded binaries. pyseobnr's side is kept in FOLDER, and is computed
// only where it is missing. Usage: npm run accuracy:seobnrv5hm -- FOLDER [ode | thinned]
// `ode` takes pyseobnr's route without its post-adiabatic inspiral. `thinned` prints the test's data.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { mismatch } from "../../runtime/analysis/mismatch.ts";
import { describeApproximant } from "../../runtime/approximants.ts";
import { modes } from "../../runtime/index.ts";
import { pythonWith } from "../python.ts";
import { seeded } from "./population.ts";
import { readStrain } from "./pyseobnr.ts";
import { amplitude, largest, medianAndWorst, table } from "./series.ts";

const [folder, task] = process.argv.slice(2);
if (!folder) throw new Error("give a folder for pyseobnr's waveforms");
const approximant = "SEOBNRv5HM";
const MODES = describeApproximant(approximant).modes;
const route = task === "ode" ? "ode" : "post-adiabatic";

const binaries = Array.from({ length: task === "thinned" ? 12 : 200 }, (_, seed) => {
  const random = seeded(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const [q, spin1z, spin2z] = [20 ** random(), between(-0.95, 0.95), between(-0.95, 0.95)];
  const binary = { approximant, q, spin1z, spin2z, omega0: between(0.015, 0.024), dt: 1 };
  return { name: `${route}-${seed}`, file: join(folder, `${route}-${seed}.f64`), binary };
});

const missing = binaries.filter(({ file }) => !existsSync(file));
if (missing.length > 0) {
  const python = pythonWith("pyseobnr");
  if (!python) throw new Error("name a Python with pyseobnr in PERIASTRON_PYTHON");
  mkdirSync(folder, { recursive: true });
  const script = fileURLToPath(new URL("seobnrv5hm_modes.py", import.meta.url));
  const input = JSON.stringify(Object.fromEntries(missing.map((one) => [one.name, one.binary])));
  execFileSync(python, [script, folder, route], { input });
}

function theirs(file: string) {
  const { epoch, series } = readStrain(file, 2 * MODES.length)!;
  return { epoch, series: MODES.map((_, k) => ({ re: series[2 * k], im: series[2 * k + 1] })) };
}

/** Ten samples of the inspiral, and twenty from 40 M before the peak to 55 M after it. */
function thinned({ file, binary }: (typeof binaries)[number]) {
  const { epoch, series } = theirs(file);
  const peak = Math.round(-epoch);
  const samples = Array.from({ length: 30 }, (_, k) =>
    k < 10 ? Math.round((k * peak) / 10) : peak - 40 + 5 * (k - 10),
  );
  const pick = (part: Float64Array) => samples.map((j) => Number(part[j].toPrecision(5)));
  const picked = series.map(({ re, im }, k) => [MODES[k], { re: pick(re), im: pick(im) }]);
  return { binary, epoch, samples, modes: Object.fromEntries(picked) };
}

function compare({ file, binary }: (typeof binaries)[number]): Record<string, number> {
  const [ours, { epoch, series }] = [modes(binary), theirs(file)];
  const figures = MODES.flatMap((key, k) => {
    const [a, b] = [amplitude(ours.modes[key]), amplitude(series[k])];
    const shift = Math.round(ours.t[0] - epoch);
    const errors = a.map((x, j) => x - (b[j + shift] ?? x));
    return [
      [`Mismatch of (${key})`, mismatch(ours.modes[key], series[k]).mismatch],
      [`Amplitude of (${key}), over its peak`, largest(errors) / largest(b)],
    ];
  });
  return Object.fromEntries([...figures.sort(), ["Length, in M", Math.abs(ours.t[0] - epoch)]]);
}

if (task === "thinned") {
  const source = "Computed with pyseobnr 0.3.7 (Mihaylov et al., arXiv:2303.18203)";
  console.log(JSON.stringify({ source, runs: binaries.map(thinned) }));
} else {
  const compared = binaries.map(compare);
  const rows = Object.keys(compared[0]).map((key) => {
    const values = compared.map((figures) => figures[key]);
    const worst = values.map((_, seed) => seed).sort((a, b) => values[b] - values[a]);
    const listed = worst.slice(0, 3).map((seed) => `${seed}: ${values[seed].toExponential(1)}`);
    return [key, medianAndWorst(values), listed.join(", ")];
  });
  console.log(table([[`${binaries.length} binaries`, "Median / worst", "Worst seeds"], ...rows]));
}
