// What a changed model adds to the Hamiltonian, the flux and the modes of its base. The base
// expands to the shipped model's series, so it lacks the difference between the two derivations.
import type { Monomial } from "../algebra/monomial.ts";
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { type Substitution, substitute } from "../algebra/series.ts";
import { EXTRA_FLUXES, isGauge } from "./changes.ts";
import type { Force } from "./dynamics.ts";
import { fluxesFromModes } from "./fluxes.ts";
import { circularAmplitude } from "./mode-factors.ts";
import { type ModeIndex, leadingOrder, ofMode } from "./modes.ts";
import { orderOf, spinsOf } from "./sectors.ts";
import type { Steps } from "./steps.ts";
import { BLACK_HOLES, MARKS, pphi } from "./symbols.ts";
import { givenMode, givenModeName } from "./third-order.ts";

export interface Additions {
  /** Of r, p_r and p_φ. */
  hamiltonian: Polynomial;
  /** Of v, with the mark on its hereditary terms. */
  circularFlux: Polynomial;
}

const NONE: Additions = { hamiltonian: Polynomial.zero, circularFlux: Polynomial.zero };

export const addsNothing = ({ changes }: Steps): boolean => changes.every(isGauge);

/** The spin-induced quadrupoles are a black hole's, unless the model makes them parameters. */
export const fixedQuadrupoles = ({ model }: Pick<Steps, "model">): Substitution =>
  Object.fromEntries(Object.entries(BLACK_HOLES).filter(([name]) => !(name in model.parameters)));

/**
 * `ours` less `theirs`. A model may carry the source further than the shipped one. The base has
 * those orders already, so of them only what depends on a parameter is added.
 * `start` is given for a mode, which is not known past the source even without spin.
 */
function difference(
  steps: Steps,
  ours: Polynomial,
  theirs: Polynomial,
  start?: number,
): Polynomial {
  const whole = substitute(ours, fixedQuadrupoles(steps)).sub(substitute(theirs, BLACK_HOLES));
  const reach = ({ inputs }: Steps, term: Monomial): number =>
    start === undefined ? inputs.orderWith(spinsOf(term)) : inputs.sourceOrder;
  const parameters = Object.keys(steps.model.parameters).filter((name) => !(name in BLACK_HOLES));
  const inBase = whole.filter((term) => {
    const order = orderOf(term) + (start ?? 0);
    const isNew = order > reach(steps.original, term) && order <= reach(steps, term);
    return isNew && !parameters.some((name) => term.has(name));
  });
  return whole.sub(substitute(inBase, BLACK_HOLES));
}

/**
 * The base's flux on the circular orbits of the changed Hamiltonian. Each mode holds a source, H_eff
 * for even l + m and v p_φ for odd, and these change with it.
 */
function fluxOfBase(steps: Steps): Polynomial {
  const { original } = steps;
  const { series } = steps.inputs;
  const odd = original.modeIndices
    .filter(({ l, m }) => (l + m) % 2 === 1 && 2 * leadingOrder({ l, m }) <= series.order)
    .map((index) => original.mode(index));
  const { inputs, dynamics } = original;
  const oddFlux = dynamics.circular(fluxesFromModes(inputs, dynamics, odd, inputs.sourceSeries).E);
  const scaled = (flux: Polynomial, source: (steps: Steps) => Polynomial): Polynomial => {
    const [ours, theirs] = [steps, original].map((one) => one.dynamics.circular(source(one)));
    const before = substitute(theirs, BLACK_HOLES);
    const ratio = series.div(difference(steps, ours, theirs), before).add(1);
    return series.mul(substitute(flux, BLACK_HOLES), ratio, ratio);
  };
  return scaled(oddFlux, () => pphi).add(
    scaled(original.circularFlux.sub(oddFlux), (one) => one.inputs.get("effectiveEnergy")),
  );
}

export function additions(steps: Steps): Additions {
  if (addsNothing(steps)) return NONE;
  const { original, dynamics } = steps;
  const hamiltonian = difference(steps, dynamics.hamiltonian, original.dynamics.hamiltonian);
  const extra = dynamics.circular(steps.extraFluxes.E);
  const base = hamiltonian.isZero() ? original.circularFlux : fluxOfBase(steps);
  const circularFlux = difference(steps, steps.circularFlux.sub(extra), base);
  return {
    hamiltonian,
    circularFlux: circularFlux.add(substitute(extra, fixedQuadrupoles(steps))),
  };
}

const hasMoment = ({ modeIndices }: Steps, index: ModeIndex): boolean =>
  modeIndices.some(({ l, m }) => l === index.l && m === index.m);

const leavesModes = ({ changes }: Steps): boolean =>
  changes.every((name) => isGauge(name) || EXTRA_FLUXES.includes(name));

/**
 * A mode is a time derivative of a moment, so it changes with the Hamiltonian too. One that is stored
 * gains what the moments give for that change, as far as they go, unless the user has rewritten it.
 */
export function addedToStoredMode(steps: Steps, index: ModeIndex): Polynomial {
  if (
    leavesModes(steps) ||
    !hasMoment(steps, index) ||
    steps.changes.includes(ofMode("pnMode", index))
  )
    return Polynomial.zero;
  const [ours, theirs] = [steps, steps.original].map((one) => one.mode(index).value);
  return difference(steps, ours, theirs, 0);
}

function amplitudeOf(steps: Steps, index: ModeIndex): Polynomial {
  const { inputs, dynamics, model } = steps;
  if (model.factorization === "keplerian" && givenModeName(inputs, index))
    return circularAmplitude(inputs, dynamics, givenMode(inputs, index), inputs.series.order);
  return hasMoment(steps, index)
    ? circularAmplitude(inputs, dynamics, steps.mode(index))
    : Polynomial.zero;
}

/** What c_n f_lm(v) gains, for m > 0. */
export function addedAmplitude(steps: Steps, index: ModeIndex): Polynomial {
  if (leavesModes(steps)) return Polynomial.zero;
  const [ours, theirs] = [steps, steps.original].map((one) => amplitudeOf(one, index));
  return difference(steps, ours, theirs, leadingOrder(index));
}

/** For factors that hold no spin: the force, in which the spin terms that a user adds are marked as kept. */
export function forceWithAddedSpins(steps: Steps): Force {
  const { force } = steps.balance;
  if (addsNothing(steps)) return force;
  const marked = (key: keyof Force): Polynomial => {
    const added = force[key].sub(steps.original.balance.force[key]);
    const spinning = added.filter((term) => spinsOf(term) > 0 && !term.has(MARKS.kept));
    return force[key].add(spinning.mul(symbol(MARKS.kept).sub(1)));
  };
  return { r: marked("r"), phi: marked("phi") };
}
