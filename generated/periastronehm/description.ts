// periastronehm/description.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant PeriastronEHM --pn 3 --tail-order 6

export const description = {
  format: 2,
  name: "PeriastronEHM",
  pn: 3,
  tailOrder: 6,
  label: "3PN force and modes, tails to e^6; secular rates with 3PN spin terms",
  verified: true,
  validated: [
    { q: 3, spin: 0, eccentricity: 0.3 },
    { q: 20, spin: 0.95, eccentricity: 0 },
  ],
  fingerprint: "173cc29e80649d13",
  eccentric: true,
  state: ["e", "zeta"],
  modes: ["2,2", "2,1", "3,3", "3,2", "4,4", "4,3", "5,5"],
  calibration: { "2,1": "c21", "4,3": "c43", "5,5": "c55" },
  parameters: {},
  procedures: {
    plunge: "isco-crossing",
    start: "keplerian",
    merger: "background",
    memory: "energy-flux",
  },
};
