// What a user's folder, imports and overrides change in the shipped model.
import { changedNames, kernelDefinitions } from "../models/original.ts";
import { resolveModel } from "../models/resolve.ts";
import { baseName } from "../syntax/expression.ts";
import type { ResolvedOptions } from "./options.ts";
import type { Steps } from "./steps.ts";
import { BLACK_HOLES, FAMILIES } from "./symbols.ts";

export const EXTRA_FLUXES = ["extraFluxE", "extraFluxJ"];
const NAMES_SHOWN = 6;

export const isGauge = (name: string): boolean => FAMILIES.includes(baseName(name));

/** The same orders, without the imports and the overrides. A clone's own extra fluxes go too. */
export const unchangedOptions = (options: ResolvedOptions): ResolvedOptions => ({
  ...options,
  imports: [],
  overrides: Object.fromEntries(EXTRA_FLUXES.map((name) => [name, 0])),
  symbolicGauge: false,
  onProgress() {},
});

/** The inputs of the derivation that differ. */
export function changedInputs(steps: Steps): string[] {
  const { model, options, inputs } = steps;
  const added = EXTRA_FLUXES.filter((name) => !inputs.uncutToAnyOrder(name).isZero());
  const isAsShipped = model.isShipped && options.imports.length === 0;
  const changed = isAsShipped
    ? []
    : changedNames(inputs.formulas.definitions, steps.original.inputs.formulas.definitions);
  const quadrupoles = Object.keys(BLACK_HOLES).filter((name) => name in model.parameters);
  const others = [...changed, ...quadrupoles, ...Object.keys(options.overrides)];
  return [...new Set([...added, ...others.filter((name) => !EXTRA_FLUXES.includes(name))])];
}

/** The formulas of the kernels that differ. */
export const changedKernelFormulas = ({ model, original }: Steps): string[] =>
  model.isShipped ? [] : changedNames(kernelDefinitions(model), kernelDefinitions(original.model));

/** The start of a label: empty for a shipped model, so that no other passes for it. */
export function describeChanges(steps: Steps): string {
  const { model, original, changes } = steps;
  if (model.isShipped && changes.length === 0) return "";
  if (!original.model.isShipped) return `${model.name}, on ${model.base}: `;
  const shipped = resolveModel({ approximant: original.model.name });
  const isHelper = (name: string): boolean =>
    !original.inputs.has(name) && !isGauge(name) && baseName(name) === name;
  const names = [
    ...Object.keys(model.parameters),
    ...changes.filter((name) => !isHelper(name)),
    ...changedKernelFormulas(steps),
  ].map((name) => (isGauge(name) ? "gauge" : baseName(name)));
  const settings = (["base", "factorization", "procedures", "state"] as const).filter(
    (key) => JSON.stringify(model[key]) !== JSON.stringify(shipped[key]),
  );
  const all = [...new Set([...settings, ...names])];
  if (all.length === 0) return "";
  const more = all.length > NAMES_SHOWN ? ` and ${all.length - NAMES_SHOWN} more` : "";
  return `${shipped.name} with changes to ${all.slice(0, NAMES_SHOWN).join(", ")}${more}: `;
}
