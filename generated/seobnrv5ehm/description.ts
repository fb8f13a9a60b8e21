// seobnrv5ehm/description.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant SEOBNRv5EHM --pn 3 --tail-order 6

export const description = {
  format: 2,
  name: "SEOBNRv5EHM",
  pn: 3,
  tailOrder: 6,
  label: "3PN force and modes without spin, tails to e^6; secular rates with 3PN spin terms",
  verified: true,
  validated: [{ q: 20, spin: 0.95, eccentricity: 0.5 }],
  fingerprint: "e340a6004c3cceb0",
  eccentric: true,
  state: ["e", "zeta"],
  modes: ["2,2", "2,1", "3,3", "3,2", "4,4", "4,3"],
  calibration: { "2,1": "c21", "4,3": "c43" },
  parameters: {},
  procedures: { plunge: "isco-crossing", start: "keplerian", merger: "background" },
};
