import type { KernelSpec } from "../emit/spec.ts";

const MERGING_MODES = ["2,2", "2,1", "3,3", "4,4", "5,5"];

/** The fits of the merger and ringdown. runtime/merger/fits.ts names their outputs. */
export const merger: KernelSpec[] = [
  {
    name: "binary",
    about: "The start of the circular companion, the time of the peak, and the final black hole.",
    inputs: ["nu", "delta", "chi1", "chi2"],
    outputs: ["companionOmega0", "peakLead", "finalMass", "finalSpin"],
    samples: [
      [0.1875, 0.5, 0.3, -0.6],
      [0.25, 0, 0.8, -0.3],
      [0.0475, 0.9, -0.9, 0.4],
    ],
  },
  ...MERGING_MODES.map((mode) => ({
    name: `mode[${mode}]`,
    about: `What the (${mode}) mode must meet at its matching time, and the shape of its ringdown.`,
    after: "binary",
    optional: true,
    inputs: [],
    outputs: [
      `matchingLead(${mode[0]})`,
      ...["Node", "Amplitude", "AmplitudeDot", "AmplitudeDotDot"].map(
        (x) => `nu*peak${x}[${mode}]`,
      ),
      ...["Omega", "OmegaDot"].map((x) => `peak${x}[${mode}]`),
      ...["Omega", "Gamma"].map((x) => `ringdown${x}(${mode})`),
      ...["C1", "C2", "D1", "D2"].map((x) => `ringdown${x}[${mode}]`),
    ],
    samples: [],
  })),
];
