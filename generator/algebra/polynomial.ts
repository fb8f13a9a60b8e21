import { Monomial, type MonomialData, type Weights } from "./monomial.ts";
import { AlgebraError, Rational, type RationalLike, gcd, rational } from "./rational.ts";

export type PolynomialLike = Polynomial | RationalLike;
type Numerators = Map<Monomial, bigint>;

/** Keeps the terms whose weighted degree is at most `order`. */
export interface Cut {
  readonly weights: Weights;
  readonly order: number;
}

/** A polynomial in a form that JSON can hold. */
interface PolynomialData {
  denominator: string;
  terms: [numerator: string, MonomialData][];
}

const MOST_PAIRS = 5_000_000;

/**
 * A sum of monomials with rational coefficients, in a form that is unique. Besides free symbols it
 * knows `i`, roots of primes (`2^(1/2)`), declared square roots, and logarithms (`log(r)`).
 */
export class Polynomial {
  static readonly zero = new Polynomial(new Map(), 1n);
  static readonly one = Polynomial.term(Monomial.one);

  private readonly numerators: ReadonlyMap<Monomial, bigint>;
  private readonly denominator: bigint;

  private constructor(numerators: Numerators, denominator: bigint) {
    let common = denominator;
    for (const [monomial, numerator] of numerators) {
      if (numerator === 0n) numerators.delete(monomial);
      else if (common !== 1n) common = gcd(common, numerator);
    }
    if (common !== 1n) for (const [key, value] of numerators) numerators.set(key, value / common);
    this.numerators = numerators;
    this.denominator = denominator / common;
  }

  /** Rewrites i², 2^(3/2) and the like. */
  private static reduced(numerators: Numerators, denominator: bigint): Polynomial {
    const factors = new Map<Polynomial, Numerators>();
    for (const [monomial, numerator] of numerators) {
      const rule = reduction(monomial);
      if (!rule) continue;
      numerators.delete(monomial);
      factors.set(rule.factor, (factors.get(rule.factor) ?? new Map()).set(rule.rest, numerator));
    }
    const parts = [...factors].map(([factor, rest]) =>
      new Polynomial(rest, denominator).mul(factor),
    );
    return Polynomial.sum([new Polynomial(numerators, denominator), ...parts]);
  }

  static term(monomial: Monomial, coefficient: RationalLike = 1): Polynomial {
    const { num, den } = rational(coefficient);
    const numerators = new Map([[monomial, num]]);
    if (monomial === Monomial.one) return new Polynomial(numerators, den);
    return Polynomial.reduced(numerators, den);
  }

  static sum(operands: readonly PolynomialLike[]): Polynomial {
    const parts = operands.map(polynomial);
    if (parts.length === 1) return parts[0];
    const common = parts.reduce(
      (d, { denominator }) => (d / gcd(d, denominator)) * denominator,
      1n,
    );
    const total: Numerators = new Map();
    for (const { numerators, denominator } of parts) {
      const scale = common / denominator;
      for (const [key, value] of numerators) total.set(key, (total.get(key) ?? 0n) + value * scale);
    }
    return new Polynomial(total, common);
  }

  toData(): PolynomialData {
    const terms = [...this.numerators].map(([m, n]): [string, MonomialData] => [
      `${n}`,
      m.toData(),
    ]);
    return { denominator: `${this.denominator}`, terms };
  }

  static fromData({ denominator, terms }: PolynomialData): Polynomial {
    const numerators = new Map(terms.map(([n, m]) => [Monomial.fromData(m), BigInt(n)]));
    return new Polynomial(numerators, BigInt(denominator));
  }

  add(other: PolynomialLike): Polynomial {
    return Polynomial.sum([this, other]);
  }

  sub(other: PolynomialLike): Polynomial {
    return this.add(polynomial(other).neg());
  }

  neg(): Polynomial {
    return new Polynomial(new Map([...this.numerators].map(([m, n]) => [m, -n])), this.denominator);
  }

  /** The product. Terms past `cut` are never formed. */
  mul(other: PolynomialLike, cut: Cut = { weights: {}, order: 0 }): Polynomial {
    const right = polynomial(other);
    const rightByDegree = [...right.byDegree(cut.weights)];
    const blocks = [...this.byDegree(cut.weights)].flatMap(([degree, a]) =>
      rightByDegree.flatMap(([more, b]) => (degree + more <= cut.order ? [[a, b]] : [])),
    );
    const pairs = blocks.reduce((count, [a, b]) => count + a.length * b.length, 0);
    if (pairs > MOST_PAIRS)
      throw new AlgebraError(`a product of ${pairs} terms is past the limit of ${MOST_PAIRS}`);
    const total: Numerators = new Map();
    for (const [a, b] of blocks)
      for (const [m, x] of a)
        for (const [n, y] of b) {
          const key = m.mul(n);
          total.set(key, (total.get(key) ?? 0n) + x * y);
        }
    return Polynomial.reduced(total, this.denominator * right.denominator);
  }

  private byDegree(weights: Weights): Map<number, [Monomial, bigint][]> {
    const groups = new Map<number, [Monomial, bigint][]>();
    for (const term of this.numerators) {
      const degree = term[0].degree(weights);
      if (!groups.get(degree)?.push(term)) groups.set(degree, [term]);
    }
    return groups;
  }

  /** Divides by a number or a single term. A `Series` divides by more. */
  div(other: PolynomialLike): Polynomial {
    return this.mul(polynomial(other).pow(-1));
  }

  /** Any power of a single term, with its symbols taken as positive; whole powers of a sum. */
  pow(exponent: RationalLike, cut?: Cut): Polynomial {
    const power = rational(exponent);
    if (this.size === 1) {
      const [[monomial, coefficient]] = this.terms();
      if (power.isInteger())
        return Polynomial.term(monomial.pow(power), coefficient.pow(Number(power.num)));
      return Polynomial.term(monomial.mul(primeFactors(coefficient)).pow(power));
    }
    if (this.isZero() && power.num !== 0n) return this.mul(rational(1, power.num > 0n ? 1 : 0));
    if (!power.isInteger() || power.num < 0n)
      throw new AlgebraError(`the power ${power} of ${this.excerpt()} is no polynomial`);
    if (power.num === 0n) return Polynomial.one;
    const half = this.pow(power.num / 2n, cut);
    return power.num % 2n === 0n ? half.mul(half, cut) : half.mul(half, cut).mul(this, cut);
  }

  /** The partial derivative by a symbol, through its logarithm too. */
  diff(name: string): Polynomial {
    const scaled = (key: string): Polynomial[] =>
      [...this.collect([key])].map(([power, rest]) =>
        rest.mul(Polynomial.term(power.mul(Monomial.of(key, -1)), power.exponent(key))),
      );
    const throughLog = Polynomial.sum(scaled(logName(name))).div(symbol(name));
    return Polynomial.sum([...scaled(name), throughLog]);
  }

  /** The coefficient of each monomial in the chosen symbols. */
  collect(symbols: readonly string[] | ((name: string) => boolean)): Map<Monomial, Polynomial> {
    const test = typeof symbols === "function" ? symbols : (name: string) => symbols.includes(name);
    const groups = new Map<Monomial, Numerators>();
    for (const [monomial, numerator] of this.numerators) {
      const [chosen, rest] = monomial.split(test);
      groups.set(chosen, (groups.get(chosen) ?? new Map()).set(rest, numerator));
    }
    return new Map([...groups].map(([key, rest]) => [key, new Polynomial(rest, this.denominator)]));
  }

  coefficient(name: string, exponent: RationalLike): Polynomial {
    return this.collect([name]).get(Monomial.of(name, exponent)) ?? Polynomial.zero;
  }

  filter(keep: (monomial: Monomial) => boolean): Polynomial {
    return new Polynomial(new Map([...this.numerators].filter(([m]) => keep(m))), this.denominator);
  }

  /** Real and imaginary parts, with every symbol but `i` real. */
  re(): Polynomial {
    return this.coefficient("i", 0);
  }

  im(): Polynomial {
    return this.coefficient("i", 1);
  }

  conj(): Polynomial {
    return this.re().mul(2).sub(this);
  }

  get size(): number {
    return this.numerators.size;
  }

  isZero(): boolean {
    return this.size === 0;
  }

  equals(other: PolynomialLike): boolean {
    return this.sub(other).isZero();
  }

  /** The value, if no symbol is left. */
  toRational(): Rational | undefined {
    if (this.size > (this.numerators.has(Monomial.one) ? 1 : 0)) return undefined;
    return rational(this.numerators.get(Monomial.one) ?? 0n, this.denominator);
  }

  monomials(): Monomial[] {
    return [...this.numerators.keys()];
  }

  symbols(): string[] {
    return [...new Set(this.monomials().flatMap((monomial) => monomial.symbols()))].sort();
  }

  /** In a fixed order. */
  terms(): [Monomial, Rational][] {
    return [...this.numerators]
      .sort(([a], [b]) => a.compare(b))
      .map(([monomial, numerator]) => [monomial, new Rational(numerator, this.denominator)]);
  }

  /** The first terms, for a message. */
  excerpt(count: number = 4): string {
    const terms = this.terms().slice(0, count);
    const texts = terms.map(([m, a]) => `${a}*${m}`.replace(/\*1$|(?<=^-?)1\*/, ""));
    if (this.size > count) texts.push(`${this.size - count} more`);
    return texts.join(" + ").replaceAll("+ -", "- ") || "0";
  }

  toString(): string {
    return this.excerpt(Infinity);
  }
}

export function polynomial(value: PolynomialLike): Polynomial {
  return value instanceof Polynomial ? value : Polynomial.term(Monomial.one, value);
}

export function symbol(name: string, exponent: RationalLike = 1): Polynomial {
  return Polynomial.term(Monomial.of(name, exponent));
}

export const logName = (name: string): string => `log(${name})`;
export const isPrimeName = (name: string): boolean => /^\d+$/.test(name);

/** A positive number as a monomial whose symbols are primes. A large cofactor stays whole. */
export function primeFactors(value: Rational): Monomial {
  if (value.num <= 0n) throw new AlgebraError(`${value} has no real root or logarithm`);
  if (!value.isInteger())
    return primeFactors(rational(value.num)).mul(primeFactors(rational(value.den)).pow(-1));
  let [factors, rest] = [Monomial.one, value.num];
  for (let p = 2n; p * p <= rest && p < 100_000n; p++)
    for (; rest % p === 0n; rest /= p) factors = factors.mul(Monomial.of(`${p}`));
  return rest === 1n ? factors : factors.mul(Monomial.of(`${rest}`));
}

const squares = new Map([["i", polynomial(-1)]]);
const factors = new Map<Monomial, Polynomial>();
const reductions = new Map<Monomial, { factor: Polynomial; rest: Monomial } | undefined>();

/** Makes `name` a square root of `square`, as `i` is of -1, in all that is computed from now on. */
export function declareRoot(name: string, square: Polynomial): Polynomial {
  squares.set(name, square);
  reductions.clear();
  return symbol(name);
}

/** Splits off the powers that a relation replaces: i³ is -1 times i, 2^(-1/2) is 1/2 times 2^(1/2). */
function reduction(monomial: Monomial): { factor: Polynomial; rest: Monomial } | undefined {
  if (reductions.has(monomial)) return reductions.get(monomial);
  let [taken, factor] = [Monomial.one, Polynomial.one];
  for (const name of monomial.symbols().filter((key) => squares.has(key) || isPrimeName(key))) {
    const period = squares.has(name) ? 2 : 1;
    const turns = Math.floor(monomial.degree({ [name]: 1 }) / period);
    if (turns === 0) continue;
    taken = taken.mul(Monomial.of(name, turns * period));
    factor = factor.mul((squares.get(name) ?? polynomial(BigInt(name))).pow(turns));
  }
  // One object for each factor lets all its terms be rewritten in one product.
  if (!factors.has(taken)) factors.set(taken, factor);
  const rule = { factor: factors.get(taken)!, rest: monomial.mul(taken.pow(-1)) };
  reductions.set(monomial, taken === Monomial.one ? undefined : rule);
  return reductions.get(monomial);
}
