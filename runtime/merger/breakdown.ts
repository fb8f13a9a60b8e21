// Refusals of an orbit that has left the range of its model's series.
import { WaveformError } from "../errors.ts";
import type { Binary } from "../orbit/binary.ts";
import { EXTRA, OMEGA, R, type State, type Trajectory } from "../orbit/trajectory.ts";
import type { Orbit } from "../plunge/types.ts";
import type { MergerFits } from "./fits.ts";
import type { MatchingOrbit } from "./matching.ts";

/**
 * The most that the variable e may change in a radian of the orbit. From a periastron beyond 10 M
 * and e up to 0.5 it stays under 0.05, and from about 0.4 on the modes have spikes.
 */
const MOST_CHANGE_OF_E = 0.25;
/**
 * The most that |h22|/nu may reach in a passage. That is more than any circular merger does. It is
 * tested only where the orbit is closer and more eccentric than `CLOSE_PASSAGE`.
 */
const STRONGEST_BURST = 2;
const CLOSE_PASSAGE = { r: 8, e: 0.25 };

export const tooClosePeriastron = (): WaveformError =>
  new WaveformError("START_TOO_CLOSE", "gives a periastron too close for the model");

/** A state by the names of its variables. */
export function named({ model }: Binary, { r, phi, prstar, pphi, extra }: State): object {
  const values: Record<string, number | undefined> = { r, phi, prstar, pphi };
  model.description.state.forEach((name, n) => (values[name] = extra?.[n]));
  return values;
}

export function refuseEccentricPlunge(binary: Binary, fits: MergerFits, orbit: Orbit): void {
  const kernel = fits.kernels.kernel<never, "excessEccentricity">("plungeEnd");
  const { excessEccentricity } = kernel.call(
    named(binary, orbit.trajectory.stateAt(orbit.tPlunge)),
  );
  if (excessEccentricity > 0)
    throw new WaveformError("START_TOO_CLOSE", "leaves the plunge too eccentric for the merger");
}

/** At a close periastron of a very eccentric orbit, the series of the rate of e diverges. */
export function refuseRunaway({ placeOfE }: Binary, trajectory: Trajectory, until: number): void {
  if (placeOfE < 0) return;
  for (let step = trajectory.stepAt(until); step >= 0; step--) {
    const rate = Math.abs(trajectory.get(step, EXTRA + 2 * placeOfE + 1));
    if (rate > MOST_CHANGE_OF_E * trajectory.get(step, OMEGA)) throw tooClosePeriastron();
  }
}

/** The series of the modes can diverge there before that of the rate does. */
export function refuseBurst({ placeOfE, nu }: Binary, orbit: MatchingOrbit): void {
  const { trajectory, tPeak, modes } = orbit;
  if (placeOfE < 0) return;
  for (let step = trajectory.stepAt(tPeak); step >= 0; step--) {
    if (trajectory.get(step, R) > CLOSE_PASSAGE.r) continue;
    if (trajectory.get(step, EXTRA + 2 * placeOfE) < CLOSE_PASSAGE.e) continue;
    const { re, im } = modes.at("2,2", trajectory.stateOf(step), 0);
    if (Math.hypot(re, im) > STRONGEST_BURST * nu) throw tooClosePeriastron();
  }
}
