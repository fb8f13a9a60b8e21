import type { KernelSpec } from "../emit/spec.ts";
import type { ModelSource } from "../models/resolve.ts";
import { InputError } from "../syntax/errors.ts";
import { binaryKernel } from "./binary.ts";
import { fade } from "./fade.ts";
import { keplerianStart } from "./keplerian-start.ts";
import { memoryKernels } from "./memory.ts";
import { backgroundKernels, contactKernels, mergerKernels, plungeKernels } from "./merger.ts";
import { shapes } from "./merger-shapes.ts";
import { modeKernels, motionKernels } from "./motion.ts";
import { periastronStart } from "./periastron-start.ts";
import { postAdiabaticStart } from "./post-adiabatic-start.ts";
import { peters } from "./peters.ts";
import { referenceKernels } from "./reference.ts";

/** Each list becomes the file of its name in the model's folder, with a work array of its own. */
export type Modules = Record<string, KernelSpec[]>;

/** The kernels that each procedure of the runtime needs, by the part of a run that it does. */
const PROCEDURES: Record<string, Record<string, (model: ModelSource) => Modules>> = {
  start: {
    periastron: () => ({ inspiral: periastronStart }),
    keplerian: () => ({ inspiral: keplerianStart }),
    "post-adiabatic": () => ({ inspiral: postAdiabaticStart }),
  },
  plunge: {
    "frequency-peak": (model) => ({ plunge: plungeKernels(model, "peakLead") }),
    "isco-crossing": (model) => ({
      plunge: plungeKernels(
        model,
        "remnantIscoRadius",
        "peakBeforeIsco",
        "plungeEndLead",
        "plungeEndRadius",
        "plungeTail",
      ),
    }),
  },
  merger: {
    companion: (model) => ({ merger: mergerKernels(model), shapes, fade }),
    background: (model) => ({
      merger: [...mergerKernels(model), ...backgroundKernels(model)],
      shapes,
    }),
    contact: (model) => ({ contact: contactKernels(model) }),
  },
  memory: {
    none: () => ({}),
    "energy-flux": (model) => ({ memory: memoryKernels(model) }),
  },
};

function kernelsOfProcedure(model: ModelSource, part: string): Modules {
  const choice = { memory: "none", ...model.procedures }[part]!;
  if (!Object.hasOwn(PROCEDURES, part)) {
    const parts = Object.keys(PROCEDURES).join(", ");
    throw new InputError(`${model.name} has a procedure for "${part}"; the parts are ${parts}`);
  }
  if (Object.hasOwn(PROCEDURES[part], choice)) return PROCEDURES[part][choice](model);
  const known = Object.keys(PROCEDURES[part]).join(", ");
  throw new InputError(
    `${model.name} has procedures.${part} = ${JSON.stringify(choice)}; choose from ${known}`,
  );
}

export function kernelsOf(model: ModelSource): Modules {
  const root = binaryKernel(model, [
    [0.1875, 0.5, 0.3, -0.6],
    [0.109375, 0.75, 0.8, -0.7],
    [0.234375, 0.25, 0.1, 0.2],
  ]);
  const parts = Object.keys({ ...PROCEDURES, ...model.procedures });
  const lists: Modules[] = [
    { inspiral: [root] },
    ...parts.map((part) => kernelsOfProcedure(model, part)),
    { inspiral: [...motionKernels(model), ...modeKernels(model)] },
    model.factorization === "local" ? { peters, reference: referenceKernels(model) } : {},
  ];
  const modules: Modules = {};
  for (const [name, specs] of lists.flatMap(Object.entries))
    modules[name] = [...(modules[name] ?? []), ...specs];
  return modules;
}
