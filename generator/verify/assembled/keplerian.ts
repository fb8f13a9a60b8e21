// A model whose state holds the Keplerian elements: its force, modes, rates and start.
import { leadingOrder, ofMode } from "../../derive/modes.ts";
import type { Steps } from "../../derive/steps.ts";
import type { Claim } from "../../expansion/claims.ts";
import { type Orbit, circularKeplerian } from "../../expansion/orbits.ts";
import { conservativeKeplerian, trueKeplerian } from "../../expansion/orbits.ts";
import { plus, times } from "../../expansion/point.ts";
import type { Check } from "../check.ts";
import { expansionCheck } from "./check.ts";
import { circularModeClaim, modeCheck, modesOf } from "./modes.ts";
import { azimuthalForce, forceChecks, radialForce } from "./motion.ts";

/** The last power of 1/c before a spin enters the force, and before radiation reaction does. */
const [BEFORE_SPIN, BEFORE_REACTION] = [2, 4];

const correctsSpins = ({ inputs }: Steps): boolean => inputs.integer("correctionSpins") > 0;

const onTrueOrbit = (claim: Claim): Claim => ({
  ...claim,
  orbit: trueKeplerian,
  through: (steps, hasSpin) => (hasSpin && !correctsSpins(steps) ? BEFORE_SPIN : Infinity),
});

/** Two formulas of the kernels that must have the same expansion. */
const same = (
  found: string,
  expected: string,
  lead: number,
  orbit = conservativeKeplerian,
): Claim => ({
  orbit,
  lead,
  sides: ({ kernels }) => [kernels.get(found), kernels.get(expected)],
});

const isDerived = (formula: string, quantity: string, lead: number, orbit: Orbit): Claim => ({
  orbit,
  lead,
  sides: ({ kernels, derived }) => [kernels.get(formula), derived(quantity)],
});

const elements: Check[] = [
  expansionCheck(
    {
      name: "averageX",
      claim: "The x that follows from the orbital frequency is that of the orbit",
      quantities: ["xOfOmega"],
    },
    same("averageX", "x", 2),
  ),
  expansionCheck(
    {
      name: "elementRates",
      claim: "The rates of e and zeta expand to the secular ones, and keep step with that of r",
      quantities: ["edot", "zetadot"],
    },
    isDerived("eRate", "edot", 8, trueKeplerian),
    isDerived("zetaRate", "zetadot", 3, trueKeplerian),
    {
      ...same("zetaRate*r*e*sin(zeta)/(1 + e*cos(zeta))", "rRate", 1),
      through: () => BEFORE_REACTION,
    },
  ),
];

const modes = (steps: Steps): Check[] =>
  modesOf(steps, steps.order).map((mode) =>
    modeCheck(
      mode,
      ["modeKepler", ...(mode.m > 0 ? ["modeCorr"] : [])],
      ...(mode.m > 0 ? [circularModeClaim(mode)] : []),
      {
        orbit: trueKeplerian,
        lead: 2 + leadingOrder(mode),
        // In closed form, the logarithms of a tail cancel seven digits.
        tolerance: 1e-7,
        through: (steps, hasSpin) =>
          hasSpin && !correctsSpins(steps) ? -1 : steps.order - leadingOrder(mode),
        sides: ({ pn, kernels, derived }, { inputs }) => [
          kernels.get(`eccentricMode(${mode.l},${mode.m})`),
          times(pn.get(inputs.get("strainFactor")), derived(ofMode("modeKepler", mode))),
        ],
      },
    ),
  );

export const keplerianModel = (steps: Steps): Check[] => [
  ...forceChecks(
    [{ ...azimuthalForce, orbit: circularKeplerian }, onTrueOrbit(azimuthalForce)],
    [onTrueOrbit(radialForce)],
    correctsSpins(steps) ? "" : ", with spin on circular orbits only",
  ),
  ...elements,
  ...modes(steps),
];

export const keplerianStart: Check[] = [
  expansionCheck(
    {
      name: "start",
      claim: "The PN orbit of the start solves the equations of motion that are integrated",
      quantities: ["rOfX", "pphiOfX", "omegaOfX", "prstarOfX", "prstarRateOfX"],
    },
    same("omegaOfX", "Omega", 3),
    same("prstarOfX", "prstar", 1),
    same("prstarRateOfX", "prstarRateConservative", 4),
    same("secularSeparation", "r", -2, trueKeplerian),
  ),
  expansionCheck(
    { name: "startDrift", claim: "Its radial velocity has the oscillation and the slow drift" },
    {
      ...same("startRdot", "rRate", 1),
      sides: ({ kernels, derived }) => [
        kernels.get("startRdot"),
        plus(kernels.get("rRate"), derived("deltaRdot")),
      ],
    },
    // dH/dr along the states that have the same rate of prstar.
    same(
      "1/driftPerPower",
      "diff(H, r) - Omega*diff(prstarRateConservative, r)/diff(prstarRateConservative, pphi)",
      4,
    ),
  ),
];
