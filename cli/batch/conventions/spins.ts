/** The aligned spins and the inclination, from components, magnitudes and tilts, or effective spins. */
import type { Parameters } from "../../parameters.ts";
import { type Cells, singlePrecision } from "./cells.ts";

/** A tilt of 3.14 is π, but one of 3.1 is not. */
const coarsestAngle = 5e-3;

const namesOf = (
  i: number,
): Record<"x" | "y" | "z" | "chi" | "inPlane" | "a" | "tilt" | "cos", string> => ({
  x: `spin${i}x`,
  y: `spin${i}y`,
  z: `spin${i}z`,
  chi: `chi${i}`,
  inPlane: `chi${i}InPlane`,
  a: `a${i}`,
  tilt: `tilt${i}`,
  cos: `cosTilt${i}`,
});
const bodies = [namesOf(1), namesOf(2)];
type Body = (typeof bodies)[number];

function angleOf(cells: Cells, angle: string, cosine: string): number | undefined {
  const [given, cos] = [cells.number(angle), cells.number(cosine)];
  if (given !== undefined)
    cells.agree(cosine, Math.cos(given), "the angle's digits", () => cells.uncertainty(angle));
  if (given !== undefined || cos === undefined) return given;
  if (Math.abs(cos) <= 1) return Math.acos(cos);
  throw cells.refusal("OUT_OF_RANGE", cosine, `is ${cos}, but must be from -1 to 1`);
}

function refuseInPlane(cells: Cells, name: string, inPlane: number, slack = 0): void {
  if (Math.abs(inPlane) <= singlePrecision + slack) return;
  const text =
    `is ${cells.values[name]}, so a spin has a part in the orbit's plane; ` +
    "the models have aligned spins, and --drop-in-plane-spins keeps the aligned part alone";
  throw cells.refusal("OUT_OF_RANGE", name, text, 0);
}

function alignedSpin(cells: Cells, body: Body, drop: boolean): number | undefined {
  const { values } = cells;
  if (!drop)
    for (const name of [body.x, body.y, body.inPlane])
      refuseInPlane(cells, name, cells.number(name) ?? 0);
  const [chi, a, tilt] = [
    cells.number(body.chi),
    cells.number(body.a),
    angleOf(cells, body.tilt, body.cos),
  ];
  if (chi === undefined && a === undefined && tilt === undefined) return undefined;
  const given = values[body.z] === undefined ? body.chi : body.z;
  const tiltName = values[body.tilt] === undefined ? body.cos : body.tilt;
  const fromTilt =
    a === 0 ? 0 : a === undefined || tilt === undefined ? undefined : a * Math.cos(tilt);
  const z = cells.number(given) ?? fromTilt;
  if (z === undefined) {
    const name = a === undefined ? tiltName : body.a;
    throw cells.refusal(
      "MISSING_PARAMETER",
      name,
      `alone does not fix a spin; give ${body.z}, or a magnitude and a tilt`,
    );
  }
  const slack = (): number =>
    cells.uncertainty(body.a) + cells.uncertainty(tiltName) + cells.uncertainty(given);
  cells.agree(body.chi, z, "the other spin columns", slack);
  if (fromTilt !== undefined) cells.agree(given, fromTilt, "the magnitude and the tilt", slack);
  if (drop) return z;
  if (tilt !== undefined) {
    const rounding = tiltName === body.tilt && tilt > 3 ? cells.rounding(tiltName) : 0;
    refuseInPlane(
      cells,
      tiltName,
      (a ?? z) * Math.sin(tilt),
      rounding <= coarsestAngle * 1.01 ? rounding : 0,
    );
  } else if (a !== undefined)
    refuseInPlane(cells, body.a, a - Math.abs(z), Math.min(slack(), coarsestAngle));
  return z;
}

/** chi_eff = x1 χ1 + x2 χ2 and PyCBC's chi_a = x2 χ2 − x1 χ1, with x the shares of the mass. */
function useEffectiveSpins(cells: Cells, parameters: Parameters): void {
  const [chiEff, chiA] = [cells.number("chiEff"), cells.number("chiA")];
  if ((chiEff ?? chiA) === undefined) return;
  const { mass1, mass2, q = mass1 / mass2 } = parameters as Record<string, number>;
  if (!(q > 0)) return;
  const [x1, x2] = [q / (1 + q), 1 / (1 + q)];
  const hasSpins = bodies.some(
    ({ z, chi, a }) => (cells.values[z] ?? cells.values[chi] ?? cells.values[a]) !== undefined,
  );
  if (!hasSpins && chiEff !== undefined && chiA !== undefined) {
    parameters.spin1z = (chiEff - chiA) / (2 * x1);
    parameters.spin2z = (chiEff + chiA) / (2 * x2);
    return;
  }
  const { spin1z = 0, spin2z = 0 } = parameters as Record<string, number>;
  const names = ["mass1", "mass2", ...bodies.flatMap(Object.values)];
  const slack = (): number => names.reduce((sum, name) => sum + cells.uncertainty(name), 0);
  const others = `the spins ${spin1z} and ${spin2z}`;
  cells.agree("chiEff", x1 * spin1z + x2 * spin2z, others, slack);
  cells.agree("chiA", x2 * spin2z - x1 * spin1z, others, slack);
}

export function setSpins(cells: Cells, parameters: Parameters, drop = false): void {
  for (const body of bodies) {
    const z = alignedSpin(cells, body, drop);
    if (z !== undefined) parameters[body.z] = z;
  }
  if (!drop) refuseInPlane(cells, "chiP", cells.number("chiP") ?? 0);
  useEffectiveSpins(cells, parameters);
}

/** With aligned spins the total angular momentum lies along the orbit's, so theta_jn is the inclination. */
export function setAngles(cells: Cells, parameters: Parameters, drop = false): void {
  const thetaJn = angleOf(cells, "thetaJn", "cosThetaJn");
  const isPlain = thetaJn === undefined && cells.values.cosIota === undefined;
  const inclination = isPlain ? undefined : (angleOf(cells, "inclination", "cosIota") ?? thetaJn);
  if (inclination !== undefined) {
    if (!drop)
      cells.agree("thetaJn", inclination, "aligned spins and the inclination", () =>
        cells.uncertainty("inclination"),
      );
    parameters.inclination = inclination;
  }
  const deltaPhase = cells.number("deltaPhase");
  if (deltaPhase === undefined || cells.values.coaPhase !== undefined) return;
  const psi = cells.number("psi");
  if (psi === undefined)
    throw cells.refusal(
      "MISSING_PARAMETER",
      "deltaPhase",
      "gives the phase only with psi; add that",
    );
  const phase =
    deltaPhase - Math.sign(Math.cos(thetaJn ?? Number(parameters.inclination ?? 0))) * psi;
  parameters.coaPhase = phase - 2 * Math.PI * Math.floor(phase / (2 * Math.PI));
}
