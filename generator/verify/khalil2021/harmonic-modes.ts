// The spin terms of the modes in harmonic coordinates, Appendix C.
import type { Polynomial } from "../../algebra/polynomial.ts";
import { type ModeIndex, leadingOrder, momentComponent, ofMode } from "../../derive/modes.ts";
import { i } from "../../derive/symbols.ts";
import { type Check, type Subject, comparison, modeLabel } from "../check.ts";
import { harmonicRate, phidot } from "./frame.ts";
import { printedModes, spinTerms } from "./modes.ts";
import { TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";

/** The derivation's source moments, differentiated with the harmonic acceleration. */
function harmonicMode(source: Source, mode: ModeIndex): Polynomial {
  const { series } = source;
  let value = series.truncate(momentComponent(source.inputs, mode));
  for (let k = 0; k < mode.l; k++)
    value = harmonicRate(source, value, series).sub(value.mul(i).mul(phidot).mul(mode.m));
  return value;
}

function modeCheck(mode: ModeIndex): Check {
  const name = ofMode("harmonicSpinMode", mode);
  const isMisprinted = mode.l === 2 && mode.m === 1;
  return comparison({
    name,
    equation: "C1",
    claim: `Spin terms of the ${modeLabel(mode)} mode`,
    quantities: [ofMode("modeInst", mode)],
    misprints: isMisprinted ? { leadingOrder21: "the leading term lacks 1/c^2" } : {},
    start: leadingOrder(mode),
    derived: (source) => spinTerms(harmonicMode(source, mode)),
    printed: ({ paper }) =>
      TWO_PN.substitute(paper.get(name), {
        chi1: paper.get("chi1Covariant"),
        chi2: paper.get("chi2Covariant"),
      }),
  });
}

export const harmonicModes: Subject = {
  name: "harmonic",
  title: "Modes in harmonic coordinates (Appendix C)",
  checks: (source) => printedModes(source, "harmonicSpinMode").map(modeCheck),
};
