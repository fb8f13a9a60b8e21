import { type Rational, gcd, rational } from "../algebra/rational.ts";
import { InputError } from "../syntax/errors.ts";
import { SPECIAL_FUNCTIONS } from "../syntax/library.ts";
import { foldConstant } from "./constants.ts";
import { type Term, expander } from "./expand.ts";
import { CONSTANT_STAGE, type Graph, type Node, type Weighted } from "./graph.ts";
import { keyOf, perNode, reachable, unscaled } from "./graph.ts";
import { horner } from "./horner.ts";
import { Powers } from "./powers.ts";
import { Program, type Step } from "./program.ts";
import type { KernelSpec } from "./spec.ts";

/** exp(n x) is taken as exp(x)^n up to this n, which also multiplies the rounding error. */
const LARGEST_MULTIPLE = 16;

/** For exp(c x), the greatest g such that it and all its like are small powers of exp(g x). */
function exponentialUnits(nodes: ReadonlySet<Node>): (argument: Node) => Rational {
  const all = [...nodes].flatMap((node) =>
    node.kind === "call" && node.name === "exp" ? [unscaled(node.args[0])] : [],
  );
  return (argument) => {
    const [x, own] = unscaled(argument);
    const scales = all.filter(([y, c]) => y === x && c.num * own.num > 0n).map(([, c]) => c);
    if (scales.length === 0) return own;
    const unit = scales
      .reduce((a, b) => rational(gcd(a.num * b.den, b.num * a.den), a.den * b.den), rational(0))
      .mul(own.num < 0n ? -1 : 1);
    return scales.every((c) => c.div(unit).compare(LARGEST_MULTIPLE) <= 0) ? unit : own;
  };
}

/** Turns the outputs of each kernel into operations on doubles, as few and as early as it can. */
export function lower(graph: Graph, specs: readonly KernelSpec[], outputs: Node[][]): Step[][] {
  const program = new Program();
  const nodes = reachable(outputs.flat());
  const expand = expander(nodes, outputs.flat());
  const unitOf = exponentialUnits(nodes);
  const powersOf = perNode((base) => new Powers(program, compile(base)));
  const power = (base: Node, exponent: Rational): Step => powersOf(base).get(exponent);

  /** A polynomial in what is known last, whose coefficients are polynomials in the rest. */
  function polynomial(terms: readonly Term[]): Step {
    let stage = CONSTANT_STAGE;
    for (const { factors } of terms)
      for (const [base] of factors) stage = Math.max(stage, base.stage);
    if (stage === CONSTANT_STAGE) {
      const parts = terms.map((term): Weighted => [graph.product(term.factors), term.coefficient]);
      return compile(graph.sum(parts));
    }
    const groups = new Map<string, { factors: Weighted[]; early: Term[] }>();
    for (const { coefficient, factors } of terms) {
      const late = factors.filter(([base]) => base.stage === stage);
      const group = groups.get(keyOf(late)) ?? { factors: late, early: [] };
      group.early.push({ coefficient, factors: factors.filter(([base]) => base.stage < stage) });
      groups.set(keyOf(late), group);
    }
    const monomials = [...groups.values()]
      .map(({ factors, early }) => ({ factors, coefficient: polynomial(early) }))
      .filter(({ coefficient }) => coefficient !== program.number(0));
    return horner(program, monomials, power);
  }

  const compile: (node: Node) => Step = perNode((node) => {
    if (node.stage === CONSTANT_STAGE) return program.number(foldConstant(node));
    if (node.kind === "variable")
      return program.input(node.stage, specs[node.stage].inputs.indexOf(node.name));
    if (node.kind !== "call") return polynomial(expand(node));
    const [name] = node.name.split(".");
    if (SPECIAL_FUNCTIONS.has(name))
      throw new InputError(`a kernel takes ${name} only of constants; write its series instead`);
    if (node.name === "exp") {
      const [[x, scale], unit] = [unscaled(node.args[0]), unitOf(node.args[0])];
      if (!unit.equals(scale))
        return power(graph.call("exp", [graph.scale(x, unit)]), scale.div(unit));
    }
    return program.apply(node.name, ...node.args.map(compile));
  });
  return outputs.map((list) => list.map(compile));
}
