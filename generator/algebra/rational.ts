export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** An operation that has no exact result, such as a division by zero. */
export class AlgebraError extends Error {
  override name = "AlgebraError";
}

export type RationalLike = Rational | bigint | number;

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  readonly num: bigint;
  readonly den: bigint;

  constructor(num: bigint, den: bigint = 1n) {
    if (den === 0n) throw new AlgebraError("division by zero");
    const common = den === 1n ? 1n : gcd(num, den) * (den < 0n ? -1n : 1n);
    this.num = num / common;
    this.den = den / common;
  }

  add(other: RationalLike): Rational {
    const { num, den } = rational(other);
    return new Rational(this.num * den + num * this.den, this.den * den);
  }

  sub(other: RationalLike): Rational {
    return this.add(rational(other).neg());
  }

  mul(other: RationalLike): Rational {
    const { num, den } = rational(other);
    return new Rational(this.num * num, this.den * den);
  }

  div(other: RationalLike): Rational {
    const { num, den } = rational(other);
    return new Rational(this.num * den, this.den * num);
  }

  neg(): Rational {
    return new Rational(-this.num, this.den);
  }

  abs(): Rational {
    return this.num < 0n ? this.neg() : this;
  }

  pow(integer: number): Rational {
    const n = BigInt(Math.abs(integer));
    const [num, den] = [this.num ** n, this.den ** n];
    return integer < 0 ? new Rational(den, num) : new Rational(num, den);
  }

  /** -1, 0 or 1 as this is below, equal to or above `other`. */
  compare(other: RationalLike): number {
    const { num } = this.sub(other);
    return num < 0n ? -1 : num > 0n ? 1 : 0;
  }

  equals(other: RationalLike): boolean {
    return this.compare(other) === 0;
  }

  isZero(): boolean {
    return this.num === 0n;
  }

  isInteger(): boolean {
    return this.den === 1n;
  }

  /** The nearest double, also where numerator and denominator would overflow on their own. */
  toNumber(): number {
    const digits = (n: bigint): number => n.toString().length;
    const shift = Math.max(0, 40 + digits(this.den) - digits(this.num));
    return Number(`${(this.num * 10n ** BigInt(shift)) / this.den}e-${shift}`);
  }

  toString(): string {
    return this.den === 1n ? `${this.num}` : `${this.num}/${this.den}`;
  }
}

/** `num/den`. A `number` must be an integer: no floating point enters the algebra. */
export function rational(num: RationalLike, den?: bigint | number): Rational {
  const value = num instanceof Rational ? num : new Rational(BigInt(num));
  return den === undefined ? value : value.div(den);
}

export function factorial(n: number): bigint {
  return n <= 1 ? 1n : BigInt(n) * factorial(n - 1);
}

/** The coefficient of x^k in (1 + x)^top. */
export function binomial(top: RationalLike, k: number): Rational {
  let result = rational(1);
  for (let j = 0; j < k; j++) result = result.mul(rational(top).sub(j)).div(j + 1);
  return result;
}
