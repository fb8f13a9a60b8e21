// Power series in a small velocity v, with numbers for coefficients. They expand the kernels'
// resummed formulas at one point of an orbit, where exact series would grow too long.
import { AlgebraError } from "../algebra/rational.ts";
import type { Arithmetic } from "./derivatives.ts";

/** The orders kept past the leading one: 3PN of a force that is itself 2.5PN, and some to spare. */
const DEPTH = 16;
/** A sum that is this much smaller than its terms is zero but for rounding. */
const CANCELLED = 1e-13;

const cleaned = (total: number, size: number): number =>
  Math.abs(total) < CANCELLED * size ? 0 : total;

/** v^lead (a₀ + a₁ v + …) + O(v^end), with a₀ ≠ 0. A logarithm of v counts as a number. */
export class Expansion {
  static readonly zero = new Expansion(Infinity, [], Infinity);

  readonly lead: number;
  readonly end: number;
  private readonly terms: readonly number[];

  private constructor(lead: number, terms: number[], end: number) {
    const first = terms.findIndex((term) => term !== 0);
    this.lead = first < 0 ? end : lead + first;
    this.end = terms.length - first > DEPTH ? Math.min(end, this.lead + DEPTH) : end;
    const isWhole = first === 0 && terms.length <= DEPTH;
    this.terms = isWhole ? terms : first < 0 ? [] : terms.slice(first, first + DEPTH);
  }

  /** `value` v^`order`, exactly. */
  static of(value: number, order: number = 0): Expansion {
    return new Expansion(order, [value], Infinity);
  }

  static sum(operands: readonly Expansion[]): Expansion {
    if (operands.length === 1) return operands[0];
    let [lead, last, end] = [Infinity, -Infinity, Infinity];
    for (const operand of operands) {
      end = Math.min(end, operand.end);
      if (operand.terms.length === 0) continue;
      lead = Math.min(lead, operand.lead);
      last = Math.max(last, operand.lead + operand.terms.length);
    }
    if (lead >= end) return new Expansion(end, [], end);
    const length = Math.round(Math.min(last, end) - lead);
    const [totals, sizes] = [new Array(length).fill(0), new Array(length).fill(0)];
    for (const { lead: own, terms } of operands) {
      const shift = Math.round(own - lead);
      if (terms.length > 0 && Math.abs(own - lead - shift) > 1e-9)
        throw new AlgebraError("a sum has terms whose PN orders differ by no half step");
      for (let k = 0; k < terms.length && k + shift < length; k++) {
        totals[k + shift] += terms[k];
        sizes[k + shift] += Math.abs(terms[k]);
      }
    }
    const terms = totals.map((total, k) => cleaned(total, sizes[k]));
    return new Expansion(lead, terms, end);
  }

  /** The coefficient of v^`order`. */
  at(order: number): number {
    if (order >= this.end) throw new AlgebraError("too many of its orders cancel to expand it");
    return this.terms[Math.round(order - this.lead)] ?? 0;
  }

  get sign(): number {
    return Math.sign(this.terms[0] ?? 0);
  }

  add(other: Expansion): Expansion {
    return Expansion.sum([this, other]);
  }

  sub(other: Expansion): Expansion {
    return this.add(other.scale(-1));
  }

  scale(factor: number): Expansion {
    if (factor === 0) return Expansion.zero;
    const terms = this.terms.map((term) => term * factor);
    return new Expansion(this.lead, terms, this.end);
  }

  mul(other: Expansion): Expansion {
    if (this.lead === Infinity || other.lead === Infinity) return Expansion.zero;
    const [a, b] = [this.terms, other.terms];
    const lead = this.lead + other.lead;
    const end = Math.min(this.lead + other.end, this.end + other.lead);
    if (a.length === 0 || b.length === 0) return new Expansion(end, [], end);
    const length = Math.min(a.length + b.length - 1, Math.round(end - lead), DEPTH + 1);
    const terms = new Array<number>(length);
    for (let n = 0; n < length; n++) {
      let [total, size] = [0, 0];
      for (let k = Math.max(0, n - b.length + 1); k <= n && k < a.length; k++) {
        total += a[k] * b[n - k];
        size += Math.abs(a[k] * b[n - k]);
      }
      terms[n] = cleaned(total, size);
    }
    return new Expansion(lead, terms, end);
  }

  div(other: Expansion): Expansion {
    return this.mul(other.pow(-1));
  }

  pow(exponent: number): Expansion {
    if (exponent === 1) return this;
    const { lead, terms: a, end } = this;
    if (a.length === 0 && exponent <= 0) throw new AlgebraError("division by zero");
    if (a.length === 0) return new Expansion(end * exponent, [], end * exponent);
    const order = Math.round(lead * exponent * 27720) / 27720;
    if (a.length === 1 && end === Infinity) return Expansion.of(a[0] ** exponent, order);
    // From f' a = exponent a' f.
    const f = [a[0] ** exponent];
    for (let n = 1; n < Math.min(DEPTH, Math.round(end - lead)); n++) {
      let [total, size] = [0, 0];
      for (let k = 1; k <= n && k < a.length; k++) {
        const term = (exponent * k - (n - k)) * a[k] * f[n - k];
        total += term;
        size += Math.abs(term);
      }
      f.push(cleaned(total, size) / (n * a[0]));
    }
    return new Expansion(order, f, order + f.length);
  }

  /** f of this, from the Taylor coefficients of f about the limit of this at v = 0. */
  through(coefficient: (k: number, limit: number) => number): Expansion {
    if (this.lead < 0) throw new AlgebraError("a function has an argument that grows with r");
    const limit = this.at(0);
    if (!this.terms.every(Number.isFinite)) return Expansion.of(NaN);
    const small = this.sub(Expansion.of(limit));
    if (small.lead === Infinity) return Expansion.of(coefficient(0, limit));
    const count = Math.ceil(DEPTH / small.lead) + 1;
    const terms = [new Expansion(0, [], count * small.lead)];
    for (let [k, power] = [0, Expansion.of(1)]; k < count; k++, power = power.mul(small))
      terms.push(power.scale(coefficient(k, limit)));
    return Expansion.sum(terms);
  }

  log(): Expansion {
    return this.mul(Expansion.of(1, -this.lead)).through((k, limit) =>
      k === 0 ? Math.log(limit) : -((-1 / limit) ** k) / k,
    );
  }
}

const factorial = (k: number): number => (k < 2 ? 1 : k * factorial(k - 1));
const one = Expansion.of(1);

const exp = (x: Expansion): Expansion =>
  x.lead < 0 && x.sign < 0 ? Expansion.zero : x.through((k, at) => Math.exp(at) / factorial(k));

/** The derivatives of the sine come round in four steps, and the cosine is one step on. */
const wave = (x: Expansion, start: number): Expansion =>
  x.through((k, at) => {
    const step = (k + start) % 4;
    return ((step < 2 ? 1 : -1) * (step % 2 === 0 ? Math.sin(at) : Math.cos(at))) / factorial(k);
  });

function tanh(x: Expansion): Expansion {
  const decay = exp(x.scale(-2 * x.sign));
  return one.sub(decay).div(one.add(decay)).scale(x.sign);
}

function atan2(y: Expansion, x: Expansion): Expansion {
  const lead = Math.min(x.lead, y.lead);
  const [cos, sin] = [x.at(lead), y.at(lead)];
  const tangent = y
    .scale(cos)
    .sub(x.scale(sin))
    .div(x.scale(cos).add(y.scale(sin)));
  const rest = tangent.through((k) => (k % 2 === 0 ? 0 : (k % 4 === 1 ? 1 : -1) / k));
  return rest.add(Expansion.of(Math.atan2(sin, cos)));
}

const FUNCTIONS: Record<string, (...args: Expansion[]) => Expansion> = {
  log: (x) => x.log(),
  exp,
  sin: (x) => wave(x, 0),
  cos: (x) => wave(x, 1),
  tanh,
  atan2,
};

export const expansions: Arithmetic<Expansion> = {
  of: (value) => Expansion.of(value),
  sum: (terms) => Expansion.sum(terms),
  mul: (a, b) => a.mul(b),
  pow: (base, exponent) => base.pow(exponent),
  call: (name, args) => FUNCTIONS[name](...args),
  isZero: (x) => x.lead === Infinity,
  sign: (x) => x.sign,
  toNumber: (x) => x.at(0),
};
