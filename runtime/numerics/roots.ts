const MOST_ITERATIONS = 100;

/**
 * The zero of `f` between `a` and `b`, where it has opposite signs, to within `tolerance`. This is
 * regula falsi in its Illinois form; next to an infinite value it bisects.
 */
export function findRoot(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance: number,
): number {
  let fa = f(a);
  let fb = f(b);
  if (fa * fb >= 0) return Math.abs(fa) < Math.abs(fb) ? a : b;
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
