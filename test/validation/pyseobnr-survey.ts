// SEOBNRv5EHM against pyseobnr's on seeded binaries. pyseobnr's side is kept in FOLDER, and is computed
// only where it is missing. Usage: npm run accuracy:pyseobnr -- FOLDER [COUNT]
// It also leaves FOLDER/thinned.json, the first ten of each kind, of which data/pyseobnr.json is a copy.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { WaveformError } from "../../runtime/index.ts";
import { pythonWith } from "../python.ts";
import { geometricBinary, physicalBinary } from "./eccentric-binaries.ts";
import { compareModes, comparePolarizations, readStrain, thinned } from "./pyseobnr.ts";
import { medianAndWorst, table } from "./series.ts";

const [folder, count = 500] = [process.argv[2], Number(process.argv[3]) || undefined];
if (!folder) throw new Error("give a folder for pyseobnr's waveforms");
const fileOf = (name: string) => join(folder, `${name}.f64`);
const drawn = (kind: string, length: number, draw: (seed: number) => object) =>
  Array.from({ length }, (_, seed) => [`${kind}-${seed}`, draw(seed)] as const);
const surveys = [
  { binaries: drawn("geometric", count, geometricBinary), series: 12, compare: compareModes },
  {
    binaries: drawn("physical", count / 5, physicalBinary),
    series: 2,
    compare: comparePolarizations,
  },
];

const missing = surveys.flatMap((s) => s.binaries).filter(([name]) => !existsSync(fileOf(name)));
if (missing.length > 0) {
  const python = pythonWith("pyseobnr");
  if (!python) throw new Error("name a Python with pyseobnr in PERIASTRON_PYTHON");
  mkdirSync(folder, { recursive: true });
  const script = fileURLToPath(new URL("pyseobnr_strain.py", import.meta.url));
  execFileSync(python, [script, folder], { input: JSON.stringify(Object.fromEntries(missing)) });
}

const firstTen = surveys.map(({ binaries, series }) =>
  binaries.slice(0, 10).map(([name]) => {
    const strain = readStrain(fileOf(name), series);
    return strain && thinned(strain);
  }),
);
const credit = "Computed with pyseobnr 0.3.7, for the seeds of eccentric-binaries.ts";
const [geometric, physical] = firstTen;
writeFileSync(join(folder, "thinned.json"), JSON.stringify({ credit, geometric, physical }));

const all = {};
for (const { binaries, series, compare } of surveys) {
  const compared = binaries.flatMap(([name, binary]) => {
    const theirs = readStrain(fileOf(name), series);
    if (!theirs) console.log(`pyseobnr refuses ${name}`);
    try {
      return theirs ? [{ name, figures: (all[name] = compare(binary, theirs)) }] : [];
    } catch (error) {
      if (!(error instanceof WaveformError)) throw error;
      console.log(`We refuse ${name}: ${error.message}`);
      return [];
    }
  });
  const rows = Object.keys(compared[0].figures).map((key) => {
    const worst = compared.reduce((a, b) => (b.figures[key] <= a.figures[key] ? a : b));
    return [key, medianAndWorst(compared.map(({ figures }) => figures[key])), worst.name];
  });
  console.log(`${table([[`${compared.length} binaries`, "Median / worst", "Worst"], ...rows])}\n`);
}
writeFileSync(join(folder, "figures.json"), JSON.stringify(all));
