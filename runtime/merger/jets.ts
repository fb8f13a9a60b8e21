/** A function of time at one instant. */
export type Jet = [value: number, slope: number, curvature: number];

const STEP = 0.25;

/** The offsets in time of the samples that `jet` takes. */
export const JET_OFFSETS: readonly number[] = [-2 * STEP, -STEP, 0, STEP, 2 * STEP];

/** Central differences of fourth order. */
export function jet([a, b, value, c, d]: readonly number[]): Jet {
  return [
    value,
    (8 * (c - b) - (d - a)) / (12 * STEP),
    (16 * (c + b) - (d + a) - 30 * value) / (12 * STEP * STEP),
  ];
}

export function quotient(f: Jet, g: Jet): Jet {
  const value = f[0] / g[0];
  const slope = (f[1] - value * g[1]) / g[0];
  return [value, slope, (f[2] - 2 * slope * g[1] - value * g[2]) / g[0]];
}

const determinant = (f: Jet, g: Jet, h: Jet): number =>
  f[0] * (g[1] * h[2] - g[2] * h[1]) +
  f[1] * (g[2] * h[0] - g[0] * h[2]) +
  f[2] * (g[0] * h[1] - g[1] * h[0]);

/** The weights with which three functions add up to `target`, by Cramer's rule. */
export function combination([f, g, h]: readonly Jet[], target: Jet): number[] {
  const whole = determinant(f, g, h);
  return [
    determinant(target, g, h) / whole,
    determinant(f, target, h) / whole,
    determinant(f, g, target) / whole,
  ];
}
