// The eccentric corrections to the factorized modes: Sec. IV D.
import { type ModeIndex, ofMode } from "../../derive/modes.ts";
import { type Check, type Outcome, type Subject, allOf, comparison, modeLabel } from "../check.ts";
import { inapplicable, onCircularOrbit, vanishes, within } from "../check.ts";
import { printedInW } from "./orbit.ts";
import type { Source } from "../source.ts";
import { eccentricSeries } from "./tails.ts";

const PRINTED_DEGREE = 2;

function forEachMode(
  { derivation }: Source,
  check: Omit<Check, "run" | "quantities">,
  families: string[],
  run: (source: Source, mode: ModeIndex) => Outcome,
): Check {
  const modes = derivation.steps.modeIndices;
  return {
    ...check,
    quantities: modes.flatMap((mode) => families.map((family) => ofMode(family, mode))),
    run: (source) => allOf(modes.map((mode) => within(modeLabel(mode), run(source, mode)))),
  };
}

const vanishesOnCircles = (source: Source, name: string): Outcome =>
  vanishes(onCircularOrbit(source.derived(name)));

const tEcc22: Check = {
  name: "tEcc22",
  equation: "123",
  claim: "T^ecc of the (2,2) mode",
  quantities: ["tEcc[2,2]"],
  run(source) {
    if (source.tailOrder === 0) return inapplicable("it vanishes at this tail order");
    const series = eccentricSeries(Math.min(source.tailOrder, PRINTED_DEGREE));
    const printed = series.truncate(source.paper.get("tEcc22"));
    return source.compare(series.truncate(source.derived("tEcc[2,2]")), printed);
  },
};

export const modeFactors: Subject = {
  name: "factors",
  title: "Eccentric factors of the modes (Sec. IV D)",
  checks: (source) => [
    comparison({
      name: "fEcc22",
      equation: "122",
      claim: "Leading f^ecc of the (2,2) mode",
      quantities: ["fEcc[2,2]"],
      printed: (source) => printedInW(source, "fEcc22"),
      through: 0,
    }),
    tEcc22,
    forEachMode(
      source,
      { name: "circularAmplitudes", equation: "120", claim: "Every f^ecc is 0 on circular orbits" },
      ["fEcc", "fEccTimesMass"],
      (source, mode) => vanishesOnCircles(source, ofMode("fEccTimesMass", mode)),
    ),
    forEachMode(
      source,
      { name: "circularTails", equation: "120", claim: "Every T^ecc is 0 on circular orbits" },
      ["tEcc", "additiveTail"],
      (source, mode) =>
        allOf(
          ["tEcc", "additiveTail"].map((name) => vanishesOnCircles(source, ofMode(name, mode))),
        ),
    ),
  ],
};
