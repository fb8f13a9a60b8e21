import { eigs } from "mathjs";
import { dot } from "./series.ts";

/** Undefined where there is no such point, as when a start is refused. */
export type Residuals = (point: number[]) => Float64Array | undefined;

const moved = (point: number[], direction: number[], size: number) =>
  point.map((x, k) => x + size * direction[k]);

/** The principal axes of Gauss and Newton's quadratic, each with the step to its minimum. */
function axesAt(residuals: Residuals, point: number[], errors: Float64Array) {
  const h = 1e-5;
  const slopes = point.map((_, k) => {
    const beside = residuals(point.with(k, point[k] + h)) ?? errors;
    return beside.map((error, j) => (error - errors[j]) / h);
  });
  const gradient = slopes.map((slope) => dot(slope, errors));
  return eigs(slopes.map((a) => slopes.map((b) => dot(a, b)))).eigenvectors.map((axis) => {
    const [direction, stiffness] = [axis.vector as number[], axis.value as number];
    return { direction, stiffness, step: -dot(direction, gradient) / stiffness };
  });
}

/**
 * Minimizes the sum of squares by Levenberg and Marquardt's method, until a round gains less than
 * the part `gain`. The valleys here are narrow, and along them the residuals' own curvature matters,
 * so a step that helps is doubled for as long as that helps too.
 */
export function minimize(residuals: Residuals, guess: number[], gain: number) {
  const evaluate = (point: number[]) => {
    const errors = residuals(point);
    return { point, errors, cost: errors ? dot(errors, errors) : Infinity };
  };
  let best = evaluate(guess);
  for (let round = 0, damping = 1e-10; round < 40 && best.errors; round++) {
    const from = best;
    const axes = axesAt(residuals, from.point, best.errors);
    const stiffest = Math.max(...axes.map(({ stiffness }) => stiffness));
    const trial = (stretch: number) =>
      evaluate(
        axes.reduce((point, { direction, stiffness, step }) => {
          const size = (step * stiffness) / (stiffness + damping * stiffest);
          return moved(point, direction, stiffness < stiffest ? stretch * size : size);
        }, from.point),
      );
    for (let tries = 0; tries < 8 && best === from; tries++) {
      const next = trial(1);
      if (next.cost < best.cost) best = next;
      else damping *= 10;
    }
    for (let stretch = 2; best !== from && stretch <= 16; stretch *= 2) {
      const next = trial(stretch);
      if (!(next.cost < best.cost)) break;
      best = next;
    }
    damping /= 10;
    if (best.cost > (1 - gain) * from.cost) break;
  }
  return best;
}
