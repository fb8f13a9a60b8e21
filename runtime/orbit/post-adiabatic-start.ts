// The procedure "post-adiabatic": the start of a circular model.
import type { Binary } from "./binary.ts";
import type { Obstacle } from "./ellipse.ts";
import { START_SWEEPS, radiusOfFrequency, slowInspiral } from "./post-adiabatic.ts";
import type { Elements, Start } from "./start.ts";

type Output = "highestOmega" | "postAdiabaticWeight" | "slowRadius" | "timeLeft" | "orbitsLeft";

export function startPostAdiabatic(binary: Binary, { omega }: Elements): Start | Obstacle {
  const r = radiusOfFrequency(binary, omega);
  const { highestOmega, postAdiabaticWeight, slowRadius, timeLeft, orbitsLeft } = binary
    .kernel<"r", Output>("circularStart")
    .call({ r });
  const smoothState = slowInspiral(binary, r, START_SWEEPS);
  if (omega > highestOmega || !smoothState) return "START_TOO_CLOSE";
  const start = { eccentricity: 0, meanOmega: omega, timeLeft, orbitsLeft };
  if (postAdiabaticWeight === 1) return { ...start, state: smoothState, slowRadius };

  const state = slowInspiral(binary, r, 0);
  if (!state) return "START_TOO_CLOSE";
  for (const name of ["prstar", "pphi"] as const)
    state[name] += postAdiabaticWeight * (smoothState[name] - state[name]);
  return { ...start, state, smoothState };
}
