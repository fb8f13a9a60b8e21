// The two orbits of a merger: a short circular one, and the real one.
import { WaveformError } from "../errors.ts";
import type { Binary } from "../orbit/binary.ts";
import type { Inspiral } from "../orbit/inspiral.ts";
import { FADED } from "../orbit/motion.ts";
import { integrateSlowInspiral } from "../orbit/slow-inspiral.ts";
import { T } from "../orbit/trajectory.ts";
import { plungeOf } from "../plunge/index.ts";
import { escapeRadius } from "../plunge/radius.ts";
import type { Followed, Orbit } from "../plunge/types.ts";
import { failure } from "../refusals.ts";
import { tooClosePeriastron } from "./breakdown.ts";

/** No plunge ends with so little. */
const LEAST_PPHI = 0.1;

/** A circular orbit of the plain base through its plunge. It fails if there is no `start`. */
export function followCircularOrbit(
  binary: Binary,
  start: Inspiral["start"] | undefined,
  tolerance: number,
  plainSteps?: boolean,
): Orbit {
  const whole = { binary, reaction: FADED, tolerance, tLast: Infinity, plainSteps };
  const inspiral = start && { ...whole, start };
  const orbit = inspiral && plungeOf(binary.model).followCircular(inspiral);
  if (orbit?.tPlunge === undefined)
    throw failure("a circular orbit of these black holes does not plunge");
  return { trajectory: orbit.trajectory, tPlunge: orbit.tPlunge };
}

/** The orbit of a circular model. It is post-adiabatic beyond `slowRadius`, if it runs to its end. */
export function followCircularModel(inspiral: Inspiral, slowRadius: number = Infinity): Followed {
  const { binary, start, tolerance, tLast } = inspiral;
  const plunge = plungeOf(binary.model);
  const isWhole = tLast === Infinity && binary.model.description.state.length === 0;
  const early =
    isWhole && start.state.r > slowRadius
      ? integrateSlowInspiral(binary, start.state.r, slowRadius, tolerance)
      : undefined;
  if (!early) return plunge.followCircular(inspiral);

  const state = early.stateOf(early.length - 1);
  const orbitsLeft = start.orbitsLeft * (state.r / start.state.r) ** (5 / 2);
  const late = plunge.followCircular({ ...inspiral, start: { ...start, state, orbitsLeft } });
  late.trajectory.shift(T, early.end);
  const tPlunge = late.tPlunge === undefined ? undefined : early.end + late.tPlunge;
  return { trajectory: early.followedBy(late.trajectory), tPlunge };
}

/** The orbit if it has plunged, and undefined if it has reached `tLast`. It refuses any other end. */
export function plunged(inspiral: Inspiral, followed: Followed): Orbit | undefined {
  const { trajectory, tPlunge } = followed;
  if (tPlunge !== undefined) return { trajectory, tPlunge };
  if (trajectory.end > inspiral.tLast) return undefined;
  // At a periastron of a few M the series of the eccentric force can feed the orbit.
  const last = trajectory.stateOf(trajectory.length - 1);
  if (inspiral.binary.bindingEnergy(last) >= 0 || last.r > escapeRadius(inspiral))
    throw new WaveformError("UNBOUND_ORBIT", "");
  // Or it can take all the angular momentum at once.
  if (inspiral.start.eccentricity > 0 && last.pphi < LEAST_PPHI) throw tooClosePeriastron();
  throw failure("the orbit neither plunges nor reaches its duration");
}
