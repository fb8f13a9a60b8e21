// A search for jumps of the waveform as a function of its parameters.
import { modes } from "../../runtime/index.ts";
import { modeOf } from "../../runtime/mode-names.ts";
import type { ModesParameters } from "../../runtime/types.ts";
import { FIVE_MODES, amplitude, largest } from "./series.ts";

/** What changes slowly along a line: the time to the peak, and the modes around the peak. */
function features(binary: ModesParameters): number[] {
  const { t, modes: series, dynamics } = modes(binary);
  const at = (time: number, value: (sample: number) => number) => {
    const j = Math.max(0, Math.floor(time - t[0]));
    return value(j) + (time - t[j]) * (value(j + 1) - value(j));
  };
  const ofModes = FIVE_MODES.flatMap((key) => {
    const { re, im } = series[key];
    const angle = (j: number) => modeOf(key).m * dynamics.phi[j];
    return [
      at(-40, (j) => re[j] * Math.cos(angle(j)) - im[j] * Math.sin(angle(j))),
      at(-40, (j) => re[j] * Math.sin(angle(j)) + im[j] * Math.cos(angle(j))),
      at(10, (j) => Math.hypot(re[j], im[j])),
    ];
  });
  return [t[0] / 100, ...ofModes.map((x) => x * binary.q)];
}

/** The largest difference of two waveforms: in a mode over the peak of (2,2), or in time per 100 M. */
export function distance(first: ModesParameters, second: ModesParameters): number {
  const [a, b] = [first, second].map((binary) => modes(binary));
  const gaps = FIVE_MODES.flatMap((key) =>
    (["re", "im"] as const).map((part) => {
      const other = b.modes[key][part];
      return largest(a.modes[key][part].subarray(0, other.length).map((x, j) => x - other[j]));
    }),
  );
  const peak = largest(amplitude(a.modes["2,2"]));
  return Math.max(Math.max(...gaps) / peak, Math.abs(a.t[0] - b.t[0]) / 100);
}

const norm = (vector: number[]) => Math.hypot(...vector);

/**
 * Walks `line` from 0 to 1, and halves the interval in which it bends most until that is 1e-11 wide.
 * Returns the distance that remains across it: rounding, if the waveform is continuous.
 */
export function largestJump(line: (s: number) => ModesParameters, intervals: number) {
  let points = Array.from({ length: intervals + 1 }, (_, k) => k / intervals);
  const known = new Map<number, number[]>();
  const at = (s: number) => known.get(s) ?? known.set(s, features(line(s))).get(s)!;
  for (;;) {
    const steps = points.slice(1).map((s, k) => at(s).map((x, n) => x - at(points[k])[n]));
    // A jump makes one step unlike the nearest other.
    const oddness = steps.map((step, k) => {
      const neighbours = [steps[k - 1], steps[k + 1]].filter(Boolean);
      return Math.min(...neighbours.map((other) => norm(step.map((x, n) => x - other[n]))));
    });
    const k = oddness.indexOf(Math.max(...oddness));
    const [low, high] = [points[k], points[k + 1]];
    if (high - low < 1e-11) return { binary: line(low), jump: distance(line(low), line(high)) };
    points = [0, 1, 2, 3, 4, 5].map((n) => (n === 5 ? high : low + ((high - low) * n) / 5));
  }
}
