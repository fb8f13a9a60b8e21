import { smoothStep } from "./smooth-step.ts";
import { along, phases } from "./complex.ts";
import type { ModeFits } from "./fits.ts";
import { type Jet, STENCIL, jet } from "./jets.ts";
import { matchAmplitude, matchFrequency, nqcAngle, nqcBasis, nqcSize } from "./nqc.ts";
import { Ringdown } from "./ringdown.ts";
import type { Companion, Complex } from "./types.ts";

/** One mode of the companion, made to meet numerical relativity. */
export interface MatchedMode {
  fits: ModeFits;
  /** The added term of f_lm, times delta. Zero for a mode that has none. */
  calibration: number;
  /** a1, a2, a3, b1 and b2. */
  nqc: number[];
  ringdown: Ringdown;
}

/** A mode on the stencil: real amplitudes of either sign, along complex directions. */
interface Samples {
  calibration: number;
  amplitudes: number[];
  directions: Complex[];
}

type ModeAt = (t: number, calibration: number) => Complex;

function plainSamples(modeAt: ModeAt, times: number[]): Samples {
  const directions = times.map((t) => modeAt(t, 0));
  return { calibration: 0, amplitudes: directions.map((h) => along(h, h)), directions };
}

/**
 * The calibration of Cotesta et al., arXiv:1803.10701: one more term in f_lm, which gives the mode
 * its fitted amplitude. That term never vanishes, so it keeps a direction where the mode has none.
 */
function calibratedSamples(modeAt: ModeAt, times: number[], target: number): Samples {
  const plain = times.map((t) => modeAt(t, 0));
  const sign = target < 0 ? -1 : 1;
  const directions = times.map((t, k) => {
    const { re, im } = modeAt(t, sign);
    return { re: re - plain[k].re, im: im - plain[k].im };
  });
  const [without, term] = [plain, directions].map((h) => h.map((x, k) => along(x, directions[k])));
  const weight = (sign * target - jet(without)[0]) / jet(term)[0];
  const amplitudes = without.map((amplitude, k) => amplitude + weight * term[k]);
  return { calibration: sign * weight, amplitudes, directions };
}

export function matchMode(
  companion: Companion,
  key: string,
  fits: ModeFits,
  tPeak: number,
): MatchedMode {
  const times = STENCIL.map((offset) => tPeak - fits.lead + offset);
  const states = times.map((t) => companion.stateAt(t));
  const bases = states.map(nqcBasis);
  const modeAt: ModeAt = (t, c) => companion.modeAt(key, t, { [key]: c });
  const [size, slope, curvature] = fits.amplitude;
  const { calibration, amplitudes, directions } =
    fits.node > 0 ? calibratedSamples(modeAt, times, size) : plainSamples(modeAt, times);

  // No factor can give a vanishing mode a slope. Towards a node, where SEOBNRv4HM jumps from one
  // sign to the other, the calibration is left to set the amplitude alone.
  const amplitude = jet(amplitudes);
  const weight = fits.node > 0 ? smoothStep((size / fits.node) ** 2) : 1;
  const target: Jet = [Math.abs(size), slope, curvature];
  const a =
    weight > 0 && amplitude[0] > 0
      ? matchAmplitude(bases, amplitude, target).map((x) => weight * x)
      : [0, 0, 0];
  const phase = jet(phases(directions).map((angle, k) => angle - fits.m * states[k].phi));
  const nqc = [...a, ...matchFrequency(bases, phase, fits.frequency)];

  const matched = jet(amplitudes.map((x, k) => x * nqcSize(nqc, bases[k])));
  const angle = jet(bases.map((basis) => nqcAngle(nqc, basis)))[0];
  const ringdown = new Ringdown(fits, matched[0], matched[1], phase[0] + angle);
  return { fits, calibration, nqc, ringdown };
}
