// The procedure "post-adiabatic": the start of a circular model.
import type { Binary } from "./binary.ts";
import type { Obstacle } from "./ellipse.ts";
import { START_SWEEPS, radiusOfFrequency, slowInspiral } from "./post-adiabatic.ts";
import type { Elements, Start } from "./start.ts";

type Output = "highestOmega" | "postAdiabaticWeight" | "slowRadius" | "timeLeft" | "orbitsLeft";

export function startPostAdiabatic(binary: Binary, elements: Elements): Start | Obstacle {
  const { omega, isFollowedBackwards } = elements;
  const r = radiusOfFrequency(binary, omega);
  const { highestOmega, postAdiabaticWeight, slowRadius, timeLeft, orbitsLeft } = binary
    .kernel<"r", Output>("circularStart")
    .call({ r });
  const [state, postAdiabatic] = [0, START_SWEEPS].map((sweeps) => slowInspiral(binary, r, sweeps));
  if (omega > highestOmega || !state || !postAdiabatic) return "START_TOO_CLOSE";
  // The eccentricity that an adiabatic start leaves would grow into the past.
  const weight = isFollowedBackwards ? 1 : postAdiabaticWeight;
  for (const name of ["prstar", "pphi"] as const)
    state[name] += weight * (postAdiabatic[name] - state[name]);
  const start = { state, eccentricity: 0, meanOmega: omega, timeLeft, orbitsLeft };
  return weight === 1 ? { ...start, slowRadius } : start;
}
