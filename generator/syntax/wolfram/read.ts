import { FormulaError } from "../errors.ts";
import * as make from "../expression.ts";
import type { Definition, Expression, FormulaFile } from "../expression.ts";
import { readSourceText } from "../files.ts";
import { CONSTANTS } from "../formulas.ts";
import { plainNotation } from "../text.ts";
import { Parser } from "./parser.ts";
import { unexpected } from "./tokens.ts";

/** The name under which a bare expression is defined. */
export const BARE_NAME = "result";

/**
 * Reads Wolfram-language text. It is parsed, never executed. `\[Chi]1` becomes `chi1`, and the
 * names that the text leaves undefined are its symbols.
 */
export function parseWolfram(text: string, file: string): FormulaFile {
  const unescaped = text.replace(/\\:(?!00)([\da-f]{4})/gi, (_, code) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  const parser = new Parser(
    plainNotation(unescaped, (letter) => letter.wolfram),
    file,
  );
  const definitions = new Map<string, Definition>();
  for (let isClosed = true; parser.token.kind !== "end";) {
    const { line, text: first } = parser.token;
    const definition = statement(parser, file);
    if (definition) {
      const { name } = definition;
      const earlier = definitions.get(name);
      // Mathematica would silently drop such a line from the formula before it.
      if (!isClosed && name === BARE_NAME && first !== BARE_NAME) parser.refuse(LOOSE_LINE, line);
      if (earlier)
        parser.refuse(`"${name}" is defined twice, first on line ${earlier.line}; keep one`, line);
      definitions.set(name, definition);
    }
    isClosed = parser.accept(";");
    if (!isClosed && !parser.token.startsLine) parser.refuse();
  }
  const settled = settleBrackets([...definitions.values()]);
  return { definitions: settled, symbols: freeNames(settled) };
}

export function readWolframFile(file: string): FormulaFile {
  return parseWolfram(readSourceText(file), file);
}

const LOOSE_LINE =
  "this line does not continue the formula before it; end the line before with an operator or with ;";

function statement(parser: Parser, file: string): Definition | undefined {
  const lines = (parser.lines = new Map<string, number>());
  const where = { file, line: parser.token.line, lines };
  const left = parser.expression();
  if (left.kind === "call" && left.name === "Clear") return undefined;
  const isAssigned = parser.accept("=") || parser.accept(":=");
  const head = isAssigned ? defined(left) : { name: BARE_NAME, parameters: [] };
  if (!head) parser.refuse("the left side must be like f, f[2, 2] or f[x_, y_]", where.line);
  const body = isAssigned ? parser.expression() : left;
  if (make.nodesOf(body).some((node) => parameterOf(node) !== undefined))
    parser.refuse(unexpected({ ...parser.token, kind: "mark", text: "_" }), where.line);
  return { ...where, ...head, body };
}

function parameterOf(node: Expression): string | undefined {
  const [inner] = node.kind === "call" && node.name === "_" ? node.args : [];
  return inner?.kind === "name" ? inner.name : undefined;
}

function defined(left: Expression): { name: string; parameters: string[] } | undefined {
  if (left.kind !== "name" || CONSTANTS.includes(left.name)) return undefined;
  if (left.indices.every(make.isInteger)) {
    const indices = left.indices.map((index) => index.value.toNumber());
    return { name: make.indexedName(left.name, indices), parameters: [] };
  }
  const parameters = left.indices.map(parameterOf);
  return parameters.every((name) => name !== undefined)
    ? { name: left.name, parameters }
    : undefined;
}

/**
 * Wolfram writes indices and arguments alike. f[...] is a call where `definitions` has a function
 * f, and where f is unknown and its brackets hold more than whole numbers.
 */
export function settleBrackets(definitions: Definition[]): Definition[] {
  const indexed = definitions.filter(({ name }) => name !== make.baseName(name));
  const families = new Set(indexed.map(({ name }) => make.baseName(name)));
  const functions = new Set(definitions.filter((d) => d.parameters.length > 0).map((d) => d.name));
  for (const definition of indexed) {
    if (functions.has(make.baseName(definition.name)))
      throw new FormulaError(
        definition,
        `"${definition.name}" is also defined by a pattern; keep one`,
      );
  }
  const settle = (node: Expression): Expression => {
    if (node.kind === "call" && families.has(node.name)) return make.name(node.name, node.args);
    if (node.kind !== "name" || node.indices.length === 0 || families.has(node.name)) return node;
    const isCall = functions.has(node.name) || !node.indices.every(make.isInteger);
    return isCall ? make.call(node.name, node.indices) : node;
  };
  return definitions.map((d) => ({ ...d, body: make.rewrite(d.body, settle) }));
}

function freeNames(definitions: Definition[]): string[] {
  const free = new Set<string>();
  for (const { body, parameters } of definitions) {
    for (const node of make.nodesOf(body)) {
      if (node.kind === "name" && node.indices.length === 0 && !parameters.includes(node.name))
        free.add(node.name);
    }
  }
  for (const name of [...CONSTANTS, ...definitions.map((d) => d.name)]) free.delete(name);
  return [...free];
}
