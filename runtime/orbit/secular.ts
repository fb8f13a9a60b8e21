// The Keplerian elements of an orbit, and their slow change.
import type { BoundKernel } from "../kernel.ts";
import { Adams } from "../numerics/adams.ts";
import { findRoot, rootIfBracketed } from "../numerics/roots.ts";
import type { Binary } from "./binary.ts";
import type { Obstacle } from "./ellipse.ts";

/** x = ⟨Ω⟩^(2/3), the eccentricity, and the relativistic anomaly: 1/r = u_p (1 + e cos ζ). */
export type Keplerian = { x: number; e: number; zeta: number };

type SecularKernel = BoundKernel<
  keyof Keplerian,
  `${keyof Keplerian}Rate` | "secularSeparation" | "closestStart"
>;
const secularKernel = (binary: Binary): SecularKernel => binary.kernel("secular");

const TOLERANCE = 1e-11;
/** In M. The orbit is tested after each step, and turns by about 0.1 radians in one. */
const LONGEST_STEP = 2;
const MOST_STEPS = 1e6;

/** The cubic through two points `[t, ...values]` with their slopes, at a fraction of the way. */
function between([y0, f0]: number[][], [y1, f1]: number[][], s: number): Keplerian {
  const h = y1[0] - y0[0];
  const [x, e, zeta] = [1, 2, 3].map(
    (n) =>
      y0[n] +
      s * s * (3 - 2 * s) * (y1[n] - y0[n]) +
      h * s * (1 - s) * ((1 - s) * f0[n] - s * f1[n]),
  );
  return { x, e, zeta };
}

/** The latest elements, these or earlier ones, at which the bodies are far enough apart to start. */
export function elementsAtWideStart(binary: Binary, given: Keplerian): Keplerian | Obstacle {
  const kernel = secularKernel(binary);
  const { input, inputs, output, outputs } = kernel;
  const margin = (): number => output[outputs.secularSeparation] - output[outputs.closestStart];
  const marginAt = (elements: Keplerian): number => (kernel.call(elements), margin());
  if (marginAt(given) >= 0) return given;

  // The state is the time before the given elements, then x, e and ζ.
  const system = {
    rates(y: Float64Array, f: Float64Array): void {
      input[inputs.x] = y[1];
      input[inputs.e] = y[2];
      input[inputs.zeta] = y[3];
      kernel.run();
      f[0] = 1;
      f[1] = -output[outputs.xRate];
      f[2] = -output[outputs.eRate];
      f[3] = -output[outputs.zetaRate];
    },
    errorSize: (_: Float64Array, error: Float64Array): number =>
      Math.sqrt(error[1] ** 2 + error[2] ** 2 + error[3] ** 2) / TOLERANCE,
  };
  const adams = new Adams(system, [0, given.x, given.e, given.zeta], LONGEST_STEP, TOLERANCE);
  const [y, f] = [adams.y.slice(), adams.f.slice()];
  // Where the series no longer widen the orbit towards the past, they have broken down.
  for (let step = 0; step < MOST_STEPS && f[1] < 0 && adams.step(); step++) {
    if (margin() >= 0) {
      const elementsAt = (s: number): Keplerian =>
        between([[...y], [...f]], [[...adams.y], [...adams.f]], s);
      return elementsAt(rootIfBracketed((s) => marginAt(elementsAt(s)), 0, 1, 1e-12) ?? 1);
    }
    y.set(adams.y);
    f.set(adams.f);
  }
  return "START_TOO_CLOSE";
}

const HARMONICS = 16;

/**
 * The relativistic anomaly at a mean anomaly, on the conservative orbit. Undefined if that has no
 * radial period. The time is a cosine series in the eccentric anomaly u, as in Kepler's equation.
 */
export function relativisticAnomaly(
  binary: Binary,
  x: number,
  e: number,
  meanAnomaly: number,
): number | undefined {
  const mean = Math.atan2(Math.sin(meanAnomaly), Math.cos(meanAnomaly));
  if (mean === 0 || Math.abs(mean) === Math.PI) return mean;
  const zetaAt = (u: number): number =>
    2 * Math.atan2(Math.sqrt(1 + e) * Math.sin(u / 2), Math.sqrt(1 - e) * Math.cos(u / 2));
  const rate = (zeta: number): number => secularKernel(binary).call({ x, e, zeta }).zetaRate;
  const nodes = Array.from({ length: HARMONICS }, (_, j) => (Math.PI * (j + 0.5)) / HARMONICS);
  // The radiation reaction is the part of the rate that is odd in ζ.
  const timePerU = nodes.map(
    (u) => 1 / (1 - e * Math.cos(u)) / (rate(zetaAt(u)) + rate(-zetaAt(u))),
  );
  if (!timePerU.every((value) => value > 0)) return undefined;
  const [average, ...harmonics] = nodes.map((_, k) =>
    nodes.reduce((sum, u, j) => sum + timePerU[j] * Math.cos(k * u), 0),
  );
  const meanAt = (u: number): number =>
    harmonics.reduce((sum, c, k) => sum + (2 * c * Math.sin((k + 1) * u)) / (k + 1) / average, u);
  return zetaAt(findRoot((u) => meanAt(u) - mean, -4, 4, 1e-14));
}
