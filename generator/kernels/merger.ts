import { type KernelSpec, named } from "../emit/spec.ts";
import type { ModelSource } from "../models/resolve.ts";
import { binaryKernel } from "./binary.ts";

/** The fits of the merger and ringdown. */
export const mergerKernels = (model: ModelSource): KernelSpec[] => [
  {
    ...binaryKernel(model, [
      [0.1875, 0.5, 0.3, -0.6],
      [0.25, 0, 0.8, -0.3],
      [0.0475, 0.9, -0.9, 0.4],
    ]),
    about: "The start of the circular companion, the time of the peak, and the final black hole.",
    outputs: named("companionOmega0", "peakLead", "finalMass", "finalSpin"),
  },
  ...model.mergingModes.map((mode) => ({
    name: `mode[${mode}]`,
    about: `What the (${mode}) mode must meet at its matching time, and the shape of its ringdown.`,
    after: "binary",
    optional: true,
    inputs: [],
    outputs: {
      matchingLead: `matchingLead(${mode[0]})`,
      node: `nu*peakNode[${mode}]`,
      amplitude: `nu*peakAmplitude[${mode}]`,
      amplitudeDot: `nu*peakAmplitudeDot[${mode}]`,
      amplitudeDotDot: `nu*peakAmplitudeDotDot[${mode}]`,
      omega: `peakOmega[${mode}]`,
      omegaDot: `peakOmegaDot[${mode}]`,
      ringdownOmega: `ringdownOmega(${mode})`,
      ringdownGamma: `ringdownGamma(${mode})`,
      c1: `ringdownC1[${mode}]`,
      c2: `ringdownC2[${mode}]`,
      d1: `ringdownD1[${mode}]`,
      d2: `ringdownD2[${mode}]`,
    },
    samples: [],
  })),
];
