import { type KernelSpec, named } from "../emit/spec.ts";
import { lifetime } from "./periastron-start.ts";
import { STATE, states } from "./motion.ts";

const ELEMENTS = {
  after: "binary",
  inputs: ["x", "e", "zeta"],
  samples: [
    [0.06, 0.3, 1],
    [0.02, 0.6, 4],
  ],
};

/** The start from the orbit-averaged frequency, the eccentricity and the relativistic anomaly. */
export const keplerianStart: KernelSpec[] = [
  {
    name: "secular",
    about: "The secular rates of the Keplerian elements, and the separation that they give.",
    ...ELEMENTS,
    outputs: {
      xRate: "xdot",
      eRate: "edot",
      zetaRate: "zetadot",
      ...named("secularSeparation", "closestStart"),
    },
  },
  {
    name: "keplerOrbit",
    about: "The conservative PN orbit, and the post-adiabatic oscillations about it.",
    ...ELEMENTS,
    outputs: {
      r: "rOfX",
      pphi: "pphiOfX",
      omega: "omegaOfX",
      prstar: "prstarOfX",
      prstarRate: "prstarRateOfX",
      ...named("deltaR", "deltaPphi"),
    },
  },
  {
    name: "averageX",
    about: "The orbit-averaged frequency, to the power 2/3, from the instantaneous one.",
    ...ELEMENTS,
    inputs: ["omega", "e", "zeta"],
    outputs: { x: "xOfOmega" },
  },
  {
    name: "radialVelocity",
    about: "The radial velocity of the PN orbit, without its slow drift.",
    after: "binary",
    inputs: ["pphi", "e", "zeta"],
    outputs: { rdot: "startRdot" },
    samples: [[4.4, 0.3, 1]],
  },
  {
    name: "drift",
    about: "What turns the radial force into a power, and the power into the drift of r.",
    after: "binary",
    inputs: STATE,
    outputs: { HByPrstar: "diff(H, prstar)", driftPerPower: "driftPerPower" },
    samples: states(),
  },
  lifetime,
];
