// The instantaneous modes H^lm from the source moments, Sec. IV A and C, and Appendix A.
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { binomial } from "../algebra/rational.ts";
import { substitute } from "../algebra/series.ts";
import type { Dynamics } from "./dynamics.ts";
import { type Inputs, PHASE_SPACE } from "./inputs.ts";
import { orderOf, spinsOf } from "./sectors.ts";
import { i, r } from "./symbols.ts";
import { indexedName } from "../syntax/expression.ts";

export interface ModeIndex {
  l: number;
  m: number;
}

export interface Mode extends ModeIndex {
  /** H^lm(r, p_r, p_φ). */
  value: Polynomial;
}

export const ofMode = (name: string, { l, m }: ModeIndex): string => indexedName(name, [l, m]);

const kindOf = ({ l, m }: ModeIndex): string => ((l + m) % 2 === 0 ? "mass" : "current");

/** The power of 1/c at which a mode starts without spin, against the (2,2) mode. */
export const leadingOrder = ({ l, m }: ModeIndex): number => l - 2 + ((l + m) % 2);

export const newtonianPart = (mode: Mode): Polynomial =>
  mode.value.filter((term) => orderOf(term) === leadingOrder(mode) && spinsOf(term) === 0);

/** The modes with m >= 0 for which `isKnown` holds, for as long as each l has some. */
export function listModes(isKnown: (mode: ModeIndex) => boolean): ModeIndex[] {
  const modes: ModeIndex[] = [];
  for (let l = 2; l === 2 || modes.at(-1)?.l === l - 1; l++)
    for (let m = 0; m <= l; m++) if (isKnown({ l, m })) modes.push({ l, m });
  return modes;
}

export const modesWithMoments = (inputs: Inputs): ModeIndex[] =>
  listModes((mode) => inputs.has(`${kindOf(mode)}Moment[${mode.l}]`));

/**
 * The function of the harmonic (r, rdot, phidot) whose l-th time derivative is the mode.
 * With a vector in the plane written as a complex number a, the m-th component of a symmetric
 * trace-free product of k of them is a coefficient of the product of (a t + conj a).
 */
export function momentComponent(inputs: Inputs, { l, m }: ModeIndex): Polynomial {
  const kind = kindOf({ l, m });
  const spinPart = `${kind}MomentSpin[${l}]`;
  const moment = inputs
    .get(`${kind}Moment[${l}]`)
    .add(inputs.has(spinPart) ? inputs.get(spinPart) : 0);

  const velocity = symbol("rdot").add(i.mul(r).mul(symbol("phidot")));
  const factor = (a: Polynomial): Polynomial => a.mul(symbol("t")).add(a.conj());
  const product = substitute(moment, {
    X: factor(r),
    V: factor(velocity),
    XcrossZ: factor(r.div(i)),
    VcrossZ: factor(velocity.div(i)),
    Z: 1,
  });
  const k = kind === "mass" ? l : l - 1;
  const component = product.coefficient("t", (k - m) / 2).div(binomial(k, (k - m) / 2));
  return inputs.series.mul(component, inputs.get(`${kind}ModeFactor`, l, m));
}

/** Eqs. (73) and (82): l time derivatives of the moment, in the variables of Eqs. (A5) and (A8). */
export function instantaneousMode(inputs: Inputs, dynamics: Dynamics, index: ModeIndex): Mode {
  const series = inputs.sourceSeries;
  const radius = inputs.getIn("covariantRadius", PHASE_SPACE);
  const angle = inputs.getIn("covariantAngle", PHASE_SPACE);
  const component = series.substitute(momentComponent(inputs, index), {
    r: radius,
    rdot: dynamics.timeDerivative(radius),
    phidot: dynamics.omega.add(dynamics.timeDerivative(angle)),
  });
  let value = series.mul(component, series.exp(angle.mul(i).mul(-index.m)));
  for (let k = 0; k < index.l; k++)
    value = dynamics.rotatingDerivative(value, index.m, undefined, series);
  return { ...index, value };
}
