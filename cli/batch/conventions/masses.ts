/** mass1 and mass2 from any two quantities that fix them, and the distance. */
import type { Parameters } from "../../parameters.ts";
import type { Cells } from "./cells.ts";
import { comovingDistance, redshiftAt } from "./cosmology.ts";

type Known = Record<string, number>;

const chirpMass = (m1: number, m2: number): number => (m1 * m2) ** 0.6 / (m1 + m2) ** 0.2;

const definitions: Record<string, (m1: number, m2: number) => number> = {
  mass1: (m1) => m1,
  mass2: (_, m2) => m2,
  mtotal: (m1, m2) => m1 + m2,
  mchirp: chirpMass,
  q: (m1, m2) => m1 / m2,
  massRatio: (m1, m2) => m2 / m1,
  eta: (m1, m2) => (m1 * m2) / (m1 + m2) ** 2,
};
const scales = ["mass1", "mass2", "mtotal", "mchirp"];
const ratios = ["q", "massRatio", "eta"];
const sourceNames = Object.fromEntries(scales.map((name) => [name, `${name}Source`]));
const quantities = [...scales, ...ratios];

const countOf = (known: Known): number =>
  scales.filter((name) => name in known).length + Number(ratios.some((name) => name in known));

/** m2/m1 ≤ 1. Rounding may put the eta of equal masses just above 1/4. */
function ratioOfEta(eta: number): number {
  const delta = eta > 0.25 && eta < 0.250001 ? 0 : Math.sqrt(1 - 4 * eta);
  return (4 * eta) / (1 + delta) ** 2;
}

/** The other mass over this one solves r³ = (mchirp/mass)⁵ (1 + r). */
function ratioOfChirp(mchirp: number, mass: number): number {
  let ratio = 1;
  for (let turn = 0; turn < 40; turn++) ratio = Math.cbrt((mchirp / mass) ** 5 * (1 + ratio));
  return ratio;
}

/** m2/m1, from the quantities that give it most precisely. */
function ratioOf({ mass1, mass2, mtotal, mchirp, q, massRatio, eta }: Known): number {
  if (q || massRatio) return massRatio ?? 1 / q;
  if (mtotal && (mass1 || mass2)) return mass1 ? mtotal / mass1 - 1 : mass2 / (mtotal - mass2);
  if (mchirp && (mass1 || mass2))
    return mass1 ? ratioOfChirp(mchirp, mass1) : 1 / ratioOfChirp(mchirp, mass2);
  return ratioOfEta(eta ?? (mchirp / mtotal) ** (5 / 3));
}

function solve(known: Known): [number, number] {
  if (known.mass1 && known.mass2) return [known.mass1, known.mass2];
  const ratio = ratioOf(known);
  const scale = scales.find((name) => name in known)!;
  const mass1 = known[scale] / definitions[scale](1, ratio);
  return [mass1, known.mass2 ?? mass1 * ratio];
}

function checkAgreement(cells: Cells, known: Known, masses: [number, number]): void {
  for (const name of Object.keys(known)) {
    // PyCBC's q is the heavier mass over the lighter, whichever body that is.
    const define =
      name === "q" && known.q > 1 && masses[1] > masses[0]
        ? definitions.massRatio
        : definitions[name];
    const expected = define(...masses);
    const shift = (other: string): number =>
      define(...solve({ ...known, [other]: known[other] + cells.uncertainty(other) })) - expected;
    const others = Object.keys(known).filter((other) => other !== name);
    const slack = (): number =>
      others.reduce((sum, other) => sum + (Math.abs(shift(other)) || 0), 0);
    cells.agree(name, expected, "the other masses", slack);
  }
}

/** `remark` hears of a cosmology that had to be assumed. */
function redshiftOf(
  cells: Cells,
  distance: unknown,
  remark: (text: string) => void,
): number | undefined {
  const given = cells.number("redshift");
  if (given !== undefined) return given;
  const volume = cells.number("comovingVolume");
  const comoving =
    cells.number("comovingDistance") ?? (volume && Math.cbrt((3 * volume) / (4 * Math.PI)));
  if (!comoving && typeof distance !== "number") return undefined;
  remark("it has no redshift, which is found from the distance with the cosmology Planck15");
  return comoving ? redshiftAt(comoving, 0) : redshiftAt(distance as number, 1);
}

export function setDistance(
  cells: Cells,
  parameters: Parameters,
  remark: (text: string) => void,
): void {
  const name = ["distance", "chirpDistance", "redshift", "comovingDistance", "comovingVolume"].find(
    (name) => cells.values[name],
  );
  if (name === undefined || name === "distance" || name === "chirpDistance") return;
  const z = redshiftOf(cells, undefined, remark)!;
  if (name === "redshift")
    remark("it has no distance, which is found from the redshift with the cosmology Planck15");
  parameters.distance = (1 + z) * comovingDistance(z);
  if (!((parameters.distance as number) > 0))
    throw cells.refusal(
      "OUT_OF_RANGE",
      name,
      `is ${cells.values[name]}, but must mean a redshift from 0 to 1000`,
    );
}

/** PyCBC's chirp distance is that at which 1.4 + 1.4 solar masses would be as loud. */
export function setChirpDistance(cells: Cells, parameters: Parameters): void {
  const chirpDistance = cells.number("chirpDistance");
  if (!chirpDistance || cells.values.distance) return;
  const { mass1, mass2 } = parameters as Known;
  parameters.distance = chirpDistance * (chirpMass(mass1, mass2) / chirpMass(1.4, 1.4)) ** (5 / 6);
}

/** `parameters` has the flags' values under the cells'. Masses are in the detector's frame. */
export function setMasses(
  cells: Cells,
  parameters: Parameters,
  remark: (text: string) => void,
): void {
  const isGiven = (name: string): boolean => cells.values[name] !== undefined;
  const inSourceFrame = scales.filter((name) => isGiven(sourceNames[name]) && !isGiven(name));
  const isPlain =
    !["mtotal", "mchirp", "massRatio", "eta"].some(isGiven) && inSourceFrame.length === 0;
  if (isPlain && !("q" in parameters && ("mass1" in parameters || "mass2" in parameters))) return;

  const known: Known = {};
  for (const name of quantities) {
    const value = cells.number(name);
    // LIGO_LW fills what is not known with 0.
    if (value === undefined || (value === 0 && ["mtotal", "mchirp", "eta"].includes(name)))
      continue;
    if (value <= 0)
      throw cells.refusal("OUT_OF_RANGE", name, `is ${value}, but must be positive`, 0);
    known[name] = value;
  }
  if (countOf(known) < 2 && inSourceFrame.length > 0) {
    const z = redshiftOf(cells, parameters.distance, remark);
    if (z === undefined)
      throw cells.refusal(
        "MISSING_PARAMETER",
        sourceNames[inSourceFrame[0]],
        "is in the source's frame; add a redshift or a distance",
      );
    for (const name of inSourceFrame) known[name] = cells.number(sourceNames[name])! * (1 + z);
  }
  const checked = { ...known };
  if (countOf(known) < 2) {
    for (const name of quantities)
      if (typeof parameters[name] === "number") known[name] ??= parameters[name];
  }
  const isGeometric = !scales.some((name) => name in known);
  if (isGeometric) known.mtotal = 1;
  const [first = "mass1"] = Object.keys(checked);
  if (countOf(known) < 2)
    throw cells.refusal(
      "MISSING_PARAMETER",
      first,
      "alone does not fix the masses; add a second mass or a ratio",
    );
  const masses = solve(known);
  if (!masses.every((mass) => mass > 0 && mass < Infinity)) {
    const given = Object.entries(known).map(
      ([name, value]) => `${cells.headingOf(name)} = ${value}`,
    );
    throw cells.refusal("OUT_OF_RANGE", first, `fits no two positive masses: ${given.join(", ")}`);
  }
  if (Object.keys(known).length > 2) checkAgreement(cells, known, masses);
  if (isGeometric) parameters.q = known.q ?? masses[0] / masses[1];
  else {
    parameters.q = undefined;
    [parameters.mass1, parameters.mass2] = masses;
  }
}
