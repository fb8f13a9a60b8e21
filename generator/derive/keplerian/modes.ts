// The PN modes as functions of the secular elements (x, e, ζ).
import { Polynomial, logName, symbol } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { type Series, substitute } from "../../algebra/series.ts";
import type { Dynamics } from "../dynamics.ts";
import type { Inputs } from "../inputs.ts";
import { type Mode, type ModeIndex, leadingOrder, ofMode } from "../modes.ts";
import { axisRatio, x } from "../symbols.ts";
import { givenMode } from "../third-order.ts";
import { closed } from "./elements.ts";

/** H(r, p_r, p_φ): as stored, or else the leading order from its moment. */
export function instantaneousMode(
  inputs: Inputs,
  dynamics: Dynamics,
  series: Series,
  index: ModeIndex,
): Mode {
  const name = ofMode("pnMode", index);
  if (inputs.has(name)) return { ...index, value: series.truncate(givenMode(inputs, index).value) };
  if (leadingOrder(index) + 2 <= series.order)
    throw inputs.fault(
      name,
      `${series.order / 2}PN needs "${name}"; define it, or lower the order`,
    );
  let value = series.truncate(inputs.get("leadingMoment", index.l, index.m));
  for (let k = 0; k < index.l; k++)
    value = dynamics.rotatingDerivative(value, index.m, undefined, series);
  return { ...index, value };
}

/** The oscillating memory, in closed form. */
export function memoryOfMode(inputs: Inputs, series: Series, index: ModeIndex): Polynomial {
  const name = ofMode("memoryMode", index);
  if (!inputs.has(name)) return Polynomial.zero;
  const vp = x.pow(rational(1, 2)).div(axisRatio);
  return substitute(closed(series.truncate(inputs.get(name))), { vp });
}

/** Gives the free length r₀ of the modes its value. */
export const withModeLength = (inputs: Inputs, value: Polynomial): Polynomial =>
  substitute(substitute(value, { [logName("r0")]: symbol("logLength") }), {
    logLength: inputs.get("logModeLength"),
  });
