// The procedure "keplerian": the start of SEOBNRv5EHM, whose steps its start.math lists.
import { rootIfBracketed } from "../numerics/roots.ts";
import type { Binary } from "./binary.ts";
import type { Obstacle } from "./ellipse.ts";
import { omegaAt } from "./extrema.ts";
import { type Keplerian, elementsAtWideStart, relativisticAnomaly } from "./secular.ts";
import { type Elements, type Start, lifetimeOf } from "./start.ts";
import { EXTRA, OMEGA, T, type Trajectory } from "./trajectory.ts";

type KeplerOrbit = Record<
  "r" | "pphi" | "omega" | "prstar" | "prstarRate" | "deltaR" | "deltaPphi",
  number
>;

const MOST_ITERATIONS = 30;
/** The series have broken down where they miss the Hamiltonian's r, or x, by more than this part. */
const LARGEST_MISS = 0.1;

const keplerOrbit = (binary: Binary, elements: Keplerian): KeplerOrbit =>
  binary.kernel<keyof Keplerian, keyof KeplerOrbit>("keplerOrbit").call(elements);

const averageX = (binary: Binary, omega: number, e: number, zeta: number): number =>
  binary.kernel<"omega" | "e" | "zeta", "x">("averageX").call({ omega, e, zeta }).x;

/** Step 1, by Newton's method with a Jacobian from differences. */
function solveHamiltonian(binary: Binary, orbit: KeplerOrbit): [r: number, pphi: number] {
  const misses = (r: number, pphi: number): [number, number] => {
    const rates = binary.conservative.call({ r, prstar: orbit.prstar, pphi });
    return [rates.Omega - orbit.omega, rates.prstarRateConservative - orbit.prstarRate];
  };
  const h = 1e-7;
  let { r, pphi } = orbit;
  for (let k = 0; k < MOST_ITERATIONS; k++) {
    const [f, g] = misses(r, pphi);
    const [fByR, gByR] = misses(r * (1 + h), pphi).map((miss, n) => miss - [f, g][n]);
    const [fByP, gByP] = misses(r, pphi * (1 + h)).map((miss, n) => miss - [f, g][n]);
    const scale = h / (fByR * gByP - fByP * gByR);
    const [dr, dp] = [scale * (g * fByP - f * gByP), scale * (f * gByR - g * fByR)];
    r *= 1 + dr;
    pphi *= 1 + dp;
    if (Math.abs(dr) + Math.abs(dp) < 1e-9) return [r, pphi];
  }
  return [NaN, NaN];
}

/** Step 3, by the secant method. `rdot` is the radial velocity without the drift. */
function solveRadialMomentum(
  binary: Binary,
  point: { r: number; prstar: number; pphi: number } & Keplerian,
  rdot: number,
): number {
  const rhs = binary.inspiral.bind<string, keyof typeof binary.rhs.outputs>("rhs");
  const drift = binary.kernel<"r" | "prstar" | "pphi", "HByPrstar" | "driftPerPower">("drift");
  const miss = (prstar: number): number => {
    const rates = rhs.call({ ...point, prstar, givenX: point.x });
    const { HByPrstar, driftPerPower } = drift.call({ ...point, prstar });
    const power = HByPrstar * rates.prstarReaction + rates.Omega * rates.pphiRate;
    return rdot + driftPerPower * power - rates.rRate;
  };
  let [a, fa] = [point.prstar, miss(point.prstar)];
  let b = a + fa;
  for (let k = 0; k < MOST_ITERATIONS; k++) {
    if (Math.abs(b - a) * point.pphi < 1e-12) return b;
    const fb = miss(b);
    [a, fa, b] = [b, fb, b - (fb * (b - a)) / (fb - fa)];
  }
  return NaN;
}

/** `omegaScale` multiplies the instantaneous frequency that the series give. */
function startAt(binary: Binary, elements: Keplerian, omegaScale: number): Start | Obstacle {
  const { x, e, zeta } = elements;
  const orbit = keplerOrbit(binary, elements);
  const [rSolved, pphiSolved] = solveHamiltonian(binary, {
    ...orbit,
    omega: omegaScale * orbit.omega,
  });
  if (!(Math.abs(rSolved / orbit.r - 1) < LARGEST_MISS)) return "START_TOO_CLOSE";
  const [r, pphi] = [rSolved + orbit.deltaR, pphiSolved + orbit.deltaPphi];
  const { rdot } = binary
    .kernel<"pphi" | "e" | "zeta", "rdot">("radialVelocity")
    .call({ pphi: pphiSolved, e, zeta });
  const prstar = solveRadialMomentum(binary, { ...elements, r, prstar: orbit.prstar, pphi }, rdot);
  const xFound = averageX(binary, binary.omega(r, prstar, pphi), e, zeta);
  if (!(Math.abs(xFound / x - 1) < LARGEST_MISS)) return "START_TOO_CLOSE";
  if (binary.bindingEnergy({ r, prstar, pphi }) >= 0) return "UNBOUND_ORBIT";

  const extra = binary.model.description.state.map((name) => Reflect.get({ e, zeta }, name) ?? 0);
  const semilatus = rSolved * (1 + e * Math.cos(zeta));
  return {
    state: { r, phi: 0, prstar, pphi, extra },
    eccentricity: e,
    meanOmega: x ** 1.5,
    ...lifetimeOf(binary, semilatus / (1 + e), semilatus / (1 - e)),
  };
}

/** When an orbit has the eccentricity of `given` or, if that is zero, its frequency. */
function timeOfElements(binary: Binary, trajectory: Trajectory, given: Keplerian): number {
  const slot = binary.placeOfE;
  const omega = given.x ** 1.5;
  const isPast = (step: number): boolean =>
    given.e > 0
      ? trajectory.get(step, EXTRA + 2 * slot) <= given.e
      : trajectory.get(step, OMEGA) >= omega;
  const miss = (t: number): number =>
    given.e > 0
      ? trajectory.stateAt(t).extra![slot] - given.e
      : omegaAt(binary, trajectory, t) - omega;
  let step = trajectory.stepAt(0) + 1;
  while (step < trajectory.length - 1 && !isPast(step)) step++;
  const [before, after] = [trajectory.get(step - 1, T), trajectory.get(step, T)];
  return rootIfBracketed(miss, before, after, 1e-9) ?? after;
}

export function startFromKeplerianElements(binary: Binary, asked: Elements): Start | Obstacle {
  const { omega, isAveraged, eccentricity: e, relAnomaly = 0, meanAnomaly } = asked;
  const x = isAveraged ? omega ** (2 / 3) : averageX(binary, omega, e, 0);
  const zeta =
    meanAnomaly === undefined ? relAnomaly : relativisticAnomaly(binary, x, e, meanAnomaly);
  if (zeta === undefined || !(x > 0)) return "START_TOO_CLOSE";
  // Many turns of ζ would cost digits in its cosine.
  const given = { x, e, zeta: Math.atan2(Math.sin(zeta), Math.cos(zeta)) };
  const elements = elementsAtWideStart(binary, given);
  if (typeof elements === "string") return elements;
  if (elements === given) {
    // The series for x and for Ω are each other's inverse only to their PN order.
    const scale = isAveraged ? 1 : omega / keplerOrbit(binary, { x, e, zeta: 0 }).omega;
    return startAt(binary, given, scale);
  }
  const start = startAt(binary, elements, 1);
  if (typeof start === "string") return start;
  return { ...start, referenceTime: (trajectory) => timeOfElements(binary, trajectory, given) };
}
