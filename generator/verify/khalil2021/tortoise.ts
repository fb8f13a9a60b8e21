// The tortoise momentum, Appendix E, on the PN Hamiltonian.
import { type Polynomial, symbol } from "../../algebra/polynomial.ts";
import { pr } from "../../derive/symbols.ts";
import { type Subject, comparison } from "../check.ts";
import { TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";

const xiOf = ({ paper, inputs }: Source): Polynomial =>
  paper.get("tortoise", inputs.get("potentialA"), inputs.get("potentialD"));

export const tortoise: Subject = {
  name: "tortoise",
  title: "Tortoise momentum (Appendix E)",
  checks: () => [
    comparison({
      name: "prstarChange",
      equation: "E5",
      claim: "Rate of prstar along the orbit",
      misprints: { secondSlope: "the second derivative is by pr, not by r" },
      derived: (source) => source.dynamics.timeDerivative(pr.mul(xiOf(source))),
      printed(source) {
        const { rdot, prdot } = source.dynamics;
        const prstar = pr.mul(xiOf(source));
        return source.paper.get("prstarChange", prstar.diff("r"), prstar.diff("pr"), rdot, prdot);
      },
    }),
    comparison({
      name: "tortoisePrdot",
      equation: "E8",
      claim: "prdot from the Hamiltonian in prstar",
      derived: ({ dynamics }) => dynamics.prdot,
      printed(source) {
        const [xi, prstar] = [xiOf(source), symbol("prstar")];
        const H = TWO_PN.substitute(source.dynamics.hamiltonian, { pr: TWO_PN.div(prstar, xi) });
        const args = [H.diff("r"), H.diff("prstar"), prstar, xi, xi.diff("r")];
        return TWO_PN.substitute(source.paper.get("tortoisePrdot", ...args), {
          prstar: pr.mul(xi),
        });
      },
    }),
  ],
};
