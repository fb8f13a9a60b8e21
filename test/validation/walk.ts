// Searches seeded lines through the parameters for jumps. Usage: npm run sweep:continuity [-- COUNT]
import { WaveformError } from "../../runtime/errors.ts";
import { largestJump } from "./continuity.ts";
import { drawBinary } from "./population.ts";
import { table } from "./series.ts";

const BOUND = 1e-3;
const SPANS = { spin1z: [-0.99, 0.99], spin2z: [-0.99, 0.99], q: [1, 8], eccentricity: [0, 0.6] };

const count = Number(process.argv[2] ?? 200);
const jumps = [];
for (let seed = 0; seed < count; seed++) {
  const [name, [from, to]] = Object.entries(SPANS)[seed % 4];
  const binary = drawBinary(seed % 8 < 4 ? "core" : "wide", seed);
  try {
    jumps.push({
      name,
      ...largestJump((s) => ({ ...binary, [name]: from + s * (to - from) }), 60),
    });
  } catch (error) {
    if (!(error instanceof WaveformError)) throw error;
  }
}
jumps.sort((a, b) => b.jump - a.jump);
console.log(`${jumps.length} of ${count} lines meet no refusal. The largest jumps on them:\n`);
const rows = jumps.map(({ name, jump, binary }) => [
  name,
  jump.toPrecision(2),
  JSON.stringify(binary),
]);
console.log(table([["Along", "Jump", "Binary"], ...rows.slice(0, 5)]));
process.exitCode = jumps.every(({ jump }) => jump < BOUND) ? 0 : 1;
