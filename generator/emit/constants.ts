import type { BigNumber } from "mathjs";
import { type Node, numberIn } from "./graph.ts";
import { preciseReals } from "./precise.ts";

const known = new WeakMap<Node, BigNumber>();

function compute(node: Node): BigNumber {
  const reals = preciseReals();
  if (node.kind === "variable") return reals.symbol(node.name);
  if (node.kind === "product")
    return reals.product(node.factors.map(([base, power]) => reals.power(valueOf(base), power)));
  if (node.kind === "sum") {
    const terms = node.terms.map(([term, scale]) => valueOf(term).times(reals.number(scale)));
    return reals.sum([reals.number(node.offset), ...terms]);
  }
  if (node.args.length === 0) return reals.constant(node.name);
  return reals.call(node.name, node.args.map(valueOf));
}

function valueOf(node: Node): BigNumber {
  const value = known.get(node) ?? compute(node);
  known.set(node, value);
  return value;
}

/** The nearest double to a constant such as pi + log(2)/3, whatever the machine's own `Math`. */
export function foldConstant(node: Node): number {
  return (numberIn(node) ?? valueOf(node)).toNumber();
}
