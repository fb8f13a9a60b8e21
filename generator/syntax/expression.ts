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
export const negative = (operand: Expression): Expression => product([number(-1), operand]);
export const reciprocal = (operand: Expression): Expression => power(operand, number(-1));

/** The key of an indexed name, such as `rho[2,2]`. */
export function indexedName(base: string, indices: readonly number[]): string {
  return indices.length > 0 ? `${base}[${indices.join(",")}]` : base;
}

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
