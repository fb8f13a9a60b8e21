import { type KernelSpec, named } from "../emit/spec.ts";

export const lifetime: KernelSpec = {
  name: "lifetime",
  about: "Estimates of the time and of the orbits until the merger.",
  after: "binary",
  inputs: ["r", "apastron"],
  outputs: named("timeLeft", "orbitsLeft"),
  samples: [[12, 40]],
};

/** The start from the frequency at periastron: Sec. III B of Khalil et al. */
export const periastronStart: KernelSpec[] = [
  {
    name: "periastron",
    about: "The two equations of the start, their Jacobian, and the radial drift.",
    after: "binary",
    inputs: ["r", "pphi", "e"],
    outputs: {
      imbalance: "startImbalance",
      imbalanceByR: "diff(startImbalance, r)",
      imbalanceByPphi: "diff(startImbalance, pphi)",
      omega: "startOmega",
      omegaByR: "diff(startOmega, r)",
      omegaByPphi: "diff(startOmega, pphi)",
      stiffness: "startStiffness",
      driftPerTorque: "driftPerTorque",
    },
    samples: [
      [11, 4.4, 0.3],
      [30, 7, 0.7],
    ],
  },
  lifetime,
];
