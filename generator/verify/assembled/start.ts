// The equations of the start at periastron, Sec. III, against the derived Keplerian orbit.
import { rational } from "../../algebra/rational.ts";
import type { Steps } from "../../derive/steps.ts";
import type { Claim } from "../../expansion/claims.ts";
import { ECCENTRICITY, type Place, circular } from "../../expansion/orbits.ts";
import { type Value, domain, over, real, times } from "../../expansion/point.ts";
import type { Check } from "../check.ts";
import { expansionCheck } from "./check.ts";

/** The periastron of the orbit that has the angular momentum of `place`. */
function periastron(place: Place, { orbit }: Steps): Place {
  const { pn, kernels } = place;
  const e = real(ECCENTRICITY);
  const up = pn.with({ e }).get(orbit.upOfPphi());
  const r = domain.power(times(up, real(1 + ECCENTRICITY)), rational(-1));
  return {
    ...place,
    pn: pn.with({ r, pr: real(0) }),
    kernels: kernels.with({ r, e, prstar: real(0) }),
  };
}

const atPeriastron = (
  formula: string,
  lead: number,
  expected: (place: Place, steps: Steps) => Value,
): Claim => ({
  orbit: circular,
  lead,
  sides(given, steps) {
    const place = periastron(given, steps);
    return [place.kernels.get(formula), expected(place, steps)];
  },
});

const stiffness = ({ pn }: Place, { dynamics }: Steps): Value =>
  pn.get(dynamics.prdot.diff("r").neg());

/** Eqs. (63) to (69): p_r* = ξ ṙ/(∂ṙ/∂p_r), where ṙ = -ṗ_φ (∂Ω/∂r)/(∂²H/∂r²). */
function drift(place: Place, steps: Steps): Value {
  const { omega, rdot } = steps.dynamics;
  const { pn, kernels } = place;
  return over(
    times(kernels.get("xi"), pn.get(omega.diff("r").neg())),
    times(stiffness(place, steps), pn.get(rdot.diff("pr"))),
  );
}

export const periastronStart: Check[] = [
  expansionCheck(
    {
      name: "start",
      claim: "The start lies at the periastron of the orbit with the eccentricity asked for",
      quantities: ["prdot0"],
    },
    // The imbalance is zero, so it is compared beside a term of its own size.
    atPeriastron("startImbalance + 1/r^2", 4, ({ pn }) => pn.get("1/r^2")),
    atPeriastron("startOmega", 3, ({ pn }, { dynamics }) => pn.get(dynamics.omega)),
  ),
  expansionCheck(
    { name: "startDrift", claim: "Its radial momentum is that of an adiabatic inspiral" },
    atPeriastron("startStiffness", 6, stiffness),
    atPeriastron("driftPerTorque", -1, drift),
  ),
];
