/** How much tails to e^10 change the waveform from the default, which has them to e^6. */
import { generate } from "../../generator/generate.ts";
import { loadModel } from "../../generator/model.ts";
import { mismatch } from "../../runtime/analysis/mismatch.ts";
import { modes } from "../../runtime/index.ts";
import { remove, temporaryFolder } from "../package/staging.ts";

const folder = temporaryFolder();
const { failures } = await generate({ tailOrder: 10, out: folder });
if (failures.length > 0) throw new Error(failures.join("\n"));
const model = await loadModel(folder);
remove(folder);

console.log(
  "Mismatch of (2,2), q = 1.5, no spins, omega0 = 0.02, from periastron through ringdown",
);
console.log("e     length/M   in the modes   in modes and force   shift of the merger/M");
for (const eccentricity of [0.3, 0.6, 0.9]) {
  const binary = { q: 1.5, omega0: 0.02, eccentricity, modes: ["22"], tolerance: 1e-8 };
  const [inModes, inBoth] = ["modes", "all"].map((corrections) => {
    const [six, ten] = [undefined, model].map((model) => modes({ ...binary, corrections, model }));
    const figure = mismatch(six.modes["2,2"], ten.modes["2,2"]).mismatch.toExponential(1);
    return { figure, length: (-six.t[0]).toFixed(0), shift: (six.t[0] - ten.t[0]).toPrecision(2) };
  });
  const cells = [`${eccentricity}`.padEnd(6), inBoth.length.padEnd(11), inModes.figure.padEnd(15)];
  console.log(cells.join("") + inBoth.figure.padEnd(21) + inBoth.shift);
}
