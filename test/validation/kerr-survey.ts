// Prints the table of docs/periastronehm.md. Usage: npm run accuracy:kerr -- FILE [MODEL...]
// FILE has the columns of test/data/teukolsky-fluxes.csv. A model is an approximant or a generated folder.
import { existsSync } from "node:fs";
import { loadModel } from "../../generator/model.ts";
import { eccentricApproximants, readModel } from "../../runtime/approximants.ts";
import { lossErrors, readKerrOrbits } from "./kerr.ts";
import { table } from "./series.ts";

/** The spins on which the form of PeriastronEHM was chosen. */
const CHOSEN_ON = [-0.5, 0, 0.9];

const [file, ...names] = process.argv.slice(2);
if (!file) throw new Error("give a table of Teukolsky fluxes");
const orbits = readKerrOrbits(file);

function percentages(errors: number[]) {
  const sorted = errors.map((error) => 100 * error).sort((a, b) => a - b);
  const median = (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
  return [median, sorted.at(-1)!].map((x) => `${Number(x.toPrecision(2))}%`).join(" / ");
}

const rows = [["Model", "Periastron", "Spins", "Orbits", "Energy", "Angular momentum"]];
for (const name of names.length > 0 ? names : eccentricApproximants()) {
  const model = existsSync(name) ? readModel(await loadModel(name)) : readModel(undefined, name);
  for (const isFar of [true, false])
    for (const isChosenOn of [false, true]) {
      const errors = orbits
        .filter(({ p, e }) => p / (1 + e) > 6.5 === isFar)
        .filter(({ spin }) => CHOSEN_ON.includes(spin) === isChosenOn)
        .map((orbit) => lossErrors(model, orbit));
      if (errors.length === 0) continue;
      const set = [isFar ? "beyond 6.5 M" : "closer", isChosenOn ? "chosen on" : "held out"];
      const figures = [0, 1].map((k) => percentages(errors.map((pair) => pair[k])));
      rows.push([name, ...set, `${errors.length}`, ...figures]);
    }
}
console.log(table(rows));
