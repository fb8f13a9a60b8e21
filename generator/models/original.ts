// The shipped model from which a user's comes, and the definitions in which the two differ.
import { isDeepStrictEqual } from "node:util";
import type { Definition, FormulaFile } from "../syntax/expression.ts";
import { type Layer, definitionsIn, stackLayers } from "../syntax/layers.ts";
import { type ModelSource, listApproximants, resolveModel } from "./resolve.ts";

/** The same settings with the package's own formulas. A model built from nothing is its own. */
export function originalOf(model: ModelSource): ModelSource {
  const shipped = listApproximants();
  const approximant = model.lineage.find((name) => shipped.includes(name));
  if (model.isShipped || approximant === undefined) return model;
  const { pnLayers, modelLayers, baseLayers, base, parameters } = resolveModel({ approximant });
  return {
    ...model,
    name: approximant,
    isShipped: true,
    parameters,
    departs: {},
    pnLayers: base === model.base ? pnLayers : pnLayers.with(1, model.pnLayers[1]),
    modelLayers,
    baseLayers: base === model.base ? baseLayers : model.baseLayers,
  };
}

export const definitionsByName = (files: readonly FormulaFile[]): Map<string, Definition> =>
  new Map(definitionsIn(files).map((found) => [found.name, found]));

/** The name under which a layer or an import found a definition that it then replaced. */
export const ownName = (name: string): string => name.replace(/^(import\d+_|former_)+/, "");

/** The names that are defined otherwise in `ours` than in `theirs`, or in one of them alone. */
export function changedNames(
  ours: ReadonlyMap<string, Definition>,
  theirs: ReadonlyMap<string, Definition>,
): string[] {
  const form = (found?: Definition): unknown => found && [found.parameters, found.body];
  const changed = [...theirs.keys(), ...ours.keys()].filter(
    (name) => !isDeepStrictEqual(form(ours.get(name)), form(theirs.get(name))),
  );
  return [...new Set(changed.map(ownName))].filter((name) => !name.startsWith("source_"));
}

/** The definitions of a base and of the models on it, without the derived results between. */
export function kernelDefinitions(model: ModelSource): Map<string, Definition> {
  const layers = [...model.baseLayers, ...model.modelLayers].map((layer): Layer => ({
    ...layer,
    refusesUnused: false,
  }));
  return definitionsByName(stackLayers(layers, Object.keys(model.parameters)));
}
