import { AlgebraError, rational } from "../algebra/rational.ts";
import { FormulaError, InputError } from "../syntax/errors.ts";
import { Evaluator } from "../syntax/evaluate.ts";
import type { Formulas } from "../syntax/formulas.ts";
import { parseExpression } from "../syntax/parse.ts";
import { differentiator, substituter } from "./calculus.ts";
import { type Complex, type Reals, complexDomain } from "./complex.ts";
import { foldConstant } from "./constants.ts";
import { CONSTANT_STAGE, type Graph, type Node, numberIn, perNode, reachable } from "./graph.ts";
import { type KernelSpec, ancestry } from "./spec.ts";

/** The stage of a symbol that no kernel has as an input. */
const NEVER = Number.MAX_SAFE_INTEGER;

function finite(node: Node, what: string): Node {
  if (node.stage > CONSTANT_STAGE || Number.isFinite(foldConstant(node))) return node;
  throw new AlgebraError(`${what} is a constant, and not a finite real number`);
}

export function graphReals(graph: Graph): Reals<Node> {
  // One stand-in variable for each depth of diff within diff, so that each derivative is partial.
  let depth = 0;
  const slopes = perNode((standIn) => differentiator(graph, standIn));
  return {
    number: (value) => graph.number(value),
    constant: (name) => graph.call(name, []),
    symbol: (name) => graph.variable(name, NEVER),
    sum: (terms) => graph.sum(terms.map((term) => [term, rational(1)])),
    product: (factors) => graph.product(factors.map((factor) => [factor, rational(1)])),
    power: (base, exponent) => finite(graph.product([[base, exponent]]), "this power"),
    call: (name, args) =>
      finite(
        graph.call(
          name,
          args.map((x) => finite(x, `an argument of ${name}`)),
        ),
        `this ${name}`,
      ),
    isZero: (x) => numberIn(x)?.isZero() ?? false,
    derivatives(valuesAt, x) {
      const standIn = graph.variable(`#${depth++}`, NEVER);
      const values = valuesAt(standIn);
      depth--;
      return values.map(slopes(standIn)).map(substituter(graph, standIn, x));
    },
  };
}

/** The outputs of each kernel in any arithmetic, given the value of each input. */
export function evaluateKernels<R>(
  formulas: Formulas,
  specs: readonly KernelSpec[],
  reals: Reals<R>,
  input: (kernel: number, position: number) => R,
): Complex<R>[][] {
  const domain = complexDomain(reals);
  const zero = reals.number(rational(0));
  const inputs = specs.map((spec, kernel) =>
    spec.inputs.map((name, k) => [name, { re: input(kernel, k), im: zero }] as const),
  );
  const evaluators: Evaluator<Complex<R>>[] = [];
  return specs.map((spec, kernel) => {
    const line = ancestry(specs, kernel);
    const bound = new Map(line.flatMap((earlier) => inputs[earlier]));
    const inherited = spec.inputs.length === 0 && evaluators[line[line.length - 2]];
    evaluators[kernel] = inherited || new Evaluator(formulas, domain, bound);
    return Object.values(spec.outputs).map((text) =>
      evaluators[kernel].evaluate(parseExpression(text)),
    );
  });
}

/** An error about an output of a kernel, at the first definition that the output names. */
export function outputError(formulas: Formulas, output: string, cause: string): InputError {
  const names = output.match(/\w+(\[[\d,]+\])?/g) ?? [];
  const definition = names.map((name) => formulas.definitions.get(name)).find(Boolean);
  const message = `"${output}" ${cause}`;
  return definition ? new FormulaError(definition, message) : new InputError(message);
}

/** The outputs of each kernel as nodes of `graph`, in which an input is a variable. */
export function trace(graph: Graph, formulas: Formulas, specs: readonly KernelSpec[]): Node[][] {
  const reals = graphReals(graph);
  const input = (kernel: number, k: number): Node =>
    graph.variable(specs[kernel].inputs[k], kernel);
  return evaluateKernels(formulas, specs, reals, input).map((values, kernel) =>
    values.map(({ re, im }, k) => {
      const { name } = specs[kernel];
      const outputs = Object.values(specs[kernel].outputs);
      if (!reals.isZero(im))
        throw outputError(formulas, outputs[k], `is complex, and the kernel ${name} needs it real`);
      for (const node of re.stage === NEVER ? reachable([re]) : []) {
        if (node.kind !== "variable" || node.stage !== NEVER) continue;
        const cause = `depends on the symbol "${node.name}", which the kernel ${name} is not given`;
        throw outputError(formulas, outputs[k], `${cause}; define it in place of declaring it`);
      }
      return re;
    }),
  );
}
