// The derived results as formulas for the kernels.
import { Polynomial } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import { type FormulaFile, indexedName } from "../syntax/expression.ts";
import { parseExpression } from "../syntax/parse.ts";
import { toExpression } from "../syntax/polynomials.ts";
import type { Derivation } from "./index.ts";
import { hasAdditiveTail } from "./quantities.ts";
import { ABBREVIATIONS } from "./symbols.ts";

/** The runtime's bodies are black holes. */
const BLACK_HOLES = { c: 1, C1: 1, C2: 1 };

/** Functions of nu, delta, chi1, chi2 and of r, pr, prdot (`prdot0`: of pphi and e). */
export function derivedFormulas(derivation: Derivation): FormulaFile {
  const derived = (name: string): [string, Polynomial] => [
    name,
    substitute(derivation.quantity(name).value, BLACK_HOLES),
  ];
  const values = ["forcePhiEcc", "forceREcc", "prdot0"].map(derived);
  derivation.options.onProgress("Eccentric factors of the modes");
  for (const index of derivation.steps.modeIndices) {
    const [f, t, added] = ["fEccTimesMass", "tEcc", "additiveTail"].map((name) =>
      indexedName(name, [index.l, index.m]),
    );
    values.push(
      derived(f),
      hasAdditiveTail(index) ? [t, Polynomial.zero] : derived(t),
      derived(added),
    );
  }
  const place = { parameters: [], file: "(derived)", line: 1 };
  return {
    symbols: "nu delta chi1 chi2 r pr prdot pphi e".split(" "),
    definitions: [
      { ...place, name: "w", body: parseExpression(ABBREVIATIONS.w) },
      ...values.map(([name, value]) => ({ ...place, name, body: toExpression(value) })),
    ],
  };
}
