import type { Complex } from "./types.ts";

/** Multiplies `h` in place by size × exp(i angle). */
export function scaleAndTurn(h: Complex, size: number, angle: number): void {
  const cos = size * Math.cos(angle);
  const sin = size * Math.sin(angle);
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
