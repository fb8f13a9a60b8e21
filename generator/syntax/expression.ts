import { type Rational, type RationalLike, rational } from "../algebra/rational.ts";

/** A formula as a tree. a - b is a + (-1) b, a/b is a b^-1, and sqrt(a) is a^(1/2). */
export type Expression =
  | { kind: "number"; value: Rational }
  | { kind: "name"; name: string; indices: Expression[] }
  | { kind: "call"; name: string; args: Expression[] }
  | { kind: "sum"; terms: Expression[] }
  | { kind: "product"; factors: Expression[] }
  | { kind: "power"; base: Expression; exponent: Expression };

export interface Location {
  file: string;
  line: number;
}

/** `name = body`, `name[2,2] = body` (the indices are part of `name`) or `name(a, b) = body`. */
export interface Definition extends Location {
  name: string;
  parameters: string[];
  body: Expression;
  /** The statement as typed, to find the line of a fault within it. */
  text?: string;
  /** In place of `text`: the line on which each name first stands. */
  lines?: ReadonlyMap<string, number>;
  /** `name[l, m] = body`, which in a mapping stands for every l and m of the imported file. */
  isPattern?: boolean;
  /** For a series: the first power that it leaves out, such as x^2 for 1 + x + O[x]^2. */
  remainder?: Expression;
}

/** What one file holds: its definitions, and the symbols that it declares to be free. */
export interface FormulaFile {
  definitions: Definition[];
  symbols: string[];
}

export const number = (value: RationalLike): Expression => ({
  kind: "number",
  value: rational(value),
});
export const name = (name: string, indices: Expression[] = []): Expression => ({
  kind: "name",
  name,
  indices,
});
export const call = (name: string, args: Expression[]): Expression => ({
  kind: "call",
  name,
  args,
});
export const sum = (terms: Expression[]): Expression =>
  terms.length > 1 ? { kind: "sum", terms } : (terms[0] ?? number(0));
export const product = (factors: Expression[]): Expression =>
  factors.length > 1 ? { kind: "product", factors } : (factors[0] ?? number(1));
export const power = (base: Expression, exponent: Expression): Expression => ({
  kind: "power",
  base,
  exponent,
});
export const negative = (operand: Expression): Expression =>
  operand.kind === "number" ? number(operand.value.neg()) : product([number(-1), operand]);
export const reciprocal = (operand: Expression): Expression => power(operand, number(-1));

/** The key of an indexed name, such as `rho[2,2]`. */
export function indexedName(base: string, indices: readonly number[]): string {
  return indices.length > 0 ? `${base}[${indices.join(",")}]` : base;
}

/** `rho` for `rho[2,2]`. */
export const baseName = (key: string): string => key.replace(/\[.*/, "");

/** [2, 2] for `rho[2,2]`. */
export const indicesOf = (key: string): number[] =>
  /\[(.*)\]/.exec(key)?.[1].split(",").map(Number) ?? [];

export type Named = Expression & { kind: "name" | "call" };
export const isNamed = (node: Expression): node is Named =>
  node.kind === "name" || node.kind === "call";

export const isInteger = (node: Expression): node is Expression & { kind: "number" } =>
  node.kind === "number" && node.value.isInteger();

export function children(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "number":
      return [];
    case "name":
      return expression.indices;
    case "call":
      return expression.args;
    case "sum":
      return expression.terms;
    case "product":
      return expression.factors;
    case "power":
      return [expression.base, expression.exponent];
  }
}

/** Every node of a tree, each before its children. */
export function nodesOf(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  for (const child of children(expression)) nodesOf(child, found);
  return found;
}

/** The names and calls in a tree. */
export const namedIn = (expression: Expression): Named[] => nodesOf(expression).filter(isNamed);

/** The counter that a `sum` or `prod` declares. */
export function counterOf(node: Expression): string[] {
  const isLoop = node.kind === "call" && (node.name === "sum" || node.name === "prod");
  return isLoop && node.args[1]?.kind === "name" ? [node.args[1].name] : [];
}

/** The definition that a node refers to, or its family's name if an index is computed. */
export function keyOf(node: Named): string {
  if (node.kind === "call" || !node.indices.every(isInteger)) return node.name;
  return indexedName(
    node.name,
    node.indices.map((index) => Number(index.value.num)),
  );
}

/** Rebuilds a tree from its leaves up, passing each node through `change`. */
export function rewrite(node: Expression, change: (node: Expression) => Expression): Expression {
  const parts = children(node).map((child) => rewrite(child, change));
  switch (node.kind) {
    case "number":
      return change(node);
    case "name":
      return change(name(node.name, parts));
    case "call":
      return change(call(node.name, parts));
    case "sum":
      return change(sum(parts));
    case "product":
      return change(product(parts));
    case "power":
      return change(power(parts[0], parts[1]));
  }
}
