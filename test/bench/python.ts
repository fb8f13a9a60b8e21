/** A call from Python beside the same in TypeScript, and a spectrum through bilby beside pyseobnr's. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { packagePath, withPackage } from "../python.ts";
import { binaries } from "./binaries.ts";
import { built } from "./installed.ts";
import { TURN, WARM_UP, batchTime, inTurns, printRow } from "./timing.ts";

if (!withPackage || process.platform !== "linux") {
  console.log("The rows for Python need Linux, and the environment that npm test sets up");
  process.exit();
}
const { waveform } = await built("runtime/index.js");
const python = spawn(withPackage, [fileURLToPath(new URL("python.py", import.meta.url))], {
  stdio: ["pipe", "pipe", "inherit"],
  env: { ...process.env, ...packagePath, OMP_NUM_THREADS: "1" },
});
const answers = createInterface({ input: python.stdout })[Symbol.asyncIterator]();

/** The CPU time of a call in ms, in Python and its child together, over as many as take `length` ms. */
async function pythonTime(call: string, binary: object, length: number): Promise<number> {
  python.stdin.write(`${JSON.stringify({ call, binary, length })}\n`);
  return JSON.parse((await answers.next()).value) ?? NaN;
}

console.log("SEOBNRv5EHM from Python: CPU ms of both processes; the target is a ratio of 1.25");
printRow(["binary", "TypeScript", "Python", "ratio"]);
for (const [name, binary] of Object.entries(binaries)) {
  const given = { ...binary, approximant: "SEOBNRv5EHM" };
  batchTime(() => waveform(given), WARM_UP);
  await pythonTime("waveform", given, WARM_UP);
  const { first, second, ratio } = await inTurns(
    () => batchTime(() => waveform(given), TURN),
    () => pythonTime("waveform", given, TURN),
  );
  printRow([`(${name})`, first.toFixed(1), second.toFixed(1), ratio.toFixed(2)]);
}

console.log(
  "\nIts spectrum through bilby: CPU ms, and pyseobnr's time over ours; the target is 20",
);
printRow(["binary", "seconds", "ours", "pyseobnr", "ratio", "worst", "fill_band"]);
for (const [name, binary] of Object.entries(binaries)) {
  const duration = Math.max(4, 2 ** Math.ceil(Math.log2(-waveform(binary).t[0])));
  const time = (call: string, length = TURN) => pythonTime(call, { ...binary, duration }, length);
  await time("bilby", WARM_UP);
  await time("pyseobnr");
  const { first, second, ratio, least } = await inTurns(
    () => time("bilby"),
    () => time("pyseobnr"),
  );
  await time("fill_band", WARM_UP);
  const figures = [first, second, ratio, least, await time("fill_band", 1000)];
  printRow([`(${name})`, duration, ...figures.map((x) => x.toFixed(1))]);
}
python.stdin.end();
