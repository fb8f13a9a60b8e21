import type { Dynamics } from "../../runtime/types.ts";
import type { Chart, Series } from "./figure.ts";

/** More turns than this would fill the picture with ink. */
const mostTurns = 32;
/** The least step between drawn points, in radians and in ln r. */
const step = 0.04;

/** The orbit between two phases, evenly drawn however densely it was sampled. */
function arc({ r, phi }: Dynamics, from: number, to: number): Series {
  const [x, y]: number[][] = [[], []];
  const add = (radius: number, angle: number): void => {
    x.push(radius * Math.cos(angle));
    y.push(radius * Math.sin(angle));
  };
  let last = phi.findIndex((angle) => angle >= from);
  if (last < 0) return { x, y };
  add(r[last], phi[last]);
  for (let i = last + 1; i < phi.length && phi[i] <= to; i++) {
    const [turn, rise] = [phi[i] - phi[last], r[i] - r[last]];
    const distance = Math.abs(turn) + Math.abs(rise) / r[i];
    if (distance < step && i < phi.length - 1) continue;
    const pieces = Math.max(1, Math.floor(Math.abs(turn) / step));
    for (let k = 1; k <= pieces; k++)
      add(r[last] + (rise * k) / pieces, phi[last] + (turn * k) / pieces);
    last = i;
  }
  return { x, y };
}

/** The separation of the two bodies in the orbital plane. A long run shows its first and last turns. */
export function orbitChart(dynamics: Dynamics): Chart {
  const [start = 0, end = 0] = [dynamics.phi.at(0), dynamics.phi.at(-1)];
  const turns = (end - start) / (2 * Math.PI);
  const shown = mostTurns / 4;
  const span = 2 * Math.PI * shown;
  const series =
    turns <= mostTurns
      ? [arc(dynamics, -Infinity, Infinity)]
      : [arc(dynamics, start, start + span), arc(dynamics, end - span, end)];
  const reach = 1.06 * dynamics.r.reduce((most, r) => Math.max(most, r), 1);
  return {
    title:
      turns <= mostTurns
        ? `Orbit: ${turns.toFixed(1)} turns`
        : `First and last ${shown} of ${Math.round(turns)} turns`,
    x: { label: "x (GM/c²)", range: [-reach, reach] },
    y: { label: "y (GM/c²)", range: [-reach, reach] },
    series,
    square: true,
  };
}
