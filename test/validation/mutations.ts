// Changes one sign, number or name at a time in a model's formulas, and prints what `verify` misses.
// npm run validate:mutations -- [--approximant NAME] [--files REGEX] [--share 1] [--pn-share 1]
//   [--per-file 0] [--seed 1]
import { parseArgs } from "node:util";
import { listApproximants } from "../../generator/models/resolve.ts";
import { MutationRun } from "../generator/verify/mutation.ts";

const text = (usual: string) => ({ type: "string", default: usual }) as const;
const { values: flags } = parseArgs({
  options: {
    approximant: { type: "string", multiple: true, default: listApproximants() },
    files: text(""),
    share: text("1"),
    "pn-share": text("1"),
    "per-file": text("0"),
    seed: text("1"),
    verbose: { type: "boolean" },
  },
});

const seconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
const NONE = { all: 0, run: 0, failed: 0, refused: 0, harmless: 0, survived: 0, seconds: 0 };

for (const approximant of flags.approximant) {
  const run = new MutationRun(approximant);
  const rows: Record<string, typeof NONE> = {};
  console.error(`${approximant} verifies, and has ${run.mutants.length} mutants`);
  const drawn = new Map<string, number>();
  const mutants = run.mutants
    .filter(({ file }) => new RegExp(flags.files).test(file))
    .map((mutant) => ({ mutant, lot: mutant.lot(Number(flags.seed)) }))
    .sort((a, b) => a.lot - b.lot);
  for (const { mutant, lot } of mutants) {
    const isInput = run.ofInputs.has(mutant);
    const names = [isInput ? "derivation" : "kernels", ...(flags.verbose ? [mutant.file] : [])];
    const counts = names.map((name) => (rows[name] ??= { ...NONE }));
    for (const count of counts) count.all++;
    const inFile = drawn.get(mutant.file) ?? 0;
    const share = Number(isInput ? flags["pn-share"] : flags.share);
    if (lot >= share && inFile >= Number(flags["per-file"])) continue;
    drawn.set(mutant.file, inFile + 1);
    const start = seconds();
    const fate = run.fateOf(mutant);
    for (const count of counts) {
      count.run++;
      count[fate]++;
      count.seconds += seconds() - start;
    }
    if (fate === "survived" || (fate === "harmless" && flags.verbose))
      console.log(`${fate}: ${mutant.about()}`);
  }
  for (const row of Object.values(rows)) row.seconds = Math.round(row.seconds);
  console.log(approximant);
  console.table(rows);
  if (Object.values(rows).some(({ survived }) => survived > 0)) process.exitCode = 1;
}
