import { FormulaError, InputError } from "../errors.ts";
import * as make from "../expression.ts";
import type { Definition, Expression, FormulaFile, Named } from "../expression.ts";
import { isFormulaFile } from "../files.ts";
import { isBuiltIn, locate } from "../formulas.ts";
import { LIBRARY } from "../library.ts";
import { suggestion } from "../suggestion.ts";
import { settleBrackets } from "../wolfram/brackets.ts";
import { mayBeWolframs } from "../wolfram/names.ts";
import { type WolframFile, faultOf, readWolframFile } from "../wolfram/read.ts";
import { DERIVATIVE_VARIABLE } from "../wolfram/write.ts";
import { type Mapping, SOURCE, findMapping } from "./find.ts";
import { expandPattern } from "./pattern.ts";

/**
 * What the mapping of `file` defines, and as much of the file as that needs, under `source_`.
 * `known` lists symbols beside those that the mapping declares.
 */
export function translate(file: string, expressions: string, known: string[]): FormulaFile {
  if (isFormulaFile(file))
    throw new InputError(`${file} is a formula file; import the Wolfram file that it maps`);
  const [mapping, source] = mappingAndSource(file, expressions);
  const own = mapping.definitions.flatMap((d) => (d.isPattern ? expandPattern(d, source) : [d]));
  if (own.every(({ name }) => name.startsWith(SOURCE))) {
    const remedy = `add a line like "ourName = ${SOURCE}${source.definitions[0].name}"`;
    throw new InputError(`${mapping.file}: it defines none of our names; ${remedy}`);
  }
  const variables = source.symbols.filter((name) => name.startsWith(DERIVATIVE_VARIABLE));
  const tied = new Set(own.map(({ name }) => name));
  const symbols = new Set([...known, ...mapping.symbols, ...variables]);
  const theirs = qualified(source, own, symbols).filter(({ name }) => !tied.has(name));
  const definitions = needed(settleBrackets([...own, ...theirs]), source, file, mapping.file);
  return { definitions, symbols: [...mapping.symbols, ...variables] };
}

/** A mapping that replaces some of the file's values or functions changes how the file is read. */
function mappingAndSource(file: string, expressions: string): [Mapping, WolframFile] {
  const source = readWolframFile(file);
  const mapping = findMapping(file, source, expressions);
  const offered = [...source.definitions.map(({ name }) => name), ...source.unread.keys()];
  const families = new Set(offered.map(make.baseName));
  const replaced = mapping.definitions
    .filter(({ name }) => name.startsWith(SOURCE))
    .map(({ name }) => name.slice(SOURCE.length))
    .filter((name) => !source.symbols.includes(name));
  const matters = (name: string): boolean =>
    families.has(make.baseName(name)) || mayBeWolframs(name) || source.unread.size > 0;
  return [mapping, replaced.some(matters) ? readWolframFile(file, new Set(replaced)) : source];
}

/** The file's definitions with `source_` before its names. One that is our symbol stays ours. */
function qualified(source: WolframFile, own: Definition[], symbols: Set<string>): Definition[] {
  const defined = new Set([
    ...source.definitions.map(({ name }) => SOURCE + make.baseName(name)),
    ...[...source.unread.keys()].map((name) => SOURCE + make.baseName(name)),
    ...own.map(({ name }) => make.baseName(name)),
  ]);
  // A plain renaming is carried out, so that the file may differentiate by that name.
  const renamings = own.filter(({ body }) => body.kind === "name" && symbols.has(body.name));
  const renamed = new Map(renamings.map(({ name, body }) => [name, body]));
  // The prime keeps a parameter from hiding a symbol that a renaming brings in.
  const local = (name: string): string => `${name}'`;
  return source.definitions.map(({ name, parameters, body, lines = new Map(), ...where }) => {
    const locals = [...parameters, ...make.nodesOf(body).flatMap(make.counterOf)];
    const qualify = (node: Expression): Expression => {
      if (!make.isNamed(node) || isBuiltIn(node.name)) return node;
      const name = SOURCE + node.name;
      if (node.kind === "call" && LIBRARY.has(node.name) && !defined.has(name)) return node;
      if (make.children(node).length > 0) return { ...node, name };
      if (locals.includes(node.name)) return make.name(local(node.name));
      if (symbols.has(node.name) && !defined.has(name)) return node;
      return renamed.get(name) ?? make.name(name);
    };
    return {
      ...where,
      name: SOURCE + name,
      parameters: parameters.map(local),
      body: make.rewrite(body, qualify),
      lines: new Map([...lines].map(([word, line]) => [SOURCE + word, line])),
    };
  });
}

/** The definitions of our names, and all that they refer to. */
function needed(
  all: Definition[],
  source: WolframFile,
  file: string,
  mappingFile: string,
): Definition[] {
  const byKey = new Map<string, Definition[]>();
  for (const definition of all) {
    for (const key of new Set([definition.name, make.baseName(definition.name)]))
      if (!byKey.get(key)?.push(definition)) byKey.set(key, [definition]);
  }
  const refuse = (user: Definition, node: Named): never => {
    const key = make.keyOf(node);
    const theirs = key.slice(SOURCE.length);
    const fault = faultOf(source, theirs);
    if (fault) throw fault;
    const [kind, head] = node.kind === "call" ? ["function", `${key}(...)`] : ["name", key];
    const cause =
      user.file === mappingFile
        ? `${file} defines no "${theirs}"; ${suggestion(key, [...byKey.keys()]) ?? "check the name"}`
        : `unknown ${kind} "${theirs}"; say what it is in ${mappingFile}, as "${head} = ..."`;
    throw new FormulaError(locate(user, node.name), cause);
  };
  const references = ({ body }: Definition): Named[] =>
    make.namedIn(body).filter(({ name }) => name.startsWith(SOURCE));

  const found = new Set(all.filter(({ name }) => !name.startsWith(SOURCE)));
  const followed = new Set<string>();
  for (const definition of found) {
    for (const node of references(definition)) {
      const key = make.keyOf(node);
      if (followed.has(key)) continue;
      followed.add(key);
      for (const next of byKey.get(key) ?? refuse(definition, node)) found.add(next);
    }
  }
  return [...found];
}
