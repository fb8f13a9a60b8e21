/** How much longer `periastron waveform` takes than a bare start of Node.js. */
import { command, median, secondsOf } from "./installed.ts";

const binary = "--mass1 36 --mass2 29 --spin1z 0.3 --spin2z -0.2 --eccentricity 0.2 --f-lower 20";
const outputs = ["--format json", "--out a.csv", "--out a.npy", "--out a.h5", "--out a.svg"];
const commands = [
  ["-e", ""],
  ...outputs.map((out) => [command, "waveform", ...`${binary} ${out}`.split(" ")]),
];

// In turns, so that a change in the machine's load falls on all alike.
const rounds = Array.from({ length: 9 }, () => commands.map((args) => secondsOf(...args)));
const [bare, ...times] = commands.map((_, k) => median(rounds.map((round) => round[k])));

console.log(`periastron waveform on (a), beyond a bare node (${bare.toFixed(3)} s); target 0.3 s`);
outputs.forEach((out, k) => console.log(`  ${out.padEnd(14)} ${(times[k] - bare).toFixed(3)} s`));
