// Vectors in the frame of the orbit: ex along the separation, ez normal to the motion.
import { type Polynomial, symbol } from "../../algebra/polynomial.ts";
import { type Series, type Substitution, substitute } from "../../algebra/series.ts";
import { pphi, pr, r } from "../../derive/symbols.ts";
import type { Evaluator } from "../../syntax/evaluate.ts";
import { TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";

export const [rdot, phidot] = [symbol("rdot"), symbol("phidot")];

/** The components that are zero in this frame. The spins keep all three, so no generality is lost. */
export const OFF_FRAME = { ry: 0, rz: 0, pz: 0, vz: 0 };
const ALIGNED = { chi1x: 0, chi1y: 0, chi2x: 0, chi2y: 0 };

const POLAR = { rx: r, px: pr, py: pphi.div(r), vx: rdot, vy: r.mul(phidot) };

const whereZero = (value: Polynomial, zeros: Substitution): Polynomial =>
  value.filter((term) => Object.keys(zeros).every((name) => !term.has(name)));

/** A Cartesian result in polar variables, once all its derivatives are taken. */
export const inFrame = (value: Polynomial): Polynomial =>
  substitute(whereZero(value, OFF_FRAME), POLAR);

export const aligned = (value: Polynomial): Polynomial => whereZero(value, ALIGNED);

/** Evaluates in polar variables what needs no gradient. */
export const framed = ({ paper }: Source): Evaluator<Polynomial> =>
  paper.evaluator(TWO_PN, { ...OFF_FRAME, ...POLAR });

export const framedAligned = ({ paper }: Source): Evaluator<Polynomial> =>
  paper.evaluator(TWO_PN, { ...OFF_FRAME, ...POLAR, ...ALIGNED });

export const components = (vector: Polynomial): Polynomial[] =>
  ["ex", "ey", "ez"].map((axis) => vector.diff(axis));

function polarAcceleration(source: Source): { rdot: Polynomial; phidot: Polynomial } {
  const paper = source.shared(framedAligned);
  const [radial, tangential] = components(
    paper.get("covariantAcceleration", paper.get("xVec"), paper.get("vVec")),
  );
  return {
    rdot: radial.add(r.mul(phidot.pow(2))),
    phidot: tangential.sub(rdot.mul(phidot).mul(2)).div(r),
  };
}

/** The time derivative of f(r, rdot, phidot) in harmonic coordinates, for aligned spins. */
export function harmonicRate(source: Source, f: Polynomial, series: Series = TWO_PN): Polynomial {
  const rates = source.shared(polarAcceleration);
  return series
    .mul(f.diff("r"), rdot)
    .add(series.mul(f.diff("rdot"), rates.rdot))
    .add(series.mul(f.diff("phidot"), rates.phidot));
}
