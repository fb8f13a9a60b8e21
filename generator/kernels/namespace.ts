import { type Derivation, derivedFormulas } from "../derive/index.ts";
import { Formulas } from "../syntax/formulas.ts";
import { type Layer, overlay, stackLayers } from "../syntax/layers.ts";
import { withAdditions } from "./added.ts";

/** The formulas that the kernels are compiled from: the base, what is derived, and the model's own. */
export function kernelFormulas(derivation: Derivation): Formulas {
  const { baseLayers, modelLayers, factorization, parameters, state } = derivation.model;
  const derived: Layer[] =
    factorization === "none"
      ? []
      : [{ files: [], apply: (base) => overlay(base, [derivedFormulas(derivation)]) }];
  const rates = state.map((name) => `${name}Rate`);
  const layers = [...baseLayers, ...derived, ...modelLayers];
  const files = stackLayers(layers, Object.keys(parameters), rates);
  return new Formulas(withAdditions(derivation.steps, files));
}
