import { resolve } from "node:path";
import { FormulaError } from "./errors.ts";
import * as make from "./expression.ts";
import type { Definition, FormulaFile, Named } from "./expression.ts";
import { Formulas } from "./formulas.ts";
import { definitionsIn } from "./layers.ts";
import { SOURCE } from "./mapping/find.ts";
import { translate } from "./mapping/translate.ts";
import { suggestion } from "./suggestion.ts";

/** The family under which a mapping hands modes to the derivation. No formula file uses it. */
const IMPORTED_MODE = "importedMode";

/** What a Wolfram-language file defines, in our names, as a namespace of its own. */
export function readImport(file: string, expressions: string): Formulas {
  return new Formulas([translate(file, expressions, [])]);
}

/**
 * `files` with what the mappings of `imports` define. That replaces a definition of the same name,
 * which it may itself refer to: `H = H + source_term`.
 */
export function withImports(
  files: readonly FormulaFile[],
  imports: readonly string[],
  expressions: string,
): FormulaFile[] {
  const distinct = new Map(imports.map((file) => [resolve(file), file]));
  return [...distinct.values()].reduce(
    (earlier, file, k) => {
      const symbols = earlier.flatMap((part) => part.symbols);
      return merge(
        earlier,
        translate(file, expressions, symbols),
        k === 0 ? "" : `import${k + 1}_`,
      );
    },
    [...files],
  );
}

/** `prefix` keeps the names of this import apart from those of earlier ones. */
function merge(files: FormulaFile[], imported: FormulaFile, prefix: string): FormulaFile[] {
  const earlier = new Map(definitionsIn(files).map((d) => [d.name, d]));
  refuseUnused([...earlier.values()], imported.definitions);
  const apart = (name: string): string => (name.startsWith(SOURCE) ? prefix + name : name);
  const former = (name: string): string => `${prefix}former_${name}`;
  const definitions = imported.definitions.flatMap((definition): Definition[] => {
    const replaced = definition.name.startsWith(SOURCE) ? undefined : earlier.get(definition.name);
    const rename = (node: Named): string =>
      make.keyOf(node) === replaced?.name ? former(node.name) : apart(node.name);
    const body = make.rewrite(definition.body, (node) =>
      make.isNamed(node) ? { ...node, name: rename(node) } : node,
    );
    const kept = replaced ? [{ ...replaced, name: former(replaced.name) }] : [];
    return [{ ...definition, name: apart(definition.name), body }, ...kept];
  });
  const names = new Set(definitions.map(({ name }) => name));
  const rest = files.map((file) => ({
    ...file,
    definitions: file.definitions.filter(({ name }) => !names.has(name)),
  }));
  return [...rest, { ...imported, definitions }];
}

/** A misspelt name in a mapping would otherwise import nothing, silently. */
function refuseUnused(earlier: Definition[], imported: Definition[]): void {
  const known = new Set([IMPORTED_MODE, ...earlier.map(({ name }) => make.baseName(name))]);
  const references = [...earlier, ...imported].flatMap(({ body }) => make.namedIn(body));
  const used = new Set(references.map(({ name }) => name));
  for (const definition of imported) {
    const name = make.baseName(definition.name);
    if (known.has(name) || used.has(name)) continue;
    const remedy = suggestion(name, [...known]) ?? "define a name that the formula files have";
    throw new FormulaError(definition, `nothing uses "${name}"; ${remedy}`);
  }
}
