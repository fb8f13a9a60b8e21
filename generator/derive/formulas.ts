// The derived results as formulas for the kernels.
import { Polynomial } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import type { FormulaFile } from "../syntax/expression.ts";
import { parseExpression } from "../syntax/parse.ts";
import { toExpression } from "../syntax/polynomials.ts";
import { fixedQuadrupoles } from "./additions.ts";
import type { Derivation } from "./index.ts";
import { correctionFormulas } from "./keplerian/formulas.ts";
import { hasAdditiveTail } from "./quantities.ts";
import { ABBREVIATIONS } from "./symbols.ts";
import { ofMode } from "./modes.ts";

/** Functions of nu, delta, chi1, chi2 and of r, pr, prdot (`prdot0`: of pphi and e). */
export function derivedFormulas(derivation: Derivation): FormulaFile {
  if (derivation.model.factorization === "keplerian") return correctionFormulas(derivation);
  const derived = (name: string): [string, Polynomial] => [
    name,
    substitute(derivation.quantity(name).value, { ...fixedQuadrupoles(derivation), c: 1 }),
  ];
  const values = ["forcePhiEcc", "forceREcc", "prdot0"].map(derived);
  derivation.options.onProgress("Eccentric factors of the modes");
  for (const index of derivation.steps.modeIndices) {
    const [f, t, added] = ["fEccTimesMass", "tEcc", "additiveTail"].map((name) =>
      ofMode(name, index),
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
