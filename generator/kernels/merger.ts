// The fits of the merger and ringdown, which depend on the masses and spins alone.
import { type KernelSpec, named, realAndImaginary } from "../emit/spec.ts";
import type { ModelSource } from "../models/resolve.ts";
import { binaryKernel } from "./binary.ts";
import { atState, modeInputs } from "./motion.ts";

const constantsKernel = (model: ModelSource, about: string, names: string[]): KernelSpec => ({
  ...binaryKernel(model, [
    [0.1875, 0.5, 0.3, -0.6],
    [0.25, 0, 0.8, -0.3],
    [0.0475, 0.9, -0.9, 0.4],
  ]),
  about,
  outputs: named(...names),
});

export const plungeKernels = (model: ModelSource, ...names: string[]): KernelSpec[] => [
  constantsKernel(model, "Where in the plunge (2,2) peaks.", names),
];

function fitsKernel(model: ModelSource, mode: string): KernelSpec {
  const calibration = {
    node: `nu*peakNode[${mode}]`,
    calibratedAmplitude: `nu*calibratedAmplitude(${mode})`,
  };
  return {
    name: `mode[${mode}]`,
    about: `What the (${mode}) mode must meet at its matching time, and the shape of its ringdown.`,
    after: "binary",
    optional: true,
    inputs: [],
    outputs: {
      matchingLead: `matchingLead(${mode[0]})`,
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
      ...(mode in model.calibration ? calibration : {}),
    },
    samples: [],
  };
}

const atMatching = (prefix: string): string[] =>
  ["Amplitude", "Slope", "Phase", "Omega"].map((name) => prefix + name);

const parts = (name: string, formula: string): KernelSpec["outputs"] => ({
  [`${name}Re`]: `re(${formula})`,
  [`${name}Im`]: `im(${formula})`,
});

const mixingKernel = (mode: string): KernelSpec => ({
  name: `mixing[${mode}]`,
  about: `The spheroidal mode within (${mode}) at the matching time, and the shares of both parts.`,
  after: "binary",
  optional: true,
  inputs: [...atMatching("matched"), ...atMatching("partner")],
  outputs: {
    ...parts("spheroidal", `spheroidalMode(${mode})`),
    ...parts("rate", `spheroidalModeRate(${mode})`),
    ...parts("spheroidalShare", `spheroidalShare(${mode})`),
    ...parts("partnerShare", `partnerShare(${mode})`),
  },
  samples: [[0.02, 0.001, 0.4, 0.45, 0.3, 0.002, -1.1, 0.36]],
});

export const mergerKernels = (model: ModelSource): KernelSpec[] => [
  constantsKernel(model, "The start of a short circular orbit, and the final black hole.", [
    "companionOmega0",
    "finalMass",
    "finalSpin",
  ]),
  ...model.mergingModes.map((mode) => fitsKernel(model, mode)),
  ...model.mixedModes.map(mixingKernel),
];

const calibratedModeKernel = (model: ModelSource, mode: string): KernelSpec => ({
  name: `circularMode[${mode}]`,
  about: `The (${mode}) mode at phi = 0, without its eccentric factor.`,
  after: "binary",
  optional: true,
  ...atState(model, modeInputs(model)),
  outputs: realAndImaginary(`circularMode(${mode})`),
});

/** What the procedure "background" needs besides the fits. */
export const backgroundKernels = (model: ModelSource): KernelSpec[] => [
  {
    name: "plungeEnd",
    about: "Positive for an orbit that is too eccentric at the end of its plunge.",
    after: "binary",
    ...atState(model, {}),
    outputs: named("excessEccentricity"),
  },
  ...model.mergingModes
    .filter((mode) => mode in model.calibration)
    .map((mode) => calibratedModeKernel(model, mode)),
];

export const contactKernels = (model: ModelSource): KernelSpec[] => [
  constantsKernel(model, "The separation at which the bodies touch.", ["contactRadius"]),
];
