// The Keplerian parametrization: Appendix D, and the start at periastron in Sec. III B.
import { type Polynomial, declareRoot, polynomial } from "../../algebra/polynomial.ts";
import { Series, substitute } from "../../algebra/series.ts";
import { axisRatio, e, up } from "../../derive/symbols.ts";
import { type Check, type Subject, comparison, vanishes } from "../check.ts";
import { TWO_PN } from "../paper.ts";

/** e in terms of √(1 - e²), so that the printed powers of 1 - e² are exact monomials. */
export const exactE: Polynomial = declareRoot("eExact", polynomial(1).sub(axisRatio.pow(2)));

interface Relation extends Omit<Check, "run" | "quantities"> {
  /** Default: `name`. */
  quantity?: string;
  through?: number;
}

const RELATIONS: Relation[] = [
  {
    name: "keplerEnergy",
    quantity: "energyOfUp",
    equation: "D2",
    claim: "Energy from up and e",
    misprints: { energyOrderSO: "the spin-orbit term has 1/c^3, not 1/c^4" },
  },
  {
    name: "keplerPphi",
    quantity: "pphiOfUp",
    equation: "D2",
    claim: "Angular momentum from up and e",
    misprints: {
      pphiOrderSO: "the spin-orbit term lacks 1/c^3",
      pphiSpinSquared: "X1^4 and X2^4 go with 3 e^2 + 1, not e^2 + 3",
    },
  },
  { name: "upOfPphi", equation: "D3", claim: "up from the angular momentum" },
  {
    name: "keplerPr",
    quantity: "prOfAnomaly",
    equation: "D4",
    claim: "Radial momentum",
    through: 2,
  },
  { name: "radialPeriod", equation: "D5", claim: "Radial period", through: 2 },
  {
    name: "sweptAngle",
    quantity: "azimuthalPeriod",
    equation: "D5",
    claim: "Angle swept in a radial period",
    through: 2,
  },
  {
    name: "xOfUp",
    equation: "D7",
    claim: "Averaged frequency from up and e",
    misprints: { xOrderSO: "the spin-orbit term has 1/c^3, not 1/c^4" },
  },
  { name: "upOfX", equation: "D8", claim: "up from the averaged frequency", through: 2 },
  { name: "prdot0", equation: "70", claim: "prdot at periastron" },
];

function relationCheck({ name, quantity = name, ...relation }: Relation): Check {
  return comparison({
    ...relation,
    name,
    quantities: [quantity],
    derived: (source) => substitute(source.derived(quantity), { e: exactE }),
    printed: ({ paper }) => paper.evaluator(TWO_PN, { e: exactE }).get(name),
  });
}

const EXPANSION_ORDER = 8;

const frequencyEccentricity: Check = {
  name: "frequencyEccentricity",
  equation: "71",
  claim: "The eccentricity from the extrema of the frequency is e at leading order",
  quantities: ["omega"],
  run(source) {
    const series = new Series({ e: 1 }, EXPANSION_ORDER);
    const [pphi, omega] = ["pphiOfUp", "omega"].map((name) =>
      source.derived(name).coefficient("c", 0),
    );
    const extrema = [e, e.neg()].map((eCosChi) =>
      series.substitute(omega, { pphi, r: series.pow(up.mul(eCosChi.add(1)), -1) }),
    );
    const measured = source.paper.evaluator(series).get("frequencyEccentricity", ...extrema);
    return vanishes(measured.sub(e));
  },
};

export const kepler: Subject = {
  name: "kepler",
  title: "Keplerian orbits (Appendix D, Sec. III B)",
  checks: () => [...RELATIONS.map(relationCheck), frequencyEccentricity],
};
