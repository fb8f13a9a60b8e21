/** h+ and hx by each approximant, warm and on one thread, in turns with its peer. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { pythonWith } from "../python.ts";
import { binaries } from "./binaries.ts";
import { built } from "./installed.ts";
import { batchTime, median, printRow } from "./timing.ts";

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
if (!python)
  console.log("For the peers, name a Python with lalsuite and pyseobnr in PERIASTRON_PYTHON");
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

/** The machine's speed drifts, so the two sides take turns, each for about this many ms. */
const [ROUNDS, TURN] = [7, 300];
/** V8 compiles what runs once a waveform only after a thousand of them. */
const WARM_UP = { a: 10_000, b: 3000, c: 1000 };

console.log("h+ and hx at default settings: CPU ms, and the peer's time over ours");
printRow(
  ["approximant", "binary", "samples", "ours", "peer", "its time", "ratio", "worst", "target"],
  14,
);
for (const [approximant, eccentricity, peer, peerEccentricity, target] of PAIRS)
  for (const [name, binary] of Object.entries(binaries)) {
    const given = { ...binary, approximant, eccentricity };
    const asked = { ...binary, approximant: peer, eccentricity: peerEccentricity };
    const call = () => waveform(given);
    batchTime(call, WARM_UP[name]);
    const rounds: number[][] = [];
    while (rounds.length < ROUNDS)
      rounds.push([batchTime(call, TURN), await peerTime({ binary: asked, length: TURN })]);
    const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
    const ratios = rounds.map((round) => round[1] / round[0]);
    const figures = [median(ratios), Math.min(...ratios)].map((ratio) => ratio.toFixed(1));
    const cells = [ours.toFixed(1), peer, theirs.toFixed(0), ...figures, target];
    printRow([approximant, `(${name})`, waveform(given).t.length, ...cells], 14);
  }
if (peers) peers.stdin.end();
