import type { KernelSpec } from "../emit/spec.ts";

/** The start of a circular model. The state itself is found from the equations of motion. */
export const postAdiabaticStart: KernelSpec[] = [
  {
    name: "circularStart",
    about: "The highest frequency of a start, and estimates of what is left of an inspiral from r.",
    after: "binary",
    inputs: ["r"],
    outputs: {
      highestOmega: "highestStartOmega",
      timeLeft: "circularTimeLeft",
      orbitsLeft: "circularOrbitsLeft",
    },
    samples: [[12]],
  },
];
