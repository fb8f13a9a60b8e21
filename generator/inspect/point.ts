import type { BigNumber } from "mathjs";
import { AlgebraError, rational } from "../algebra/rational.ts";
import { ABBREVIATIONS } from "../derive/symbols.ts";
import { type Complex, complexDomain } from "../emit/complex.ts";
import { preciseReals } from "../emit/precise.ts";
import { InputError } from "../syntax/errors.ts";
import { type Domain, Evaluator } from "../syntax/evaluate.ts";
import { type Expression, namedIn } from "../syntax/expression.ts";
import { CONSTANTS, Formulas } from "../syntax/formulas.ts";
import { parseExpression } from "../syntax/parse.ts";
import { suggestion } from "../syntax/suggestion.ts";

export type Precise = Complex<BigNumber>;
export type Value = Complex<number>;

export const VARIABLES =
  "nu chi1 chi2 C1 C2 r pr pphi prdot prstar e r0 up x v anomaly zeta p".split(" ");
const DEFAULTS = new Map(Object.entries({ c: 1, C1: 1, C2: 1 }));

type Range = [holds: (value: number) => boolean, limit: string];
const positive: Range = [(value) => value > 0, "be positive"];
const RANGES = new Map<string, Range>([
  ["nu", [(nu) => nu >= 0 && nu <= 1 / 4, "lie between 0 and 1/4"]],
  ["e", [(e) => e >= 0 && e < 1, "be at least 0 and below 1"]],
  ...["r", "r0", "up", "x", "v", "p"].map((name): [string, Range] => [name, positive]),
]);

const SHORTHANDS = new Map(
  Object.entries({ ...ABBREVIATIONS, z: "exp(i*anomaly)" }).map(([name, formula]) => [
    name,
    parseExpression(formula),
  ]),
);

/** What `w` and the like stand for. */
export const shorthand = (name: string): Expression | undefined => SHORTHANDS.get(name);

/** The variables that these symbols are, or stand for. */
export function variablesBehind(symbols: readonly string[]): string[] {
  const names = symbols.flatMap((name) => {
    const formula = shorthand(name);
    return formula ? namedIn(formula).map((node) => node.name) : [name];
  });
  return VARIABLES.filter((name) => names.includes(name));
}

export const rounded = ({ re, im }: Precise): Value => ({ re: re.toNumber(), im: im.toNumber() });

/** The decimal that was typed: with r = 5 and prdot = -0.04, 1 + r² prdot is exactly 0. */
function asTyped(value: number): BigNumber {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const scale = rational(10).pow(Number(exponent) - decimals.length);
  return preciseReals().number(scale.mul(BigInt(whole + decimals)));
}

/** The values of the variables. Each is checked when it is used, so those not used are ignored. */
export class Point {
  private readonly given: ReadonlyMap<string, unknown>;
  private readonly known = new Map<string, Precise>();

  constructor(at: object, variables: readonly string[] = VARIABLES) {
    this.given = new Map(Object.entries(at));
    for (const name of this.given.keys()) {
      if (variables.includes(name)) continue;
      const remedy = suggestion(name, variables) ?? `use ${variables.join(" ")}`;
      throw new InputError(`there is no variable ${JSON.stringify(name)}; ${remedy}`);
    }
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  /** Names all of `variables` that lack a value, not just the first. */
  refuseMissing(variables: readonly string[]): void {
    const missing = variables.filter(
      (name) => (this.given.get(name) ?? DEFAULTS.get(name)) === undefined,
    );
    if (missing.length > 1)
      throw new InputError(`${missing.join(", ")} have no value; give each one`);
  }

  /** The value of a real symbol. */
  number(name: string): number {
    if (this.isShorthand(name)) return this.precise(name).re.toNumber();
    const value = this.given.has(name) ? this.given.get(name) : DEFAULTS.get(name);
    if (value === undefined) throw new InputError(`${name} has no value; give one`);
    if (typeof value !== "number" || !Number.isFinite(value)) {
      const shown = typeof value === "number" ? value : JSON.stringify(value).slice(0, 40);
      throw new InputError(`${name} is ${shown}; give a finite number`);
    }
    const [holds, limit] = RANGES.get(name) ?? [];
    if (holds && !holds(value)) throw new InputError(`${name} is ${value}; it must ${limit}`);
    return value;
  }

  /** The value of an expression, to 60 digits. By default all its names are variables. */
  evaluate(expression: Expression, formulas: Formulas = symbolsOf(expression)): Precise {
    const complex = complexDomain(preciseReals());
    const domain: Domain<Precise> = {
      ...complex,
      symbol: (name) => this.precise(name),
      power(base, exponent) {
        const isPole = exponent.num < 0n && base.re.isZero() && base.im.isZero();
        if (isPole) throw new AlgebraError("division by zero");
        return complex.power(base, exponent);
      },
    };
    return new Evaluator(formulas, domain).evaluate(expression);
  }

  private isShorthand(name: string): boolean {
    return SHORTHANDS.has(name) && !this.given.has(name);
  }

  private precise(name: string): Precise {
    const formula = this.isShorthand(name) && shorthand(name);
    const value =
      this.known.get(name) ??
      (formula ? this.evaluate(formula) : { re: asTyped(this.number(name)), im: asTyped(0) });
    this.known.set(name, value);
    return value;
  }
}

function symbolsOf(expression: Expression): Formulas {
  const names = namedIn(expression).filter(({ kind }) => kind === "name");
  const symbols = names.map(({ name }) => name).filter((name) => !CONSTANTS.includes(name));
  return new Formulas([{ definitions: [], symbols }]);
}
