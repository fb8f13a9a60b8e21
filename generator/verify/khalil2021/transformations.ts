// From EOB to ADM and harmonic coordinates, Appendices A 1 and A 2.
import type { Polynomial } from "../../algebra/polynomial.ts";
import { type Check, type Subject, comparison, vanishes } from "../check.ts";
import { components, framed, framedAligned, inFrame } from "./frame.ts";
import { TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";

/** The harmonic position and its rate, as functions of the ADM position and momentum. */
export function harmonicMotion({ paper }: Source): {
  position: Polynomial;
  velocity: Polynomial;
  rate(f: Polynomial): Polynomial;
} {
  const hamiltonian = paper.get("admHamiltonian", paper.get("xVec"), paper.get("pVec"));
  const rate = (f: Polynomial): Polynomial => paper.get("bracket", f, hamiltonian);
  const position = paper.get("xVec").add(paper.get("harmonicShift"));
  return { position, velocity: rate(position), rate };
}

/** A function of the ADM variables in terms of the EOB ones. */
function inEobVariables(source: Source, value: Polynomial): Polynomial {
  const paper = source.shared(framed);
  const [rx, ry, rz] = components(paper.get("xADM"));
  const [px, py, pz] = components(paper.get("pADM"));
  const r = paper.get("distance", paper.get("xADM"));
  return TWO_PN.substitute(value, { rx, ry, rz, px, py, pz, r });
}

function generated(name: string, about: string): Check {
  return {
    name: `${name}ADM`,
    equation: "A3",
    claim: `ADM ${about} from the generating function (A2), for any spins`,
    run: ({ paper }) =>
      vanishes(inFrame(paper.get(`${name}Generated`).sub(paper.get(`${name}ADM`)))),
  };
}

function harmonic(name: string, key: "position" | "velocity"): Check {
  return {
    name,
    equation: "A4",
    claim: `Harmonic ${key} from the ADM motion, for any spins`,
    run(source) {
      const derived = inEobVariables(source, source.shared(harmonicMotion)[key]);
      return vanishes(derived.sub(source.shared(framed).get(name)));
    },
  };
}

export const transformations: Subject = {
  name: "transformations",
  title: "Coordinate transformations (Appendices A 1, A 2)",
  checks: () => [
    generated("x", "position"),
    generated("p", "momentum"),
    comparison({
      name: "admHamiltonian",
      equation: "A2",
      claim: "It turns the ADM Hamiltonian into that of Eqs. (16) to (18)",
      quantities: ["hamiltonian"],
      printed(source) {
        const paper = source.shared(framedAligned);
        return paper.get("admHamiltonian", paper.get("xADM"), paper.get("pADM"));
      },
    }),
    harmonic("xHarmonic", "position"),
    harmonic("vHarmonic", "velocity"),
    comparison({
      name: "harmonicRadius",
      equation: "A5",
      claim: "Harmonic radius, an input of the derivation, from the vector",
      derived: ({ inputs }) => inputs.get("harmonicRadius"),
      printed(source) {
        const paper = source.shared(framedAligned);
        return paper.get("distance", paper.get("xHarmonic"));
      },
    }),
    comparison({
      name: "harmonicAngle",
      equation: "A5",
      claim: "Harmonic angle, an input of the derivation, from the vector",
      derived: ({ inputs }) => inputs.get("harmonicAngle"),
      printed(source) {
        // The angle starts at 1PN, so through 2PN it equals its tangent.
        const [x, y] = components(source.shared(framedAligned).get("xHarmonic"));
        return TWO_PN.div(y, x);
      },
    }),
    comparison({
      name: "rdotHarmonic",
      equation: "A5",
      claim: "Harmonic rdot is the rate of that radius",
      derived: ({ inputs, dynamics }) => dynamics.timeDerivative(inputs.get("harmonicRadius")),
    }),
    comparison({
      name: "phidotHarmonic",
      equation: "A5",
      claim: "Harmonic phidot is the rate of that angle",
      misprints: { phidotSS: "the spin-spin term is -S^2/r^2, not S^2/(2 r^2)" },
      derived: ({ inputs, dynamics }) =>
        dynamics.omega.add(dynamics.timeDerivative(inputs.get("harmonicAngle"))),
    }),
  ],
};
