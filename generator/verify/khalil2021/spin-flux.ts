// The fluxes at leading order in the spins, from the two quadrupoles: Appendix B.
import type { Monomial } from "../../algebra/monomial.ts";
import type { Polynomial } from "../../algebra/polynomial.ts";
import { substitute } from "../../algebra/series.ts";
import { orderOf } from "../../derive/sectors.ts";
import { pphi, pr, r } from "../../derive/symbols.ts";
import { type Check, type Subject, comparison, vanishes } from "../check.ts";
import { OFF_FRAME, aligned, framed, inFrame } from "./frame.ts";
import { TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";
import { harmonicMotion } from "./transformations.ts";

const spinsOfBody = (term: Monomial, body: number): number =>
  term.degree({ [`chi${body}`]: 1, [`chi${body}x`]: 1, [`chi${body}y`]: 1 });

/** The appendix leaves out the 1PN and 2PN terms without spin. */
const newtonianAndSpin = (value: Polynomial): Polynomial =>
  value.filter((term) => orderOf(term) === 0 || spinsOfBody(term, 1) + spinsOfBody(term, 2) > 0);

/** The second and third time derivatives of a moment, in the frame. */
function rates({ paper }: Source, name: string): [Polynomial, Polynomial] {
  // Terms that vanish in the frame are dropped once the derivatives left cannot make them nonzero.
  const offFrame = Object.fromEntries(Object.keys(OFF_FRAME).map((key) => [key, 1]));
  const step = (f: Polynomial, left: number): Polynomial =>
    paper.get(
      "rate",
      f.filter((term) => term.degree(offFrame) <= left),
    );
  const second = step(step(paper.get(name), 3), 2);
  return [inFrame(second), inFrame(step(second, 1))];
}

const quadrupoleRates = (source: Source): Polynomial[] =>
  ["massQuadrupole", "currentQuadrupole"].flatMap((name) => rates(source, name));

function alignedFlux(key: "E" | "J", equation: string): Check {
  return comparison({
    name: `quadrupoleFlux${key}`,
    equation,
    claim: `Spin terms of flux${key} from Eqs. (B1) to (B5), in EOB variables`,
    quantities: [`flux${key}`],
    derived: (source) => newtonianAndSpin(source.derived(`flux${key}`)),
    printed(source) {
      const { paper, inputs } = source;
      const [I2, I3, J2, J3] = source.shared(quadrupoleRates).map(aligned);
      const flux =
        key === "E"
          ? paper.get("quadrupoleFluxE", I3, J3)
          : paper.get("quadrupoleFluxJ", I2, I3, J2, J3).diff("ez");
      const harmonic = {
        r: inputs.get("harmonicRadius"),
        rdot: paper.get("rdotHarmonic"),
        phidot: paper.get("phidotHarmonic"),
      };
      return newtonianAndSpin(TWO_PN.substitute(flux, harmonic));
    },
  });
}

export const spinFlux: Subject = {
  name: "spin-flux",
  title: "Fluxes for any direction of the spins (Appendix B)",
  checks: () => [
    {
      name: "acceleration",
      equation: "B1",
      claim: "Acceleration from the ADM Hamiltonian, for any spins",
      run(source) {
        const { velocity, rate } = source.shared(harmonicMotion);
        const printed = substitute(source.shared(framed).get("acceleration"), {
          rdot: pr,
          phidot: pphi.div(r.pow(2)),
        });
        return vanishes(newtonianAndSpin(inFrame(rate(velocity))).sub(printed));
      },
    },
    alignedFlux("E", "B6"),
    alignedFlux("J", "B7"),
    {
      name: "spinSquaredFluxJ",
      equation: "B8",
      claim: "Spin-squared flux of angular momentum, for any spins",
      quantities: ["fluxJ"],
      run(source) {
        const flux = source.paper.get("quadrupoleFluxJ", ...source.shared(quadrupoleRates));
        const squared = flux.filter((term) => [1, 2].some((k) => spinsOfBody(term, k) === 2));
        return vanishes(squared.sub(source.shared(framed).get("spinSquaredFluxJ")));
      },
    },
  ],
};
