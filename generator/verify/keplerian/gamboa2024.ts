// The eccentric corrections against those of Gamboa, Khalil and Buonanno, arXiv:2412.12831.
import { type Polynomial, symbol } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { Series, substitute } from "../../algebra/series.ts";
import { expanded } from "../../derive/keplerian/elements.ts";
import { FLUX_MODES } from "../../derive/keplerian/modes.ts";
import { type ModeIndex, leadingOrder, ofMode } from "../../derive/modes.ts";
import { NO_SPIN } from "../../derive/symbols.ts";
import { complexDomain } from "../../emit/complex.ts";
import { preciseReals } from "../../emit/precise.ts";
import { Evaluator } from "../../syntax/evaluate.ts";
import { Formulas } from "../../syntax/formulas.ts";
import { toExpression } from "../../syntax/polynomials.ts";
import { type Check, type Outcome, type Subject, inapplicable, vanishes } from "../check.ts";
import type { Source } from "../source.ts";

/** The last power of e in the published series. */
const E_ORDER = 6;
/** A coefficient of the force is that of one product of these. */
const VARIABLES = ["c", "nu", "x", "log(x)", "e", "z", "i"];

const exactly = (source: Source): Evaluator<Polynomial> =>
  source.published("gamboa2024").evaluator(Series.exact);

const published = (source: Source, name: string): Polynomial => source.shared(exactly).get(name);

const atPublishedOrder =
  (compare: (source: Source) => Outcome) =>
  (source: Source): Outcome =>
    source.derivation.tailOrder === E_ORDER
      ? compare(source)
      : inapplicable(
          `its tails are resummed from e^${E_ORDER}, and this model's from another order`,
        );

/** The size of a sum of constants such as π and log 2. Any other symbol makes it infinite. */
function sizeOf(constant: Polynomial): number {
  if (constant.symbols().some((name) => !/^(pi|eulerGamma|log\(\d+\))$/.test(name)))
    return Infinity;
  const evaluator = new Evaluator(new Formulas([]), complexDomain(preciseReals()));
  return Math.abs(evaluator.evaluate(toExpression(constant)).re.toNumber());
}

function compareForce(source: Source, name: string): Outcome {
  const derived = expanded(substitute(source.derived(name), NO_SPIN), E_ORDER);
  const excess = derived.sub(source.inputs.series.truncate(published(source, name)));
  // cos(k zeta) and sin(k zeta) each hold z^k with the factor 1/2.
  const errors = new Map(
    [...excess.collect(VARIABLES)].map(([term, factor]) => [
      term,
      sizeOf(factor) * (term.has("z") ? 2 : 1),
    ]),
  );
  const tolerance = published(source, "forceTolerance").toRational()!.toNumber();
  const wrong = excess.filter(
    (term) => errors.get(term.split((x) => VARIABLES.includes(x))[0])! > tolerance,
  );
  const note = `largest error of a coefficient ${Math.max(0, ...errors.values()).toExponential(1)}`;
  return { ...vanishes(wrong), note };
}

function compareMode(source: Source, index: ModeIndex): Outcome {
  const series = source.inputs.series.toOrder(source.inputs.series.order - leadingOrder(index));
  if (series.order < 0) return inapplicable("the mode starts past the order derived");
  const [nu, e, cos, sin] = ["Nu", "E", "Cos", "Sin"].map((x) => published(source, `point${x}`));
  const axisRatio = e.mul(e).neg().add(1).pow(rational(1, 2));
  const at = (f: Polynomial): Polynomial =>
    substitute(f, { nu, y: e.mul(cos).add(1), eSin: e.mul(sin), axisRatio });
  const { value, divisor } = source.derivation.quantity(ofMode("modeCorr", index));
  const counted = [...published(source, ofMode("modeCorrAtPoint", index)).collect(["x"])].map(
    ([power, factor]) => {
      const k = power.exponent("x");
      return factor.mul(symbol("x", k)).mul(symbol("c", k.mul(-2)));
    },
  );
  const expected = series.truncate(counted.reduce((a, b) => a.add(b)));
  return vanishes(at(value).sub(expected.mul(divisor ? at(divisor) : 1)));
}

const forceCheck = (name: string): Check => ({
  name,
  claim: `${name} has the published coefficients`,
  quantities: [name],
  run: atPublishedOrder((source) => compareForce(source, name)),
});

const modeCheck = (index: ModeIndex): Check => ({
  name: `modeCorr${index.l}${index.m}`,
  claim: `${ofMode("modeCorr", index)} is hFactEccCorr exactly, at a rational point`,
  quantities: [ofMode("modeCorr", index)],
  run: atPublishedOrder((source) => compareMode(source, index)),
});

export const gamboa2024: Subject[] = [
  {
    name: "corrections",
    title: "Eccentric corrections of Gamboa, Khalil and Buonanno",
    checks: () => [...["forcePhiCorr", "forceRCorr"].map(forceCheck), ...FLUX_MODES.map(modeCheck)],
  },
];
