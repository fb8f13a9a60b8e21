import { derivedFormulas } from "../derive/formulas.ts";
import type { Derivation } from "../derive/index.ts";
import { unmarked } from "../derive/sectors.ts";
import { SHIFT, asCounted } from "../expansion/counted.ts";
import type { FormulaFile } from "../syntax/expression.ts";
import { Formulas } from "../syntax/formulas.ts";
import { type Layer, overlay, stackLayers } from "../syntax/layers.ts";
import { withAdditions } from "./added.ts";

/** The formulas that the kernels are compiled from: the base, what is derived, and the model's own. */
export function kernelFormulas(
  derivation: Derivation,
  unmark: typeof unmarked = unmarked,
): Formulas {
  const { baseLayers, modelLayers, factorization, parameters, state } = derivation.model;
  const file = (): FormulaFile =>
    derivation.steps.cache.get(`kernel formulas ${unmark === unmarked}`, () =>
      derivedFormulas(derivation),
    );
  const derived: Layer[] =
    factorization === "none" ? [] : [{ files: [], apply: (base) => overlay(base, [file()]) }];
  const rates = state.map((name) => `${name}Rate`);
  const layers = [...baseLayers, ...derived, ...modelLayers];
  const files = stackLayers(layers, Object.keys(parameters), rates);
  return new Formulas(
    withAdditions(derivation, [...files, { definitions: [], symbols: [SHIFT] }], unmark),
  );
}

/** The same for a PN expansion, in which a flux that was added out of range has its counted order. */
export function countedFormulas(derivation: Derivation): Formulas {
  const unmark: typeof unmarked = (value) => asCounted(value, derivation.model);
  const quantity: Derivation["quantity"] = (name) => {
    const usual = derivation.quantity(name);
    return { ...usual, value: unmark(usual.marked) };
  };
  return kernelFormulas(Object.create(derivation, { quantity: { value: quantity } }), unmark);
}
