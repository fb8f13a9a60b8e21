import { existsSync } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import { FormulaError, InputError } from "./errors.ts";
import * as make from "./expression.ts";
import type { Definition, Expression, FormulaFile } from "./expression.ts";
import { listFormulaFiles, readFormulaFile } from "./files.ts";
import { BARE_NAME } from "./wolfram/read.ts";

/** In a mapping, `source_L` is the imported file's `L`. */
export const SOURCE = "source_";

export interface Mapping extends FormulaFile {
  file: string;
}

export type Named = Expression & { kind: "name" | "call" };
export const isNamed = (node: Expression): node is Named =>
  node.kind === "name" || node.kind === "call";

/** For `NAME.m`: `NAME.math` beside it or in imports/, or else the one there that fits its names. */
export function findMapping(file: string, source: FormulaFile, expressions: string): Mapping {
  const read = (path: string): Mapping => ({ ...readFormulaFile(path), file: path });
  const folder = join(expressions, "imports");
  const [beside, shipped] = [dirname(file), folder].map((at) =>
    join(at, `${parse(file).name}.math`),
  );
  if (beside === join(file)) throw new InputError(`${file}: this is a mapping; import its .m file`);
  const named = [beside, shipped].find((path) => existsSync(path));
  if (named) return read(named);

  const defined = new Set(source.definitions.map(({ name }) => make.baseName(name)));
  defined.delete(BARE_NAME);
  const fits = (mapping: Mapping): boolean => {
    const needed = neededNames(mapping);
    return needed.length > 0 && needed.every((name) => defined.has(name));
  };
  const fitting = (existsSync(folder) ? listFormulaFiles(folder) : []).map(read).filter(fits);
  if (fitting.length === 1) return fitting[0];
  const names = [...new Set(source.definitions.map(({ name }) => make.baseName(name)))];
  if (names.length === 0) throw new InputError(`${file}: it defines nothing; check the file`);
  const cause =
    fitting.length > 1
      ? `several mappings fit it (${fitting.map((mapping) => basename(mapping.file)).join(", ")})`
      : `no mapping in ${folder} fits its names (${names.slice(0, 8).join(", ")})`;
  const example = `ourName = ${SOURCE}${source.definitions[0].name}`;
  throw new InputError(`${file}: ${cause}; write ${beside}, with lines like "${example}"`);
}

/** The names that a mapping expects the imported file to define. */
function neededNames({ definitions }: FormulaFile): string[] {
  const own = new Set(definitions.map(({ name }) => make.baseName(name)));
  return definitions
    .flatMap(({ body }) => make.nodesOf(body).filter(isNamed))
    .filter(({ name }) => name.startsWith(SOURCE) && !own.has(name))
    .map(({ name }) => name.slice(SOURCE.length));
}

/** `f[l, m] = source_g[l, m]` as one definition for each g[l, m] of the imported file. */
export function expandPattern(pattern: Definition, source: FormulaFile): Definition[] {
  const { name, parameters, body } = pattern;
  const indexNames = (node: Expression): string =>
    String(make.children(node).map((index) => (index.kind === "name" ? index.name : "?")));
  const family = make
    .nodesOf(body)
    .filter(isNamed)
    .find((node) => node.name.startsWith(SOURCE) && indexNames(node) === String(parameters));
  const shape = `[${parameters.join(", ")}]`;
  if (!family)
    throw new FormulaError(pattern, `${name}${shape} needs a ${SOURCE}NAME${shape} to range over`);
  const members = source.definitions
    .filter((member) => SOURCE + make.baseName(member.name) === family.name)
    .map((member) => make.indicesOf(member.name))
    .filter((indices) => indices.length === parameters.length);
  if (members.length === 0) {
    const missing = family.name.slice(SOURCE.length) + shape;
    throw new FormulaError(pattern, `the imported file defines no ${missing}; check the name`);
  }
  return members.map((indices) => ({
    ...pattern,
    name: make.indexedName(name, indices),
    parameters: [],
    isPattern: false,
    body: make.rewrite(body, (node) => {
      const k = node.kind === "name" ? parameters.indexOf(node.name) : -1;
      return k < 0 ? node : make.number(indices[k]);
    }),
  }));
}
