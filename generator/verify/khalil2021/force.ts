// The radiation-reaction force: Secs. II E and II F.
import type { Polynomial } from "../../algebra/polynomial.ts";
import { substitute } from "../../algebra/series.ts";
import { pphi, pr } from "../../derive/symbols.ts";
import type { Claim } from "../../expansion/claims.ts";
import { type Orbit, circular, eccentric } from "../../expansion/orbits.ts";
import { expandsAsClaimed } from "../assembled/check.ts";
import { type Check, type Subject, allOf, comparison, vanishes } from "../check.ts";
import { sectorComparison } from "./fluxes.ts";
import { printedInW } from "./orbit.ts";
import { inPapersGauge, lacksTailForce } from "./schott.ts";

/** The equations for F_φ and for F_r. */
const EQUATIONS = {
  LO: ["40", "40"],
  "1PN": ["43", "43"],
  tail: ["45", "45"],
  SO: ["47", "48"],
  "2PN": ["50", "51"],
  SS: ["53", "54"],
};

function componentChecks([sector, [azimuthal, radial]]: [string, string[]]): Check[] {
  const checks = [
    sectorComparison("forcePhi", sector, azimuthal, "Azimuthal force"),
    sectorComparison("forceR", sector, radial, "Radial force"),
  ];
  if (sector !== "tail") return checks;
  return checks.map((check) => ({
    ...check,
    run: (source) => lacksTailForce(source) ?? check.run(source),
  }));
}

const leadingIdentities: Check = {
  name: "leadingIdentities",
  equation: "41",
  claim: "The leading force in the form that shows its circular limit",
  quantities: ["forcePhi", "forceR"],
  run(source) {
    const { paper, dynamics } = source;
    const [phi, radial] = ["forcePhi", "forceR"].map((name) =>
      source.derived(name).coefficient("c", 0),
    );
    const prdot = dynamics.prdot.coefficient("c", 0);
    const excess = radial.mul(pphi).div(pr).sub(phi).mul(paper.get("ratioLODenominator"));
    return vanishes([
      phi.sub(substitute(paper.get("forcePhiLOFromFlux"), { prdot })),
      excess.sub(phi.mul(paper.get("ratioLONumerator"))),
    ]);
  },
};

/** Holds in every gauge, and so tests the fluxes that the paper does not print. */
const totalDerivative: Check = {
  name: "totalDerivative",
  equation: "56",
  claim: "The force differs from the printed one by a total time derivative at most",
  quantities: ["forcePhi", "forceR"],
  run(source) {
    const { dynamics, series } = source;
    const losses = (get: (name: string) => Polynomial): Polynomial[] => {
      const rate = (name: string): Polynomial =>
        dynamics.timeDerivative(get(name), undefined, series);
      const power = series
        .mul(dynamics.rdot, get("forceR"))
        .add(series.mul(dynamics.omega, get("forcePhi")));
      return [power.add(rate("schottE")), get("forcePhi").add(rate("schottJ"))].map((loss) =>
        source.withinTailOrder(loss),
      );
    };
    const printed = losses((name) => inPapersGauge(source.paper, name));
    const derived = losses((name) => source.derived(name));
    return allOf(derived.map((loss, k) => source.compare(loss, printed[k])));
  },
};

const peters: Check = {
  name: "peters",
  equation: "4",
  claim:
    "The kernels have the printed leading rate of pphi, and shrink a wide circular orbit at Peters's rate",
  quantities: ["forcePhi"],
  misprints: { pphiRate: "they need F/nu, not F" },
  run(source) {
    const leading = (formula: string, printed: string, lead: number, orbit: Orbit): Claim => ({
      orbit,
      lead,
      through: () => 0,
      sides: ({ pn, kernels }) => [kernels.get(formula), pn.get(source.paper.get(printed))],
    });
    return expandsAsClaimed(source, [
      leading("2*pphi*pphiRate", "petersRdot", 6, circular),
      leading("pphiRate", "pphiRate", 7, eccentric),
    ]);
  },
};

export const force: Subject = {
  name: "force",
  title: "Radiation-reaction force (Secs. II E, II F)",
  checks: () => [
    peters,
    ...Object.entries(EQUATIONS).flatMap(componentChecks),
    leadingIdentities,
    totalDerivative,
    ...["forcePhiEcc", "forceREcc"].map((name) =>
      comparison({
        name,
        equation: "59",
        claim: `Leading term of ${name}`,
        quantities: [name],
        printed: (source) => printedInW(source, name),
        through: 0,
      }),
    ),
  ],
};
