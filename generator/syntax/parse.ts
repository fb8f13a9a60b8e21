import type { MathJsInstance, MathNode } from "mathjs";
import type * as mathjs from "mathjs";
import { Rational, rational } from "../algebra/rational.ts";
import { FormulaError } from "./errors.ts";
import * as make from "./expression.ts";
import type { Definition, Expression, FormulaFile, Location } from "./expression.ts";
import { createMathjs } from "./mathjs.ts";
import { type Statement, splitStatements } from "./statements.ts";
import { plainNotation } from "./text.ts";

let math: MathJsInstance | undefined;

/** Reads the text of a formula file. It is parsed, never executed. */
export function parseFormulas(text: string, file: string): FormulaFile {
  const result: FormulaFile = { definitions: [], symbols: [] };
  for (const statement of splitStatements(plainNotation(text), file)) {
    const { line, text } = statement;
    const [, head, body] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
    const target = toExpression(parseNode(head ?? text, statement), statement);
    if (body === undefined && target.kind === "call" && target.name === "symbols") {
      for (const symbol of plainNames(target.args, statement)) result.symbols.push(symbol);
    } else if (body === undefined) {
      const remedy = "write `name = formula`, and indent the lines that continue a formula";
      throw new FormulaError(statement, `this line defines nothing; ${remedy}`);
    } else {
      // The blanks keep the offsets of mathjs's errors true to the statement.
      const node = parseNode(" ".repeat(head.length + 1) + body, statement);
      const definition = { ...defined(target, statement), body: toExpression(node, statement) };
      result.definitions.push({ ...definition, file, line, text });
    }
  }
  return result;
}

/** Reads one formula, such as `2*rho[2,2]`. */
export function parseExpression(text: string, file: string = "formula"): Expression {
  return parseFormulas(`formula = ${text.replaceAll("\n", "\n ")}`, file).definitions[0].body;
}

function defined(
  target: Expression,
  where: Location,
): Pick<Definition, "name" | "parameters" | "isPattern"> {
  if (target.kind === "call")
    return { name: target.name, parameters: plainNames(target.args, where) };
  if (target.kind === "name") {
    const indices = target.indices.map((n) => (n.kind === "number" ? n.value.toNumber() : NaN));
    if (indices.every(Number.isInteger))
      return { name: make.indexedName(target.name, indices), parameters: [] };
    if (target.indices.every((index) => index.kind === "name"))
      return { name: target.name, parameters: plainNames(target.indices, where), isPattern: true };
  }
  throw new FormulaError(where, "the left side must be like `f`, `f[2,2]` or `f(l, m)`");
}

function plainNames(list: Expression[], where: Location): string[] {
  return list.map((item) => {
    if (item.kind === "name" && item.indices.length === 0) return item.name;
    throw new FormulaError(where, "this list may hold only plain names");
  });
}

function parseNode(source: string, statement: Statement): MathNode {
  math ??= createMathjs({ number: "Fraction" });
  if (source.trim() === "") throw new FormulaError(statement, "one side of `=` is empty");
  try {
    return math.parse(source.replaceAll("\n", " "));
  } catch (error) {
    const { message, char = 1 } = error as Error & { char?: number };
    const line = statement.line + statement.text.slice(0, char - 1).split("\n").length - 1;
    throw new FormulaError({ ...statement, line }, message.replace(/ \(char \d+\)$/, ""));
  }
}

function toExpression(node: MathNode, where: Location): Expression {
  const convert = (child: MathNode): Expression => toExpression(child, where);
  switch (node.type) {
    case "ConstantNode": {
      const value: unknown = (node as mathjs.ConstantNode).value;
      if (math?.isFraction(value))
        return make.number(new Rational(BigInt(value.s) * value.n, value.d));
      break;
    }
    case "SymbolNode":
      return make.name((node as mathjs.SymbolNode).name);
    case "ParenthesisNode":
      return convert((node as mathjs.ParenthesisNode).content);
    case "AccessorNode": {
      const { object, index } = node as mathjs.AccessorNode;
      if (object.type !== "SymbolNode") break;
      return make.name((object as mathjs.SymbolNode).name, index.dimensions.map(convert));
    }
    case "FunctionNode": {
      const { fn, args } = node as mathjs.FunctionNode;
      if (fn.type !== "SymbolNode") break;
      if (fn.name === "sqrt" && args.length === 1)
        return make.power(convert(args[0]), make.number(rational(1, 2)));
      return make.call(fn.name, args.map(convert));
    }
    case "OperatorNode": {
      const { op, args } = node as mathjs.OperatorNode;
      if (args.length === 1 && op === "+") return convert(args[0]);
      if (args.length === 1 && op === "-") return make.negative(convert(args[0]));
      if (op === "^") return make.power(convert(args[0]), convert(args[1]));
      if (op === "+" || op === "-") return make.sum(chain(node, "+", "-", make.negative, convert));
      if (op === "*" || op === "/")
        return make.product(chain(node, "*", "/", make.reciprocal, convert));
    }
  }
  const allowed = "use numbers, names, + - * / ^ and functions";
  throw new FormulaError(where, `"${node.toString().slice(0, 40)}" is no formula; ${allowed}`);
}

/** The operands of a + b - c or a * b / c, found by a loop: a sum may have thousands of terms. */
function chain(
  node: MathNode,
  operator: string,
  inverse: string,
  invert: (operand: Expression) => Expression,
  convert: (node: MathNode) => Expression,
): Expression[] {
  const operands: Expression[] = [];
  for (;;) {
    const { op, args } = node as mathjs.OperatorNode;
    if ((op !== operator && op !== inverse) || args.length !== 2) break;
    operands.push(op === inverse ? invert(convert(args[1])) : convert(args[1]));
    node = args[0];
  }
  return [convert(node), ...operands.reverse()];
}
