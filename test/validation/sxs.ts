// Fits the start of a model to one simulation, and measures what is left.
import { fileURLToPath } from "node:url";
import { readNoiseCurve } from "../../cli/files/noise.ts";
import { fft, nextPowerOfTwo } from "../../runtime/analysis/fft.ts";
import { mismatch } from "../../runtime/analysis/mismatch.ts";
import { WaveformError, modes } from "../../runtime/index.ts";
import type { CommonParameters, ComplexSeries } from "../../runtime/types.ts";
import { type Residuals, minimize } from "./least-squares.ts";
import { dot, largest, phase, slice } from "./series.ts";
import type { Simulation } from "./simulations.ts";

export type Options = Pick<CommonParameters, "approximant" | "corrections" | "model">;
/** The logarithm of the averaged frequency, then e cos l and e sin l, which are regular at e = 0. */
type Start = number[];

const SOLAR_MASS_SECONDS = 4.925490947641267e-6;
const MASSES = [20, 40, 60, 80, 100, 120, 140, 160, 180, 200];
const LOWEST_HERTZ = 10;
/** In M: the end of the inspiral, and the times over which both signals fade in and out. */
const [LATE, FADE_IN, FADE_OUT] = [-300, 300, 10];
const ligo = await readNoiseCurve(
  fileURLToPath(new URL("data/aligo-asd.txt", import.meta.url)),
  "asd",
);

const elementsOf = ([logOmega, eCos = 0, eSin = 0]: Start) => ({
  omegaAvg: Math.exp(logOmega),
  eccentricity: Math.hypot(eCos, eSin),
  meanAnomaly: Math.atan2(eSin, eCos),
});

const ramp = (x: number) => Math.sin((Math.PI / 2) * Math.max(0, Math.min(1, x))) ** 2;

/** A model that starts at a simulation's first sample, with the simulation's masses and spins. */
export class Comparison {
  readonly simulation: Simulation;
  private readonly options: Options;
  private readonly dt: number;
  private readonly window: Float64Array;
  readonly theirPhase: Float64Array;

  constructor(simulation: Simulation, options: Options) {
    const { t } = simulation;
    this.simulation = simulation;
    this.options = options;
    this.dt = t[1] - t[0];
    this.window = t.map((x) => ramp((x - t[0]) / FADE_IN) * ramp((t.at(-1)! - x) / FADE_OUT));
    this.theirPhase = phase(simulation.modes["2,2"]);
  }

  mode(start: Start, key = "2,2"): ComplexSeries | undefined {
    const { q, chi1: spin1z, chi2: spin2z } = this.simulation;
    const given = { q, spin1z, spin2z, dt: this.dt, modes: [key], tolerance: 1e-5 };
    try {
      return modes({ ...given, ...elementsOf(start), ...this.options }).modes[key];
    } catch (error) {
      if (error instanceof WaveformError) return undefined;
      throw error;
    }
  }

  private faded({ re, im }: ComplexSeries): ComplexSeries {
    const fade = (part: Float64Array) => this.window.map((w, j) => w * (part[j] ?? 0));
    return { re: fade(re), im: fade(im) };
  }

  /** The phase of (2,2) over the simulation's up to the time `end`, less the mean. */
  phaseErrors(end: number): Residuals {
    const theirs = this.theirPhase.filter((_, j) => this.simulation.t[j] <= end);
    return (start) => {
      const mode = this.mode(start);
      if (!mode) return undefined;
      const ours = phase(slice(mode, 0, theirs.length));
      const errors = theirs.map((x, j) => ours[Math.min(j, ours.length - 1)] - x);
      const mean = errors.reduce((sum, x) => sum + x) / errors.length;
      return errors.map((x) => x - mean);
    };
  }

  /** The difference of the two whitened unit spectra at the best phase: √2 times the mismatch's root. */
  spectralErrors(mass: number): Residuals {
    const size = nextPowerOfTwo(this.window.length);
    // The modes go as exp(−imφ), so their frequencies are the negative ones.
    const hertz = (k: number) => (size - k) / (size * this.dt * mass * SOLAR_MASS_SECONDS);
    const weights = new Float64Array(size).map((_, k) =>
      2 * k > size && hertz(k) >= LOWEST_HERTZ ? ligo(hertz(k)) ** -0.5 : 0,
    );
    const unit = (mode: ComplexSeries) => {
      const { re, im } = fft(this.faded(mode), size);
      const [x, y] = [re, im].map((part) => part.map((value, k) => value * weights[k]));
      const norm = Math.sqrt(dot(x, x) + dot(y, y));
      return [x, y].map((part) => part.map((value) => value / norm));
    };
    const [a, b] = unit(this.simulation.modes["2,2"]);
    return (start) => {
      const mode = this.mode(start);
      if (!mode) return undefined;
      const [x, y] = unit(mode);
      const angle = Math.atan2(dot(b, x) - dot(a, y), dot(a, x) + dot(b, y));
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const errors = new Float64Array(2 * size);
      for (let k = 0; k < size; k++) {
        errors[2 * k] = x[k] * cos - y[k] * sin - a[k];
        errors[2 * k + 1] = x[k] * sin + y[k] * cos - b[k];
      }
      return errors;
    };
  }

  /** The worst over these total masses in LIGO's noise, or with none in white noise. */
  mismatch(start: Start, key: string, masses?: number[]): number {
    const [ours, theirs] = [this.mode(start, key)!, this.simulation.modes[key]];
    const noises = masses?.map((mass) => ({
      deltaT: this.dt * mass * SOLAR_MASS_SECONDS,
      fLower: LOWEST_HERTZ,
      psd: ligo,
    })) ?? [{}];
    const pair = [this.faded(ours), this.faded(theirs)] as const;
    return Math.max(...noises.map((noise) => mismatch(...pair, noise).mismatch));
  }
}

/** A scan of the anomaly on the first orbits, and then windows that grow, lest the fit slip a turn. */
export function fitInspiral(comparison: Comparison): Start {
  const { t, e } = comparison.simulation;
  const ends = [Math.min(t[0] + 1200, t[0] / 2), t[0] / 2, t[0] / 4, LATE];
  const early = t.findIndex((time) => time >= t[0] + Math.min(800, -t[0] / 3));
  const logOmega = Math.log(comparison.theirPhase[early] / (2 * (t[early] - t[0])));
  const angles = Array.from({ length: 8 }, (_, k) => (k * Math.PI) / 4);
  const guesses =
    e > 0 ? angles.map((l) => [logOmega, e * Math.cos(l), e * Math.sin(l)]) : [[logOmega]];
  const frequencyError = (start: Start) => {
    const errors = comparison.phaseErrors(ends[0])(start);
    const slopes = errors?.subarray(1).map((x, j) => x - errors[j]);
    return slopes ? dot(slopes, slopes) : Infinity;
  };
  const errors = guesses.map(frequencyError);
  return ends.reduce(
    (start, end) => minimize(comparison.phaseErrors(end), start, 0.1).point,
    guesses[errors.indexOf(Math.min(...errors))],
  );
}

/** Only the start's frequency, eccentricity and anomaly are fitted, and a constant phase. */
export function fitSimulation(simulation: Simulation, options: Options) {
  const comparison = new Comparison(simulation, options);
  const inspiral = fitInspiral(comparison);
  const { point: start } = minimize(comparison.spectralErrors(MASSES[0]), inspiral, 0.003);
  return {
    start,
    phaseError: largest(comparison.phaseErrors(LATE)(inspiral)!),
    mismatch: comparison.mismatch(start, "2,2", MASSES),
    mismatch44: simulation.modes["4,4"] && comparison.mismatch(start, "4,4"),
  };
}
