import type { KernelSpec } from "../emit/spec.ts";
import { binaryKernel } from "./binary.ts";

/** The modes with m > 0 that enter through 2PN. */
const MODES = "22 21 33 32 31 44 43 42 41 55 54 53 52 51 66 64 62".split(" ");

/** Plain SEOBNRv4HM at one state, for `periastron eval`. The runtime does not load these. */
export const reference: KernelSpec[] = [
  binaryKernel([
    [0.1875, 0.5, 0.3, -0.6],
    [0.25, 0, 0.8, -0.3],
  ]),
  {
    name: "state",
    about: "SEOBNRv4's Hamiltonian and flux.",
    after: "binary",
    inputs: ["r", "prstar", "pphi"],
    outputs: ["H", "flux"],
    samples: [
      [10, 0.05, 3.8],
      [3, -0.15, 2.6],
    ],
  },
  ...MODES.map(([l, m]) => ({
    name: `circularMode[${l},${m}]`,
    about: `The quasicircular (${l},${m}) mode at phi = 0, without calibration.`,
    after: "state",
    optional: true,
    inputs: [],
    outputs: ["re", "im"].map((part) => `${part}(uncalibratedMode(${l}, ${m}))`),
    samples: [],
  })),
];
