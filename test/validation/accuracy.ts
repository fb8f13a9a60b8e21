// Fits each model to a folder of simulations, prints the table of docs/accuracy.md, and draws its
// figure in out/accuracy.svg. Usage: npm run accuracy -- FOLDER [MODEL...] [--only REGEX]
// A model is an approximant or a generated folder; by default, every approximant.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { figureSvg } from "../../cli/plot/figure.ts";
import { loadModel } from "../../generator/model.ts";
import { approximants, readModel } from "../../runtime/approximants.ts";
import { medianAndWorst, table } from "./series.ts";
import { readSimulations } from "./simulations.ts";
import { fitSimulation } from "./sxs.ts";

const { values, positionals } = parseArgs({
  options: { only: { type: "string" } },
  allowPositionals: true,
});
const [folder, ...chosen] = positionals;
if (!folder) throw new Error("give a folder of simulations, as docs/accuracy.md describes it");
const simulations = readSimulations(folder, values.only);

/** The fits so far, by the model's kernels. Remove the file after a change to the runtime. */
const KEPT = "out/accuracy.json";
const kept = existsSync(KEPT) ? JSON.parse(readFileSync(KEPT, "utf8")) : {};
mkdirSync("out", { recursive: true });

async function fitAll(name: string) {
  const model = existsSync(name) ? readModel(await loadModel(name)) : readModel(undefined, name);
  const fits = simulations
    .filter(({ e }) => e === 0 || model.description.eccentric)
    .map((simulation) => {
      const key = `${Reflect.get(model.description, "fingerprint")} ${simulation.id}`;
      const figures = (kept[key] ??= fitSimulation(simulation, { model }));
      writeFileSync(KEPT, JSON.stringify(kept));
      console.error(name, simulation.id, figures.mismatch.toExponential(1));
      return { id: simulation.id, isEccentric: simulation.e > 0, ...figures };
    });
  return { name: basename(name), fits };
}

const results = [];
for (const name of chosen.length > 0 ? chosen : approximants) results.push(await fitAll(name));

const groups = [true, false]
  .flatMap((isEccentric) =>
    results.map(({ name, fits }) => ({
      name,
      isEccentric,
      fits: fits.filter((fit) => fit.isEccentric === isEccentric),
    })),
  )
  .filter(({ fits }) => fits.length > 0);
const rows = groups.map(({ name, isEccentric, fits }) => [
  `${fits.length} ${isEccentric ? "eccentric" : "circular"}`,
  name,
  ...["mismatch", "mismatch44", "phaseError"].map((key) =>
    medianAndWorst(fits.flatMap((fit) => fit[key] ?? [])),
  ),
]);
console.log(table([["Simulations", "Model", "(2,2)", "(4,4)", "Phase error (rad)"], ...rows]));

const series = groups
  .filter(({ isEccentric }) => isEccentric)
  .map(({ name, fits }) => {
    const sorted = fits.map(({ mismatch }) => mismatch).sort((a, b) => a - b);
    return {
      label: name,
      x: sorted.flatMap((x) => [x, x]),
      y: sorted.flatMap((_, k) => [k, k + 1]),
    };
  });
const chart = {
  x: { label: "(2,2) mismatch", log: true },
  y: { label: "simulations that match better" },
  series,
};
const title = "Mismatch with eccentric simulations";
const subtitle = "In Advanced LIGO's noise; the worst from 20 to 200 solar masses";
writeFileSync("out/accuracy.svg", figureSvg({ title, subtitle, rows: [[chart]], rowHeight: 340 }));
