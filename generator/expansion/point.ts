// One point of an orbit, carried out to infinity: r grows as 1/v² and the velocities fall as v.
// There a resummed formula of the kernels and a derived PN series are both power series in v.
import type { Polynomial } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import type { Steps } from "../derive/steps.ts";
import { ABBREVIATIONS } from "../derive/symbols.ts";
import type { Complex } from "../emit/complex.ts";
import type { Parameter } from "../models/manifest.ts";
import type { ModelSource } from "../models/resolve.ts";
import { Evaluator } from "../syntax/evaluate.ts";
import type { Expression } from "../syntax/expression.ts";
import { Formulas } from "../syntax/formulas.ts";
import { parseExpression, parseFormulas } from "../syntax/parse.ts";
import { toExpression } from "../syntax/polynomials.ts";
import { SHIFT, asCounted } from "./counted.ts";
import { floatingDomain } from "./derivatives.ts";
import { Expansion, expansions } from "./series.ts";

export type Value = Complex<Expansion>;
export type Values = Readonly<Record<string, Value>>;

export const domain = floatingDomain(expansions);

/** `value` v^`order`. */
export const real = (value: number, order: number = 0): Value => ({
  re: Expansion.of(value, order),
  im: Expansion.zero,
});
export const times = (...factors: Value[]): Value => domain.product(factors);
export const plus = (...terms: Value[]): Value => domain.sum(terms);
export const over = (a: Value, b: Value): Value => times(a, domain.power(b, rational(-1)));

/** The values of a switch. `ifPositive` does not evaluate the branch that one of them leaves out. */
export const [OFF, ON] = [real(0), real(1)];
const EXACT = new Map([OFF, ON].map((value, k) => [value, rational(k)]));

/** These numbers are arbitrary. They only must be special in no way. */
const MASSES = { nu: 0.21, delta: 0.4 };
const SPINS = { chi1: 0.63, chi2: -0.37 };

/** A value off the default, at which a parameter's terms may vanish, and the power of v it counts. */
function parameterValue(parameter: Parameter, k: number): Value {
  const { default: usual, min, max, dimension, pnWeight } = parameter;
  const step = (0.37 + k / 7) * Math.min(1, max - min);
  const value = usual + step <= max ? usual + step : Math.max(usual - step, min);
  return real(value, 2 * (pnWeight - dimension));
}

export function binaryValues({ model }: Steps, hasSpin: boolean): Values {
  const numbers = Object.entries({ ...MASSES, ...(hasSpin ? SPINS : { chi1: 0, chi2: 0 }) });
  return Object.fromEntries([
    [SHIFT, real(1, 1)],
    ...numbers.map(([name, value]) => [name, real(value)]),
    ...Object.entries(model.parameters).map(([name, one], k) => [name, parameterValue(one, k)]),
  ]);
}

const ABBREVIATED = new Formulas([
  parseFormulas(
    [
      "symbols(nu, r, prdot, e, zeta)",
      ...Object.entries(ABBREVIATIONS).map(([name, text]) => `${name} = ${text}`),
    ].join("\n"),
    "(abbreviations)",
  ),
]);

const expressions = new WeakMap<Polynomial, Expression>();
const parsed = new Map<string, Expression>();

/** Evaluates formulas, and derived series, at given values of their symbols. */
export class Point {
  readonly model: ModelSource;
  readonly values: Values;
  private readonly formulas: Formulas;
  private readonly evaluator: Evaluator<Value>;

  constructor(model: ModelSource, values: Values, formulas: Formulas = ABBREVIATED) {
    [this.model, this.values, this.formulas] = [model, values, formulas];
    const bound = Object.entries(values).map(([name, x]) => [name, EXACT.get(x) ?? x] as const);
    this.evaluator = new Evaluator(formulas, domain, new Map(bound));
  }

  with(more: Values): Point {
    return new Point(this.model, { ...this.values, ...more }, this.formulas);
  }

  /** A formula such as `eccentricMode(2,2)`, or a derived series. */
  get(formula: string | Polynomial): Value {
    if (typeof formula === "string") {
      if (!parsed.has(formula)) parsed.set(formula, parseExpression(formula));
      return this.evaluator.evaluate(parsed.get(formula)!);
    }
    if (!expressions.has(formula))
      expressions.set(formula, toExpression(asCounted(formula, this.model)));
    return this.evaluator.evaluate(expressions.get(formula)!);
  }
}

export interface Mismatch {
  /** The power of v. */
  power: number;
  found: Complex<number>;
  expected: Complex<number>;
}

/** The lowest power of v, through `last`, at which two values differ. */
export function firstMismatch(
  found: Value,
  expected: Value,
  last: number,
  tolerance: number,
): Mismatch | undefined {
  const first = Math.min(found.re.lead, found.im.lead, expected.re.lead, expected.im.lead);
  let size = 0;
  for (let power = first; power <= last; power++) {
    const [a, b] = [found, expected].map(({ re, im }) => ({ re: re.at(power), im: im.at(power) }));
    size = Math.max(size, Math.hypot(a.re, a.im), Math.hypot(b.re, b.im));
    if (!(Math.hypot(a.re - b.re, a.im - b.im) <= tolerance * size))
      return { power, found: a, expected: b };
  }
  return undefined;
}
