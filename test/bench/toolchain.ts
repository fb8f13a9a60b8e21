/** What the toolchain costs, and what its optimizer gains on the right-hand side. */
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GCProfiler } from "node:v8";
import * as inspiral from "../../generated/khalil2021/inspiral.ts";
import { derive } from "../../generator/derive/index.ts";
import { kernelsOf } from "../../generator/kernels/index.ts";
import { kernelFormulas } from "../../generator/kernels/namespace.ts";
import { listApproximants } from "../../generator/models/resolve.ts";
import { load } from "../generator/emit/compiled.ts";
import { command, folder, median } from "./installed.ts";
import { unoptimizedSource } from "./unoptimized.ts";

const CALLS = 200_000;

/** Nanoseconds of CPU time for one call, with the input `varied` changing from call to call. */
function timer(kernel, work: Float64Array, values: number[], varied: number, calls: number) {
  const [input, output] = [
    Float64Array.from(values),
    new Float64Array(Object.keys(rhs.outputs).length),
  ];
  const time = () => {
    const start = process.cpuUsage();
    for (let k = 0; k < calls; k++) {
      input[varied] = values[varied] + (calls - 1 - k) / calls;
      kernel(work, input, output);
    }
    const { user, system } = process.cpuUsage(start);
    return ((user + system) * 1000) / calls;
  };
  return { time, output };
}

const [binary, rhs] = ["binary", "rhs"].map((name) =>
  kernelsOf(derive().model).inspiral.find((k) => k.name === name)!,
);
const whole = { ...rhs, after: undefined, inputs: [...binary.inputs, ...rhs.inputs] };
const plain = load(unoptimizedSource(kernelFormulas(derive({})), whole));
const work = new Float64Array(inspiral.workSize);
inspiral.binary(work, Float64Array.from(binary.samples[0]), new Float64Array(0));
const all = [...binary.samples[0], ...rhs.samples[0]];
const timers = [
  timer(inspiral.rhs, work, rhs.samples[0], 0, CALLS),
  timer(plain["rhs"], new Float64Array(plain.workSize), all, binary.inputs.length, CALLS / 10),
];
// In turns, after four rounds in which V8 compiles both.
const rounds = Array.from({ length: 11 }, () => timers.map(({ time }) => time())).slice(4);
const [fast, slow] = timers.map((_, k) => median(rounds.map((round) => round[k])));
timers[0].output.forEach((value, k) => {
  const other = timers[1].output[k];
  if (!(Math.abs(value - other) <= 1e-10 * Math.abs(value)))
    throw new Error(
      `${Object.keys(rhs.outputs)[k]} is ${value} optimized, and ${other} unoptimized`,
    );
});
console.log(`Right-hand side: ${fast.toFixed(0)} ns optimized, ${slow.toFixed(0)} ns unoptimized`);
console.log(`  ${(slow / fast).toFixed(1)} times faster; target 5`);
const heapBefore = process.memoryUsage().heapUsed;
const profiler = new GCProfiler();
profiler.start();
timers[0].time();
const collections = profiler.stop().statistics.length;
const bytes = (process.memoryUsage().heapUsed - heapBefore) / CALLS;
console.log(`  ${bytes.toFixed(1)} bytes a call allocated, ${collections} garbage collections`);

const report = `process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;
const cache = join(folder, "cache");

function measure(about: string, ...flags: string[]): void {
  const generate = [command, "generate", "--out", "model", ...flags];
  const args = ["--import", `data:text/javascript,${report}`, ...generate];
  const env = { ...process.env, PERIASTRON_CACHE: cache };
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${about} ended with ${status}: ${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1)!);
  const figures = [(performance.now() - start) / 1e3, (userCPUTime + systemCPUTime) / 1e6];
  const cells = [...figures.map((x) => x.toFixed(1)), (maxRSS / 1024).toFixed(0)];
  console.log(`  ${about.padEnd(42)}${cells.map((cell) => cell.padStart(8)).join("")}`);
}

console.log(`${"generate with verify; target 60 s".padEnd(44)}  wall s   CPU s peak MB`);
for (const approximant of listApproximants()) {
  rmSync(cache, { recursive: true, force: true });
  measure(`${approximant}, with an empty cache`, "--approximant", approximant);
}

// The cache now holds the last of them.
const [parent, own] = [listApproximants().at(-1), join(folder, "own")];
mkdirSync(own, { recursive: true });
writeFileSync(
  join(own, "model.json"),
  JSON.stringify({ extends: parent, departs: { blendTime: "a test" } }),
);
writeFileSync(join(own, "blend.math"), "blendTime = 41\n");
measure(`${parent}, with one line changed`, "--expressions", own);
