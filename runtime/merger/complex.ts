import type { Complex } from "./types.ts";

/** Multiplies `h` in place by size × exp(i angle). */
export function scaleAndTurn(h: Complex, size: number, angle: number): void {
  // Through most of an inspiral the NQC phase is small, and Taylor's series is exact to rounding.
  const square = angle * angle;
  const isSmall = square < 1 / 256;
  const cos =
    size *
    (isSmall
      ? 1 - square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square * (1 / 40320))))
      : Math.cos(angle));
  const sin =
    size *
    (isSmall
      ? angle *
        (1 - square * (1 / 6 - square * (1 / 120 - square * (1 / 5040 - square * (1 / 362880)))))
      : Math.sin(angle));
  const { re, im } = h;
  h.re = re * cos - im * sin;
  h.im = re * sin + im * cos;
}

/** The part of `h` that lies along the direction of `axis`. */
export function along(h: Complex, axis: Complex): number {
  const size = Math.hypot(axis.re, axis.im);
  return size > 0 ? h.re * (axis.re / size) + h.im * (axis.im / size) : 0;
}

/** The phases of neighbouring samples, each within π of the first. */
export function phases(samples: readonly Complex[]): number[] {
  const angles = samples.map((h) => Math.atan2(h.im, h.re));
  return angles.map((x) => x - 2 * Math.PI * Math.round((x - angles[0]) / (2 * Math.PI)));
}

/** Adds a × b to `sum`. */
export function addProduct(sum: Complex, a: Complex, b: Complex): void {
  sum.re += a.re * b.re - a.im * b.im;
  sum.im += a.re * b.im + a.im * b.re;
}
