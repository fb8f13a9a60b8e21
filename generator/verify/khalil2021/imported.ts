// The derived modes against those of an imported file.
import { Polynomial } from "../../algebra/polynomial.ts";
import { type ModeIndex, leadingOrder, ofMode } from "../../derive/modes.ts";
import { pr, r } from "../../derive/symbols.ts";
import { importedModes, importedName } from "../../derive/third-order.ts";
import { type Check, type Subject, modeLabel, vanishes } from "../check.ts";

function importCheck(mode: ModeIndex, isDerived: boolean, order: number): Check {
  const quantity = ofMode("modeInst", mode);
  return {
    name: ofMode("mode", mode),
    claim: `The ${modeLabel(mode)} mode equals the imported one through ${order / 2}PN`,
    quantities: isDerived ? [quantity] : [],
    run(source) {
      const { series } = source;
      const theirs = series.truncate(source.inputs.get(importedName(mode)));
      const ours = isDerived ? series.truncate(source.derived(quantity)) : Polynomial.zero;
      const scale = source.paper.get("spinSpinGauge");
      const shifted = series.substitute(ours, { r: r.mul(scale), pr: pr.mul(scale) });
      const outcome = vanishes(shifted.sub(theirs), leadingOrder(mode));
      return shifted.equals(ours) ? outcome : { ...outcome, note: "in their spin-spin gauge" };
    },
  };
}

export const imported: Subject = {
  name: "imported",
  title: "Imported modes",
  checks({ derivation, inputs, series }) {
    const derived = derivation.steps.modeIndices.map(modeLabel);
    return importedModes(inputs)
      .filter((mode) => leadingOrder(mode) <= series.order)
      .map((mode) => importCheck(mode, derived.includes(modeLabel(mode)), series.order));
  },
};
