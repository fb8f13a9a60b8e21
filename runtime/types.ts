import type { Model } from "./model.ts";

export type { Model };

/** Where the eccentric factors act: in force and modes, in the modes alone, or nowhere. */
export type Corrections = "all" | "modes" | "none";

/** A mode as `"22"`, `"2,2"`, `"2,-2"` or `[2, 2]`. */
export type ModeName = string | readonly [number, number];

/** What `modes` and `waveform` share. Angles are in radians. */
export interface CommonParameters {
  /** Dimensionless spin of body 1 along the orbital angular momentum. Default 0. */
  spin1z?: number;
  spin2z?: number;
  /** Keplerian eccentricity at the reference frequency. Default 0. */
  eccentricity?: number;
  /** Relativistic anomaly there: 0 is periastron (the default), π is apastron. */
  relAnomaly?: number;
  /** Mean anomaly there, in place of `relAnomaly`. */
  meanAnomaly?: number;
  /** A list of modes, or `"all"`. Default: the approximant's own. */
  modes?: "all" | readonly ModeName[];
  /** Stop after this time, in M for `modes` and in seconds for `waveform`. */
  duration?: number;
  /** Default `"all"`. */
  corrections?: Corrections;
  /** Fade the start in over this time, or over two orbits if `true`. Default `false`. */
  taper?: boolean | number;
  /** The error in the orbital phase, in radians, that the integrator aims to stay below. Default 1e-4. */
  tolerance?: number;
  /** Integrate every revolution, and evaluate the modes at every sample. Slow; for checks. */
  direct?: boolean;
  /** One of `approximants`. Default `"Khalil2021"`. */
  approximant?: string;
  /** A model of your own, in place of `approximant`. Its parameters go beside these. */
  model?: Model;
}

/** Geometric units: G = c = M = 1. */
export interface ModesParameters extends CommonParameters {
  /** m1/m2. */
  q: number;
  /** Orbital frequency at periastron. */
  omega0: number;
  /** The orbit-averaged orbital frequency at which the orbit is defined. By default, and at 0, the start. */
  omegaRef?: number;
  /** Time step. Default 1. */
  dt?: number;
}

/** The same, with the orbit-averaged orbital frequency at the start in place of `omega0`. */
export interface AveragedModesParameters extends Omit<ModesParameters, "omega0"> {
  omegaAvg: number;
}

/** Physical units, with PyCBC's names. */
export interface WaveformParameters extends CommonParameters {
  /** In solar masses. Either body may be the heavier. */
  mass1: number;
  mass2: number;
  /** Orbit-averaged frequency of the (2,2) mode at the start, in Hz. */
  fLower: number;
  /** The same frequency where the eccentricity, the anomaly and `coaPhase` hold. By default, and at 0, the start. */
  fRef?: number;
  /** Time step in seconds. Default 1/4096 where that works, and else a power of two that does. */
  deltaT?: number;
  /** In Mpc. Default 1. */
  distance?: number;
  /** Default 0: face on. */
  inclination?: number;
  /** Orbital phase at the reference frequency. Default 0. */
  coaPhase?: number;
  /** Accept a `deltaT` whose Nyquist frequency lies below the ringdown. */
  allowAliasing?: boolean;
}

/** With a model of your own come the parameters that it declares. */
export type WithOwnModel<P> = P & { model: Model; [declared: string]: unknown };

/** The parameters as they were used: plain data, which give the same result again. */
export type Resolved<P> = Required<Omit<P, "model" | "modes" | WithoutDefault>> &
  Pick<P, keyof P & WithoutDefault> & { modes: string[] };
type WithoutDefault = "approximant" | "duration" | `${string}Anomaly` | `${string}Ref`;

export interface ComplexSeries {
  re: Float64Array;
  im: Float64Array;
}

/** The orbit on the leading samples of `t`. All but `t` is in geometric units. */
export interface Dynamics {
  t: Float64Array;
  r: Float64Array;
  phi: Float64Array;
  prstar: Float64Array;
  pphi: Float64Array;
}

/** The eccentricity e_Ω, at each apastron that lies between two periastra. */
export interface EccentricitySeries {
  t: Float64Array;
  eOmega: Float64Array;
}

export interface Validity {
  /** The least separation at a periastron before the plunge, in M. Null if the orbit only shrinks. */
  closestPeriastron: number | null;
  /** The last value of e_Ω, or the given eccentricity if there is none. Null if the run stops earlier. */
  plungeEccentricity: number | null;
  /** Whether the run lies where its model has been validated. */
  validated: boolean;
  /** Why not. */
  reasons: string[];
}

interface Result<P> {
  parameters: Resolved<P>;
  readonly validity: Validity;
  /** The time at which the eccentricity, the anomaly and the phase have their given values. */
  readonly tRef: number;
  /** Zero at the last peak of the amplitude, or at the end of a run that stops before it. */
  t: Float64Array;
  /** By names such as `"2,2"`. */
  readonly modes: Record<string, ComplexSeries>;
  readonly dynamics: Dynamics;
  readonly eccentricity: EccentricitySeries;
}

/** Times in M; modes are distance × h_lm / M. */
export type ModesResult<P = ModesParameters> = Result<P>;

/** Times in seconds; modes are strain, such that h₊ − i h× = Σ h_lm ₋₂Y_lm. */
export interface WaveformResult extends Result<WaveformParameters> {
  hplus: Float64Array;
  hcross: Float64Array;
}
