// Measures of how smooth and how plausible one waveform is.
import { modes } from "../../runtime/index.ts";
import { modeOf } from "../../runtime/mode-names.ts";
import { Binary } from "../../runtime/orbit/binary.ts";
import { readGeometric } from "../../runtime/parameters.ts";
import { evolve } from "../../runtime/run.ts";
import { Sampler } from "../../runtime/strain/sampler.ts";
import type { ComplexSeries, ModesParameters } from "../../runtime/types.ts";
import { FIVE_MODES, amplitude, largest, phase, slice, turns } from "./series.ts";

/** What each measure of smoothness may reach. All are relative to the mode's own peak. */
export const SMOOTH = {
  /** Jumps at the attachment: in h, and in dh/dt per M. */
  valueJump: 1e-7,
  slopeJump: 1e-4,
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

/** A unit step has sixth differences of up to 10. The rotation of the mode is taken out first. */
function largestStep({ re, im }: ComplexSeries, rotation: Float64Array): number {
  const sixthDifferences = (values: Float64Array) =>
    [1, 2, 3, 4, 5, 6].reduce((v) => v.subarray(1).map((x, j) => x - v[j]), values);
  const differences = {
    re: sixthDifferences(rotation.map((x, j) => re[j] * Math.cos(x) - im[j] * Math.sin(x))),
    im: sixthDifferences(rotation.map((x, j) => re[j] * Math.sin(x) + im[j] * Math.cos(x))),
  };
  return largest(amplitude(differences)) / 10;
}

function largestFall(values: Float64Array): number {
  let highest = -Infinity;
  return largest(values.map((x) => (highest = Math.max(highest, x)) - x));
}

/** For each mode, the gaps between the parabolas through three points on either side of the joint. */
function attachmentJumps(given: ModesParameters) {
  const [parameters, model] = readGeometric(given);
  const { q, spin1z, spin2z, omega0: frequency, dt: step } = parameters;
  const binary = new Binary(model, q, 1, spin1z, spin2z);
  const units = { physical: false, mass: 1, allowAliasing: true };
  const run = evolve({ ...parameters, ...units, binary, frequency, step });
  const gap = 1 / 1024;
  const jumps = FIVE_MODES.map((key) => {
    const mode = modeOf(key);
    const secondSample = (dt: number) => {
      const sampler = new Sampler({ ...run, dt, samples: 2 }, [mode], true);
      const { re, im } = sampler.sum([{ mode, re: 1, im: 1 }], 0);
      return [re[1], im[1]];
    };
    const [before, after] = [-1, 1].map((side) => {
      const [a, b, c] = [1, 2, 3].map((k) =>
        secondSample(run.merger!.attachTime(key) + side * k * gap),
      );
      return {
        value: a.map((_, n) => 3 * a[n] - 3 * b[n] + c[n]),
        slope: a.map((_, n) => (side * (-2.5 * a[n] + 4 * b[n] - 1.5 * c[n])) / gap),
      };
    });
    const distance = (a: number[], b: number[]) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    return {
      value: distance(before.value, after.value),
      slope: distance(before.slope, after.slope),
    };
  });
  return { joint: Math.floor(run.merger!.attachTime("5,5")), jumps };
}

/** A sample that is not finite makes a measure NaN. */
export function inspect(given: ModesParameters): Measures {
  const result = modes({ ...given, dt: 1 });
  const series = FIVE_MODES.map((key) => result.modes[key]);
  const peaks = series.map((mode) => largest(amplitude(mode)));
  const origin = Math.round(-result.t[0]);
  const { joint, jumps } = attachmentJumps(given);
  const plunges = series.map((mode) => slice(mode, Math.max(0, joint - 1500), joint));
  const orbitalPhase = phase(plunges[0]).map((x) => x / 2);
  const steps = FIVE_MODES.map((key, k) => {
    const rotation = orbitalPhase.map((x) => modeOf(key).m * x);
    return largestStep(plunges[k], rotation) / (peaks[k] || 1);
  });
  const worstJump = (kind: "value" | "slope") =>
    Math.max(...jumps.map((jump, k) => jump[kind] / (peaks[k] || 1)));
  return {
    valueJump: worstJump("value"),
    slopeJump: worstJump("slope"),
    step: Math.max(...steps),
    peak: (peaks[0] * (1 + given.q) ** 2) / given.q,
    higherModes: Math.max(...peaks.slice(1)) / peaks[0],
    frequencyDip: largestFall(turns(slice(series[0], origin - 40, origin))),
  };
}

export const exceeded = (measures: Measures, bounds: Partial<Measures>) =>
  (Object.keys(bounds) as (keyof Measures)[]).filter((name) => !(measures[name] <= bounds[name]!));
