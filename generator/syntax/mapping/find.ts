import { existsSync } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import { InputError } from "../errors.ts";
import { type FormulaFile, baseName, namedIn } from "../expression.ts";
import { listFormulaFiles, readFormulaFile } from "../files.ts";
import { BARE_NAME } from "../wolfram/read.ts";

/** In a mapping, `source_L` is the imported file's `L`. */
export const SOURCE = "source_";

export interface Mapping extends FormulaFile {
  file: string;
}

const definedNames = ({ definitions }: FormulaFile): Set<string> =>
  new Set(definitions.map(({ name }) => baseName(name)));

/** For `NAME.m`: `NAME.math` beside it or in imports/, or else the one there that fits its names. */
export function findMapping(file: string, source: FormulaFile, expressions: string): Mapping {
  const offered = definedNames(source);
  if (offered.size === 0) throw new InputError(`${file}: it defines nothing; check the file`);
  const read = (path: string): Mapping => ({ ...readFormulaFile(path), file: path });
  const folder = join(expressions, "imports");
  const namesakes = [dirname(file), folder].map((place) => join(place, `${parse(file).name}.math`));
  const namesake = namesakes.find((path) => existsSync(path));
  if (namesake) return read(namesake);

  const candidates = existsSync(folder) ? listFormulaFiles(folder).map(read) : [];
  const fitting = candidates.filter((mapping) => fits(mapping, offered));
  if (fitting.length === 1) return fitting[0];
  const cause =
    fitting.length > 1
      ? `several mappings fit it (${fitting.map((mapping) => basename(mapping.file)).join(", ")})`
      : `no mapping in ${folder} fits its names (${[...offered].slice(0, 8).join(", ")})`;
  const example = `ourName = ${SOURCE}${source.definitions[0].name}`;
  throw new InputError(`${file}: ${cause}; write ${namesakes[0]}, with lines like "${example}"`);
}

/** Whether a file has all that a mapping takes. A bare expression has no name to know it by. */
function fits(mapping: Mapping, offered: Set<string>): boolean {
  const own = definedNames(mapping);
  const taken = mapping.definitions
    .flatMap(({ body }) => namedIn(body))
    .filter(({ name }) => name.startsWith(SOURCE) && !own.has(name))
    .map(({ name }) => name.slice(SOURCE.length));
  return taken.length > 0 && taken.every((name) => name !== BARE_NAME && offered.has(name));
}
