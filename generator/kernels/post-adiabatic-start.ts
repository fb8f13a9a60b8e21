import type { KernelSpec } from "../emit/spec.ts";

/** The start of a circular model. The state itself is found from the equations of motion. */
export const postAdiabaticStart: KernelSpec[] = [
  {
    name: "circularStart",
    about: "How a start at r is made, and estimates of what is left of the inspiral.",
    after: "binary",
    inputs: ["r"],
    outputs: {
      highestOmega: "highestStartOmega",
      postAdiabaticWeight: "postAdiabaticWeight",
      slowRadius: "slowRadius",
      timeLeft: "circularTimeLeft",
      orbitsLeft: "circularOrbitsLeft",
    },
    samples: [[12]],
  },
];
