// A parameter that changes nothing would be a flag that is ignored in silence.
import { namedIn } from "../../syntax/expression.ts";
import { type Check, demand } from "../check.ts";
import type { Source } from "../source.ts";

/** A failing check for each parameter that no formula of the kernels holds. */
export function idleParameters(source: Source): Check[] {
  const declared = Object.keys(source.model.parameters);
  if (declared.length === 0) return [];
  const bodies = [...source.kernels.definitions.values()].map(({ body }) => body);
  const used = new Set(bodies.flatMap(namedIn).map(({ name }) => name));
  const remedy = "give it a term within the order derived, or take it out of model.json";
  return declared
    .filter((name) => !used.has(name))
    .map((name) => ({
      name: `parameter-${name}`,
      claim: `The parameter ${name} reaches the waveform`,
      run: () => demand(false, name, `no kernel depends on it; ${remedy}`),
    }));
}
