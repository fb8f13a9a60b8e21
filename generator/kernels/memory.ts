import type { KernelSpec } from "../emit/spec.ts";
import type { ModelSource } from "../models/source.ts";
import { InputError } from "../syntax/errors.ts";

/** The weights of the pairs of modes in the rate of the (2,0) memory. */
export function memoryKernels({ name, modes, allModes }: ModelSource): KernelSpec[] {
  if (!allModes.includes("2,0"))
    throw new InputError(`${name} has a procedure for the memory; add "2,0" to its allModes`);
  const indices = modes.map((key) => key.split(",").map(Number)).filter(([, m]) => m > 0);
  const pairs = indices.flatMap(([l, m]) =>
    indices
      .filter(([k, order]) => order === m && k >= l && k <= l + 2)
      .map(([k]) => [`h${l}${m}_h${k}${m}`, `memoryWeight(${l}, ${k}, ${m})`]),
  );
  const about = "The weight of each product of two modes' derivatives in the rate of the memory.";
  return [{ name: "binary", about, inputs: [], outputs: Object.fromEntries(pairs), samples: [[]] }];
}
