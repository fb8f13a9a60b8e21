/** h+ and hx by each approximant, warm and on one thread, in turns with its peer. */
import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { pythonWith } from "../python.ts";
import { binaries } from "./binaries.ts";
import { built, folder } from "./installed.ts";
import { TURN, WARM_UP, batchTime, inTurns, printRow } from "./timing.ts";

const { waveform } = await built("runtime/index.js");

/** Ours, its eccentricity, its peer, the peer's eccentricity, and the ratio that we aim to pass. */
const PAIRS = [
  ["SEOBNRv5EHM", 0.2, "SEOBNRv5EHM", 0.2, 30],
  ["PeriastronEHM", 0.2, "SEOBNRv5EHM", 0.2, ""],
  ["SEOBNRv5HM", 0, "SEOBNRv5HM", 0, 10],
  ["Khalil2021", 0.2, "SEOBNRv4HM_PA", 0, 12],
  ["SEOBNRv5EHM", 0.2, "IMRPhenomXHM", 0, ""],
] as const;

const python = pythonWith("lalsimulation");
// Each pair has a process of its own, as an analysis has: code that serves several models is slower.
if (process.argv[2] === undefined) {
  if (!python)
    console.log("For the peers, name a Python with lalsuite and pyseobnr in PERIASTRON_PYTHON");
  console.log("h+ and hx at default settings: CPU ms, and the peer's time over ours");
  printRow(
    ["approximant", "binary", "samples", "ours", "peer", "its time", "ratio", "worst", "target"],
    14,
  );
  for (const row of PAIRS.keys()) {
    const args = [...process.execArgv, fileURLToPath(import.meta.url), `${row}`];
    const env = { ...process.env, PERIASTRON_BENCH_BUILD: folder };
    if (spawnSync(process.execPath, args, { stdio: "inherit", env }).status !== 0) process.exit(1);
  }
  process.exit();
}

const peers =
  python &&
  spawn(python, [fileURLToPath(new URL("peers.py", import.meta.url))], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, OMP_NUM_THREADS: "1" },
  });
const answers = peers && createInterface({ input: peers.stdout })[Symbol.asyncIterator]();

async function peerTime(given: object): Promise<number> {
  if (!peers) return NaN;
  peers.stdin.write(`${JSON.stringify(given)}\n`);
  return JSON.parse((await answers.next()).value) ?? NaN;
}

const [approximant, eccentricity, peer, peerEccentricity, target] = PAIRS[process.argv[2]];
for (const [name, binary] of Object.entries(binaries)) {
  const given = { ...binary, approximant, eccentricity };
  const asked = { ...binary, approximant: peer, eccentricity: peerEccentricity };
  const call = () => waveform(given);
  batchTime(call, WARM_UP);
  const {
    first: ours,
    second: theirs,
    ratio,
    least,
  } = await inTurns(
    () => batchTime(call, TURN),
    () => peerTime({ binary: asked, length: TURN }),
  );
  const figures = [ratio.toFixed(1), least.toFixed(1)];
  const cells = [ours.toFixed(1), peer, theirs.toFixed(0), ...figures, target];
  printRow([approximant, `(${name})`, waveform(given).t.length, ...cells], 14);
}
if (peers) peers.stdin.end();
