// The seeded binaries on which SEOBNRv5EHM is compared with pyseobnr.
import { seeded } from "./population.ts";

const approximant = "SEOBNRv5EHM";
const SOLAR_MASS_SECONDS = 4.925490947641267e-6;

function draw(seed: number) {
  const random = seeded(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const orbit = {
    approximant,
    spin1z: between(-0.95, 0.95),
    spin2z: between(-0.95, 0.95),
    eccentricity: between(0, 0.5),
    relAnomaly: between(0, 2 * Math.PI),
  };
  /** Kepler's mean frequency at a semilatus rectum in this range. */
  const omegaAt = (low: number, high: number) =>
    ((1 - orbit.eccentricity ** 2) / between(low, high)) ** 1.5;
  return { orbit, q: 20 ** random(), between, omegaAt };
}

export function geometricBinary(seed: number) {
  const { orbit, q, omegaAt } = draw(seed);
  return { ...orbit, q, omegaAvg: omegaAt(11, 17), dt: 1 };
}

/** Every other one has the lighter body first, and about half start inside 10 M. */
export function physicalBinary(seed: number) {
  const { orbit, q, between, omegaAt } = draw(1e6 + seed);
  const mass = between(60, 200);
  const [heavy, light] = [(mass * q) / (1 + q), mass / (1 + q)];
  return {
    ...orbit,
    mass1: seed % 2 ? light : heavy,
    mass2: seed % 2 ? heavy : light,
    fLower: omegaAt(7.5, 13) / (Math.PI * mass * SOLAR_MASS_SECONDS),
    deltaT: 1 / 4096,
    distance: between(100, 2000),
    inclination: between(0, Math.PI),
    coaPhase: between(0, 2 * Math.PI),
  };
}
