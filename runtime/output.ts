import { taperLength, taperStart } from "./analysis/taper.ts";
import { type Mode, modeOf } from "./mode-names.ts";
import { measureEccentricity } from "./orbit/extrema.ts";
import { PHI, PPHI, PRSTAR, R } from "./orbit/trajectory.ts";
import type { Request, Run } from "./request.ts";
import { evolve } from "./run.ts";
import { spinHarmonic } from "./strain/harmonics.ts";
import { MEMORY_MODE, hasMemory, sampleMemory } from "./strain/memory.ts";
import { Sampler, type Weighted } from "./strain/sampler.ts";
import type { ComplexSeries, Dynamics, ModesResult } from "./types.ts";
import { validityOf } from "./validity.ts";

/** Gives `target` a property that is computed when it is first read. */
function defineLazy(target: object, name: string, compute: () => unknown, enumerable = true): void {
  const set = (value: unknown): void => {
    Reflect.defineProperty(target, name, { value, enumerable, writable: true });
  };
  const get = (): unknown => {
    const value = compute();
    set(value);
    return value;
  };
  Object.defineProperty(target, name, { get, set, enumerable, configurable: true });
}

type Lazy = Pick<ModesResult, "t" | "modes" | "dynamics" | "eccentricity" | "tRef" | "validity">;

/** A run as the caller sees it: in the caller's units, and with the caller's order of the bodies. */
export class Output {
  private readonly request: Request;
  readonly run: Run;
  private readonly modes: Mode[];
  private readonly samplers: Sampler[];
  private readonly scale: number;
  private readonly taper: number;
  private memory?: Float64Array;

  constructor(request: Request, orbitalPeriod: number, scale: number) {
    this.request = request;
    this.run = evolve(request);
    this.taper =
      this.run.leadIn?.taper ??
      (request.taper ? taperLength(request.taper, orbitalPeriod, this.times(this.run.samples)) : 0);
    this.modes = [...new Set(request.modes.map((name) => modeOf(name).key))].map(modeOf);
    // The weak modes hold higher harmonics of the radial motion, and need the finer grid.
    const strong = this.modes.filter(({ key }) =>
      request.binary.model.description.modes.includes(key),
    );
    const weak = this.modes.filter((mode) => !strong.includes(mode));
    this.samplers = [weak, strong].flatMap((modes, k) =>
      modes.length > 0 ? [new Sampler(this.run, modes, k + 1, request.direct)] : [],
    );
    this.scale = scale;
  }

  /** The time of a sample, as `t` has it. */
  timeOf(sample: number): number {
    const { step, tOrigin, tFirst } = this.run;
    return sample * step - (tOrigin - tFirst) * this.request.mass;
  }

  extend<Result extends object>(result: Result): Result & Lazy {
    defineLazy(result, "validity", () => validityOf(this.request, this.run));
    defineLazy(result, "tRef", () => (this.run.tRef - this.run.tOrigin) * this.request.mass);
    defineLazy(result, "t", () => this.times(this.run.samples));
    defineLazy(result, "modes", () => this.modeSeries());
    defineLazy(result, "dynamics", () => this.dynamics());
    defineLazy(result, "eccentricity", () => {
      const { binary, trajectory, tOrigin, merger, tFirst, tEnd } = this.run;
      const { t, eOmega } = measureEccentricity(
        binary,
        trajectory,
        Math.min(merger?.tBlend ?? tEnd, tEnd),
        trajectory.stepAt(tFirst),
      );
      return { t: t.map((time) => (time - tOrigin) * this.request.mass), eOmega };
    });
    return result as Result & Lazy;
  }

  /** h₊ − i h× = Σ h_lm ₋₂Y_lm, where h_l,−m = (−1)^l conj(h_lm). */
  polarizations(inclination: number, azimuth: number): ComplexSeries {
    const weighted = this.modes.map((mode) => {
      const { l, m } = mode;
      const own = spinHarmonic(l, m, inclination);
      const partner = m === 0 ? 0 : (-1) ** l * spinHarmonic(l, -m, inclination);
      return { mode, re: own + partner, im: partner - own };
    });
    return this.sum(weighted, azimuth);
  }

  private sum(weighted: Weighted[], azimuth: number): ComplexSeries {
    const scaled = weighted.map(({ mode, re, im }) => {
      const factor = this.run.binary.swapped ? this.scale * (-1) ** mode.m : this.scale;
      return { mode, re: factor * re, im: factor * im };
    });
    const [series, rest] = this.samplers
      .filter(({ modes }) => modes.some(({ key }) => scaled.some(({ mode }) => mode.key === key)))
      .map((sampler) => sampler.sum(scaled, azimuth + this.run.phiRef));
    rest?.re.forEach((x, j) => (series.re[j] += x));
    rest?.im.forEach((y, j) => (series.im[j] += y));
    const ofMemory = scaled.find(({ mode }) => mode.key === MEMORY_MODE);
    if (ofMemory && hasMemory(this.run.binary.model))
      (this.memory ??= sampleMemory(this.run)).forEach((x, j) => (series.re[j] += ofMemory.re * x));
    const { tFirst, tStart, dt } = this.run;
    for (const part of [series.re, series.im]) taperStart(part, this.taper, (tFirst - tStart) / dt);
    return series;
  }

  /** The modes asked for. Their partners at −m can be read too, but are not listed. */
  private modeSeries(): Lazy["modes"] {
    const series = {};
    const listed = this.request.modes;
    const partners = this.modes.flatMap(({ l, m }) => [`${l},${m}`, `${l},${-m}`]);
    for (const name of new Set([...listed, ...partners])) {
      const mode = modeOf(name);
      const sign = (-1) ** mode.l;
      const weighted = name === mode.key ? { mode, re: 1, im: 1 } : { mode, re: sign, im: -sign };
      defineLazy(series, name, () => this.sum([weighted], 0), listed.includes(name));
    }
    return series;
  }

  private times(length: number): Float64Array {
    const { step, tOrigin, tFirst } = this.run;
    const origin = (tOrigin - tFirst) * this.request.mass;
    const t = new Float64Array(length);
    for (let j = 0; j < length; j++) t[j] = j * step - origin;
    return t;
  }

  private dynamics(): Dynamics {
    const { trajectory, tFirst, dt, samples, tOrbitEnd, phiRef } = this.run;
    const t = this.times(Math.min(Math.floor((tOrbitEnd - tFirst) / dt) + 1, samples));
    const [r, phi, prstar, pphi] = [R, PHI, PRSTAR, PPHI].map((column) =>
      trajectory.series(column, tFirst, dt, t.length),
    );
    for (let j = 0; j < t.length; j++) phi[j] -= phiRef;
    return { t, r, phi, prstar, pphi };
  }
}
