// The procedure "energy-flux": the memory in the (2,0) mode, as bases/common/memory.math states it.
import { BoundModule } from "../kernel.ts";
import { scaleAndTurn } from "../merger/complex.ts";
import type { Complex } from "../merger/types.ts";
import { modeOf } from "../mode-names.ts";
import type { Model } from "../model.ts";
import { ModeKernels } from "../orbit/mode-kernels.ts";
import { T } from "../orbit/trajectory.ts";
import type { Run } from "../request.ts";

export const MEMORY_MODE = "2,0";

export const hasMemory = ({ description }: Model): boolean =>
  description.procedures.memory === "energy-flux";

/** The spacing, in M, of the times at which the flux is taken in the merger and ringdown. */
const MERGER_SPACING = 1;
/** A mode's derivative is a difference over this part of the spacing of those times. */
const DIFFERENCE = 1e-3;

/** The modes `keys` at any time of a run, in the inertial frame. */
function modesAt(run: Run, keys: string[]): (t: number) => Complex[] {
  const { binary, trajectory, merger, modeSwitch } = run;
  const kernels = new ModeKernels(binary, keys);
  kernels.calibrate(run.calibration);
  const orders = keys.map((key) => modeOf(key).m);
  const merging = keys.map((key) => merger?.mode(key));
  const values = new Float64Array(2 * keys.length);
  return (t) => {
    const state = merger && t > merger.tPeak ? undefined : trajectory.stateAt(t);
    if (state) kernels.evaluate(state, modeSwitch(t), values, 0);
    return merging.map((mode, n) => {
      const h = { re: values[2 * n], im: values[2 * n + 1] };
      if (mode && t > mode.attachTime) mode.ringdown(t, h);
      else if (state) {
        mode?.correct(t, state, h);
        scaleAndTurn(h, 1, -orders[n] * state.phi);
      }
      return h;
    });
  };
}

/** The rate of the memory at a time, from the modes a short time `gap` before it and at it. */
function memoryRate(run: Run): (t: number, gap: number) => number {
  const weights = new BoundModule<string>(run.binary.model, "memory", {}).constants;
  const keys = run.binary.model.description.modes.filter((key) => modeOf(key).m > 0);
  const pairs = keys.flatMap((first, a) =>
    keys.flatMap((second, b) => {
      const weight = weights[`h${first}_h${second}`.replaceAll(",", "")];
      return weight === undefined ? [] : [{ a, b, weight }];
    }),
  );
  const at = modesAt(run, keys);
  return (t, gap) => {
    const [before, after] = [at(t - gap), at(t)];
    let sum = 0;
    for (const { a, b, weight } of pairs) {
      const re = (after[a].re - before[a].re) * (after[b].re - before[b].re);
      const im = (after[a].im - before[a].im) * (after[b].im - before[b].im);
      sum += weight * (re + im);
    }
    return sum / gap ** 2;
  };
}

/** The steps of the orbit around the samples, and then even ones through the merger. */
function timesOfFlux({ trajectory, merger, tFirst, tEnd }: Run): number[] {
  const tEven = merger?.tBlend ?? Infinity;
  const times: number[] = [];
  for (let step = trajectory.stepAt(Math.min(tFirst, tEven)); step < trajectory.length; step++) {
    const t = trajectory.get(step, T);
    // The integrator's first steps are too short for a difference.
    if (t - (times.at(-1) ?? -Infinity) < MERGER_SPACING) continue;
    if (t > tEven - MERGER_SPACING || times.at(-4)! > tEnd) break;
    times.push(t);
  }
  if (!merger || times.at(-4)! > tEnd) return times;
  const count = Math.ceil((merger.tFinal - tEven) / MERGER_SPACING);
  for (let k = 0; k <= count; k++) times.push(tEven + ((merger.tFinal - tEven) * k) / count);
  return times;
}

/** The memory at each sample of a run. It is zero at the first. */
export function sampleMemory(run: Run): Float64Array {
  const { tFirst, dt, samples } = run;
  const times = timesOfFlux(run);
  const last = times.length - 1;
  const rateAt = memoryRate(run);
  // There is no orbit before the first time, so the difference is taken after it.
  const rates = times.map((t, k) => {
    const gap = DIFFERENCE * (k > 0 ? t - times[k - 1] : MERGER_SPACING);
    return rateAt(k > 0 ? t : t + gap, gap);
  });
  // The slope of the parabola through three neighbours.
  const slopes = times.map((t, k) => {
    const n = Math.max(1, Math.min(k, last - 1));
    const [a, b, c] = [times[n - 1], times[n], times[n + 1]];
    const [left, right] = [
      (rates[n] - rates[n - 1]) / (b - a),
      (rates[n + 1] - rates[n]) / (c - b),
    ];
    return left + ((right - left) * (2 * t - a - b)) / (c - a);
  });

  // Between two times the rate is the cubic with those values and slopes, and is integrated exactly.
  const memory = new Float64Array(samples);
  for (let k = 0, j = 0, total = 0; k < last; k++) {
    const h = times[k + 1] - times[k];
    const [rise, first, second] = [rates[k + 1] - rates[k], h * slopes[k], h * slopes[k + 1]];
    const [c1, c2] = [h * rates[k], (h * first) / 2];
    const [c3, c4] = [h * (rise - (2 * first + second) / 3), (h * (first + second - 2 * rise)) / 4];
    for (; j < samples && (k === last - 1 || tFirst + j * dt < times[k + 1]); j++) {
      const x = (tFirst + j * dt - times[k]) / h;
      memory[j] = total + x * (c1 + x * (c2 + x * (c3 + x * c4)));
    }
    total += c1 + c2 + c3 + c4;
  }
  const atStart = memory[0];
  for (let j = 0; j < samples; j++) memory[j] -= atStart;
  return memory;
}
