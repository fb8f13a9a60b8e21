import { FormulaError } from "../errors.ts";
import * as make from "../expression.ts";
import type { Definition, FormulaFile } from "../expression.ts";
import { readSourceText } from "../files.ts";
import { CONSTANTS } from "../formulas.ts";
import { settleBrackets } from "./brackets.ts";
import { openBudget } from "./budget.ts";
import { Offer } from "./offer.ts";
import { Parser } from "./parser.ts";
import { Reducer } from "./reduce.ts";
import { run } from "./run.ts";

export { BARE_NAME } from "./offer.ts";

export interface WolframFile extends FormulaFile {
  /** Why each other name has no formula. A statement with no name is under `line N`. */
  unread: ReadonlyMap<string, FormulaError>;
}

/**
 * Reads Wolfram-language text. It is rewritten, never executed. `\[Chi]1` becomes `chi1`, and the
 * names that the text leaves undefined are its symbols. `replaced` are those that a mapping defines.
 */
export function parseWolfram(
  text: string,
  file: string,
  replaced: ReadonlySet<string> = new Set(),
): WolframFile {
  openBudget(file, text.length);
  const reducer = new Reducer(replaced);
  const { result, skipped } = run(new Parser(text, file).statements(), reducer);
  const { definitions, unread } = new Offer(reducer, file, result).written();
  for (const { cause, line } of skipped)
    unread.set(`line ${line}`, new FormulaError({ file, line }, cause));
  if (definitions.length === 0 && unread.size > 0) throw [...unread.values()][0];
  const settled = settleBrackets(definitions);
  return { definitions: settled, symbols: freeNames(settled), unread };
}

export function readWolframFile(file: string, replaced?: ReadonlySet<string>): WolframFile {
  return parseWolfram(readSourceText(file), file, replaced);
}

/** Why `key`, such as `h[2,2]`, or its whole family is not read. */
export const faultOf = ({ unread }: WolframFile, key: string): FormulaError | undefined =>
  unread.get(key) ?? unread.get(make.baseName(key));

function freeNames(definitions: Definition[]): string[] {
  const free = new Set<string>();
  for (const { body, parameters } of definitions) {
    const nodes = make.nodesOf(body);
    const locals = new Set([...parameters, ...nodes.flatMap(make.counterOf)]);
    for (const node of nodes)
      if (node.kind === "name" && node.indices.length === 0 && !locals.has(node.name))
        free.add(node.name);
  }
  for (const name of [...CONSTANTS, ...definitions.map((d) => d.name)]) free.delete(name);
  return [...free];
}
