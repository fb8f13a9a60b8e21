const MOST_ITERATIONS = 100;

type RealFunction = (x: number) => number;

/**
 * The zero of `f` between `a` and `b`, to within `tolerance`, or undefined if `f` has the same sign
 * at both. This is regula falsi in its Illinois form; next to an infinite value it bisects.
 */
export function rootIfBracketed(
  f: RealFunction,
  a: number,
  b: number,
  tolerance: number,
): number | undefined {
  let fa = f(a);
  let fb = f(b);
  if (fa === 0) return a;
  if (!(Math.sign(fa) * Math.sign(fb) <= 0)) return undefined;
  for (let k = 0; k < MOST_ITERATIONS && fb !== 0; k++) {
    const x = Number.isFinite(fa - fb) ? b + ((a - b) * fb) / (fb - fa) : (a + b) / 2;
    if (Math.abs(x - b) <= tolerance) return x;
    const fx = f(x);
    if (fx * fb < 0) {
      a = b;
      fa = fb;
    } else {
      fa /= 2;
    }
    b = x;
    fb = fx;
  }
  return b;
}

/** The same, for a caller who knows that `f` changes sign. It throws if that is not so. */
export function findRoot(f: RealFunction, a: number, b: number, tolerance: number): number {
  const root = rootIfBracketed(f, a, b, tolerance);
  if (root !== undefined) return root;
  throw new RangeError(`no root is bracketed: f(${a}) = ${f(a)} and f(${b}) = ${f(b)}`);
}
