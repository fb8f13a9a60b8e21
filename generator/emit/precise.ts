import type { BigNumber } from "mathjs";
import { type Rational, rational } from "../algebra/rational.ts";
import { createMathjs } from "../syntax/mathjs.ts";
import type { Reals } from "./complex.ts";
import { specialCalls } from "./special.ts";

const DIGITS = 60;
/** Central differences with this step keep 24 digits, up to the third derivative. */
const STEP = "1e-12";
const EULER_GAMMA = "0.577215664901532860606512090082402431042159335939923598805767";

type PreciseReals = Reals<BigNumber> & { of(value: number): BigNumber };

let instance: PreciseReals | undefined;

/** mathjs's BigNumber, to which the kernels are compared, and in which constants are folded. */
export const preciseReals = (): PreciseReals => (instance ??= create());

/** A long series has the same few fractions and logarithms in term after term. */
function remembering<T>(compute: (x: T) => BigNumber): (x: T) => BigNumber {
  const known = new Map<string, BigNumber>();
  return (x) => {
    const key = String(x);
    return known.get(key) ?? known.set(key, compute(x)).get(key)!;
  };
}

function create(): PreciseReals {
  const math = createMathjs({ number: "BigNumber", precision: DIGITS });
  const big = (value: string | number | bigint): BigNumber => math.bignumber(String(value));
  const [zero, one] = [big(0), big(1)];
  const pi = big(-1).acos();
  const number = remembering(({ num, den }: Rational) => big(num).div(big(den)));
  const calls: Record<string, (...args: BigNumber[]) => BigNumber> = {
    log: remembering((x: BigNumber) => x.ln()),
    exp: remembering((x: BigNumber) => x.exp()),
    sin: remembering((x: BigNumber) => x.sin()),
    cos: remembering((x: BigNumber) => x.cos()),
    tanh: (x) => one.minus(big(2).div(x.times(2).exp().plus(1))),
    abs: (x) => x.abs(),
    atan2: (y, x) => math.atan2(y as never, x as never),
    min: (a, b) => (a.lt(b) ? a : b),
    max: (a, b) => (a.gt(b) ? a : b),
    ifPositive: (x, a, b) => (x.gt(0) ? a : b),
  };

  // A long series takes the same few powers in every term.
  const powers = new WeakMap<BigNumber, Map<string, BigNumber>>();
  function power(base: BigNumber, exponent: Rational): BigNumber {
    const known = powers.get(base) ?? new Map<string, BigNumber>();
    let value = known.get(`${exponent}`);
    if (value) return value;
    if (exponent.den === 1n || exponent.num === 1n)
      value = exponent.den === 2n ? base.sqrt() : base.pow(number(exponent));
    else value = power(base, rational(1, exponent.den)).pow(big(exponent.num));
    powers.set(base, known.set(`${exponent}`, value));
    return value;
  }

  const reals: PreciseReals = {
    of: (value) => big(value.toPrecision(DIGITS)),
    number,
    constant: (name) => (name === "pi" ? pi : big(EULER_GAMMA)),
    symbol: () => big(NaN),
    sum: (terms) => terms.reduce((a, b) => (b.isZero() ? a : a.plus(b)), zero),
    product: (factors) =>
      factors.some((x) => x.isZero())
        ? zero
        : factors.reduce((a, b) => (a === one ? b : a.times(b)), one),
    power,
    call: (name, args) => calls[name](...args),
    isZero: (x) => x.isZero(),
    derivatives(valuesAt, x) {
      const step = (x.isZero() ? one : x.abs()).times(STEP);
      const [above, below] = [valuesAt(x.plus(step)), valuesAt(x.minus(step))];
      return above.map((value, k) => value.minus(below[k]).div(step.times(2)));
    },
  };
  Object.assign(calls, specialCalls(reals));
  return reals;
}
