// khalil2021/description.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant Khalil2021 --pn 2 --tail-order 6

export const description = {
  format: 2,
  name: "Khalil2021",
  pn: 2,
  tailOrder: 6,
  label: "2PN force and modes, tails to e^6",
  verified: true,
  validated: [
    { q: 3, spin: 0, eccentricity: 0.3 },
    { q: 8, spin: 0.85, eccentricity: 0 },
  ],
  fingerprint: "abacb7a45698263d",
  eccentric: true,
  state: [],
  modes: ["2,2", "2,1", "3,3", "4,4", "5,5"],
  calibration: { "2,1": "c21", "5,5": "c55" },
  parameters: {},
  procedures: { plunge: "frequency-peak", start: "periastron", merger: "companion" },
};
