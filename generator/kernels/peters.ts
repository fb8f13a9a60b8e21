import { type KernelSpec, named } from "../emit/spec.ts";

export const peters: KernelSpec[] = [
  {
    name: "decay",
    about: "How the semilatus rectum shrinks with the eccentricity, at leading order.",
    inputs: ["e"],
    outputs: named("petersLogSemilatus"),
    samples: [[0.01], [0.3], [0.7]],
  },
];
