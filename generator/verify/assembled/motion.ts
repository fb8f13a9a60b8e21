// The right-hand side that the runtime integrates, against the equations of motion, Eq. (4).
import type { Polynomial } from "../../algebra/polynomial.ts";
import type { Steps } from "../../derive/steps.ts";
import { type Claim, circularFluxAt, fluxClaim, hamiltonianClaim } from "../../expansion/claims.ts";
import { omittedTerms } from "../../expansion/omitted.ts";
import { circular, eccentric } from "../../expansion/orbits.ts";
import { over, plus, times } from "../../expansion/point.ts";
import type { ModelSource } from "../../models/resolve.ts";
import type { Check } from "../check.ts";
import { expansionCheck } from "./check.ts";

/** Radiation reaction starts at v⁷ in the rate of p_φ, and at v⁹ in that of p_r. */
export const [TORQUE_LEAD, RADIAL_LEAD] = [7, 9];

const expandsTo = (
  formula: string,
  lead: number,
  derived: (steps: Steps) => Polynomial,
): Claim => ({
  orbit: eccentric,
  lead,
  sides: ({ pn, kernels }, steps) => [kernels.get(formula), pn.get(derived(steps))],
});

/** d(ξ p_r)/dt, Appendix E. */
const tortoiseRate: Claim = {
  orbit: eccentric,
  lead: 4,
  sides: ({ pn, kernels }, { dynamics }) => [
    kernels.get("prstarRateConservative"),
    plus(
      times(kernels.get("xi"), pn.get(dynamics.prdot)),
      times(kernels.get("diff(xi, r)"), pn.values.pr, pn.get(dynamics.rdot)),
    ),
  ],
};

const sumOfRates: Omit<Claim, "orbit"> = {
  lead: RADIAL_LEAD,
  sides: ({ kernels }) => [
    kernels.get("prstarRate"),
    kernels.get("prstarRateConservative + prstarReaction"),
  ],
};

function omissionsOf(model: ModelSource): string {
  const names = omittedTerms(model)?.definitions.map(({ name }) => name);
  return names ? `, once ${names.join(", ")} has its term from published/omitted` : "";
}

export const baseChecks = (model: ModelSource): Check[] => [
  expansionCheck(
    {
      name: "hamiltonian",
      claim: "The Hamiltonian that is integrated expands to that of the derivation",
      quantities: ["hamiltonian"],
    },
    hamiltonianClaim,
    expandsTo("bindingEnergy", 2, ({ dynamics }) => dynamics.hamiltonian),
  ),
  expansionCheck(
    {
      name: "flux",
      claim: `The resummed flux of a circular orbit expands to the derived one${omissionsOf(model)}`,
      quantities: ["circularFluxE"],
    },
    fluxClaim,
  ),
  expansionCheck(
    {
      name: "conservativeRates",
      claim: "The rates of r, phi and prstar expand to Hamilton's equations",
      quantities: ["hamiltonian", "omega"],
    },
    expandsTo("rRate", 1, ({ dynamics }) => dynamics.rdot),
    expandsTo("Omega", 3, ({ dynamics }) => dynamics.omega),
    tortoiseRate,
  ),
];

/** The two checks of the force. Each model says where, and how far, its force is the derived one. */
export const forceChecks = (azimuthal: Claim[], radial: Claim[], proviso: string = ""): Check[] => [
  expansionCheck(
    {
      name: "forcePhi",
      claim: `The rate of pphi expands to the derived azimuthal force${proviso}`,
      quantities: ["forcePhi"],
    },
    ...azimuthal,
  ),
  expansionCheck(
    {
      name: "forceR",
      claim: `The rate of prstar holds the derived radial force${proviso}`,
      quantities: ["forceR"],
    },
    ...radial,
    { ...sumOfRates, orbit: radial[0].orbit, through: radial[0].through },
  ),
];

export const azimuthalForce: Claim = {
  orbit: eccentric,
  lead: TORQUE_LEAD,
  sides: ({ pn, kernels }, { balance }) => [
    kernels.get("pphiRate"),
    over(pn.get(balance.force.phi), pn.values.nu),
  ],
};

export const radialForce: Claim = {
  orbit: eccentric,
  lead: RADIAL_LEAD,
  sides: ({ pn, kernels }, { balance }) => [
    kernels.get("prstarReaction/xi"),
    over(pn.get(balance.force.r), pn.values.nu),
  ],
};

/**
 * Sec. II F derives the factors against the flux of a circular orbit, and then multiplies the base's
 * flux by them. On an eccentric orbit those two differ at 1PN, through v_Φ and the source terms.
 */
const withCircularFlux = (claim: Claim): Claim => ({
  ...claim,
  sides(place, steps) {
    const kernels = place.kernels.with({ flux: circularFluxAt(place.pn, steps) });
    return claim.sides({ ...place, kernels }, steps);
  },
});

export const localForce: Check[] = forceChecks(
  [{ ...azimuthalForce, orbit: circular }, withCircularFlux(azimuthalForce)],
  [withCircularFlux(radialForce)],
  ", with the base's flux at its circular value",
);

/** A circular model has F_r/F_φ = p_r/p_φ, Eq. (13), on any orbit. */
export const quasiCircularForce: Check[] = forceChecks(
  [
    {
      orbit: circular,
      lead: TORQUE_LEAD,
      sides: ({ pn, kernels }, steps) => [
        kernels.get("-nu*pphiRate"),
        over(circularFluxAt(pn, steps), pn.get(steps.dynamics.omega)),
      ],
    },
  ],
  [
    {
      orbit: eccentric,
      lead: RADIAL_LEAD,
      sides: ({ kernels }) => [kernels.get("prstarReaction"), kernels.get("pphiRate*prstar/pphi")],
    },
  ],
);
