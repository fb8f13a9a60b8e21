// npm run sweep:reference [COUNT]: how much of a prior of heavy binaries is refused at 20 Hz, whether
// the refused ones are orbits at all, and whether the others give one signal from any start.
import { describeApproximant, readModel } from "../../runtime/approximants.ts";
import { WaveformError, approximants, waveform } from "../../runtime/index.ts";
import { rootIfBracketed } from "../../runtime/numerics/roots.ts";
import { Binary } from "../../runtime/orbit/binary.ts";
import { FADED, integrate } from "../../runtime/orbit/motion.ts";
import { osculatingOrbit } from "../../runtime/orbit/osculating.ts";
import { PRSTAR, R } from "../../runtime/orbit/trajectory.ts";
import { SOLAR_MASS_SECONDS } from "../../runtime/units.ts";
import { mismatchAsIs } from "../runtime/binaries.ts";
import { seeded } from "./population.ts";

const count = Number(process.argv[2] ?? 1000);

/** Uniform in the total mass, in 1/q, in the spins and in e. */
function draw(seed: number, eccentric: boolean) {
  const random = seeded(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const [mass, ratio] = [between(40, 300), between(1 / 8, 1)];
  return {
    mass1: mass / (1 + ratio),
    mass2: (mass * ratio) / (1 + ratio),
    spin1z: between(-0.9, 0.9),
    spin2z: between(-0.9, 0.9),
    eccentricity: between(0, eccentric ? 0.5 : 0),
    relAnomaly: between(0, 2 * Math.PI),
    inclination: between(0, Math.PI),
    fLower: 20,
    deltaT: 1 / 8192,
  };
}

/**
 * Whether the Hamiltonian has an orbit between r = p/(1 ± e) with this average frequency that, under
 * the circular force, gets from its apastron through one periastron. No start procedure is used.
 */
function isOrbit(given): boolean {
  const { approximant, mass1, mass2, spin1z, spin2z, eccentricity: e, fLower } = given;
  const binary = new Binary(readModel(undefined, approximant), mass1, mass2, spin1z, spin2z);
  const omega = Math.PI * fLower * (mass1 + mass2) * SOLAR_MASS_SECONDS;
  const apastronOf = (p: number) => {
    const energy = (r: number, pphi: number) => binary.bindingEnergy({ r, prstar: 0, pphi });
    const [near, far] = [1, -1].map((sign) => p / (1 + sign * Math.max(e, 1e-3)));
    const pphi = rootIfBracketed((L) => energy(near, L) - energy(far, L), 1, 20, 1e-12);
    return pphi && { r: far, phi: 0, prstar: 0, pphi };
  };
  for (let p = 30; p > 1.5; p *= 0.995) {
    const apastron = apastronOf(p);
    const orbit = apastron && osculatingOrbit(binary, apastron);
    if (!orbit) return false;
    if (orbit.meanOmega < omega) continue;
    let hasTurned = false;
    const isOver = (row: Float64Array, steps: number) =>
      (hasTurned = steps > 3 && row[PRSTAR] > 0) || row[R] < 2 || steps > 2000;
    integrate(binary, apastron, FADED, 1e-8, isOver);
    return hasTurned;
  }
  return false;
}

function attempt(given) {
  try {
    return waveform(given);
  } catch (error) {
    if (error instanceof WaveformError) return error;
    throw error;
  }
}

const percent = (list: unknown[]) => `${((100 * list.length) / count).toFixed(1)}%`;

for (const approximant of approximants) {
  const { eccentric } = describeApproximant(approximant);
  const [refused, refusedAt10, mismatches] = [[], [], []] as [object[], object[], number[]];
  for (let seed = 0; seed < count; seed++) {
    const given = { approximant, ...draw(seed, eccentric) };
    if (attempt({ ...given, fRef: 10 }) instanceof WaveformError) refusedAt10.push(given);
    const plain = attempt(given);
    if (plain instanceof WaveformError) refused.push(given);
    else {
      const early = attempt({ ...given, fRef: 20, fLower: 8 });
      if (early instanceof WaveformError) console.log(JSON.stringify(given), early.message);
      else mismatches.push(mismatchAsIs(plain, early));
    }
  }
  mismatches.sort((a, b) => a - b);
  const orbits = refused.filter(isOrbit);
  const [median, worst] = [count >> 1, -1].map((k) =>
    mismatches.at(Math.min(k, mismatches.length >> 1))!.toExponential(1),
  );
  console.log(
    `${approximant}: ${percent(refused)} refused, and ${percent(orbits)} refused that are orbits; ` +
      `${percent(refusedAt10)} refused with fRef = 10. From 8 Hz: mismatch ${median}, worst ${worst}`,
  );
  for (const given of orbits) console.log(`  ${JSON.stringify(given)}`);
}
