/** Every benchmark, each in a process of its own: npm run bench [-- --lal PREFIX] [-- NAME...] */
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const BENCHMARKS = ["waveforms", "startup", "batch", "toolchain"];
const { values, positionals } = parseArgs({
  options: { lal: { type: "string" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !BENCHMARKS.includes(name));
if (unknown)
  throw new Error(`there is no benchmark "${unknown}"; choose from ${BENCHMARKS.join(", ")}`);

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node.js ${process.version}`);
for (const name of positionals.length > 0 ? positionals : BENCHMARKS) {
  const script = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const args = name === "waveforms" && values.lal ? [values.lal] : [];
  console.log();
  const { status } = spawnSync(process.execPath, [...process.execArgv, script, ...args], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
