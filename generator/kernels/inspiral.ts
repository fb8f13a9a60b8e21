import type { KernelSpec } from "../emit/spec.ts";
import { binaryKernel } from "./binary.ts";

const STATE = ["r", "prstar", "pphi"];

/** A state near periastron, one near apastron, and one in the plunge, where the switch acts. */
const states = (...rest: number[]): number[][] =>
  [
    [9, 0.05, 3.9],
    [24, -0.07, 4.1],
    [3.6, -0.11, 3],
  ].map((state) => [...state, ...rest]);

/** The paper's 22 modes: all with l <= 5, and those of l = 6 with even m. */
const MODES = [2, 3, 4, 5, 6].flatMap((l) =>
  Array.from({ length: l + 1 }, (_, m) => `${l},${m}`).filter((_, m) => l < 6 || m % 2 === 0),
);

/** What the runtime evaluates from the start of an orbit to its end: expressions/model. */
export const inspiral: KernelSpec[] = [
  binaryKernel([
    [0.1875, 0.5, 0.3, -0.6],
    [0.109375, 0.75, 0.8, -0.7],
    [0.234375, 0.25, 0.1, 0.2],
  ]),
  {
    name: "periastron",
    about: "The two equations of the start, their Jacobian, and the radial drift.",
    after: "binary",
    inputs: ["r", "pphi", "e"],
    outputs: [
      ...["startImbalance", "startOmega"].flatMap((f) => [f, `diff(${f}, r)`, `diff(${f}, pphi)`]),
      "startStiffness",
      "driftPerTorque",
    ],
    samples: [
      [11, 4.4, 0.3],
      [30, 7, 0.7],
    ],
  },
  {
    name: "lifetime",
    about: "Estimates of the time and of the orbits until the merger.",
    after: "binary",
    inputs: ["r", "apastron"],
    outputs: ["timeLeft", "orbitsLeft"],
    samples: [[12, 40]],
  },
  {
    name: "flow",
    about: "The rates of r, phi and prstar without radiation reaction, and the energy.",
    after: "binary",
    inputs: STATE,
    outputs: ["rRate", "Omega", "prstarRateConservative", "bindingEnergy"],
    samples: states(),
  },
  {
    name: "rhs",
    about: "The rates of r, phi, prstar and pphi, the reaction within the third, and the switch.",
    after: "binary",
    inputs: [...STATE, "fadeBegin", "fadeEnd"],
    outputs: ["rRate", "Omega", "prstarRate", "pphiRate", "prstarReaction", "eccentricSwitch"],
    samples: states(-0.05, -0.2),
  },
  {
    name: "point",
    about: "What the modes share at one point of the orbit.",
    after: "binary",
    inputs: [...STATE, "earlySwitch", "c21", "c55"],
    outputs: [],
    samples: states(0.75, -2, 0.5),
  },
  ...MODES.map((mode) => ({
    name: `mode[${mode}]`,
    about: `The (${mode}) mode at phi = 0.`,
    after: "point",
    optional: true,
    inputs: [],
    outputs: ["re", "im"].map((part) => `${part}(eccentricMode(${mode}))`),
    samples: [],
  })),
];
