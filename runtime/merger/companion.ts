// The procedure "companion": the merger is solved on a short circular orbit of the same binary,
// and the real orbit is blended into it.
import { BoundModule } from "../kernel.ts";
import type { Binary } from "../orbit/binary.ts";
import { takesLeaps } from "../orbit/inspiral.ts";
import { FADED, type Switches } from "../orbit/motion.ts";
import { type Start, findStart } from "../orbit/start.ts";
import { plungeOf } from "../plunge/index.ts";
import type { Orbit } from "../plunge/types.ts";
import type { Evolution, Request } from "../request.ts";
import { blendIntoCompanion } from "./blend.ts";
import { CompanionMerger } from "./companion-merger.ts";
import { mergerFits } from "./fits.ts";
import { followCircularOrbit, plunged } from "./follow.ts";
import { calibrationOf } from "./matching.ts";
import { FOLLOWED_ORBITS } from "./timing.ts";

export function evolveCompanion(
  binary: Binary,
  omega0: number,
  tolerance: number,
  plainSteps?: boolean,
): Orbit {
  const start = findStart(binary, omega0, 0, {});
  return followCircularOrbit(
    binary,
    typeof start === "string" ? undefined : start,
    tolerance,
    plainSteps,
  );
}

/** The energies between which the eccentric factors of the force fade out. */
function fadeOfForce(binary: Binary, fade: BoundModule, { trajectory, tPlunge }: Orbit): Switches {
  const times = fade.kernel<never, "fadeBeginTime" | "fadeEndTime">("forceFade").call({});
  const energyBefore = (time: number): number =>
    binary.bindingEnergy(trajectory.stateAt(Math.max(tPlunge - time, 0)));
  return { fadeBegin: energyBefore(times.fadeBeginTime), fadeEnd: energyBefore(times.fadeEndTime) };
}

export function evolveWithCompanion(request: Request, start: Start, duration: number): Evolution {
  const { binary, tolerance, corrections, direct } = request;
  const fits = mergerFits(binary);
  const followedFor = start.orbitsLeft < FOLLOWED_ORBITS ? Infinity : duration;
  // A short signal keeps the first release's steps, and so its results.
  const plainSteps = !takesLeaps({ start, tLast: followedFor, direct });
  const circular = evolveCompanion(binary, fits.companionOmega0, tolerance, plainSteps);
  const companion = new CompanionMerger(binary, fits, circular);
  const fade = new BoundModule(binary.model, "fade", binary.constants);
  const reaction = corrections === "all" ? fadeOfForce(binary, fade, circular) : FADED;

  const tLast = followedFor + 2 * circular.trajectory.end;
  const inspiral = { binary, start, reaction, tolerance, tLast, direct, plainSteps };
  const followed = plungeOf(binary.model).follow(inspiral, circular);
  const orbit = plunged(inspiral, followed);
  const merger = orbit && blendIntoCompanion(companion, orbit);

  const modeFade = fade.kernel<"timeToPeak", "modeSwitch">("modeFade");
  const modeSwitch = (t: number): number => {
    if (corrections === "none") return 0;
    modeFade.input[modeFade.inputs.timeToPeak] = merger ? merger.tPeak - t : Infinity;
    modeFade.run();
    return modeFade.output[modeFade.outputs.modeSwitch];
  };
  const calibration = calibrationOf(companion.modes);
  return { trajectory: followed.trajectory, merger, reaction, calibration, modeSwitch };
}
