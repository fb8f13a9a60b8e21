// The instantaneous modes: Secs. IV A and IV C.
import { type Polynomial, symbol } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { substitute } from "../../algebra/series.ts";
import { type ModeIndex, leadingOrder, ofMode } from "../../derive/modes.ts";
import { NO_SPIN, axisRatio, up } from "../../derive/symbols.ts";
import {
  type Check,
  type Subject,
  allOf,
  comparison,
  vanishes,
  within,
  modeLabel,
} from "../check.ts";
import { exactE } from "./kepler.ts";
import { TWO_PN } from "../paper.ts";
import type { Source } from "../source.ts";

export const spinTerms = (value: Polynomial): Polynomial => value.sub(substitute(value, NO_SPIN));

/** The derived modes for which the paper prints a formula of the family `name`. */
export const printedModes = ({ derivation, paper }: Source, name: string): ModeIndex[] =>
  derivation.steps.modeIndices.filter((mode) => paper.formulas.definitions.has(ofMode(name, mode)));

/** The leading (2,2) mode on the orbit of Eq. (101). */
const keplerMode: Check = {
  name: "keplerMode22",
  equation: "101",
  claim: "Leading (2,2) mode in x, e and chi (footnote)",
  quantities: ["modeInst[2,2]"],
  run(source) {
    const [cos, sin] = ["cosChi", "sinChi"].map((name) => source.paper.get(name));
    const leading = source.derived("modeInst[2,2]").coefficient("c", 0);
    const inverted = substitute(leading, { r: symbol("u", -1) });
    const root = up.pow(rational(1, 2));
    const orbit = {
      u: up.mul(exactE.mul(cos).add(1)),
      pr: exactE.mul(root).mul(sin),
      pphi: root.pow(-1),
    };
    const printed = source.paper.evaluator(TWO_PN, { e: exactE, x: up.mul(axisRatio.pow(2)) });
    return vanishes(substitute(inverted, orbit).sub(printed.get("keplerMode22")));
  },
};

function spinModeCheck(mode: ModeIndex): Check {
  const quantity = ofMode("modeInst", mode);
  return comparison({
    name: ofMode("spinMode", mode),
    equation: "117",
    claim: `Spin terms of the ${modeLabel(mode)} mode`,
    quantities: [quantity],
    start: leadingOrder(mode),
    derived: (source) => spinTerms(source.derived(quantity)),
  });
}

const otherModesLackSpin: Check = {
  name: "withoutSpin",
  equation: "117",
  claim: "No other mode has a spin term through 2PN",
  run(source) {
    const printed = printedModes(source, "spinMode").map(modeLabel);
    const others = source.derivation.steps.modeIndices.filter(
      (mode) => !printed.includes(modeLabel(mode)),
    );
    return allOf(
      others.map((mode) => {
        const terms = TWO_PN.truncate(spinTerms(source.derived(ofMode("modeInst", mode))));
        return within(modeLabel(mode), vanishes(terms, leadingOrder(mode)));
      }),
    );
  },
};

const atOnePoint: Check = {
  name: "atOnePoint",
  equation: "81",
  claim: "Every mode without spin, at one point, against Gamboa, Khalil and Buonanno",
  run(source) {
    const names = { nu: "Nu", delta: "Delta", r: "R", pr: "Pr", pphi: "Pphi" };
    const point = Object.entries(names).map(([key, name]) => [
      key,
      source.paper.get(`point${name}`),
    ]);
    return allOf(
      printedModes(source, "modeAtPoint").map((mode) => {
        const spinless = substitute(source.derived(ofMode("modeInst", mode)), NO_SPIN);
        const outcome = source.compare(
          substitute(spinless, Object.fromEntries(point)),
          source.paper.get(ofMode("modeAtPoint", mode)),
          { start: leadingOrder(mode) },
        );
        return within(modeLabel(mode), outcome);
      }),
    );
  },
};

export const modes: Subject = {
  name: "modes",
  title: "Instantaneous modes (Secs. IV A, IV C)",
  checks: (source) => [
    comparison({
      name: "modeInst[2,2]",
      equation: "83",
      claim: "The (2,2) mode without spin",
      quantities: ["modeInst[2,2]"],
      misprints: {
        imaginary1PN: "the imaginary 1PN part has -2 nu/7, not 2 nu/7",
        imaginary2PN: "the imaginary 2PN part has a factor 1/r too many",
      },
      derived: (source) => substitute(source.derived("modeInst[2,2]"), NO_SPIN),
    }),
    comparison({
      name: "modeInst[2,0]",
      equation: "84",
      claim: "Leading (2,0) mode",
      quantities: ["modeInst[2,0]"],
      through: 0,
    }),
    keplerMode,
    ...printedModes(source, "spinMode").map(spinModeCheck),
    otherModesLackSpin,
    atOnePoint,
  ],
};
