import { FormulaError } from "../errors.ts";
import * as make from "../expression.ts";
import type { Definition, Expression } from "../expression.ts";
import type { WolframFile } from "../wolfram/read.ts";
import { SOURCE } from "./find.ts";

/** `f[l, m] = source_g[l, m]` as one definition for each g[l, m] of the imported file. */
export function expandPattern(pattern: Definition, source: WolframFile): Definition[] {
  const { name, parameters, body } = pattern;
  const indexNames = (node: Expression): string =>
    String(make.children(node).map((index) => (index.kind === "name" ? index.name : "?")));
  const family = make
    .namedIn(body)
    .find((node) => node.name.startsWith(SOURCE) && indexNames(node) === String(parameters));
  const shape = `[${parameters.join(", ")}]`;
  if (!family)
    throw new FormulaError(pattern, `${name}${shape} needs a ${SOURCE}NAME${shape} to range over`);
  for (const [member, fault] of source.unread)
    if (SOURCE + make.baseName(member) === family.name) throw fault;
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
