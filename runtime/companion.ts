// The procedure "companion": the merger is solved on a short circular orbit of the same binary.
import { WaveformError } from "./errors.ts";
import { BoundModule } from "./kernel.ts";
import { CircularMerger, attachMerger, mergerFits } from "./merger/index.ts";
import type { Companion, Orbit } from "./merger/types.ts";
import type { Binary } from "./orbit/binary.ts";
import { integrateInspiral } from "./orbit/inspiral.ts";
import { ModeKernels } from "./orbit/mode-kernels.ts";
import { FADED } from "./orbit/motion.ts";
import { type Start, findStart } from "./orbit/start.ts";
import type { Trajectory } from "./orbit/trajectory.ts";
import { failure } from "./refusals.ts";
import type { Evolution, Request } from "./request.ts";

/**
 * The merger's corrections reach back into the inspiral. A run that `duration` ends is therefore
 * followed to its merger all the same, unless that is more orbits away than this.
 */
const FELT_ORBITS = 1000;

/** An orbit that plunges, as the merger reads it. */
function orbitOf(binary: Binary, trajectory: Trajectory, tOmegaPeak: number): Orbit {
  const stateAt: Orbit["stateAt"] = (t) => {
    const { r, phi, prstar, pphi } = trajectory.stateAt(t);
    return { r, phi, prstar, omega: binary.omega(r, prstar, pphi) };
  };
  return { tOmegaPeak, tEnd: trajectory.end, stateAt };
}

/** The short circular orbit of the plain base on which the merger and the fade are set. */
export function evolveCompanion(
  binary: Binary,
  omega0: number,
  tolerance: number,
): Companion & { energyBeforePeak(time: number): number } {
  const start = findStart(binary, omega0, 0, {});
  const inspiral =
    typeof start === "string"
      ? undefined
      : integrateInspiral(binary, start, FADED, tolerance, Infinity);
  if (inspiral?.tOmegaPeak === undefined)
    throw failure("a circular orbit of these black holes does not plunge");
  const { trajectory, tOmegaPeak } = inspiral;

  const kernels: Record<string, ModeKernels> = {};
  const h = new Float64Array(2);
  return {
    ...orbitOf(binary, trajectory, tOmegaPeak),
    modeAt(key, t, calibration) {
      kernels[key] ??= new ModeKernels(binary, [key]);
      kernels[key].calibrate(calibration);
      kernels[key].evaluate(trajectory.stateAt(t), 0, h, 0);
      return { re: h[0], im: h[1] };
    },
    energyBeforePeak: (time) =>
      binary.bindingEnergy(trajectory.stateAt(Math.max(tOmegaPeak - time, 0))),
  };
}

export function evolveWithCompanion(request: Request, start: Start, duration: number): Evolution {
  const { binary, tolerance, corrections } = request;
  const fits = mergerFits(binary);
  const companion = evolveCompanion(binary, fits.companionOmega0, tolerance);
  const circular = new CircularMerger(fits, companion);

  const fade = new BoundModule(binary.model, "fade", binary.constants);
  const times = fade.kernel<never, "fadeBeginTime" | "fadeEndTime">("forceFade").call({});
  const fadeBegin = companion.energyBeforePeak(times.fadeBeginTime);
  const fadeEnd = companion.energyBeforePeak(times.fadeEndTime);
  const reaction = corrections === "all" ? { fadeBegin, fadeEnd } : FADED;

  const tLast = start.orbitsLeft < FELT_ORBITS ? Infinity : duration + 2 * companion.tEnd;
  const { trajectory, tOmegaPeak } = integrateInspiral(binary, start, reaction, tolerance, tLast);
  if (tOmegaPeak === undefined && trajectory.end <= tLast) {
    // At a periastron of a few M the series of the eccentric force can feed the orbit.
    if (binary.bindingEnergy(trajectory.stateOf(trajectory.length - 1)) >= 0)
      throw new WaveformError("UNBOUND_ORBIT", "");
    throw failure("the orbit neither plunges nor reaches its duration");
  }
  const merger =
    tOmegaPeak === undefined
      ? undefined
      : attachMerger(circular, orbitOf(binary, trajectory, tOmegaPeak));

  const modeFade = fade.kernel<"timeToPeak", "modeSwitch">("modeFade");
  const modeSwitch = (t: number): number => {
    if (corrections === "none") return 0;
    modeFade.input[modeFade.inputs.timeToPeak] = merger ? merger.tPeak - t : Infinity;
    modeFade.run();
    return modeFade.output[modeFade.outputs.modeSwitch];
  };
  return { trajectory, merger, reaction, calibration: circular.calibration, modeSwitch };
}
