import type { Monomial, Weights } from "./monomial.ts";
import { type Cut, Polynomial, type PolynomialLike } from "./polynomial.ts";
import { logName, polynomial, primeFactors, symbol } from "./polynomial.ts";
import { AlgebraError, type Rational, type RationalLike } from "./rational.ts";
import { binomial, factorial, rational } from "./rational.ts";

/** Terms in the first factors of a product of four or more, which could else grow without end. */
const MOST_TERMS = 5000;

export type Substitution = Readonly<Record<string, PolynomialLike>>;

/**
 * Arithmetic on polynomials that drops every term past a weighted degree: `new Series({ c: -1 }, 4)`
 * works to 1/c⁴. A factor of negative degree, such as c², needs its cofactor to a higher order.
 */
export class Series implements Cut {
  /** Drops nothing. */
  static readonly exact = new Series({}, 0);

  readonly weights: Weights;
  readonly order: number;
  private readonly keeps: (monomial: Monomial) => boolean;

  /** `keeps` may drop further terms; what it drops, it must drop times anything. */
  constructor(weights: Weights, order: number, keeps: (m: Monomial) => boolean = () => true) {
    this.weights = weights;
    this.order = order;
    this.keeps = keeps;
  }

  toOrder(order: number): Series {
    return new Series(this.weights, order, this.keeps);
  }

  /** Whether a term is kept. */
  has(term: Monomial): boolean {
    return term.degree(this.weights) <= this.order && this.keeps(term);
  }

  truncate(value: Polynomial): Polynomial {
    return value.filter((term) => this.has(term));
  }

  /** The terms of one degree. */
  part(value: Polynomial, degree: number): Polynomial {
    return value.filter((term) => term.degree(this.weights) === degree);
  }

  lowestDegree(value: Polynomial): number {
    return value.monomials().reduce((low, m) => Math.min(low, m.degree(this.weights)), Infinity);
  }

  leading(value: Polynomial): Polynomial {
    return this.part(value, this.lowestDegree(value));
  }

  mul(...operands: PolynomialLike[]): Polynomial {
    // Each partial product is cut where the factors still to come would carry it past the order.
    const factors = operands.map(polynomial);
    if (factors.some((factor) => factor.isZero())) return Polynomial.zero;
    let toCome = factors.reduce((total, factor) => total + this.lowestDegree(factor), 0);
    const product = factors.reduce((partial, factor, k) => {
      if (k > 2 && factor.size > 1 && partial.size > MOST_TERMS)
        throw new AlgebraError(`a long product grows past the limit of ${MOST_TERMS} terms`);
      toCome -= this.lowestDegree(factor);
      return partial.mul(factor, { weights: this.weights, order: this.order - toCome + 1e-9 });
    }, Polynomial.one);
    return product.filter(this.keeps);
  }

  div(numerator: PolynomialLike, denominator: Polynomial): Polynomial {
    const top = polynomial(numerator);
    if (top.isZero()) return top;
    return this.mul(top, this.toOrder(this.order - this.lowestDegree(top)).pow(denominator, -1));
  }

  /** Unless the exponent is a natural number, the leading part must be a single term. */
  pow(base: Polynomial, exponent: RationalLike): Polynomial {
    const power = rational(exponent);
    if (base.size <= 1) return this.truncate(base.pow(power));
    if (power.isInteger() && power.num >= 0n)
      return this.truncate(base.pow(power, this.lowestDegree(base) < 0 ? undefined : this));
    const [lead, rest] = this.factorLeading(base, `the power ${power}`);
    const scale = lead.pow(power);
    const relative = this.toOrder(this.order - this.lowestDegree(scale));
    return this.mul(
      scale,
      relative.taylor(rest, (k) => binomial(power, k)),
    );
  }

  log(value: Polynomial): Polynomial {
    const [lead, rest] = this.factorLeading(value, "the logarithm");
    const [[monomial, coefficient]] = lead.terms();
    if (monomial.has("i")) throw new AlgebraError(`the logarithm of ${lead} is not real`);
    const powers = monomial.mul(primeFactors(coefficient)).powers();
    return Polynomial.sum([
      ...powers.map(([name, power]) => symbol(logName(name)).mul(power)),
      this.taylor(rest, (k) => (k === 0 ? rational(0) : rational(k % 2 === 1 ? 1 : -1, k))),
    ]);
  }

  exp(small: Polynomial): Polynomial {
    return this.taylor(small, (k) => rational(1, factorial(k)));
  }

  /** `value` as lead (1 + rest). */
  private factorLeading(value: Polynomial, operation: string): [Polynomial, Polynomial] {
    const lead = this.leading(value);
    if (lead.size === 1) return [lead, value.div(lead).sub(1)];
    const cause = "has no series, since its leading part is not a single term";
    throw new AlgebraError(`${operation} of ${value.excerpt()} ${cause}`);
  }

  private taylor(small: Polynomial, coefficient: (k: number) => Rational): Polynomial {
    if (this.lowestDegree(small) <= 0)
      throw new AlgebraError(`${small.excerpt()} is not small, so it has no series`);
    const terms: Polynomial[] = [];
    for (let power = Polynomial.one; !power.isZero(); power = this.mul(power, small))
      terms.push(power.mul(coefficient(terms.length)));
    return Polynomial.sum(terms);
  }

  /** Replaces several symbols at once, within their logarithms too. */
  substitute(value: Polynomial, substitution: Substitution): Polynomial {
    const present = value.symbols();
    const signed = Object.keys(substitution).find((name) => present.includes(`sign(${name})`));
    if (signed) throw new AlgebraError(`|${signed}|, the root of a square, has no series`);
    const values = Object.entries(substitution).flatMap(([name, given]) => [
      ...(present.includes(name) ? [[name, polynomial(given)] as const] : []),
      ...(present.includes(logName(name))
        ? [[logName(name), this.log(polynomial(given))] as const]
        : []),
    ]);
    const powers = new Map<Monomial, Polynomial>();
    const replace = (part: Polynomial, depth: number): Polynomial => {
      if (depth === values.length) return part;
      const [name, replacement] = values[depth];
      const terms = [...part.collect([name])].map(([power, rest]) => {
        if (!powers.has(power)) powers.set(power, this.pow(replacement, power.exponent(name)));
        return replace(rest, depth + 1).mul(powers.get(power)!, this);
      });
      return Polynomial.sum(terms);
    };
    return this.truncate(replace(value, 0));
  }

  /** The series for `name` that makes `equation` vanish, from the root of its leading part. */
  solve(equation: Polynomial, name: string, leadingRoot: Polynomial): Polynomial {
    const slope = this.substitute(this.leading(equation).diff(name), { [name]: leadingRoot });
    let [root, settled] = [leadingRoot, 0];
    for (;;) {
      const residual = this.substitute(equation, { [name]: root });
      if (residual.isZero()) return root;
      if (this.lowestDegree(residual) <= settled)
        throw new AlgebraError(`${name} = ${leadingRoot} leaves ${residual.excerpt()} unsolved`);
      settled = this.lowestDegree(residual);
      root = root.sub(residual.div(slope));
    }
  }
}

/** Replaces symbols, and drops nothing. */
export function substitute(value: Polynomial, substitution: Substitution): Polynomial {
  return Series.exact.substitute(value, substitution);
}
