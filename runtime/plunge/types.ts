import type { Binary } from "../orbit/binary.ts";
import type { Inspiral } from "../orbit/inspiral.ts";
import type { Trajectory } from "../orbit/trajectory.ts";

/** An orbit that has been followed through its plunge, and a little past `tPlunge`. */
export interface Orbit {
  trajectory: Trajectory;
  /** The end of the plunge, at which two orbits of one binary are aligned. */
  tPlunge: number;
}

/** The same, with no `tPlunge` if the orbit stops before it. */
export type Followed = Pick<Orbit, "trajectory"> & Partial<Orbit>;

/** How a base ends its plunge. */
export interface Plunge {
  followCircular(inspiral: Inspiral): Followed;
  /** Follows an orbit of any eccentricity to the point where the `circular` one has ended. */
  follow(inspiral: Inspiral, circular: Orbit): Followed;
  /** When the amplitude of (2,2) peaks on a circular orbit, and when its fit would have it peak. */
  peakTime(binary: Binary, circular: Orbit): { tPeak: number; tPredicted: number };
}
