import { AlgebraError, type Rational, type RationalLike, rational } from "./rational.ts";

/** Exponents are held as whole multiples of 1/UNIT, which allows every denominator up to 12. */
const UNIT = 27720;
const LARGEST_EXPONENT = 10_000;

const names: string[] = [];
const numbers = new Map<string, number>();
const interned = new Map<number, Monomial[]>();

function numberOf(name: string): number {
  if (!numbers.has(name)) numbers.set(name, names.push(name) - 1);
  return numbers.get(name)!;
}

function toUnits(exponent: Rational): number {
  const units = exponent.mul(UNIT);
  if (units.isInteger()) return Number(units.num);
  throw new AlgebraError(`the exponent ${exponent} has a denominator past the limit of 12`);
}

/** How much each symbol counts towards a degree. Those left out count nothing. */
export type Weights = Readonly<Record<string, number>>;

/** A line for each symbol, with its exponent in units. */
export type MonomialData = string;

/** A product of symbols to rational powers. Equal monomials are the same object. */
export class Monomial {
  static readonly one = Monomial.intern([]);

  /** Pairs of a symbol's number and its exponent in units, by rising number. */
  private readonly code: readonly number[];

  private constructor(code: number[]) {
    this.code = code;
  }

  private static intern(code: number[]): Monomial {
    let hash = 0;
    for (const entry of code) hash = (Math.imul(hash ^ (hash >>> 13), 0x9e3779b1) + entry) >> 1;
    const bucket = interned.get(hash) ?? [];
    for (const known of bucket) {
      let k = 0;
      while (k < code.length && known.code[k] === code[k]) k++;
      if (k === code.length && k === known.code.length) return known;
    }
    if (code.some((entry) => Math.abs(entry) > LARGEST_EXPONENT * UNIT))
      throw new AlgebraError(`an exponent grows past the limit of ${LARGEST_EXPONENT}`);
    const monomial = new Monomial(code);
    interned.set(hash, [...bucket, monomial]);
    return monomial;
  }

  static of(name: string, exponent: RationalLike = 1): Monomial {
    const units = toUnits(rational(exponent));
    return Monomial.intern(units === 0 ? [] : [numberOf(name), units]);
  }

  toData(): MonomialData {
    return this.symbols()
      .map((name, k) => `${this.code[2 * k + 1]} ${name}`)
      .join("\n");
  }

  static fromData(data: MonomialData): Monomial {
    const pairs = Array.from(data.matchAll(/^(\S+) (.+)$/gm), ([, units, name]) => [
      numberOf(name),
      Number(units),
    ]);
    return Monomial.intern(pairs.sort(([a], [b]) => a - b).flat());
  }

  mul(other: Monomial): Monomial {
    const [a, b] = [this.code, other.code];
    const code: number[] = [];
    for (let j = 0, k = 0; j < a.length || k < b.length;) {
      const symbol = k === b.length || (j < a.length && a[j] < b[k]) ? a[j] : b[k];
      let units = 0;
      if (j < a.length && a[j] === symbol) units += a[(j += 2) - 1];
      if (k < b.length && b[k] === symbol) units += b[(k += 2) - 1];
      if (units !== 0) code.push(symbol, units);
    }
    return Monomial.intern(code);
  }

  pow(exponent: RationalLike): Monomial {
    return this.powers().reduce(
      (result, [name, power]) => result.mul(Monomial.of(name, power.mul(exponent))),
      Monomial.one,
    );
  }

  private units(name: string): number {
    const symbol = numbers.get(name);
    for (let k = 0; k < this.code.length; k += 2)
      if (this.code[k] === symbol) return this.code[k + 1];
    return 0;
  }

  has(name: string): boolean {
    return this.units(name) !== 0;
  }

  exponent(name: string): Rational {
    return rational(this.units(name), UNIT);
  }

  /** The weighted sum of the exponents. */
  degree(weights: Weights): number {
    let units = 0;
    for (const name in weights) units += weights[name] * this.units(name);
    return units / UNIT;
  }

  /** The factors whose names pass `test`, and the others. */
  split(test: (name: string) => boolean): [Monomial, Monomial] {
    const parts: number[][] = [[], []];
    for (let k = 0; k < this.code.length; k += 2)
      parts[test(names[this.code[k]]) ? 0 : 1].push(this.code[k], this.code[k + 1]);
    return [Monomial.intern(parts[0]), Monomial.intern(parts[1])];
  }

  symbols(): string[] {
    return this.code.filter((_, k) => k % 2 === 0).map((symbol) => names[symbol]);
  }

  /** By name, so that the order does not depend on what was computed before. */
  powers(): [string, Rational][] {
    return this.symbols()
      .sort()
      .map((name) => [name, this.exponent(name)]);
  }

  /** A fixed order: falling powers of the first name, then of the second, and so on. */
  compare(other: Monomial): number {
    for (const name of [...this.symbols(), ...other.symbols()].sort()) {
      const difference = other.units(name) - this.units(name);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  toString(): string {
    const factors = this.powers().map(([name, power]) => {
      if (power.equals(1)) return name;
      return power.isInteger() && power.num > 0n ? `${name}^${power}` : `${name}^(${power})`;
    });
    return factors.join("*") || "1";
  }
}
