// The formula language in any floating-point arithmetic. `diff` is exact, by dual numbers.
import type { Rational } from "../algebra/rational.ts";
import { type Complex, type Reals, complexDomain } from "../emit/complex.ts";
import { preciseReals } from "../emit/precise.ts";
import type { Domain } from "../syntax/evaluate.ts";

export interface Arithmetic<T> {
  of(value: number): T;
  sum(terms: T[]): T;
  mul(a: T, b: T): T;
  pow(base: T, exponent: number): T;
  /** One of log, exp, sin, cos, tanh and atan2. */
  call(name: string, args: T[]): T;
  isZero(x: T): boolean;
  sign(x: T): number;
  toNumber(x: T): number;
}

/** value + slope ε, where ε² = 0. Each `diff` has an ε of its own, and an inner one a later. */
class Dual<T> {
  readonly epsilon: number;
  readonly value: Real<T>;
  readonly slope: Real<T>;

  constructor(epsilon: number, value: Real<T>, slope: Real<T>) {
    [this.epsilon, this.value, this.slope] = [epsilon, value, slope];
  }
}

export type Real<T> = T | Dual<T>;

const CONSTANTS: Record<string, number> = { pi: Math.PI, eulerGamma: 0.5772156649015329 };

/** To the last bit but one, and far quicker than correct rounding. */
function toDouble(value: Rational): number {
  const [num, den] = [Number(value.num), Number(value.den)];
  return Number.isFinite(num + den) ? num / den : value.toNumber();
}

export function withDerivatives<T>(plain: Arithmetic<T>): Reals<Real<T>> {
  type R = Real<T>;
  const [zero, one, minusOne] = [0, 1, -1].map(plain.of);
  let epsilons = 0;

  const latest = (values: R[]): number =>
    values.reduce<number>((last, x) => (x instanceof Dual ? Math.max(last, x.epsilon) : last), 0);
  const parts = (x: R, epsilon: number): [value: R, slope: R] =>
    x instanceof Dual && x.epsilon === epsilon ? [x.value, x.slope] : [x, zero];
  const valueOf = (x: R): T => (x instanceof Dual ? valueOf(x.value) : x);
  const isZero = (x: R): boolean => !(x instanceof Dual) && plain.isZero(x);

  function sum(terms: R[]): R {
    const epsilon = latest(terms);
    if (epsilon === 0) return plain.sum(terms as T[]);
    const split = terms.map((term) => parts(term, epsilon));
    return new Dual(epsilon, sum(split.map(([x]) => x)), sum(split.map(([, slope]) => slope)));
  }

  function mul(a: R, b: R): R {
    if (isZero(a) || isZero(b)) return zero;
    if (!(a instanceof Dual || b instanceof Dual)) return plain.mul(a, b);
    const epsilon = latest([a, b]);
    const [[x, dx], [y, dy]] = [parts(a, epsilon), parts(b, epsilon)];
    return new Dual(epsilon, mul(x, y), sum([mul(dx, y), mul(x, dy)]));
  }

  function pow(base: R, exponent: number): R {
    if (exponent === 0) return one;
    if (!(base instanceof Dual)) return plain.pow(base, exponent);
    const slope = mul(mul(plain.of(exponent), pow(base.value, exponent - 1)), base.slope);
    return new Dual(base.epsilon, pow(base.value, exponent), slope);
  }

  const negative = (x: R): R => mul(minusOne, x);

  /** The partial derivatives of each smooth function, from its value f and its arguments. */
  const SLOPES: Record<string, (f: R, args: R[]) => R[]> = {
    log: (_, [x]) => [pow(x, -1)],
    exp: (f) => [f],
    sin: (_, args) => [call("cos", args)],
    cos: (_, args) => [negative(call("sin", args))],
    tanh: (f) => [sum([one, negative(mul(f, f))])],
    atan2: (_, [y, x]) => [x, negative(y)].map((z) => mul(z, pow(sum([mul(x, x), mul(y, y)]), -1))),
  };

  function call(name: string, args: R[]): R {
    const sign = (x: R): number => plain.sign(valueOf(x));
    const [a, b, c] = args;
    if (name === "ifPositive") return sign(a) > 0 ? b : c;
    if (name === "abs") return sign(a) < 0 ? negative(a) : a;
    if (name === "min" || name === "max")
      return sign(sum([a, negative(b)])) < 0 === (name === "min") ? a : b;
    if (!Object.hasOwn(SLOPES, name)) {
      // A special function stands in a kernel only as a constant.
      const precise = preciseReals();
      const constants = args.map((x) => precise.of(plain.toNumber(valueOf(x))));
      return plain.of(precise.call(name, constants).toNumber());
    }
    const epsilon = latest(args);
    if (epsilon === 0) return plain.call(name, args as T[]);
    const split = args.map((x) => parts(x, epsilon));
    const values = split.map(([x]) => x);
    const f = call(name, values);
    return new Dual(epsilon, f, sum(SLOPES[name](f, values).map((d, k) => mul(d, split[k][1]))));
  }

  // A long series takes the same few powers in every term.
  const powers = new WeakMap<object, Map<number, R>>();
  function power(base: R, exponent: Rational): R {
    const n = toDouble(exponent);
    if (typeof base !== "object" || base === null) return pow(base, n);
    if (!powers.has(base)) powers.set(base, new Map());
    const known = powers.get(base)!;
    if (!known.has(n)) known.set(n, pow(base, n));
    return known.get(n)!;
  }

  return {
    number: (value) => plain.of(toDouble(value)),
    constant: (name) => plain.of(CONSTANTS[name]),
    symbol: () => plain.of(NaN),
    sum,
    product: (factors) => (factors.length > 0 ? factors.reduce(mul) : one),
    power,
    call,
    isZero,
    derivatives(valuesAt, x) {
      const epsilon = ++epsilons;
      return valuesAt(new Dual(epsilon, x, one)).map((value) => parts(value, epsilon)[1]);
    },
  };
}

/** Outside a `diff` every value is a pair of `T`. A symbol that is given no value is NaN. */
export const floatingDomain = <T>(plain: Arithmetic<T>): Domain<Complex<T>> =>
  complexDomain(withDerivatives(plain)) as Domain<Complex<T>>;

export const doubles: Arithmetic<number> = {
  of: (value) => value,
  sum: (terms) => terms.reduce((a, b) => a + b, 0),
  mul: (a, b) => a * b,
  pow: Math.pow,
  call: (name, [x, y]) => Math[name as "atan2"](x, y),
  isZero: (x) => x === 0,
  sign: Math.sign,
  toNumber: (x) => x,
};
