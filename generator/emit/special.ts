// The special functions, to the precision of the reals that they are given.
import type { BigNumber } from "mathjs";
import { AlgebraError, type Rational, binomial, factorial, rational } from "../algebra/rational.ts";
import { type Complex, type Reals, complexDomain } from "./complex.ts";

type Z = Complex<BigNumber>;

/** With Re z past `FAR`, so many terms of Stirling's series leave 60 digits. */
const [FAR, TERMS] = [60, 30];
/** Bessel's series loses 0.43 |x| digits to cancellation. */
const LARGEST_BESSEL_ARGUMENT = 100;
const LARGEST_ORDER = 100;

const bernoulliNumbers = [rational(1)];
function bernoulli(n: number): Rational {
  for (let m = bernoulliNumbers.length; m <= n; m++) {
    const terms = bernoulliNumbers.map((b, k) => b.mul(binomial(m + 1, k)));
    bernoulliNumbers.push(terms.reduce((a, b) => a.add(b)).div(-m - 1));
  }
  return bernoulliNumbers[n];
}

function order(n: BigNumber, name: string, lowest: number): number {
  if (n.isInteger() && n.gte(lowest) && n.lte(LARGEST_ORDER)) return n.toNumber();
  throw new AlgebraError(
    `${name} needs a whole number from ${lowest} to ${LARGEST_ORDER}, not ${n.toNumber()}`,
  );
}

/** The calls of `SPECIAL_FUNCTIONS`. A complex value is two calls, such as `polygamma.im(n, x, y)`. */
export function specialCalls(
  reals: Reals<BigNumber>,
): Record<string, (...args: BigNumber[]) => BigNumber> {
  const { number, sum, product, power, call, constant } = complexDomain(reals);
  const of = (value: number | bigint): Z => number(rational(value));
  const term = (c: Rational, z: Z, n: number): Z => product([number(c), power(z, rational(n))]);
  const stirling = (part: (b: Rational, k: number) => Z): Z[] =>
    Array.from({ length: TERMS }, (_, j) => part(bernoulli(2 * j + 2), 2 * j + 2));

  /** z, z + 1, ..., up to the first that is far enough for an asymptotic series. */
  function steps(z: Z, far: number): [near: Z[], far: Z] {
    if (!z.re.gt(-1000))
      throw new AlgebraError(`the argument ${z.re.toNumber()} must be above -1000`);
    const near: Z[] = [];
    for (; z.re.lt(far); z = sum([z, of(1)])) near.push(z);
    return [near, z];
  }

  /** DLMF 5.11.1. */
  function gammaFunction(start: Z): Z {
    const [near, z] = steps(start, FAR);
    const logarithm = sum([
      product([sum([z, number(rational(-1, 2))]), call("log", [z])]),
      product([of(-1), z]),
      product([number(rational(1, 2)), call("log", [product([of(2), constant("pi")])])]),
      ...stirling((b, k) => term(b.div(k * (k - 1)), z, 1 - k)),
    ]);
    return product([call("exp", [logarithm]), power(product(near), rational(-1))]);
  }

  /** DLMF 5.11.2 and 5.15.9. */
  function polygamma(n: number, start: Z): Z {
    const [near, z] = steps(start, FAR + n);
    const whole = sum([
      n === 0 ? product([of(-1), call("log", [z])]) : term(rational(factorial(n - 1)), z, -n),
      term(rational(factorial(n), 2), z, -n - 1),
      ...stirling((b, k) => term(b.mul(factorial(k + n - 1)).div(factorial(k)), z, -k - n)),
      ...near.map((w) => term(rational(factorial(n)), w, -n - 1)),
    ]);
    return product([of(n % 2 === 0 ? -1 : 1), whole]);
  }

  /** DLMF 10.2.2. */
  function besselJ(n: number, x: BigNumber): BigNumber {
    if (!x.abs().lte(LARGEST_BESSEL_ARGUMENT))
      throw new AlgebraError(
        `besselJ of ${x.toNumber()} is past the limit of ${LARGEST_BESSEL_ARGUMENT}`,
      );
    if (n < 0) return besselJ(-n, x.neg());
    const terms = [
      x
        .div(2)
        .pow(n)
        .div(`${factorial(n)}`),
    ];
    for (let k = 1; k < 2 * x.abs().toNumber() + TERMS; k++)
      terms.push(terms[k - 1].times(x.times(x)).div(-4 * k * (k + n)));
    return reals.sum(terms);
  }

  // A long series takes the same few values in every term.
  const known = new Map<string, Z>();
  const once = (key: string, compute: () => Z): Z =>
    known.get(key) ?? known.set(key, compute()).get(key)!;
  const psi = (n: number, z: Z): Z => once(`${n} ${z.re} ${z.im}`, () => polygamma(n, z));
  const gamma = (z: Z): Z => once(`${z.re} ${z.im}`, () => gammaFunction(z));
  const { im: zero } = of(0);
  return {
    polygamma: (n, re) => psi(order(n, "polygamma", 0), { re, im: zero }).re,
    "polygamma.re": (n, re, im) => psi(order(n, "polygamma", 0), { re, im }).re,
    "polygamma.im": (n, re, im) => psi(order(n, "polygamma", 0), { re, im }).im,
    gammaFunction: (re) => gamma({ re, im: zero }).re,
    "gammaFunction.re": (re, im) => gamma({ re, im }).re,
    "gammaFunction.im": (re, im) => gamma({ re, im }).im,
    besselJ: (n, x) => besselJ(order(n, "besselJ", -LARGEST_ORDER), x),
    riemannZeta(s) {
      const n = order(s, "riemannZeta", 2) - 1;
      return psi(n, of(1))
        .re.abs()
        .div(`${factorial(n)}`);
    },
  };
}
