/** Rises from 0 at x = 0 to 1 at x = 1, with two continuous derivatives. */
export function smoothStep(x: number): number {
  return x <= 0 ? 0 : x >= 1 ? 1 : x * x * x * (10 + x * (6 * x - 15));
}
