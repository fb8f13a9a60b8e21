// What the runtime evaluates, as the formula files put it together, expanded back into PN series.
import type { Steps } from "../../derive/steps.ts";
import type { ModelSource } from "../../models/resolve.ts";
import type { Check, Subject } from "../check.ts";
import { keplerianModel, keplerianStart } from "./keplerian.ts";
import { circularModes, localModes } from "./modes.ts";
import { baseChecks, localForce, quasiCircularForce } from "./motion.ts";
import { idleParameters } from "./parameters.ts";
import { periastronStart } from "./start.ts";

const FORCE_AND_MODES: Record<ModelSource["factorization"], (steps: Steps) => Check[]> = {
  none: (steps) => [...quasiCircularForce, ...circularModes(steps)],
  local: (steps) => [...localForce, ...localModes(steps)],
  keplerian: keplerianModel,
};

/** By the procedure that a model names. */
const STARTS: Record<string, Check[]> = { periastron: periastronStart, keplerian: keplerianStart };

export const assembled: Subject = {
  name: "assembled",
  title: "The kernels' formulas against the derivation, order by order",
  holdsAlways: true,
  checks(source) {
    const { model, derivation } = source;
    return [
      ...baseChecks(model),
      ...FORCE_AND_MODES[model.factorization](derivation.steps),
      ...(STARTS[model.procedures.start] ?? []),
      ...idleParameters(source),
    ];
  },
};
