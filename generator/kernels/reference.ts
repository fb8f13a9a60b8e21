import { type KernelSpec, named, realAndImaginary } from "../emit/spec.ts";
import type { ModelSource } from "../models/resolve.ts";
import { binaryKernel } from "./binary.ts";

/** The modes with m > 0 that enter through 2PN. */
export const REFERENCE_MODES: string[] = "22 21 33 32 31 44 43 42 41 55 54 53 52 51 66 64 62"
  .split(" ")
  .map(([l, m]) => `${l},${m}`);

/** The plain circular base at one state, for `periastron eval`. The runtime does not load these. */
export const referenceKernels = (model: ModelSource): KernelSpec[] => [
  binaryKernel(model, [
    [0.1875, 0.5, 0.3, -0.6],
    [0.25, 0, 0.8, -0.3],
  ]),
  {
    name: "state",
    about: "The Hamiltonian and the flux of the base.",
    after: "binary",
    inputs: ["r", "prstar", "pphi"],
    outputs: named("H", "flux"),
    samples: [
      [10, 0.05, 3.8],
      [3, -0.15, 2.6],
    ],
  },
  ...REFERENCE_MODES.filter((mode) => model.allModes.includes(mode)).map((mode) => ({
    name: `circularMode[${mode}]`,
    about: `The quasicircular (${mode}) mode at phi = 0, without calibration.`,
    after: "state",
    optional: true,
    inputs: [],
    outputs: realAndImaginary(`uncalibratedMode(${mode})`),
    samples: [],
  })),
];
