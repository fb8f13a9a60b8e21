// A formula as straight-line code, in which each repeated part is computed once.
import { type Rational, rational } from "../../algebra/rational.ts";
import { complexDomain } from "../../emit/complex.ts";
import { foldConstant } from "../../emit/constants.ts";
import { CONSTANT_STAGE, Graph, type Node, type Weighted, numberIn } from "../../emit/graph.ts";
import { operandsOf, reachable } from "../../emit/graph.ts";
import { graphReals } from "../../emit/trace.ts";
import { InputError } from "../../syntax/errors.ts";
import { Evaluator } from "../../syntax/evaluate.ts";
import { Formulas } from "../../syntax/formulas.ts";
import { freeSymbols } from "../../syntax/print/file.ts";
import type { Printable } from "../../syntax/print/infix.ts";

export interface Routine {
  name: string;
  comments: string[];
  parameters: string[];
  steps: [name: string, code: string][];
  re: string;
  im?: string;
}

export interface Language {
  title: string;
  /** Words that a parameter must not be. */
  reserved: RegExp;
  /** Whether constants such as zeta(3) stay exact. */
  isExact: boolean;
  /** A number that is not negative, as it can stand at the start of a product. */
  number(value: Rational): string;
  power(base: string, exponent: Rational): string;
  /** `$0` is the first argument. */
  calls: Record<string, string>;
  file(routine: Routine): string;
}

/** A longer statement is split, since compilers limit the depth of an expression. */
const WIDTH = 80;

const isAtom = (code: string): boolean => {
  for (let before; before !== code;) [before, code] = [code, code.replace(/\([^()]*\)/g, "")];
  return /^[\w.]*$/.test(code);
};
const operand = (code: string): string => (isAtom(code) ? code : `(${code})`);

/** A number in doubles: as a quotient while that is exact to write. */
export function inDoubles(value: Rational, point: string): string {
  if (value.num < 2n ** 53n && value.den < 2n ** 53n)
    return value.isInteger() ? `${value.num}${point}` : `${value.num}${point}/${value.den}`;
  if (Number.isFinite(value.toNumber())) return value.toNumber().toExponential();
  throw new InputError("a coefficient is past 1.8e308, the largest double; use --format sympy");
}

/** The last of `definitions` as a function of its parameters and free symbols. */
export function printRoutine(
  language: Language,
  comments: string[],
  definitions: readonly Printable[],
): string {
  const { name, parameters: own = [] } = definitions.at(-1)!;
  const symbols = freeSymbols(definitions);
  const located = definitions.map((d) => ({ parameters: [], file: "show", line: 1, ...d }));
  const graph = new Graph();
  const domain = complexDomain(graphReals(graph));
  const evaluator = new Evaluator(new Formulas([{ definitions: located, symbols }]), domain);
  const { re, im } = evaluator.get(name, ...own.map((word) => domain.symbol(`${word} `)));
  const roots = numberIn(im)?.isZero() ? [re] : [re, im];
  const nodes = [...reachable(roots)].sort((a, b) => a.id - b.id);

  const taken = new Set<string>();
  const identifier = (word: string): string => {
    let free = word.trim().replace(/-/g, "m").replace(/\]$/, "").replace(/\W/g, "_");
    if (language.reserved.test(free) || /^t\d+$/.test(free)) free += "_";
    while (taken.has(free)) free += "_";
    taken.add(free);
    return free;
  };
  const used = new Set(nodes.map((node) => node.kind === "variable" && node.name));
  const inputs = [...own.map((word) => `${word} `), ...symbols.filter((word) => used.has(word))];
  const variables = new Map(inputs.map((word) => [word, identifier(word)]));
  const body = new Body(language, variables, nodes);
  const [real, imaginary] = roots.map((root) => body.code(root));
  return language.file({
    name: identifier(name),
    // A comment stays one line, and in C it must not end by continuing to the next.
    comments: comments.map((text) =>
      text.replace(/\s+/g, " ").replace(/[^ -~]|\\|\?\?|coding/g, "?"),
    ),
    parameters: [...variables.values()],
    steps: body.steps,
    re: real,
    im: imaginary && operand(imaginary),
  });
}

class Body {
  readonly steps: Routine["steps"] = [];
  private readonly language: Language;
  private readonly variables: ReadonlyMap<string, string>;
  private readonly uses = new Map<Node | string, number>();
  private readonly codes = new Map<Node | string, string>();

  constructor(language: Language, variables: ReadonlyMap<string, string>, nodes: Node[]) {
    this.language = language;
    this.variables = variables;
    for (const node of nodes) {
      const powers = node.kind === "product" ? node.factors.map(powerKey) : [];
      for (const part of [...operandsOf(node), ...powers])
        this.uses.set(part, (this.uses.get(part) ?? 0) + 1);
    }
  }

  code(node: Node): string {
    return this.shared(node, () => this.compute(node));
  }

  private named(code: string): string {
    if (/^[\w.]+$/.test(code)) return code;
    this.steps.push([`t${this.steps.length}`, code]);
    return `t${this.steps.length - 1}`;
  }

  private shared(key: Node | string, compute: () => string): string {
    if (!this.codes.has(key)) {
      const code = compute();
      this.codes.set(
        key,
        (this.uses.get(key) ?? 0) > 1 || code.length > WIDTH / 2 ? this.named(code) : code,
      );
    }
    return this.codes.get(key)!;
  }

  /** Pieces that each start with their operator, added to `first` a line at a time. */
  private joined(first: string, pieces: string[]): string {
    return pieces.reduce(
      (code, piece) => (code.length + piece.length > WIDTH ? this.named(code) : code) + piece,
      first,
    );
  }

  private compute(node: Node): string {
    const { language } = this;
    if (node.kind === "variable") return this.variables.get(node.name)!;
    if (node.kind === "product") {
      const factors = node.factors.toSorted(
        ([, a], [, b]) => Number(a.num < 0n) - Number(b.num < 0n),
      );
      const pieces = factors.map((factor) => (factor[1].num < 0n ? "/" : "*") + this.power(factor));
      const first = pieces[0].startsWith("*") ? pieces.shift()!.slice(1) : "1";
      return this.joined(first, pieces);
    }
    if (node.kind === "sum") {
      const signed = (c: Rational, code: string): string => (c.num < 0n ? " - " : " + ") + code;
      const pieces = node.terms.map(([term, c]) => {
        const code = term.kind === "sum" ? operand(this.code(term)) : this.code(term);
        return signed(
          c,
          c.abs().equals(1) ? code : `${language.number(c.abs())}*${code}`.replace(/\*1\//, "/"),
        );
      });
      if (!node.offset.isZero() || pieces.length === 0)
        pieces.unshift(signed(node.offset, language.number(node.offset.abs())));
      return this.joined(pieces[0].replace(/^ \+ /, "").replace(/^ - /, "-"), pieces.slice(1));
    }
    const form = Object.hasOwn(language.calls, node.name) && language.calls[node.name];
    if (form) return form.replace(/\$(\d)/g, (_, k) => this.code(node.args[k]));
    if (node.stage === CONSTANT_STAGE && !language.isExact)
      return operand(foldConstant(node).toExponential());
    const what = node.name.replace(/\..*/, " of a complex number");
    throw new InputError(`${language.title} has no ${what}; use --format sympy`);
  }

  private power(factor: Weighted): string {
    const [base, size] = [operand(this.code(factor[0])), factor[1].abs()];
    if (size.equals(1)) return base;
    const { calls, power } = this.language;
    return this.shared(powerKey(factor), () =>
      size.equals(rational(1, 2))
        ? calls.sqrt.replace("$0", this.code(factor[0]))
        : power(base, size),
    );
  }
}

const powerKey = ([base, exponent]: Weighted): string => `${base.id}^${exponent.abs()}`;
