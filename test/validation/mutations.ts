// Changes numbers in the formula files one at a time, and prints those that no check notices.
// Usage: npm run validate:mutations -- [numbers a file, 5 by default] [part of the files' names]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../../generator/syntax/errors.ts";
import { coefficientsIn, firstFailure, formulaFiles } from "../generator/verify/mutation.ts";
import { hasShared } from "../shared.ts";

const [count = "5", filter = ""] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "periastron-"));
const totals = { failed: 0, refused: 0, unnoticed: 0 };

function outcome(file: string, edit: () => string): keyof typeof totals {
  try {
    if (firstFailure(file, edit, folder)) return "failed";
    return file.startsWith("pn/") && firstFailure(file, edit, folder, 3) ? "failed" : "unnoticed";
  } catch (error) {
    if (error instanceof InputError) return "refused";
    throw error;
  }
}

for (const file of formulaFiles.filter((name) => name.includes(filter))) {
  if (file === "models/khalil2021/pn/gauge.math" || (file.startsWith("imports/") && !hasShared))
    continue;
  const numbers = coefficientsIn(file);
  const taken = Math.min(Number(count), numbers.length);
  for (let k = 0; k < taken; k++) {
    const { about, edit } = numbers[Math.floor(((k + 0.5) * numbers.length) / taken)];
    const result = outcome(file, edit);
    totals[result]++;
    if (result === "unnoticed") console.log(`unnoticed: ${about}`);
  }
}
rmSync(folder, { recursive: true });
console.log(totals);
