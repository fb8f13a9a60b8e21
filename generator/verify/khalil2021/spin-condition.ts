// From the Newton-Wigner to the covariant spin supplementary condition, Appendix A 3.
import { type Polynomial, symbol } from "../../algebra/polynomial.ts";
import { substitute } from "../../algebra/series.ts";
import { pphi, pr, r } from "../../derive/symbols.ts";
import { type Check, type Subject, allOf, vanishes } from "../check.ts";
import { components, framed, framedAligned, harmonicRate, inFrame, phidot } from "./frame.ts";
import { TWO_PN } from "../paper.ts";
import { harmonicMotion } from "./transformations.ts";

const bodyShift: Check = {
  name: "bodyShift",
  equation: "A6",
  claim: "The shifted position has the harmonic 2PN acceleration, for any spins",
  misprints: { shiftSign: "the shift has the opposite sign" },
  run(source) {
    const { position, rate } = source.shared(harmonicMotion);
    const x = position.add(source.paper.get("separationShift", source.paper.get("pVec")));
    const v = rate(x);
    const [framedX, framedV] = [inFrame(x), inFrame(v)];
    // The spin-spin term is of the last order, so the shift of the position within it is neglected.
    const expected = source.shared(framed).get("covariantAcceleration", framedX, framedV);
    return vanishes(inFrame(rate(v)).sub(expected));
  },
};

const scalars: Check = {
  name: "scalars",
  equation: "A8",
  claim: "Covariant r and phi from that shift, and their rates",
  run(source) {
    const paper = source.shared(framedAligned);
    const [radial, tangential] = components(paper.get("separationShift", paper.get("vVec")));
    const [radius, angle] = [r.add(radial), tangential.div(r)];
    return vanishes([
      radius.sub(paper.get("rCovariant")),
      angle.sub(paper.get("phiCovariantShift")),
      harmonicRate(source, radius).sub(paper.get("rdotCovariant")),
      harmonicRate(source, angle).add(phidot).sub(paper.get("phidotCovariant")),
    ]);
  },
};

const spins: Check = {
  name: "spins",
  equation: "A7",
  claim: "Covariant chi1 and chi2 of Eq. (A8) from the vector",
  run(source) {
    const paper = source.shared(framedAligned);
    const [X1, X2, v] = ["X1", "X2", "vVec"].map((name) => paper.get(name));
    const excess = (body: number, mass: Polynomial, other: Polynomial): Polynomial =>
      paper
        .get("covariantSpin", paper.get(`S${body}`), v.mul(other), other)
        .sub(paper.get(`chi${body}Covariant`).mul(mass.pow(2)).mul(symbol("ez")));
    return vanishes([excess(1, X1, X2), excess(2, X2, X1)]);
  },
};

const spinLength: Check = {
  name: "spinLength",
  equation: "A7",
  claim: "The covariant spin has the constant length in the companion's field, for any spins",
  run(source) {
    const paper = source.shared(framed);
    const [S1, X2, v] = ["S1", "X2", "vVec"].map((name) => paper.get(name));
    const covariant = paper.get("covariantSpin", S1, v.mul(X2), X2);
    const length = paper.get("spinLengthSquared", covariant, v.mul(X2), X2);
    return vanishes(
      TWO_PN.toOrder(2)
        .truncate(length)
        .sub(paper.get("dot", S1, S1)),
    );
  },
};

const inputs: Check = {
  name: "inputs",
  equation: "A8",
  claim: "The derivation's inputs make the same shift",
  run(source) {
    const shift = (name: string): Polynomial =>
      source.inputs.get(`covariant${name}`).sub(source.inputs.get(`harmonic${name}`));
    const printed = (name: string): Polynomial =>
      substitute(source.paper.get(name), { rdot: pr, phidot: pphi.div(r.pow(2)) });
    return allOf([
      source.compare(shift("Radius"), printed("rCovariant").sub(r)),
      source.compare(shift("Angle"), printed("phiCovariantShift")),
    ]);
  },
};

export const spinCondition: Subject = {
  name: "ssc",
  title: "Spin supplementary condition (Appendix A 3)",
  checks: () => [bodyShift, spins, spinLength, scalars, inputs],
};
