/** A bank on two threads against one, by the wall clock, from the command's start to its end. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { remove } from "../package/staging.ts";
import { command, folder, median, secondsOf } from "./installed.ts";

/** Each thread compiles the kernels for itself, which a bank of seconds would mostly measure. */
const rows = Number(process.argv[2] ?? 4000);
const pairs = Number(process.argv[3] ?? 3);

/** Spreads the rows evenly over a range, in another order for each prime. */
const spread = (row, prime, low, high) => low + (high - low) * ((row * Math.sqrt(prime)) % 1);
const binaries = Array.from({ length: rows }, (_, row) => [
  spread(row, 2, 15, 40),
  spread(row, 3, 10, 25),
  spread(row, 5, -0.6, 0.6),
  spread(row, 7, -0.6, 0.6),
  spread(row, 11, 0, 0.3),
]);
writeFileSync(
  join(folder, "bank.csv"),
  `mass1,mass2,spin1z,spin2z,eccentricity\n${binaries.join("\n")}\n`,
);

function run(threads) {
  const options = `--f-lower 20 --delta-t 1/8192 --out bank --threads ${threads}`;
  const seconds = secondsOf(command, "batch", "bank.csv", ...options.split(" "));
  remove(join(folder, "bank"));
  return seconds;
}

const times = Array.from({ length: pairs }, () => [run(1), run(2)]);
const rate = (k) => (rows / median(times.map((pair) => pair[k]))).toFixed(0);
const ratios = times.map(([one, two]) => one / two);
console.log(`periastron batch, ${rows} binaries to HDF5, median of ${pairs} pairs of runs`);
console.log(`  one thread     ${rate(0)} a second`);
console.log(
  `  two threads    ${rate(1)} a second, ${median(ratios).toFixed(2)} times one ` +
    `(worst ${Math.min(...ratios).toFixed(2)}); target 1.8`,
);
