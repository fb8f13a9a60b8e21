import { AlgebraError, type Rational, type RationalLike, rational } from "../algebra/rational.ts";
import { withinDigits } from "../syntax/exact.ts";

/** A term with its coefficient, or a factor with its exponent. */
export type Weighted = readonly [Node, Rational];

type Shape =
  | { kind: "variable"; name: string }
  | { kind: "sum"; offset: Rational; terms: Weighted[] }
  | { kind: "product"; factors: Weighted[] }
  | { kind: "call"; name: string; args: Node[] };

/**
 * A real value. A number is a sum with no terms, and a constant such as pi a call with no arguments.
 * `stage` is the first kernel, by its place in the list, in which the value can be known.
 */
export type Node = Shape & { id: number; stage: number };

/** The stage of what is known before any kernel runs. */
export const CONSTANT_STAGE = -1;

const [ZERO, ONE] = [rational(0), rational(1)];

export function operandsOf(node: Shape): Node[] {
  if (node.kind === "variable") return [];
  if (node.kind === "call") return node.args;
  return (node.kind === "sum" ? node.terms : node.factors).map(([operand]) => operand);
}

export const numberIn = (node: Node): Rational | undefined =>
  node.kind === "sum" && node.terms.length === 0 ? node.offset : undefined;

/** Splits 3 x into x and 3. */
export const unscaled = (node: Node): Weighted =>
  node.kind === "sum" && node.terms.length === 1 && node.offset.isZero()
    ? node.terms[0]
    : [node, ONE];

/** Adds up the weights of equal nodes, drops those that cancel, and sorts the rest. */
export function merged(list: readonly Weighted[]): Weighted[] {
  const weights = new Map<Node, Rational>();
  for (const [node, weight] of list) weights.set(node, weights.get(node)?.add(weight) ?? weight);
  return [...weights].filter(([, weight]) => !weight.isZero()).sort(([a], [b]) => a.id - b.id);
}

export const keyOf = (list: readonly Weighted[]): string =>
  list.map(([node, weight]) => `${node.id}:${weight}`).join();

/** Splits x^k into x and k, unless k is even: then x may be negative where x^k is not. */
function unraised(node: Node, evenToo: boolean): Weighted {
  if (node.kind !== "product" || node.factors.length > 1) return [node, ONE];
  const [[, exponent]] = node.factors;
  const isEven = exponent.isInteger() && exponent.num % 2n === 0n;
  return isEven && !evenToo ? [node, ONE] : node.factors[0];
}

/**
 * Expressions in which equal parts are one node. Sums stay whole within sums, and products within
 * products, so that what the formulas share is still shared when it is compiled.
 */
export class Graph {
  private readonly nodes = new Map<string, Node>();

  private intern(key: string, shape: Shape, stage: number = CONSTANT_STAGE): Node {
    let node = this.nodes.get(key);
    if (!node) {
      for (const operand of operandsOf(shape)) stage = Math.max(stage, operand.stage);
      node = { ...shape, id: this.nodes.size, stage };
      this.nodes.set(key, node);
    }
    return node;
  }

  variable(name: string, stage: number): Node {
    return this.intern(`$${stage} ${name}`, { kind: "variable", name }, stage);
  }

  number(value: RationalLike): Node {
    return this.sum([], rational(value));
  }

  scale(node: Node, coefficient: Rational): Node {
    return this.sum([[node, coefficient]]);
  }

  sum(operands: readonly Weighted[], offset: Rational = ZERO): Node {
    const variable: Weighted[] = [];
    for (const [operand, weight] of operands) {
      const value = numberIn(operand);
      const [term, coefficient] = unscaled(operand);
      if (value) offset = offset.add(value.mul(weight));
      else variable.push([term, coefficient.mul(weight)]);
    }
    const terms = merged(variable);
    if (terms.length === 1 && offset.isZero() && terms[0][1].equals(1)) return terms[0][0];
    return this.intern(`+${offset} ${keyOf(terms)}`, { kind: "sum", offset, terms });
  }

  product(operands: readonly Weighted[]): Node {
    let coefficient = ONE;
    const powers: Weighted[] = [];
    for (const [operand, exponent] of operands) {
      const [rest, scale] = unscaled(operand);
      const splits = rest !== operand && (exponent.isInteger() || scale.num > 0n);
      if (splits) powers.push([this.number(scale), exponent]);
      const [base, inner] = unraised(splits ? rest : operand, exponent.isInteger());
      powers.push([base, inner.mul(exponent)]);
    }
    const factors: Weighted[] = [];
    for (const [base, exponent] of merged(powers)) {
      const value = numberIn(base);
      if (value?.isZero() && exponent.num < 0n) throw new AlgebraError("division by zero");
      if (value?.isZero()) coefficient = ZERO;
      else if (value && exponent.isInteger()) {
        const n = Number(exponent.num);
        coefficient = withinDigits(coefficient.mul(withinDigits(value, Math.abs(n)).pow(n)));
      } else if (!value?.equals(1)) factors.push([base, exponent]);
    }
    if (factors.length === 0) return this.number(coefficient);
    const isPlain = factors.length === 1 && factors[0][1].equals(1);
    const shape = { kind: "product", factors } as const;
    return this.scale(
      isPlain ? factors[0][0] : this.intern(`*${keyOf(factors)}`, shape),
      coefficient,
    );
  }

  times(...factors: Node[]): Node {
    return this.product(factors.map((factor) => [factor, ONE]));
  }

  plus(...terms: Node[]): Node {
    return this.sum(terms.map((term) => [term, ONE]));
  }

  call(name: string, args: Node[]): Node {
    const key = `${name}(${args.map((argument) => argument.id).join()})`;
    return this.simplified(name, args) ?? this.intern(key, { kind: "call", name, args });
  }

  private simplified(name: string, args: Node[]): Node | undefined {
    if (args.length === 0) return undefined;
    const value = numberIn(args[0]);
    if (name === "ifPositive" && args[1] === args[2]) return args[1];
    if (name === "ifPositive" && value) return args[value.num > 0n ? 1 : 2];
    if (value?.isZero() && (name === "exp" || name === "cos")) return this.number(1);
    if (value?.isZero() && name === "sin") return args[0];
    if (name !== "log") return undefined;
    if (value?.equals(1)) return this.number(0);
    // log(c x^k) = log c + k log x, so that all multiples and powers of x share one logarithm.
    const log = (x: Node): Node => this.call("log", [x]);
    const [rest, scale] = unscaled(args[0]);
    if (rest !== args[0] && scale.num > 0n) return this.plus(log(this.number(scale)), log(rest));
    const [base, exponent] = unraised(args[0], false);
    return base === args[0] ? undefined : this.scale(log(base), exponent);
  }
}

/** A function of nodes that is computed once for each node. */
export function perNode<T>(compute: (node: Node) => T): (node: Node) => T {
  const known = new Map<Node, T>();
  return (node) => {
    if (!known.has(node)) known.set(node, compute(node));
    return known.get(node) as T;
  };
}

/** All that `roots` are made of, themselves included. */
export function reachable(roots: readonly Node[]): Set<Node> {
  const found = new Set(roots);
  for (const node of found) for (const operand of operandsOf(node)) found.add(operand);
  return found;
}
