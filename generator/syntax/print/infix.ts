import { builders } from "prettier/doc";
import * as make from "../expression.ts";
import type { Expression } from "../expression.ts";
import { type Doc, type Fraction, bracketed, isAtom } from "./layout.ts";
import { isLongSum, isSquareRoot, layOutSum } from "./layout.ts";

/** How the formula language and Wolfram's differ. Their operators are the same. */
export interface Dialect {
  name(name: string): string;
  /** A function, `sqrt` among them, of its laid-out arguments. */
  call(name: string, args: Doc[]): Doc;
  indexSeparator: string;
  signs: "leading" | "trailing";
}

export const commaList = (items: Doc[]): Doc => builders.join([",", builders.line], items);

export function layOutInfix(expression: Expression, dialect: Dialect): Doc {
  const whole = (node: Expression): Doc => layOutSum(node, term, dialect.signs);
  const enclosed = (node: Expression): Doc => bracketed("(", whole(node), ")");
  const operand = (node: Expression): Doc => (isAtom(node) ? factor(node) : enclosed(node));

  function term({ above, below }: Fraction): Doc {
    const product = (list: Expression[]): Doc => builders.join("*", list.map(factor));
    if (below.length === 0) return above.length > 0 ? product(above) : "1";
    const top = above.filter((node) => !isLongSum(node));
    const bottom = below.length > 1 ? ["(", product(below), ")"] : product(below);
    const beside = above.filter(isLongSum).map((node) => ["*", factor(node)]);
    return [top.length > 0 ? product(top) : "1", "/", bottom, beside];
  }

  function factor(node: Expression): Doc {
    if (node.kind === "number" && isAtom(node)) return String(node.value);
    if (node.kind === "call") return dialect.call(node.name, node.args.map(whole));
    if (node.kind === "name") {
      const indices = builders.join(dialect.indexSeparator, node.indices.map(whole));
      return [dialect.name(node.name), indices.length > 0 ? ["[", indices, "]"] : ""];
    }
    if (node.kind !== "power") return enclosed(node);
    if (isSquareRoot(node)) return dialect.call("sqrt", [whole(node.base)]);
    return [operand(node.base), "^", operand(node.exponent)];
  }

  return whole(expression);
}

/** What is printed of a definition. `name` may hold indices, as in `rho[2,2]`. */
export interface Printable {
  name: string;
  parameters?: string[];
  body: Expression;
}

/** The left side of a definition, as an expression. */
export function headOf(
  { name, parameters = [] }: Omit<Printable, "body">,
  suffix: string = "",
): Expression {
  if (parameters.length === 0)
    return make.name(make.baseName(name), make.indicesOf(name).map(make.number));
  return make.call(
    name,
    parameters.map((parameter) => make.name(parameter + suffix)),
  );
}

/** `head = body` on one line if it fits, and else with the body indented below. */
export function layOutDefinition(head: Doc, sign: string, body: Expression, text: Doc): Doc {
  return [
    head,
    ` ${sign}`,
    body.kind === "sum" ? [builders.line, text] : [" ", builders.dedent(text)],
  ];
}
