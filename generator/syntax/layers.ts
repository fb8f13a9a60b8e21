// One namespace from several folders, of which the later ones hold only what differs.
import { FormulaError } from "./errors.ts";
import * as make from "./expression.ts";
import type { Definition, FormulaFile } from "./expression.ts";
import { readFormulaFile } from "./files.ts";
import { suggestion } from "./suggestion.ts";

export interface Layer {
  /** The paths of its files. */
  files: string[];
  /** Whether a new name that nothing uses is refused, as the misspelling of one to replace. */
  refusesUnused?: boolean;
  /** In place of reading `files`. It is given the layers before it, and returns them with its own. */
  apply?: (earlier: FormulaFile[]) => FormulaFile[];
}

export const definitionsIn = (files: readonly FormulaFile[]): Definition[] =>
  files.flatMap((file) => file.definitions);

export const withoutDefinitions = (
  files: readonly FormulaFile[],
  names: ReadonlySet<string>,
): FormulaFile[] =>
  files.map((file) => ({
    ...file,
    definitions: file.definitions.filter(({ name }) => !names.has(name)),
  }));

/**
 * A definition of `later` replaces the earlier one of its name. On its right side the name means the
 * one replaced, so `flux = flux + term` adds a term.
 */
export function overlay(
  earlier: readonly FormulaFile[],
  later: readonly FormulaFile[],
): FormulaFile[] {
  const known = new Map(definitionsIn(earlier).map((definition) => [definition.name, definition]));
  const former = (name: string): string => {
    const renamed = `former_${name}`;
    return known.has(renamed) ? former(renamed) : renamed;
  };
  const withFormer = (definition: Definition): Definition[] => {
    const replaced = known.get(definition.name);
    const isItself = (node: make.Expression): node is make.Named =>
      make.isNamed(node) && make.keyOf(node) === definition.name;
    if (!replaced || !make.nodesOf(definition.body).some(isItself)) return [definition];
    const name = former(definition.name);
    const body = make.rewrite(definition.body, (node) =>
      isItself(node) ? { ...node, name: make.baseName(name) } : node,
    );
    return [
      { ...definition, body },
      { ...replaced, name },
    ];
  };
  return [
    ...withoutDefinitions(earlier, new Set(definitionsIn(later).map(({ name }) => name))),
    ...later.map((file) => ({ ...file, definitions: file.definitions.flatMap(withFormer) })),
  ];
}

function refuseUnused(added: Definition[], known: ReadonlySet<string>, all: FormulaFile[]): void {
  const uses = definitionsIn(all).flatMap(({ body }) => make.namedIn(body));
  const used = new Set(uses.map(({ name }) => name));
  for (const definition of added) {
    const name = make.baseName(definition.name);
    if (known.has(name) || used.has(name)) continue;
    const remedy = suggestion(name, [...known]) ?? "use it in a formula, or remove it";
    throw new FormulaError(definition, `nothing uses "${name}"; ${remedy}`);
  }
}

/**
 * All layers as the files of one namespace. `parameters` become symbols, also where a layer defines
 * them. `wanted` are names that the caller reads.
 */
export function stackLayers(
  layers: readonly Layer[],
  parameters: readonly string[] = [],
  wanted: readonly string[] = [],
): FormulaFile[] {
  const checks: [added: Definition[], known: Set<string>][] = [];
  const all = layers.reduce<FormulaFile[]>((earlier, layer) => {
    if (layer.apply) return layer.apply(earlier);
    const files = layer.files.map(readFormulaFile);
    const names = definitionsIn(earlier).map(({ name }) => make.baseName(name));
    if (layer.refusesUnused) checks.push([definitionsIn(files), new Set([...names, ...wanted])]);
    return overlay(earlier, files);
  }, []);
  for (const [added, known] of checks) refuseUnused(added, known, all);
  return [
    ...withoutDefinitions(all, new Set(parameters)),
    { definitions: [], symbols: [...parameters] },
  ];
}
