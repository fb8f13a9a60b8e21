// seobnrv5hm/description.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant SEOBNRv5HM --pn 2 --tail-order 6

export const description = {
  format: 2,
  name: "SEOBNRv5HM",
  pn: 2,
  tailOrder: 6,
  label: "circular orbits, without eccentric factors",
  verified: true,
  validated: [{ q: 20, spin: 0.95, eccentricity: 0 }],
  fingerprint: "51acf586aad66c02",
  eccentric: false,
  state: [],
  modes: ["2,2", "2,1", "3,3", "3,2", "4,4", "4,3", "5,5"],
  calibration: { "2,1": "c21", "4,3": "c43", "5,5": "c55" },
  parameters: {},
  procedures: { plunge: "isco-crossing", start: "post-adiabatic", merger: "background" },
};
