// The shapes of the merger that are the same for every binary: the NQC basis, ringdown and blends.
import { type KernelSpec, named, realAndImaginary } from "../emit/spec.ts";

/** By the coefficient of the NQC factor that each function belongs to. */
const byCoefficient = (amplitude: string, phase: string): KernelSpec["outputs"] => ({
  a1: `${amplitude}[1]`,
  a2: `${amplitude}[2]`,
  a3: `${amplitude}[3]`,
  b1: `${phase}[1]`,
  b2: `${phase}[2]`,
});

export const shapes: KernelSpec[] = [
  {
    name: "binary",
    about: "The lengths of the blends and of the ringdown.",
    inputs: [],
    outputs: named("blendTime", "ringdownDampingTimes"),
    samples: [[]],
  },
  {
    name: "nqcBasis",
    about: "The functions that the coefficients of the NQC factor multiply.",
    inputs: ["r", "prstar", "Omega"],
    outputs: byCoefficient("nqcAmplitudeBasis", "nqcPhaseBasis"),
    samples: [[3.5, -0.15, 0.13]],
  },
  {
    name: "earlyNqcScale",
    about: "How that basis goes on before a short orbit starts, and the weight of the orbit's own.",
    inputs: ["nqcTimeRatio"],
    outputs: {
      ...byCoefficient("earlyAmplitudeScale", "earlyPhaseScale"),
      ...named("orbitBasisWeight"),
    },
    samples: [[0.2], [1.5]],
  },
  {
    name: "delay",
    about: "How long after a mode's matching time its NQC factor is solved for.",
    inputs: ["peakOvershoot", "modeLead"],
    outputs: named("nqcDelay"),
    samples: [[4, 10]],
  },
  {
    name: "node",
    about: "The weight of the NQC amplitude of a mode whose fit is close to zero.",
    inputs: ["fittedAmplitude", "nodeWidth"],
    outputs: named("nodeWeight"),
    samples: [
      [0.002, 0.005],
      [0.002, 0],
    ],
  },
  {
    name: "departure",
    about: "The weight of the NQC amplitude in the inspiral, by its largest departure from 1.",
    inputs: ["nqcDeparture"],
    outputs: named("inspiralNqcWeight"),
    samples: [[3]],
  },
  {
    name: "blend",
    about: "The weights of the blends at a time before the matching.",
    inputs: ["timeToMatching", "nqcWeight"],
    outputs: named("fadeOutWeight", "realModeWeight", "companionPhaseWeight"),
    samples: [[10, 0.5]],
  },
  {
    name: "ringdownStart",
    about: "What the ringdown of one mode has at all times.",
    inputs: [
      ...["ringOmega", "ringGamma", "ringC1", "ringC2", "ringD1", "ringD2"],
      ...["matchedAmplitude", "matchedSlope", "matchedPhase", "matchedOmega"],
    ],
    outputs: {},
    samples: [[0.55, 0.085, 0.09, -0.5, 0.16, 2.7, 0.4, 0.01, 1, 0.36]],
  },
  {
    name: "ringdown",
    about: "That mode at a time after its matching.",
    after: "ringdownStart",
    inputs: ["ringTime"],
    outputs: realAndImaginary("ringMode"),
    samples: [[8]],
  },
];
