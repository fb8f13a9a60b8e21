/** Every benchmark, each in a process of its own, on one fresh build: npm run bench [-- NAME...] */
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const BENCHMARKS = ["waveforms", "costs", "python", "startup", "batch", "page", "toolchain"];
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !BENCHMARKS.includes(name));
if (unknown)
  throw new Error(`there is no benchmark "${unknown}"; choose from ${BENCHMARKS.join(", ")}`);

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node.js ${process.version}`);
const { folder } = await import("./installed.ts");
for (const name of chosen.length > 0 ? chosen : BENCHMARKS) {
  const script = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  console.log();
  const { status } = spawnSync(process.execPath, [...process.execArgv, script], {
    stdio: "inherit",
    env: { ...process.env, PERIASTRON_BENCH_BUILD: folder },
  });
  if (status !== 0) process.exitCode = 1;
}
