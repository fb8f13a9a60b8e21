/** The binaries of docs/speed.md. */
const seen = { eccentricity: 0.2, distance: 400, inclination: 0.7, coaPhase: 0.3 };
const light = { ...seen, mass1: 10, mass2: 5, spin1z: 0.5, spin2z: 0.1, deltaT: 1 / 8192 };

export const binaries = {
  a: { ...seen, mass1: 36, mass2: 29, spin1z: 0.3, spin2z: -0.2, fLower: 20, deltaT: 1 / 4096 },
  b: { ...light, fLower: 20 },
  c: { ...light, fLower: 10 },
};
