// A model in another gauge, or with a term added, is not meant to give all the printed formulas.
import type { Polynomial } from "../algebra/polynomial.ts";
import { derive } from "../derive/index.ts";
import { inPapersGauge, isPrinted } from "./schott.ts";
import { Source } from "./source.ts";

const EXTRA_FLUXES = ["extraFluxE", "extraFluxJ"];

export interface Departure {
  reason: string;
  /** The same inputs without what was changed on purpose. A mistyped coefficient is still there. */
  undone: Source;
}

export function departureFromPaper({ derivation, paper, inputs }: Source): Departure | undefined {
  const { options } = derivation;
  const added = EXTRA_FLUXES.filter((name) => !inputs.get(name).isZero());
  const gauge = derivation.schott
    .flatMap(({ free }) => free.filter((name) => isPrinted(paper, name)))
    .map((name): [string, Polynomial] => [name, inPapersGauge(paper, name)]);
  const moved = gauge.filter(([name, value]) => !derivation.quantity(name).value.equals(value));
  const reasons = added.map((name) => `${name} adds a term`);
  if (moved.length > 0) {
    const more = moved.length > 1 ? `, and ${moved.length - 1} more differ` : "";
    reasons.push(`the paper's gauge has ${moved[0].join(" = ")}${more}`);
  }
  if (reasons.length === 0 && options.imports.length > 0) reasons.push("an import changes it");
  if (reasons.length === 0) return undefined;

  const overrides = Object.fromEntries([
    ...Object.entries(options.overrides),
    ...gauge,
    ...added.map((name) => [name, 0]),
  ]);
  const undone = derive({
    ...options,
    overrides,
    imports: [],
    symbolicGauge: false,
    onProgress() {},
  });
  return { reason: reasons.join("; "), undone: new Source(undone, paper) };
}
