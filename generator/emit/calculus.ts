import { AlgebraError, rational } from "../algebra/rational.ts";
import { type Graph, type Node, type Weighted, numberIn, perNode } from "./graph.ts";

/** Takes nodes to their derivatives with respect to the variable `x`. */
export function differentiator(graph: Graph, x: Node): (node: Node) => Node {
  const negative = (node: Node): Node => graph.scale(node, rational(-1));
  const minus = (a: Node, b: Node): Node => graph.plus(a, negative(b));
  const square = (node: Node): Node => graph.times(node, node);
  const inverse = (node: Node): Node => graph.product([[node, rational(-1)]]);
  const choose = (...args: Node[]): Node => graph.call("ifPositive", args);

  const ofCall = (node: Node & { kind: "call" }): Node => {
    const [a, b] = node.args;
    const [da, db, dc] = node.args.map(d);
    switch (node.name) {
      case "log":
        return graph.times(da, inverse(a));
      case "exp":
        return graph.times(da, node);
      case "sin":
        return graph.times(da, graph.call("cos", [a]));
      case "cos":
        return negative(graph.times(da, graph.call("sin", [a])));
      case "tanh":
        return graph.times(da, minus(graph.number(1), square(node)));
      case "atan2": {
        const cross = minus(graph.times(b, da), graph.times(a, db));
        return graph.times(cross, inverse(graph.plus(square(a), square(b))));
      }
      case "abs":
        return choose(a, da, negative(da));
      case "min":
        return choose(minus(a, b), db, da);
      case "max":
        return choose(minus(a, b), da, db);
      case "ifPositive":
        return choose(a, db, dc);
    }
    if ([da, db, dc].every((slope) => !slope || numberIn(slope)?.isZero())) return graph.number(0);
    throw new AlgebraError(`there is no rule for the derivative of ${node.name}`);
  };

  const d: (node: Node) => Node = perNode((node) => {
    if (node.stage < x.stage || node.kind === "variable") return graph.number(node === x ? 1 : 0);
    if (node.kind === "call") return ofCall(node);
    if (node.kind === "sum") return graph.sum(node.terms.map(([term, c]) => [d(term), c]));
    const varying = node.factors.filter(([base]) => !numberIn(d(base))?.isZero());
    return graph.sum(
      varying.map(([base, exponent]): Weighted => {
        const lowered: Weighted[] = [...node.factors, [base, rational(-1)]];
        return [graph.product([...lowered, [d(base), rational(1)]]), exponent];
      }),
    );
  });
  return d;
}

/** Takes nodes to their values where the variable `x` is `value`. */
export function substituter(graph: Graph, x: Node, value: Node): (node: Node) => Node {
  const inside = ([node, weight]: Weighted): Weighted => [at(node), weight];
  const at: (node: Node) => Node = perNode((node) => {
    if (node.stage < x.stage || node.kind === "variable") return node === x ? value : node;
    if (node.kind === "call") return graph.call(node.name, node.args.map(at));
    if (node.kind === "sum") return graph.sum(node.terms.map(inside), node.offset);
    return graph.product(node.factors.map(inside));
  });
  return at;
}
