// PeriastronEHM's (2,0) against the simulations that have it. The start is fitted to the phase of (2,2).
// Usage: npm run accuracy:memory -- FOLDER [REGEX of the simulations' names]
import { largest, medianAndWorst, table } from "./series.ts";
import { readSimulations } from "./simulations.ts";
import { Comparison, fitInspiral } from "./sxs.ts";

const [folder, only] = process.argv.slice(2);
if (!folder) throw new Error("give a folder of simulations");
const simulations = readSimulations(folder, only).filter(({ modes }) => modes["2,0"]);

const compared = simulations.map((simulation) => {
  const comparison = new Comparison(simulation, { approximant: "PeriastronEHM" });
  const ours = comparison.mode(fitInspiral(comparison), "2,0")!.re;
  const theirs = simulation.modes["2,0"].re;
  // A simulation's memory is known only up to a constant.
  const change = theirs.at(-1)! - theirs[0];
  const errors = theirs.map(
    (x, j) => ((ours[j] ?? ours.at(-1)) - ours[0] - x + theirs[0]) / change,
  );
  const inspiral = errors.filter((_, j) => simulation.t[j] < -50);
  const figures = [Math.abs(errors.at(-1)!), largest(inspiral), largest(errors)];
  console.log(simulation.id, simulation.e, figures.map((x) => x.toExponential(1)).join(" "));
  return figures;
});
const rows = ["At the end", "Until 50 M before the peak", "Anywhere"].map((name, k) => [
  name,
  medianAndWorst(compared.map((figures) => figures[k])),
]);
console.log(
  table([[`Error over the whole change, ${compared.length} runs`, "Median / worst"], ...rows]),
);
