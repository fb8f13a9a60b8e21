// A model that changes a formula on purpose is not meant to give all that a paper prints.
import { basename } from "node:path";
import {
  EXTRA_FLUXES,
  changedKernelFormulas,
  isGauge,
  unchangedOptions,
} from "../derive/changes.ts";
import { Derivation } from "../derive/index.ts";
import { kernelFormulas } from "../kernels/namespace.ts";
import { kernelDefinitions, ownName } from "../models/original.ts";
import { type ModelSource, resolveModel } from "../models/resolve.ts";
import { type FormulaFile, baseName } from "../syntax/expression.ts";
import type { Formulas } from "../syntax/formulas.ts";
import type { Layer } from "../syntax/layers.ts";
import { Source } from "./source.ts";

export interface Departure {
  reason: string;
  /** The same model without what was changed on purpose. A mistyped coefficient is still there. */
  undone: Source;
}

const SETTINGS = ["base", "factorization"] as const;

/** The entry of `departs` that covers a definition: its own, or that of its family. */
function declaration({ departs }: ModelSource, name: string): string | undefined {
  const key = [name, baseName(name)].find((candidate) => Object.hasOwn(departs, candidate));
  return key && `${key}: ${departs[key]}`;
}

/** Added fluxes, the gauge and parameters have places of their own, which declare them. */
function reasonFor(model: ModelSource, name: string): string | undefined {
  if (EXTRA_FLUXES.includes(name)) return `${name} adds a term`;
  if (isGauge(name)) return "it has another gauge";
  return Object.hasOwn(model.parameters, name)
    ? `${name} is a parameter`
    : declaration(model, name);
}

/** The changes that nothing declares, each with its place. They may explain a failed check. */
export function undeclaredChanges({ derivation: { steps, model, formulas } }: Source): string[] {
  const known = steps.original.inputs.formulas.definitions;
  return [...steps.changes.filter((name) => known.has(name)), ...changedKernelFormulas(steps)]
    .filter((name) => !reasonFor(model, name))
    .map((name) => {
      const place = formulas.definitions.get(name) ?? kernelDefinitions(model).get(name);
      return place ? `${name} (${basename(place.file)}:${place.line})` : name;
    });
}

/** `ours` with the definitions called `names` as they are in `theirs`. */
function restored(ours: FormulaFile[], theirs: Formulas, names: string[]): FormulaFile[] {
  const kept = ours
    .flatMap((file) => file.definitions)
    .filter(({ name }) => !names.includes(ownName(name)));
  const present = new Set(kept.map(({ name }) => name));
  const missing = [...theirs.definitions.values()].filter(({ name }) => !present.has(name));
  const symbols = [...ours.flatMap((file) => file.symbols), ...theirs.symbols];
  return [
    {
      definitions: [...kept, ...missing],
      symbols: symbols.filter((name) => !theirs.definitions.has(name)),
    },
  ];
}

function withoutChanges(derivation: Derivation, inputs: string[], kernels: string[]): ModelSource {
  const { model, formulas, steps } = derivation;
  const { original } = steps;
  const ours = { definitions: [...formulas.definitions.values()], symbols: [...formulas.symbols] };
  const undoKernels: Layer = {
    files: [],
    apply: (earlier) =>
      restored(earlier, kernelFormulas(new Derivation(original.options, original.model)), kernels),
  };
  const replaced = [...inputs, ...kernels];
  return {
    ...model,
    isShipped: model.isShipped && inputs.every((name) => EXTRA_FLUXES.includes(name)),
    parameters: Object.fromEntries(
      Object.entries(model.parameters).filter(([name]) => !replaced.includes(name)),
    ),
    pnLayers: [{ files: [], apply: () => restored([ours], original.inputs.formulas, inputs) }],
    modelLayers: [
      ...model.modelLayers.map((layer) => ({ ...layer, refusesUnused: false })),
      ...(kernels.length > 0 ? [undoKernels] : []),
    ],
  };
}

export function departureFromPaper({ derivation }: Source): Departure | undefined {
  const { options, model, steps } = derivation;
  const shipped =
    steps.original.model.isShipped && resolveModel({ approximant: steps.original.model.name });
  const setting = shipped && SETTINGS.find((key) => model[key] !== shipped[key]);
  if (shipped && setting) {
    const undone = new Derivation(unchangedOptions(options), shipped);
    return { reason: `it has another ${setting}`, undone: new Source(undone) };
  }
  const declared = (names: string[]): string[] => names.filter((name) => reasonFor(model, name));
  const quadrupoles = ["C1", "C2"].filter((name) => Object.hasOwn(model.parameters, name));
  const inputs = declared([...steps.changes, ...quadrupoles]);
  const kernels = declared(changedKernelFormulas(steps));
  const reasons = [...inputs, ...kernels].map((name) => reasonFor(model, name));
  if (options.symbolicGauge) reasons.push("its gauge is left open");
  if (reasons.length === 0) return undefined;
  const overrides = {
    ...Object.fromEntries(Object.entries(options.overrides).filter(([x]) => !inputs.includes(x))),
    ...unchangedOptions(options).overrides,
  };
  const undone = new Derivation(
    { ...unchangedOptions(options), overrides },
    withoutChanges(derivation, inputs, kernels),
  );
  return { reason: [...new Set(reasons)].join("; "), undone: new Source(undone) };
}
