// Measures of how smooth and how plausible one waveform is.
import { describeApproximant } from "../../runtime/approximants.ts";
import { type Mode, modeOf } from "../../runtime/mode-names.ts";
import { Binary } from "../../runtime/orbit/binary.ts";
import { readGeometric } from "../../runtime/parameters.ts";
import type { Run } from "../../runtime/request.ts";
import { evolve } from "../../runtime/run.ts";
import { Sampler } from "../../runtime/strain/sampler.ts";
import type { ComplexSeries, ModesParameters } from "../../runtime/types.ts";
import { dot, largest, phase, slice, turns } from "./series.ts";

/** What each measure of smoothness may reach. All are relative to the mode's own peak. */
export const SMOOTH = {
  /** Jumps at the attachment: in h, and in dh/dt per M. */
  valueJump: 1e-7,
  slopeJump: 1e-4,
  /** The same for a mode that mixes, over the peak of (2,2). mode-mixing.math says why it has a kink. */
  mixedSlopeJump: 1e-3,
  /** The step that the sixth differences of a mode would stand for, in the plunge before that. */
  step: 1e-2,
};

/** Beyond these a waveform is smooth, but hard to believe. */
export const PLAUSIBLE = {
  /** The largest |h22| over nu. Circular mergers reach 1.6. */
  peak: 2,
  /** The largest other mode over the largest (2,2). */
  higherModes: 1,
  /** The furthest that the frequency of (2,2) falls in the last 40 M before the peak, in 1/M. */
  frequencyDip: 0.02,
};
export type Measures = typeof SMOOTH & typeof PLAUSIBLE;

/** A unit step has sixth differences of up to 10. The mode's rotation by m φ is taken out first. */
function largestStep({ re, im }: ComplexSeries, m: number, phi: Float64Array): number {
  const [x, y] = [re.slice(), im.slice()];
  for (let j = 0; j < x.length; j++) {
    const [cos, sin] = [Math.cos(m * phi[j]), Math.sin(m * phi[j])];
    x[j] = re[j] * cos - im[j] * sin;
    y[j] = re[j] * sin + im[j] * cos;
  }
  for (const values of [x, y])
    for (let order = 1; order <= 6; order++)
      for (let j = 0; j < values.length - order; j++) values[j] -= values[j + 1];
  return peakOf({ re: x.subarray(0, -6), im: y.subarray(0, -6) }) / 10;
}

/** NaN if a sample is. */
function peakOf({ re, im }: ComplexSeries): number {
  let most = 0;
  for (let j = 0; j < re.length; j++) most = Math.max(most, re[j] * re[j] + im[j] * im[j]);
  return Math.sqrt(most);
}

function largestFall(values: Float64Array): number {
  let highest = -Infinity;
  return largest(values.map((x) => (highest = Math.max(highest, x)) - x));
}

const seriesOf = (sampler: Sampler, mode: Mode) => sampler.sum([{ mode, re: 1, im: 1 }], 0);

/** The gaps between the parabolas through three points on either side of a mode's attachment. */
function attachmentJump(run: Run, mode: Mode) {
  const dt = 1 / 1024;
  const around = { ...run, tFirst: run.merger!.mode(mode.key).attachTime - 3 * dt, dt, samples: 7 };
  const { re, im } = seriesOf(new Sampler(around, [mode], 1e9, true), mode);
  const gap = (weights: number[]) => Math.hypot(dot(weights, re), dot(weights, im));
  return { value: gap([1, -3, 3, 0, -3, 3, -1]), slope: gap([1.5, -4, 2.5, 0, 2.5, -4, 1.5]) / dt };
}

function runOf(given: ModesParameters): Run {
  const [parameters, model] = readGeometric(given);
  const { q, spin1z, spin2z, omega0: frequency } = parameters;
  const binary = new Binary(model, q, 1, spin1z, spin2z, parameters);
  const units = { physical: false, mass: 1, step: 1, allowAliasing: true };
  return evolve({
    ...parameters,
    ...units,
    binary,
    frequency,
    frequencyName: "omega0",
    reference: 0,
  });
}

/** Of the approximant's own modes. A sample that is not finite makes a measure NaN. */
export function inspect(given: ModesParameters): Measures {
  const run = runOf(given);
  const modes = describeApproximant(given.approximant)
    .modes.filter((key) => key !== "2,0")
    .map(modeOf);
  const sampler = new Sampler(run, modes, 2, false);
  const series = modes.map((mode) => seriesOf(sampler, mode));
  const peaks = series.map(peakOf);
  const relative = (values: number[]) => Math.max(...values.map((x, k) => x / (peaks[k] || 1)));
  const jumps = modes.map((mode) => attachmentJump(run, mode));
  const mixes = (k: number) => ["3,2", "4,3"].includes(modes[k].key);
  const joint = Math.floor(Math.min(...modes.map(({ key }) => run.merger!.mode(key).attachTime)));
  const from = Math.max(0, joint - 1500);
  const stepIn = (plunges: ComplexSeries[]) => {
    const phi = phase(plunges[0]).map((x) => x / 2);
    return relative(modes.map(({ m }, k) => largestStep(plunges[k], m, phi)));
  };
  let step = stepIn(series.map((mode) => slice(mode, from, joint)));
  if (step > SMOOTH.step) {
    // A jump keeps its size on a finer grid, and the fast burst of a close periastron does not.
    const fine = { ...run, tFirst: from, dt: 1 / 4, samples: 4 * (joint - from) };
    const finer = new Sampler(fine, modes, 2, false);
    step = stepIn(modes.map((mode) => seriesOf(finer, mode)));
  }
  const origin = Math.round(run.tOrigin);
  return {
    valueJump: relative(jumps.map(({ value }) => value)),
    slopeJump: relative(jumps.map(({ slope }, k) => (mixes(k) ? 0 : slope))),
    mixedSlopeJump: Math.max(...jumps.map(({ slope }, k) => (mixes(k) ? slope / peaks[0] : 0))),
    step,
    peak: peaks[0] / run.binary.nu,
    higherModes: Math.max(...peaks.slice(1)) / peaks[0],
    frequencyDip: largestFall(turns(slice(series[0], Math.max(0, origin - 40), origin))),
  };
}

export const exceeded = (measures: Measures, bounds: Partial<Measures>) =>
  (Object.keys(bounds) as (keyof Measures)[]).filter((name) => !(measures[name] <= bounds[name]!));
