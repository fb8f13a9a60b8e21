import { AlgebraError, type Rational, rational } from "../algebra/rational.ts";
import type { Domain } from "../syntax/evaluate.ts";

/** An arithmetic of real values. `call` also knows `atan2`. */
export interface Reals<R> extends Omit<Domain<R>, "derivative"> {
  isZero(x: R): boolean;
  /** The derivatives of several values at once. */
  derivatives(valuesAt: (x: R) => R[], x: R): R[];
}

export interface Complex<R> {
  re: R;
  im: R;
}

/** A longer one is halved, so that it is not deep, and its derivative not quadratic in size. */
const LONGEST_PRODUCT = 16;

/** Complex values as pairs. What is real stays real: the root or logarithm of a negative is NaN. */
export function complexDomain<R>(reals: Reals<R>): Domain<Complex<R>> {
  type Z = Complex<R>;
  const [zero, one, minusOne] = [0, 1, -1].map((n) => reals.number(rational(n)));
  const real = (re: R): Z => ({ re, im: zero });
  const isReal = (z: Z): boolean => reals.isZero(z.im);
  const times = (...factors: R[]): R => reals.product(factors);
  const conj = (z: Z): Z => ({ re: z.re, im: times(minusOne, z.im) });
  const norm = (z: Z): R => reals.sum([times(z.re, z.re), times(z.im, z.im)]);
  const scale = (z: Z, x: R): Z => ({ re: times(x, z.re), im: times(x, z.im) });
  const multiply = (a: Z, b: Z): Z => ({
    re: reals.sum([times(a.re, b.re), times(minusOne, a.im, b.im)]),
    im: reals.sum([times(a.re, b.im), times(a.im, b.re)]),
  });
  const exp = ({ re, im }: Z): Z =>
    scale({ re: reals.call("cos", [im]), im: reals.call("sin", [im]) }, reals.call("exp", [re]));
  const log = (z: Z): Z => ({
    re: times(reals.number(rational(1, 2)), reals.call("log", [norm(z)])),
    im: reals.call("atan2", [z.im, z.re]),
  });
  const realPart = (z: Z, role: string): R => {
    if (isReal(z)) return z.re;
    throw new AlgebraError(`${role} must be real; use re(), im() or abs()`);
  };

  function product(factors: Z[]): Z {
    if (factors.length > LONGEST_PRODUCT) {
      const half = factors.length >> 1;
      return product([product(factors.slice(0, half)), product(factors.slice(half))]);
    }
    const complex = factors.filter((z) => !isReal(z));
    const size = reals.product(factors.filter(isReal).map((z) => z.re));
    return complex.length === 0 ? real(size) : scale(complex.reduce(multiply), size);
  }

  function power(z: Z, exponent: Rational): Z {
    if (exponent.isZero()) return real(one);
    if (isReal(z)) return real(reals.power(z.re, exponent));
    if (!exponent.isInteger()) return exp(scale(log(z), reals.number(exponent)));
    if (exponent.num < 0n)
      return power(scale(conj(z), reals.power(norm(z), rational(-1))), exponent.neg());
    if (exponent.num === 1n) return z;
    const half = power(z, rational(exponent.num / 2n));
    return exponent.num % 2n === 0n ? multiply(half, half) : multiply(multiply(half, half), z);
  }

  function call(name: string, args: Z[]): Z {
    const [z, a, b] = args;
    if (name === "re" || name === "im") return real(z[name]);
    if (name === "conj") return conj(z);
    if (name === "ifPositive") {
      const test = realPart(z, "the test of ifPositive");
      return { re: reals.call(name, [test, a.re, b.re]), im: reals.call(name, [test, a.im, b.im]) };
    }
    if (!isReal(z) && name === "exp") return exp(z);
    if (!isReal(z) && name === "log") return log(z);
    if (!isReal(z) && name === "abs") return real(reals.power(norm(z), rational(1, 2)));
    const last = args[args.length - 1];
    if (!isReal(last) && (name === "polygamma" || name === "gammaFunction")) {
      const parts = [...args.slice(0, -1).map((n) => realPart(n, "an order")), last.re, last.im];
      return { re: reals.call(`${name}.re`, parts), im: reals.call(`${name}.im`, parts) };
    }
    const realArgs = args.map((argument) => realPart(argument, `an argument of ${name}`));
    if (name.startsWith("arctan")) return real(reals.call("atan2", [z.re, realArgs[1] ?? one]));
    return real(reals.call(name, realArgs));
  }

  return {
    number: (value) => real(reals.number(value)),
    constant: (name) => (name === "i" ? { re: zero, im: one } : real(reals.constant(name))),
    symbol: (name) => real(reals.symbol(name)),
    sum: (terms) => ({
      re: reals.sum(terms.map((z) => z.re)),
      im: reals.sum(terms.map((z) => z.im)),
    }),
    product,
    power,
    call,
    derivative(valueAt, x) {
      const partsAt = (at: R): R[] => {
        const { re, im } = valueAt(real(at));
        return [re, im];
      };
      const [re, im] = reals.derivatives(partsAt, realPart(x, "the variable of diff"));
      return { re, im };
    },
  };
}
