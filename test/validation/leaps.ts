// What leaping over revolutions costs, against a tight run that integrates each of them.
// Usage: npm run sweep:leaps [-- COUNT [APPROXIMANT]]
import { WaveformError, mismatch, modes } from "../../runtime/index.ts";
import { seeded } from "./population.ts";
import { medianAndWorst, table } from "./series.ts";

const [count = "100", approximant = "SEOBNRv5EHM"] = process.argv.slice(2);

/** q to 20, spins to 0.9, e to 0.7 and about 150 to 600 orbits. Every fourth is traced back. */
function draw(seed: number) {
  const random = seeded(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const [q, e, orbits] = [between(1, 20), between(0.05, 0.7), between(150, 600)];
  const omegaAvg = ((64 * Math.PI * q * orbits) / (1 + q) ** 2 / (1 - e * e) ** 3.2) ** -0.6;
  const spins = { spin1z: between(-0.9, 0.9), spin2z: between(-0.9, 0.9) };
  const orbit = seed % 4 ? { eccentricity: e } : { eccentricity: e / 2, omegaRef: 2 * omegaAvg };
  const sampling = { dt: 0.05 / omegaAvg, modes: ["2,2"] };
  return { approximant, q, ...spins, ...orbit, relAnomaly: between(0, 6), omegaAvg, ...sampling };
}

const rows = Array.from({ length: Number(count) }, (_, seed) => draw(seed)).flatMap((binary) => {
  try {
    const [fast, tight] = [{}, { direct: true, tolerance: 1e-7 }].map((settings) =>
      modes({ ...binary, ...settings }),
    );
    const [a, b] = [fast, tight].map((run) => run.modes["2,2"].re);
    const last = Math.floor(0.99 * tight.dynamics.phi.length);
    const phase = Math.max(
      ...[0, last].map((j) => Math.abs(fast.dynamics.phi[j] - tight.dynamics.phi[j])),
    );
    return [{ binary, mismatch: mismatch(a, b).mismatch, phase }];
  } catch (error) {
    if (error instanceof WaveformError) return [];
    throw error;
  }
});

const lines = (["mismatch", "phase"] as const).map((name) => [
  name,
  medianAndWorst(rows.map((row) => row[name])),
  JSON.stringify(rows.reduce((a, b) => (b[name] > a[name] ? b : a)).binary),
]);
console.log(table([[`${rows.length} binaries`, "Median / worst", "Worst"], ...lines]));
