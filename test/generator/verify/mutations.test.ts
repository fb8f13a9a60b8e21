// A seeded sample. `npm run validate:mutations` runs any share of them.
import { expect, test } from "vitest";
import { listApproximants } from "../../../generator/models/resolve.ts";
import { MutationRun } from "./mutation.ts";

const SEED = 1;
/** A mutant of a kernel's formula costs milliseconds, and one of the derivation's inputs seconds. */
const [OF_KERNELS, OF_INPUTS] = [60, 3];

test.each(listApproximants())("verify catches a slip in the formulas of %s", (approximant) => {
  const run = new MutationRun(approximant);
  const drawn = run.mutants
    .map((mutant) => ({ mutant, lot: mutant.lot(SEED) }))
    .sort((a, b) => a.lot - b.lot)
    .map(({ mutant }) => mutant);
  const sample = [
    ...drawn.filter((mutant) => !run.ofInputs.has(mutant)).slice(0, OF_KERNELS),
    ...drawn.filter((mutant) => run.ofInputs.has(mutant)).slice(0, OF_INPUTS),
  ];
  const fates = sample.map((mutant) => run.fateOf(mutant));
  expect(sample.filter((_, k) => fates[k] === "survived").map(({ about }) => about())).toEqual([]);
  expect(fates.filter((fate) => fate === "failed").length).toBeGreaterThan(0.8 * OF_KERNELS);
});
