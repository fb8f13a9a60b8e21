// The PN terms that a published base leaves out, and that its expansion therefore lacks.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { ModelSource } from "../models/resolve.ts";
import { defaultExpressions } from "../paths.ts";
import type { FormulaFile } from "../syntax/expression.ts";
import { readFormulaFile } from "../syntax/files.ts";
import { Formulas } from "../syntax/formulas.ts";
import { overlay } from "../syntax/layers.ts";

/** From the package alone: no model can excuse a term of its own in this way. */
export function omittedTerms({ base }: ModelSource): FormulaFile | undefined {
  const file = join(defaultExpressions, "published", "omitted", `${base}.math`);
  return existsSync(file) ? readFormulaFile(file) : undefined;
}

export function withOmittedTerms(model: ModelSource, formulas: Formulas): Formulas {
  const omitted = omittedTerms(model);
  if (!omitted) return formulas;
  const all = { definitions: [...formulas.definitions.values()], symbols: [...formulas.symbols] };
  return new Formulas(overlay([all], [omitted]));
}
