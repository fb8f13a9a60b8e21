// Prints the tables of docs/accuracy.md and draws its figure. Usage: npm run accuracy
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Chart, figureSvg } from "../../cli/plot/figure.ts";
import { generate } from "../../generator/generate.ts";
import { loadModel } from "../../generator/model.ts";
import { packageRoot } from "../../generator/paths.ts";
import type { Corrections, Model } from "../../runtime/types.ts";
import { hasShared, sharedPath } from "../shared.ts";
import { modeMismatches, polarizationErrors } from "./lal.ts";
import { FIVE_MODES, table } from "./series.ts";
import { CLEAN, FIRST, LAST, fitSimulation, readSimulation } from "./sxs.ts";

type Fit = ReturnType<typeof fitSimulation>;
const SETTINGS: Corrections[] = ["all", "modes", "none"];
const short = (x: number) => x.toExponential(1);

function lalTables(): string[] {
  const byDefault = modeMismatches("all", ["2,2"]);
  const rows = modeMismatches("none").map(({ run, values }, k) => [
    `${run.q}, ${run.chi1}, ${run.chi2}`,
    ...[...values, ...byDefault[k].values].map(short),
  ]);
  const errors = polarizationErrors().map(({ name, plus, cross }) => [
    name,
    short(plus),
    short(cross),
  ]);
  return [
    table([["q, χ₁, χ₂", ...FIVE_MODES.map((key) => `(${key})`), "(2,2) by default"], ...rows]),
    table([["Polarizations", "h₊", "h×"], ...errors]),
  ];
}

function fitTable(heading: string, fits: [string, Fit][]): string {
  const rows = fits.map(([name, { start, largestPhaseError, mismatch, peakDelay }]) => [
    name,
    largestPhaseError.toFixed(3),
    short(mismatch),
    peakDelay.toFixed(1),
    [5, 4, 3].map((digits, k) => start[k].toFixed(digits)).join(", "),
  ]);
  const head = ["Phase error (rad)", "Mismatch", "Peak late by (M)", "`omega0`, e, mean anomaly"];
  return table([[heading, ...head], ...rows]);
}

function overlay(fits: Fit[]): string {
  const simulation = readSimulation();
  const times = (values: Float64Array) => values.map((_, j) => FIRST + j);
  const { re, im } = fits[0].mode;
  const turn = Math.atan2(simulation.im[0], simulation.re[0]) - Math.atan2(im[0], re[0]);
  const angle = turn - fits[0].phaseError[0];
  const ours = re.map((x, j) => x * Math.cos(angle) - im[j] * Math.sin(angle));
  const strain = (from: number, to: number, weight: number, labelled: boolean): Chart => ({
    x: { label: "t / M", range: [from, to] },
    y: { label: "Re h_{22}", range: [-0.42, 0.42] },
    weight,
    series: [
      {
        x: times(ours),
        y: ours,
        label: labelled ? "periastron" : undefined,
        color: 1,
        dashed: true,
      },
      {
        x: times(simulation.re),
        y: simulation.re,
        label: labelled ? "SXS:BBH:2305" : undefined,
        color: 0,
      },
    ],
  });
  const phases: Chart = {
    x: { label: "t / M", range: [CLEAN, LAST] },
    y: { label: "(2,2) phase error (rad)", range: [-0.6, 0.6] },
    series: fits.map(({ phaseError }, k) => ({
      x: times(phaseError),
      y: phaseError,
      label: `corrections: ${SETTINGS[k]}`,
      color: k + 1,
    })),
  };
  return figureSvg({
    title: "An eccentric merger against numerical relativity",
    subtitle: "Equal masses, no spins, e = 0.27. Only the start is fitted.",
    rows: [[strain(CLEAN, -400, 2, true), strain(-400, LAST, 1, false)], [phases]],
  });
}

async function modelOfOrder(pn: number): Promise<Model> {
  const out = join(packageRoot, "out", `pn${pn}`);
  await generate({ pn, out, verify: false });
  return (await loadModel(out)) as Model;
}

if (!hasShared) throw new Error(`The reference data are missing: put them in ${sharedPath()}.`);
console.log(`${lalTables().join("\n\n")}\n`);
const fits = SETTINGS.map((corrections) => fitSimulation({ corrections }));
console.log(
  `${fitTable(
    "`corrections`",
    fits.map((fit, k) => [`\`${SETTINGS[k]}\``, fit]),
  )}\n`,
);
writeFileSync(join(packageRoot, "docs", "images", "sxs-bbh-2305.svg"), overlay(fits));
const orders: [string, Fit][] = [];
for (const pn of [0, 1, 2, 3])
  orders.push([`${pn}`, fitSimulation({ model: await modelOfOrder(pn) })]);
console.log(fitTable("`--pn`", orders));
