import { type KernelSpec, named } from "../emit/spec.ts";

/** When the eccentric factors give way to the circular merger. */
export const fade: KernelSpec[] = [
  {
    name: "forceFade",
    about: "How long before the companion's plunge the force's factors begin and end their fade.",
    inputs: [],
    outputs: named("fadeBeginTime", "fadeEndTime"),
    samples: [[]],
  },
  {
    name: "modeFade",
    about: "The weight of the modes' eccentric factors, at a time before the peak.",
    inputs: ["timeToPeak"],
    outputs: named("modeSwitch"),
    samples: [[500], [200], [10]],
  },
];
