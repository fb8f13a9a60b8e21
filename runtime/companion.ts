import type { Companion, Orbit } from "./merger/types.ts";
import type { Binary } from "./orbit/binary.ts";
import { FADED, type Fade } from "./orbit/motion.ts";
import { integrateInspiral } from "./orbit/inspiral.ts";
import { findStart } from "./orbit/start.ts";
import type { Trajectory } from "./orbit/trajectory.ts";
import { failure } from "./refusals.ts";

/** The force's eccentric factors fade between the companion's energies this long before its plunge. */
const FADE_TIMES = [400, 150];

/** An orbit that plunges, as the merger reads it. */
export function orbitOf(binary: Binary, trajectory: Trajectory, tOmegaPeak: number): Orbit {
  const stateAt: Orbit["stateAt"] = (t) => {
    const { r, phi, prstar, pphi } = trajectory.stateAt(t);
    return { r, phi, prstar, omega: binary.omega(r, prstar, pphi) };
  };
  return { tOmegaPeak, tEnd: trajectory.end, stateAt };
}

/** The short circular orbit of plain SEOBNRv4HM on which the merger and the fade are set. */
export function evolveCompanion(
  binary: Binary,
  omega0: number,
  tolerance: number,
): Companion & { fade: Fade } {
  const start = findStart(binary, omega0, 0, {});
  const inspiral =
    typeof start === "string"
      ? undefined
      : integrateInspiral(binary, start, FADED, tolerance, Infinity);
  if (inspiral?.tOmegaPeak === undefined)
    throw failure("a circular orbit of these black holes does not plunge");
  const { trajectory, tOmegaPeak } = inspiral;

  const { flow, point, mode } = binary.model.inspiral;
  const [begin, end] = FADE_TIMES.map((time) => {
    const { r, prstar, pphi } = trajectory.stateAt(Math.max(tOmegaPeak - time, 0));
    return binary.call(flow, r, prstar, pphi)[3];
  });
  const modeAt: Companion["modeAt"] = (key, t, c21, c55) => {
    const { r, prstar, pphi } = trajectory.stateAt(t);
    binary.call(point, r, prstar, pphi, 0, c21, c55);
    const output = binary.call(mode[key as keyof typeof mode]);
    return { re: output[0], im: output[1] };
  };
  return { ...orbitOf(binary, trajectory, tOmegaPeak), modeAt, fade: [begin, end] };
}
