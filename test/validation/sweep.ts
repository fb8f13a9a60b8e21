// Evolves seeded binaries, prints the refusals and the worst value of each measure, and draws those
// worst cases in out/sweep.svg. Usage: npm run sweep [-- COUNT [APPROXIMANT]]
import { mkdirSync, writeFileSync } from "node:fs";
import { type Chart, figureSvg } from "../../cli/plot/figure.ts";
import { modes } from "../../runtime/index.ts";
import type { ModesParameters } from "../../runtime/types.ts";
import { type Measures, PLAUSIBLE, SMOOTH, exceeded } from "./inspect.ts";
import { type Outcome, type Region, faults, tryBinary } from "./population.ts";
import { amplitude, slice, table, turns } from "./series.ts";

const BOUNDS = { ...SMOOTH, ...PLAUSIBLE };

function mergerCharts(title: string, binary: ModesParameters): Chart[] {
  const result = modes(binary);
  const from = Math.max(0, Math.round(-result.t[0]) - 400);
  const t = result.t.subarray(from);
  const series = (measure: typeof amplitude) =>
    Object.keys(result.modes).map((label) => ({
      x: t.subarray(1),
      y: measure(slice(result.modes[label], from)),
      label,
    }));
  const x = { label: "t / M" };
  return [
    { title, x, y: { label: "amplitude" }, series: series((h) => amplitude(h).subarray(1)) },
    { x, y: { label: "M ω" }, series: series(turns) },
  ];
}

function summary(outcomes: Outcome[]): string {
  const counts = new Map<string, number>();
  for (const { region, measures, refusal } of outcomes) {
    const kind = refusal?.code ?? (exceeded(measures!, BOUNDS).join(", ") || "within bounds");
    counts.set(`${region}: ${kind}`, (counts.get(`${region}: ${kind}`) ?? 0) + 1);
  }
  return table([["Outcome", "Binaries"], ...[...counts].sort()]);
}

const [count = "5000", approximant] = process.argv.slice(2);
const SHARES: Region[] = ["core", "core", "wide", "wide", "edge"];
const outcomes = Array.from({ length: Number(count) }, (_, seed) => {
  if (seed % 500 === 0) console.error(`${seed} of ${count}`);
  return tryBinary(SHARES[seed % SHARES.length], seed, approximant);
});
const evolved = outcomes.filter((outcome) => outcome.measures);
const worst = (Object.keys(BOUNDS) as (keyof Measures)[]).map((name) => {
  const value = (outcome: Outcome) => outcome.measures![name];
  const found = evolved.reduce((a, b) => (value(b) <= value(a) ? a : b));
  return { name, value: value(found).toPrecision(2), ...found };
});
const failures = outcomes.filter((outcome) => faults(outcome).length > 0);

console.log(`${summary(outcomes)}\n`);
const rows = worst.map(({ name, value, binary }) => [
  name,
  value,
  BOUNDS[name],
  JSON.stringify(binary),
]);
console.log(table([["Measure", "Worst", "Bound", "Binary"], ...rows]));
mkdirSync("out", { recursive: true });
writeFileSync("out/sweep.json", JSON.stringify(outcomes));
const charts = worst.map(({ name, seed, binary }) => mergerCharts(`${name}, seed ${seed}`, binary));
writeFileSync("out/sweep.svg", figureSvg({ title: "The worst cases of the sweep", rows: charts }));
for (const failure of failures.slice(0, 10)) console.log("Failed:", JSON.stringify(failure));
process.exitCode = failures.length > 0 ? 1 : 0;
