/** Calls whose results at commit fd605df are in test/data/version-1/waveforms.json. */
export const CALLS = [
  ["waveform", { mass1: 36, mass2: 29, spin1z: 0.3, spin2z: -0.2, eccentricity: 0.2, fLower: 20 }],
  [
    "waveform",
    { mass1: 5, mass2: 10, spin2z: 0.5, eccentricity: 0.4, fLower: 20, deltaT: 1 / 8192 },
  ],
  ["waveform", { mass1: 30, mass2: 30, fLower: 15, inclination: 1, coaPhase: 2, taper: true }],
  [
    "waveform",
    { mass1: 60, mass2: 9, spin1z: -0.8, eccentricity: 0.1, fLower: 12, inclination: 2 },
  ],
  ["modes", { q: 2, omega0: 0.03, eccentricity: 0.6, relAnomaly: 2, modes: "all" }],
  ["modes", { q: 20, spin1z: 0.95, omega0: 0.05, eccentricity: 0.3, meanAnomaly: 4 }],
  ["modes", { q: 1, spin1z: 0.8, spin2z: -0.8, omega0: 0.025, corrections: "none" }],
  ["modes", { q: 3, omega0: 0.002, eccentricity: 0.3, duration: 30000, corrections: "modes" }],
  ["modes", { q: 0.2, spin2z: 0.4, omega0: 0.03, eccentricity: 0.2, direct: true }],
] as const;

/** The length of a result, and some samples of each series, closer together towards its end. */
export function thinned(result) {
  const { length } = result.t;
  const places = [0, 0.3, 0.6, 0.8, 0.9, 0.95, 0.97, 0.99].map((x) => Math.floor(x * length));
  const pick = (series) => places.map((j) => Number(series[j].toPrecision(13)));
  const series = result.hplus
    ? [result.hplus, result.hcross]
    : Object.values(result.modes).flatMap(({ re, im }) => [re, im]);
  return { length, series: [result.t, ...series].map(pick) };
}
