// The slips of a typist: one sign, number or name of a formula at a time.
import { createHash } from "node:crypto";
import { relative } from "node:path";
import { rational } from "../../../generator/algebra/rational.ts";
import { defaultExpressions } from "../../../generator/paths.ts";
import * as make from "../../../generator/syntax/expression.ts";
import type { Definition, Expression } from "../../../generator/syntax/expression.ts";
import { printText } from "../../../generator/syntax/print/text.ts";

export interface Mutant {
  definition: Definition;
  file: string;
  /** The same from run to run, and from 0 to 1. A seeded share is those below it. */
  lot(seed: number): number;
  body(): Expression;
  about(): string;
}

type Change = [from: Expression, to: Expression];

const LOOKALIKES = [
  ["chi1", "chi2"],
  ["chiS", "chiA"],
  ["X1", "X2"],
  ["aPlus", "aMinus"],
];

/** A short number gains one in its numerator, and a long one a hundredth of itself. */
function otherNumber(value): Expression {
  const isShort = value.num < 100n && value.num > -100n;
  return make.number(isShort ? value.add(rational(1, value.den)) : value.mul(rational(101, 100)));
}

function otherName(name: string, others: string[]): Expression {
  const pair = LOOKALIKES.find(
    (names) => names.includes(name) && names.every((one) => others.includes(one)),
  );
  const next = others[(others.indexOf(name) + 1) % others.length];
  return make.name(
    pair?.find((one) => one !== name) ?? (next !== name ? next : name === "nu" ? "delta" : "nu"),
  );
}

function changesIn({ body }: Definition): Change[] {
  const isPlain = (node) => node.kind === "name" && node.indices.length === 0;
  const names = [
    ...new Set(
      make
        .namedIn(body)
        .filter(isPlain)
        .map(({ name }) => name),
    ),
  ];
  const visit = (node: Expression, parent?: Expression): Change[] => {
    if (node.kind === "name") return isPlain(node) ? [[node, otherName(node.name, names)]] : [];
    // A minus sign and a division are written with -1, which nobody types.
    if (node.kind === "number")
      return node.value.equals(-1) && parent ? [] : [[node, otherNumber(node.value)]];
    const terms = node.kind === "sum" ? node.terms : [];
    const signs = terms.map((term): Change => [term, make.negative(term)]);
    return [...signs, ...make.children(node).flatMap((child) => visit(child, node))];
  };
  const isNegative = body.kind === "product" && `${body.factors[0]["value"]}`.startsWith("-");
  return [...(isNegative ? [[body, make.negative(body)] as Change] : []), ...visit(body)];
}

function replaced(node: Expression, [from, to]: Change): Expression {
  if (node === from) return to;
  const within = (parts) => parts.map((part) => replaced(part, [from, to]));
  if (node.kind === "sum") return { ...node, terms: within(node.terms) };
  if (node.kind === "product") return { ...node, factors: within(node.factors) };
  if (node.kind === "call") return { ...node, args: within(node.args) };
  if (node.kind !== "power") return node;
  const [base, exponent] = within([node.base, node.exponent]);
  return { ...node, base, exponent };
}

export function mutantsOf(definition: Definition): Mutant[] {
  const file = relative(defaultExpressions, definition.file);
  const { name, line } = definition;
  return changesIn(definition).map((change, k) => ({
    definition,
    file,
    lot: (seed) =>
      createHash("md5").update(`${seed} ${file} ${name} ${k}`).digest().readUInt32BE() / 2 ** 32,
    body: () => replaced(definition.body, change),
    about() {
      const [from, to] = change.map((node) => printText(node).slice(0, 40));
      return `${file}:${line}: in ${name}, ${from} -> ${to}`;
    },
  }));
}
