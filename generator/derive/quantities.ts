// The names under which the results of the derivation are known.
import { Polynomial } from "../algebra/polynomial.ts";
import { inEccentricity } from "./kepler.ts";
import { additiveTail, inW, massFactor, tailCorrection } from "./mode-factors.ts";
import { type Mode, type ModeIndex, leadingOrder, newtonianPart, ofMode } from "./modes.ts";
import { anomalyDrift } from "./secular.ts";
import type { Steps } from "./steps.ts";
import { e, hereditary, pr, r } from "./symbols.ts";
import { givenModeName, importedMode, pastTheSource } from "./third-order.ts";

export interface Recipe {
  about: string;
  /** With the mark on its hereditary terms. */
  value: () => Polynomial;
  divisor?: () => Polynomial;
  /** The power of 1/c from which its sectors count. */
  start?: number;
}

type Table = Record<string, [about: string, value: () => Polynomial]>;

const recipesOf = (table: Table): Record<string, Recipe> =>
  Object.fromEntries(
    Object.entries(table).map(([name, [about, value]]) => [name, { about, value }]),
  );

/** Those of `recipesOfElements` that a model's kernels may use. */
export const SECULAR_QUANTITIES = [
  ...["xdot", "edot", "zetadot", "xOfOmega", "rdotOfPphi", "energyOfX", "pphiOfX"],
  ...["rOfX", "prOfX", "omegaOfX", "prstarOfX", "prstarRateOfX"],
];

/** The secular evolution and the conservative orbit in (x, e, ζ). */
export function recipesOfElements(steps: Steps): Record<string, Recipe> {
  const { series } = steps.inputs;
  const prstar = (): Polynomial => series.mul(steps.inputs.get("tortoiseFactor"), pr);
  const onOrbit = (what: string, f: () => Polynomial): Table[string] => [
    `${what} on the conservative orbit, from x, e and zeta`,
    () => steps.kepler.of(f()),
  ];
  return recipesOf({
    averageFluxE: ["Orbit average of the energy flux", () => steps.averageFluxes.E],
    averageFluxJ: ["Orbit average of the angular-momentum flux", () => steps.averageFluxes.J],
    xdot: ["Secular rate of x", () => steps.secularRates.x],
    edot: ["Secular rate of the eccentricity", () => steps.secularRates.logE.mul(e)],
    zetadot: [
      "Rate of the relativistic anomaly",
      () => steps.kepler.zetaRate.add(anomalyDrift(steps.inputs, steps.secularRates)),
    ],
    xOfOmega: ["x from the instantaneous frequency v^3, e and zeta", () => steps.kepler.xOfOmega()],
    rdotOfPphi: ["Rate of the separation from pphi, e and zeta", () => steps.kepler.rdotOfPphi()],
    energyOfX: ["Energy, from x and e", () => steps.kepler.energy],
    pphiOfX: ["Angular momentum, from x and e", () => steps.kepler.pphi],
    rOfX: onOrbit("Separation", () => r),
    prOfX: onOrbit("Radial momentum", () => pr),
    omegaOfX: onOrbit("Orbital frequency", () => steps.dynamics.omega),
    ...(steps.inputs.has("tortoiseFactor") && {
      prstarOfX: onOrbit("Tortoise momentum", prstar),
      prstarRateOfX: onOrbit("Rate of the tortoise momentum", () =>
        steps.dynamics.timeDerivative(prstar()),
      ),
    }),
  });
}

export function recipesOfDynamics(steps: Steps): Record<string, Recipe> {
  return recipesOf({
    hamiltonian: ["Hamiltonian, less the rest mass", () => steps.dynamics.hamiltonian],
    omega: ["Orbital frequency", () => steps.dynamics.omega],
    pphiSquared: [
      "Square of the angular momentum, from pr and prdot",
      () => steps.inputs.series.pow(steps.dynamics.pphi, 2),
    ],
    fluxE: ["Energy flux", () => steps.fluxes.E],
    fluxJ: ["Angular-momentum flux", () => steps.fluxes.J],
    averageTailFluxE: [
      "Orbit average of the leading tail in the energy flux",
      () => steps.averageTailFluxes.E.mul(hereditary),
    ],
    averageTailFluxJ: [
      "Orbit average of the leading tail in the angular-momentum flux",
      () => steps.averageTailFluxes.J.mul(hereditary),
    ],
    circularFluxE: ["Energy flux of the circular orbit of frequency v^3", () => steps.circularFlux],
    schottE: ["Schott energy", () => steps.balance.schott.E],
    schottJ: ["Schott angular momentum", () => steps.balance.schott.J],
    forcePhi: ["Azimuthal radiation-reaction force", () => steps.balance.force.phi],
    forceR: ["Radial radiation-reaction force", () => steps.balance.force.r],
    forcePhiEcc: ["Eccentric factor of the azimuthal force", () => steps.forceFactors.phi],
    forceREcc: ["Eccentric factor of the radial force", () => steps.forceFactors.r],
    prdot0: ["Rate of the radial momentum at periastron", () => steps.orbit.prdotAtPeriastron()],
    energyOfUp: ["Energy of a Keplerian orbit", () => inEccentricity(steps.orbit.energy)],
    pphiOfUp: ["Angular momentum of a Keplerian orbit", () => inEccentricity(steps.orbit.pphi)],
    upOfPphi: ["Inverse semilatus rectum from the angular momentum", () => steps.orbit.upOfPphi()],
    prOfAnomaly: [
      "Radial momentum at the anomaly chi, with z = exp(i chi)",
      () => steps.orbit.pr(),
    ],
    radialPeriod: ["Radial period", () => steps.orbit.radialPeriod],
    azimuthalPeriod: ["Angle swept in a radial period", () => steps.orbit.azimuthalPeriod],
    xOfUp: ["Orbit-averaged frequency to the power 2/3", () => steps.orbit.x],
    upOfX: [
      "Inverse semilatus rectum from the orbit-averaged frequency",
      () => steps.orbit.upOfX(),
    ],
  });
}

/** H_N of these modes vanishes on bound orbits, so H_tail/H_N has poles, and the tail is added. */
export const hasAdditiveTail = ({ l, m }: ModeIndex): boolean => m === 0 || (l === 3 && m === 1);

export function recipesOfMode(steps: Steps, index: ModeIndex): Record<string, Recipe> {
  const { inputs } = steps;
  const start = leadingOrder(index);
  const mode = (): Mode => steps.mode(index);
  const ofTail = (value: (tail: Polynomial) => Polynomial) => (): Polynomial =>
    steps.tail(index).isZero() ? Polynomial.zero : value(steps.tail(index)).mul(hereditary);
  const imported = (): Polynomial =>
    steps.order > inputs.sourceOrder && givenModeName(inputs, index)
      ? pastTheSource(inputs, importedMode(inputs, index, steps.leadingForce).value)
      : Polynomial.zero;
  const timesMass = (): Polynomial => steps.amplitudeCorrection(index);
  const added = ofTail((tail) => additiveTail(inputs, mode(), tail));

  const recipes: Record<string, Recipe> = {
    modeInst: { about: "Instantaneous mode", start, value: () => mode().value.add(imported()) },
    modeTail: { about: "Tail of the mode", start, value: ofTail((tail) => tail) },
    modeTailKepler: {
      about: "Tail of the mode on a Keplerian orbit, with z = exp(i chi)",
      start,
      value: ofTail(() => steps.keplerTail(index)),
    },
    fEcc: {
      about: "Eccentric correction of the amplitude",
      value: timesMass,
      divisor: () => massFactor(inputs, mode()),
    },
    fEccTimesMass: {
      about: "Eccentric correction of the amplitude, times the mass factor",
      value: timesMass,
    },
    tEcc: {
      about: "Eccentric correction of the tail factor",
      ...(index.m === 0
        ? {
            value: added,
            divisor: () => (added().isZero() ? Polynomial.one : inW(newtonianPart(mode()))),
          }
        : {
            value: ofTail((tail) => tailCorrection(inputs, mode(), tail, steps.options.tailOrder)),
          }),
    },
    additiveTail: {
      about: "Eccentric tail that is added to the mode",
      start,
      value: hasAdditiveTail(index) ? added : () => Polynomial.zero,
    },
  };
  return Object.fromEntries(
    Object.entries(recipes).map(([name, recipe]) => [ofMode(name, index), recipe]),
  );
}
