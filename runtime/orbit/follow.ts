// An inspiral as one trajectory: by the integrator's steps, and by leaps where it is long.
import { Leaps, type Sink } from "./leaps.ts";
import { type Flow, Motion, type StoppingRule, columnsOf } from "./motion.ts";
import { Crossing } from "./revolution.ts";
import { PHI, type State, T, Trajectory, stateInRow } from "./trajectory.ts";

/** Leaps begin with some that gain nothing, so fewer orbits than this are not worth them. */
export const FEWEST_ORBITS = 120;
/** Leaps begin anew, with other rows, only if the last ones came as far as this. */
const FEWEST_REVOLUTIONS = 15;
/** An orbit has about so many rows. Room for them saves copying. */
const USUAL_ROWS = 50;
/** The part of the tolerance that one leap may take. The waveform jumps by that where its length changes. */
const SHARE_OF_A_LEAP = 0.015;

/** How far an orbit is to be followed, roughly, and the error that its phase may have. */
export interface Reach {
  orbits: number;
  tolerance: number;
  /** The error to allow in a step from the state at which leaps end, if that is not the flow's. */
  lastTolerance?(state: State): number;
}

class Follower implements Sink {
  readonly trajectory: Trajectory;
  private flow: Flow;
  private readonly isOver: StoppingRule;
  private readonly row: Float64Array;
  private hasEnded = false;

  constructor(flow: Flow, isOver: StoppingRule, orbits: number) {
    const columns = columnsOf(flow);
    this.flow = flow;
    this.isOver = isOver;
    this.trajectory = new Trajectory(columns, Math.ceil(USUAL_ROWS * (Math.min(orbits, 1e4) + 10)));
    this.row = new Float64Array(columns);
  }

  /** Appends rows up to the one at which the orbit is over, and says whether there is such a row. */
  append(rows: Float64Array): boolean {
    const { row, trajectory, isOver } = this;
    let steps = trajectory.length;
    trajectory.append(rows);
    for (let at = 0; at < rows.length; at += row.length) {
      for (let n = 0; n < row.length; n++) row[n] = rows[at + n];
      if (!isOver(row, ++steps)) continue;
      trajectory.length = steps;
      return (this.hasEnded = true);
    }
    return false;
  }

  /** Steps from `state` to the end, or else until `crossing` has an outcome. That is returned. */
  private step(state: State, crossing?: Crossing): "crossed" | "lost" | undefined {
    const { trajectory, row } = this;
    const last = trajectory.length - 1;
    // The integrator's first steps are minute, and would spoil the dense output beside long ones.
    const skipped = last > 0 ? Math.abs(row[PHI] - trajectory.get(last - 1, PHI)) / 2 : 0;
    const { row: next, integrator } = new Motion(this.flow, row[T], state);
    let goesOn = true;
    while (goesOn && Math.abs(next[PHI] - state.phi) < skipped) goesOn = integrator.step();
    for (; goesOn && !this.append(next); goesOn = integrator.step()) {
      const outcome = crossing?.after(next);
      if (outcome) return outcome;
    }
    this.hasEnded = true;
    return undefined;
  }

  /** Leaps from the last row for as long as that pays, and returns the revolutions. */
  private leap({ orbits, tolerance }: Reach): number {
    const { trajectory, row } = this;
    const leaps = new Leaps(this.flow, row, SHARE_OF_A_LEAP * tolerance, orbits);
    const first = trajectory.length;
    leaps.run(this);
    const count = leaps.revolutions;
    if (count > 0) trajectory.repeats.push({ first, period: leaps.rowsPerRevolution, count });
    return count;
  }

  follow(start: State, reach?: Reach): void {
    let state = start;
    const isWorthIt = (): boolean =>
      reach !== undefined && reach.orbits - Math.abs(this.row[PHI]) / (2 * Math.PI) > FEWEST_ORBITS;
    while (isWorthIt()) {
      const outcome = this.step(state, new Crossing(this.flow, 0, state));
      const count = outcome === "crossed" ? this.leap(reach!) : 0;
      if (this.hasEnded) return;
      state = stateInRow(this.row);
      if (count < FEWEST_REVOLUTIONS) break;
    }
    if (reach?.lastTolerance) this.flow = { ...this.flow, tolerance: reach.lastTolerance(state) };
    this.step(state);
  }
}

/**
 * From t = 0 until `isOver`, or until no step can be taken, with the rows in the order of time.
 * Without a `reach` every revolution is integrated.
 */
export function follow(flow: Flow, start: State, isOver: StoppingRule, reach?: Reach): Trajectory {
  const follower = new Follower(flow, isOver, reach?.orbits ?? 0);
  follower.follow(start, reach);
  return flow.direction > 0 ? follower.trajectory : follower.trajectory.reversed();
}
