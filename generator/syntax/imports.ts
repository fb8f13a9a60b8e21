import { resolve } from "node:path";
import { FormulaError } from "./errors.ts";
import * as make from "./expression.ts";
import type { Definition, Expression, FormulaFile } from "./expression.ts";
import { BUILT_INS, CONSTANTS, Formulas, locate } from "./formulas.ts";
import { type Mapping, SOURCE, expandPattern, findMapping, isNamed } from "./mapping.ts";
import { suggestion } from "./suggestion.ts";
import { DERIVATIVE_VARIABLE } from "./wolfram/parser.ts";
import { readWolframFile, settleBrackets } from "./wolfram/read.ts";

/** The family under which a mapping hands modes to the derivation. No formula file uses it. */
const IMPORTED_MODE = "importedMode";

/** What a Wolfram-language file defines, in our names, as a namespace of its own. */
export function readImport(file: string, expressions: string): Formulas {
  return new Formulas([translate(file, expressions, [], SOURCE)]);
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
  let merged = [...files];
  [...new Map(imports.map((file) => [resolve(file), file])).values()].forEach((file, k) => {
    const prefix = k === 0 ? SOURCE : `source${k + 1}_`;
    const symbols = merged.flatMap((earlier) => earlier.symbols);
    merged = merge(merged, translate(file, expressions, symbols, prefix), prefix);
  });
  return merged;
}

const usedNames = (definitions: Definition[]): string[] =>
  definitions.flatMap(({ body }) =>
    make
      .nodesOf(body)
      .filter(isNamed)
      .map(({ name }) => name),
  );

function merge(files: FormulaFile[], imported: FormulaFile, prefix: string): FormulaFile[] {
  const earlier = files.flatMap((file) => file.definitions);
  const known = new Set([IMPORTED_MODE, ...earlier.map(({ name }) => make.baseName(name))]);
  const used = new Set(usedNames([...earlier, ...imported.definitions]));
  const replaced = new Map(earlier.map((definition) => [definition.name, definition]));
  const definitions = imported.definitions.flatMap((definition) => {
    const base = make.baseName(definition.name);
    if (!known.has(base) && !used.has(base)) {
      const remedy = suggestion(base, [...known]) ?? "define a name that the formula files have";
      throw new FormulaError(definition, `nothing uses "${base}"; ${remedy}`);
    }
    const former = replaced.get(definition.name);
    if (!former) return [definition];
    const before = `before_${prefix}`;
    const body = make.rewrite(definition.body, (node) =>
      isNamed(node) && keyOf(node) === former.name ? { ...node, name: before + node.name } : node,
    );
    return [
      { ...definition, body },
      { ...former, name: before + former.name },
    ];
  });
  const names = new Set(imported.definitions.map(({ name }) => name));
  const kept = files.map((file) => ({
    ...file,
    definitions: file.definitions.filter(({ name }) => !names.has(name)),
  }));
  return [...kept, { ...imported, definitions }];
}

/** The definition that a node refers to, or its family's name if an index is computed. */
function keyOf(node: Expression & { name: string }): string {
  if (node.kind !== "name" || !node.indices.every(make.isInteger)) return node.name;
  const indices = node.indices.map((index) => index.value.toNumber());
  return make.indexedName(node.name, indices);
}

/** A mapping's definitions and those of the imported file that they need, under `prefix`. */
function translate(
  file: string,
  expressions: string,
  known: string[],
  prefix: string,
): FormulaFile {
  const source = readWolframFile(file);
  const mapping = findMapping(file, source, expressions);
  const own = mapping.definitions.flatMap((d) => (d.isPattern ? expandPattern(d, source) : [d]));
  const symbols = new Set([...known, ...mapping.symbols, DERIVATIVE_VARIABLE]);
  const tied = new Set(own.map(({ name }) => name));
  const theirs = qualified(source, own, symbols).filter(({ name }) => !tied.has(name));
  const all = settleBrackets([...own, ...theirs]);
  const needed = neededDefinitions(all, own.length, mapping, file);
  const rename = (name: string): string =>
    name.startsWith(SOURCE) ? prefix + name.slice(SOURCE.length) : name;
  const definitions = needed.map((definition) => ({
    ...definition,
    name: rename(definition.name),
    body: make.rewrite(definition.body, (node) =>
      isNamed(node) ? { ...node, name: rename(node.name) } : node,
    ),
  }));
  const isDifferentiated = usedNames(definitions).includes(DERIVATIVE_VARIABLE);
  return {
    definitions,
    symbols: [...mapping.symbols, ...(isDifferentiated ? [DERIVATIVE_VARIABLE] : [])],
  };
}

/** The file's definitions with `source_` before its names. One that is our symbol stays ours. */
function qualified(source: FormulaFile, own: Definition[], symbols: Set<string>): Definition[] {
  const defined = new Set([
    ...source.definitions.map(({ name }) => SOURCE + make.baseName(name)),
    ...own.map(({ name }) => make.baseName(name)),
  ]);
  // A plain renaming is carried out, so that the file may differentiate by that name.
  const renamed = new Map(
    own.flatMap(({ name, body }) =>
      body.kind === "name" && symbols.has(body.name) ? [[name, body]] : [],
    ),
  );
  return source.definitions.map((definition) => {
    const counters = make.nodesOf(definition.body).flatMap(counterOf);
    const locals = [...definition.parameters, ...counters];
    const body = make.rewrite(definition.body, (node) => {
      if (!isNamed(node) || CONSTANTS.includes(node.name) || BUILT_INS.has(node.name)) return node;
      const name = SOURCE + node.name;
      if (make.children(node).length > 0) return { ...node, name };
      if (locals.includes(node.name)) return make.name(`${node.name}'`);
      if (symbols.has(node.name) && !defined.has(name)) return node;
      return renamed.get(name) ?? make.name(name);
    });
    const lines = new Map(
      [...(definition.lines ?? [])].map(([word, line]) => [SOURCE + word, line]),
    );
    const parameters = definition.parameters.map((parameter) => `${parameter}'`);
    return { ...definition, name: SOURCE + definition.name, parameters, body, lines };
  });
}

function counterOf(node: Expression): string[] {
  const isLoop = node.kind === "call" && (node.name === "sum" || node.name === "prod");
  return isLoop && node.args[1].kind === "name" ? [node.args[1].name] : [];
}

/** Our names among the first `count` of `all`, which are the mapping's, and what they refer to. */
function neededDefinitions(
  all: Definition[],
  count: number,
  mapping: Mapping,
  file: string,
): Definition[] {
  const byKey = new Map<string, Definition[]>();
  for (const definition of all) {
    for (const key of new Set([definition.name, make.baseName(definition.name)]))
      byKey.set(key, [...(byKey.get(key) ?? []), definition]);
  }
  const own = all.slice(0, count);
  const needed = new Set(own.filter(({ name }) => !name.startsWith(SOURCE)));
  if (needed.size === 0)
    throw new FormulaError(
      { file: mapping.file, line: 1 },
      `the mapping defines none of our names; add "ourName = ${SOURCE}theirName"`,
    );
  const resolveIn = (
    definition: Definition,
    matters: (node: Expression) => boolean,
  ): Definition[] =>
    make.nodesOf(definition.body).flatMap((node) => {
      if (!isNamed(node) || !node.name.startsWith(SOURCE) || !matters(node)) return [];
      const key = keyOf(node);
      const found = byKey.get(key);
      if (found) return found;
      const theirs = key.slice(SOURCE.length);
      const cause = own.includes(definition)
        ? `${file} defines no "${theirs}"; ${suggestion(key, [...byKey.keys()]) ?? "check the name"}`
        : `unknown ${node.kind === "call" ? "function" : "name"} "${theirs}"; say in ${mapping.file} what it is, as "${key}${node.kind === "call" ? "(...)" : ""} = ..."`;
      throw new FormulaError(locate(definition, node.name), cause);
    });
  for (const definition of needed)
    for (const next of resolveIn(definition, () => true)) needed.add(next);
  // Wolfram's own functions start with a capital. One that we lack is refused wherever it stands.
  const isForeign = (node: Expression): boolean =>
    node.kind === "call" && /^[A-Z]/.test(node.name.slice(SOURCE.length));
  for (const definition of all) resolveIn(definition, isForeign);
  return [...needed];
}
