// What passes between the parts of a run.
import type { Merger } from "./merger/types.ts";
import type { Binary } from "./orbit/binary.ts";
import type { Reaction } from "./orbit/motion.ts";
import type { Start } from "./orbit/start.ts";
import type { Trajectory } from "./orbit/trajectory.ts";
import type { CommonParameters, Resolved } from "./types.ts";

/**
 * A step, from the longest that resolves the signal and the shortest at which it fits into memory.
 * It is called with estimates first, so that a run too long is refused before any work.
 */
export type StepChoice = (longest: number, shortest: number) => number;

/** What `modes` and `waveform` ask for alike. Times and frequencies are in the caller's units. */
export interface Request extends Resolved<CommonParameters> {
  binary: Binary;
  /** Whether the units are physical, and `step` is `deltaT`, or geometric, and it is `dt`. */
  physical: boolean;
  frequencyName: "fLower" | "omega0" | "omegaAvg";
  frequency: number;
  /** `fRef` or `omegaRef`, or 0 if the orbit is defined at the start. */
  reference: number;
  step: number;
  /** Where the caller left the step open, this replaces `step`. */
  chooseStep?: StepChoice;
  /** Whether the signal is to begin before its start, as a spectrum needs. */
  leadIn?: boolean;
  /** The total mass, as a time. */
  mass: number;
  allowAliasing: boolean;
}

/** An orbit with its end, as a procedure for the merger gives it. Times are in M, from its first state. */
export interface Evolution {
  trajectory: Trajectory;
  /** Undefined if `duration` ends the run long before it. */
  merger?: Merger;
  reaction: Reaction;
  /** The calibration terms of the modes, by mode. */
  calibration: Readonly<Record<string, number>>;
  /** The weight of the modes' eccentric factors at a time. */
  modeSwitch(t: number): number;
}

/** Where the signal starts on an orbit, and the time and phase at which the orbit is defined. */
export interface Span {
  /** What the start procedure gave, at time 0. */
  start: Start;
  tStart: number;
  tRef: number;
  phiRef: number;
}

/** An orbit that is ready to be sampled, at the times `tFirst` + j `dt`. */
export interface Run extends Evolution, Span {
  binary: Binary;
  /** The step in the caller's units, and in M. */
  step: number;
  dt: number;
  tFirst: number;
  samples: number;
  tEnd: number;
  /** Where the orbit ends, if that is before `tEnd`. */
  tOrbitEnd: number;
  tOrigin: number;
  /** The samples before the start, those of their taper, and why they are too few if they are. */
  leadIn?: { samples: number; taper: number; shortfall?: string };
}
