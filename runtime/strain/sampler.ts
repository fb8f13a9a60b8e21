import type { MergingMode } from "../merger/types.ts";
import type { Mode } from "../mode-names.ts";
import { ModeKernels } from "../orbit/mode-kernels.ts";
import { type State, T, type Trajectory } from "../orbit/trajectory.ts";
import type { Run } from "../request.ts";
import type { ComplexSeries } from "../types.ts";
import {
  DIFFERENCE_POINTS,
  type RowEvaluator,
  type Table,
  type Term,
  interpolate,
} from "./grid.ts";
import { nodesOf } from "./nodes.ts";
import { fillRepeatingTable } from "./repeating-modes.ts";
import { fillSlowTable } from "./slow-modes.ts";

/** A mode z, of which `re` Re z goes to a sum's real part and `im` Im z to its imaginary part. */
export interface Weighted {
  mode: Mode;
  re: number;
  im: number;
}

/**
 * Samples sums of the modes of one run. They are evaluated at nodes `stride` steps apart and
 * interpolated, but for the merger and the ringdown, where every sample is evaluated.
 */
export class Sampler implements RowEvaluator {
  private readonly run: Run;
  readonly modes: readonly Mode[];
  private readonly kernels: ModeKernels;
  /** What the merger does to each mode. Empty if there is none. */
  private readonly merging: MergingMode[];
  private readonly grid: Trajectory;
  private readonly sparse: Table;
  /** How many of the leading samples are interpolated. */
  private readonly sparseSamples: number;
  /** The modes at the other samples, in the inertial frame. */
  private readonly dense: Float64Array;
  private readonly h = { re: 0, im: 0 };

  constructor(run: Run, modes: readonly Mode[], stride: number, direct: boolean) {
    const { trajectory, merger, binary, tFirst, dt, samples } = run;
    const width = 2 * modes.length;
    this.run = run;
    this.modes = modes;
    this.kernels = new ModeKernels(
      binary,
      modes.map(({ key }) => key),
    );
    this.kernels.calibrate(run.calibration);
    this.merging = merger ? modes.map(({ key }) => merger.mode(key)) : [];

    // The grid runs on past a `duration`, so that such a run is the head of the whole one.
    const beyond = trajectory.get(
      Math.min(trajectory.stepAt(run.tEnd) + 8, trajectory.length - 1),
      T,
    );
    const grid = (this.grid = nodesOf(
      trajectory,
      stride,
      Math.min(merger?.tBlend ?? beyond, beyond),
    ));
    const covered = Math.max(0, Math.floor((grid.end - tFirst) / dt) + 1);
    this.sparseSamples = direct || grid.length < DIFFERENCE_POINTS ? 0 : Math.min(covered, samples);
    const length = this.sparseSamples > 0 ? grid.length : 0;
    this.sparse = { values: new Float64Array(length * width), width, length };
    if (binary.model.description.eccentric) fillRepeatingTable(grid, this.sparse, this);
    else fillSlowTable(grid, this.sparse, this);

    this.dense = new Float64Array((samples - this.sparseSamples) * width);
    for (let j = this.sparseSamples; j < samples; j++)
      this.inertial(tFirst + j * dt, this.dense, (j - this.sparseSamples) * width);
  }

  evaluateRows(from: number, to: number): void {
    const { grid, sparse } = this;
    for (let row = from; row < to; row++)
      this.corotating(grid.get(row, T), grid.stateOf(row), sparse.values, row * sparse.width);
  }

  /** Writes each mode that has not yet passed into its ringdown, without its factor exp(−imφ). */
  private corotating(t: number, state: State, into: Float64Array, offset: number): void {
    const { merging, kernels, h } = this;
    kernels.evaluate(state, this.run.modeSwitch(t), into, offset);
    // Only now, since the merger runs the same kernels at another point.
    for (let n = 0; n < merging.length; n++) {
      if (t > merging[n].attachTime) continue;
      h.re = into[offset + 2 * n];
      h.im = into[offset + 2 * n + 1];
      merging[n].correct(t, state, h);
      into[offset + 2 * n] = h.re;
      into[offset + 2 * n + 1] = h.im;
    }
  }

  private inertial(t: number, into: Float64Array, offset: number): void {
    const { modes, merging, h } = this;
    const { trajectory, merger } = this.run;
    const state = merger && t > merger.tPeak ? undefined : trajectory.stateAt(t);
    if (state) this.corotating(t, state, into, offset);
    for (let n = 0, at = offset; n < modes.length; n++, at += 2) {
      const { m } = modes[n];
      if (merger && t > merging[n].attachTime) merging[n].ringdown(t, h);
      else if (state) {
        const cos = Math.cos(m * state.phi);
        const sin = Math.sin(m * state.phi);
        h.re = into[at] * cos + into[at + 1] * sin;
        h.im = into[at + 1] * cos - into[at] * sin;
      }
      into[at] = h.re;
      into[at + 1] = h.im;
    }
  }

  /** The sum of those of the weighted modes that it has, each times exp(im azimuth). */
  sum(weighted: readonly Weighted[], azimuth: number): ComplexSeries {
    const { sparse, sparseSamples, dense } = this;
    const { samples } = this.run;
    const terms = weighted.flatMap(({ mode, re, im }): Term[] => {
      const column = 2 * this.modes.findIndex(({ key }) => key === mode.key);
      return column < 0 ? [] : [{ column, m: mode.m, re, im }];
    });
    const [re, im] = [new Float64Array(samples), new Float64Array(samples)];
    const head = { re: re.subarray(0, sparseSamples), im: im.subarray(0, sparseSamples) };
    interpolate(this.grid, sparse, terms, azimuth, this.run, head);
    for (const term of terms) {
      const [cos, sin] = [Math.cos(term.m * azimuth), Math.sin(term.m * azimuth)];
      for (let j = sparseSamples, at = term.column; j < samples; j++, at += sparse.width) {
        re[j] += term.re * (dense[at] * cos - dense[at + 1] * sin);
        im[j] += term.im * (dense[at] * sin + dense[at + 1] * cos);
      }
    }
    return { re, im };
  }
}
