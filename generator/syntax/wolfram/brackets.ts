import { FormulaError } from "../errors.ts";
import * as make from "../expression.ts";
import type { Definition, Expression } from "../expression.ts";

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
