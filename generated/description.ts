// description.ts is generated from the formulas in expressions/. Do not edit it: change them, and run
//   periastron generate --pn 2 --tail-order 6

export const description = {
  format: 1,
  pn: 2,
  tailOrder: 6,
  label: "2PN force and modes, tails to e^6",
  verified: true,
  fingerprint: "590cb1dabd56a178",
};
