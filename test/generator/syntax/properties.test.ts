import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { AlgebraError, type Rational, rational } from "../../../generator/algebra/rational.ts";
import { Point } from "../../../generator/inspect/point.ts";
import { type Domain, Evaluator } from "../../../generator/syntax/evaluate.ts";
import * as make from "../../../generator/syntax/expression.ts";
import type { Expression, FormulaFile } from "../../../generator/syntax/expression.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { parseFormulas } from "../../../generator/syntax/parse.ts";
import { takeOutCommonFactors } from "../../../generator/syntax/print/factor.ts";
import { printLatexDefinition } from "../../../generator/syntax/print/latex.ts";
import { printTextDefinition } from "../../../generator/syntax/print/text.ts";
import { printWolframDefinition } from "../../../generator/syntax/print/wolfram.ts";
import { parseWolfram } from "../../../generator/syntax/wolfram/read.ts";

const seeded = { seed: 2104, numRuns: 300 };
const PRIME = 2n ** 61n - 1n;
const reduce = (n: bigint) => ((n % PRIME) + PRIME) % PRIME;
const hash = (text: string) =>
  [...text].reduce((h, c) => reduce(h * h * 31n + BigInt(c.charCodeAt(0))), 7n);

function raise(base: bigint, n: bigint): bigint {
  if (n < 0n && base === 0n) throw new AlgebraError("division by zero");
  if (n < 0n) return raise(raise(base, PRIME - 2n), -n);
  return n === 0n ? 1n : reduce(raise(reduce(base * base), n / 2n) * (n % 2n ? base : 1n));
}

/** The Wolfram reader puts these in. */
const KNOWN_VALUES = new Map(Object.entries({ "log(1)": 0n, "exp(0)": 1n }));

/** Arithmetic modulo a prime, with arbitrary values for the rest: equal here is equal exactly. */
const modular: Domain<bigint> = {
  number: ({ num, den }) => reduce(num * raise(den, -1n)),
  constant: hash,
  symbol: hash,
  sum: (terms) => reduce(terms.reduce((a, b) => a + b)),
  product: (factors) => factors.reduce((a, b) => reduce(a * b)),
  power: (base, { num, den }) => raise(den === 1n ? base : hash(`${base} root ${den}`), num),
  call: (name, args) => KNOWN_VALUES.get(`${name}(${args})`) ?? hash(`${name}(${args})`),
  derivative: (valueAt, x) => reduce(valueAt(reduce(x + 1n)) - valueAt(x)),
};

const NAMES = ["x", "nu", "chi1", "OmegaDot", "varphi_tilde", "number", "e", "E", "Pi", "D", "Log"];
const rest = parseFormulas(`symbols(${NAMES}, k)\nrho[2,-1] = 5`, "rest");
function valueOf({ definitions }: Pick<FormulaFile, "definitions">) {
  return new Evaluator(new Formulas([rest, { definitions, symbols: [] }]), modular).get("f[3,-2]");
}

const SMOOTH = `a+b a*b a/(1+b^2) (1+a^2)^sin(b) log(1+a^2) exp(cos(a)) tanh(a) arctan(a)
  arctan2(a,1+b^2) abs(a-1/7) min(a,b+1/7) max(a,b+1/7) at(a,y,b) besselJ(1,sin(a))`.split(/\s+/);

const fraction = (limit: number): fc.Arbitrary<Rational> =>
  fc
    .tuple(fc.integer({ min: -limit, max: limit }), fc.integer({ min: 1, max: 4 }))
    .map(([a, b]) => rational(a, b));
const leaf = fc.oneof(
  fraction(1e9).map(make.number),
  fraction(2).map(make.number),
  fc.constantFrom(...NAMES, "i", "pi", "eulerGamma").map((name) => make.name(name)),
  fc.constant(make.name("rho", [make.number(2), make.number(-1)])),
);

function trees(depth: number, withRoots: boolean): fc.Arbitrary<Expression> {
  if (depth === 0) return leaf;
  const part = trees(depth - 1, withRoots);
  const list = fc.array(part, { minLength: 2, maxLength: 4 });
  const [x, k] = [make.name("x"), make.name("k")];
  const exponent = withRoots
    ? fraction(3)
    : fc.integer({ min: -3, max: 3 }).map((n) => rational(n));
  return fc.oneof(
    leaf,
    { weight: 3, arbitrary: list.map(make.sum) },
    { weight: 3, arbitrary: list.map(make.product) },
    {
      weight: 2,
      arbitrary: fc.tuple(part, exponent).map(([a, n]) => make.power(a, make.number(n))),
    },
    fc
      .tuple(part, part)
      .chain(([a, b]) =>
        fc.constantFrom(
          make.negative(a),
          make.power(a, make.sum([x, b])),
          ...["log", "exp", "conj", "abs"].map((name) => make.call(name, [a])),
          make.call("at", [a, x, b]),
          make.call("sum", [make.product([k, a]), k, make.number(-1), make.number(2)]),
          make.call("ifPositive", [make.sum([x, a]), a, b]),
        ),
      ),
  );
}

/** A definition of `body` and its value. Trees that divide by zero are passed over. */
function defined(body: Expression) {
  const definition = { name: "f[3,-2]", parameters: [], body, file: "tree", line: 1 };
  try {
    return { definition, value: valueOf({ definitions: [definition] }) };
  } catch (error) {
    fc.pre(!/division by zero/.test(`${error}`));
    throw error;
  }
}

test.each([
  ["text", printTextDefinition, parseFormulas],
  ["Wolfram", printWolframDefinition, parseWolfram],
])("what is printed as %s reads back exactly", (_, print, parse) => {
  const property = fc.property(trees(4, true), (body) => {
    const { definition, value } = defined(body);
    const read = parse(print(definition), "printed");
    // The Wolfram reader takes the i out of the root of a negative number. Our prime has no such i.
    const isPowerOfI = (node: Expression) =>
      node.kind === "power" && node.base.kind === "name" && node.base.name === "i";
    fc.pre(!make.nodesOf(read.definitions[0].body).some(isPowerOfI));
    expect(valueOf(read)).toBe(value);
  });
  fc.assert(property, seeded);
});

test("the Wolfram reader's derivatives are those of the formula language", () => {
  const point = new Point({ x: 0.7, y: 1.3 }, ["x", "y"]);
  const { smooth } = fc.letrec<{ smooth: string }>((tie) => ({
    smooth: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("x", "y", "2"),
      fc
        .tuple(tie("smooth"), tie("smooth"), fc.constantFrom(...SMOOTH))
        .map(([a, b, form]) => form.replace(/\b[ab]\b/g, (slot) => `(${slot === "a" ? a : b})`)),
    ),
  }));
  const property = fc.property(smooth, (text) => {
    const symbols = parseFormulas("symbols(x, y)", "symbols");
    const { body } = parseFormulas(`f = diff(${text}, x)`, "a").definitions[0];
    const read = parseWolfram(printWolframDefinition({ name: "f", body }), "a").definitions[0].body;
    const [ours, theirs] = [body, read].map((f) => point.evaluate(f, new Formulas([symbols])).re);
    expect(theirs.minus(ours).div(ours.abs().plus(1)).abs().toNumber()).toBeLessThan(1e-15);
  });
  fc.assert(property, { ...seeded, numRuns: 60 });
});

test("taking out common factors keeps the value", () => {
  const property = fc.property(trees(4, false), (body) => {
    const { definition, value } = defined(body);
    const factored = { ...definition, body: takeOutCommonFactors(body) };
    expect(valueOf({ definitions: [factored] })).toBe(value);
  });
  fc.assert(property, seeded);
});

test("KaTeX typesets whatever is printed as LaTeX", () => {
  const property = fc.property(trees(3, true), (body) => {
    const latex = printLatexDefinition({ name: "f[3,-2]", body });
    expect(katex.renderToString(latex, { strict: true, output: "mathml" })).toContain("<math");
  });
  fc.assert(property, seeded);
});

test("both readers give operators the precedence that JavaScript does", () => {
  const operand = fc.constantFrom("2", "3", "7", "(1 - 6)", "2^3", "2^-1", "3^2^2");
  const step = fc.tuple(fc.constantFrom("+", "-", "*", "/", "* -", "/ -", "- -"), operand);
  const doubles = { ...modular, number: (value: Rational) => value.toNumber() } as Domain<unknown>;
  const property = fc.property(operand, fc.array(step, { maxLength: 8 }), (first, steps) => {
    const text = [first, ...steps.flat()].join(" ");
    const script = text.replace(/\d\^\S+/g, (power) => `(${power.replaceAll("^", "**")})`);
    const expected: number = new Function(`return ${script}`)();
    const implicit = text.replace(/ \* (?!-)/g, " ");
    for (const file of [parseFormulas(`f = ${text}`, "a"), parseWolfram(`f = ${implicit}`, "a")]) {
      const value = new Evaluator(new Formulas([file]), doubles).get("f") as number;
      expect(Math.abs(value - expected)).toBeLessThan(1e-12 * (1 + Math.abs(expected)));
    }
  });
  fc.assert(property, seeded);
});
