import { join } from "node:path";
import { type Derivation, derivedFormulas } from "../derive/index.ts";
import { readFormulaFolder } from "../syntax/files.ts";
import { Formulas } from "../syntax/formulas.ts";

const FOLDERS = ["seobnrv4hm", "merger", "model"];

/** The formulas that the kernels are compiled from: three folders, and what has been derived. */
export function kernelFormulas(derivation: Derivation): Formulas {
  const { expressions } = derivation.options;
  const files = FOLDERS.flatMap((folder) => readFormulaFolder(join(expressions, folder)));
  return new Formulas([...files, derivedFormulas(derivation)]);
}
