import { existsSync } from "node:fs";
import { join } from "node:path";
import { defaultExpressions } from "../paths.ts";
import type { FormulaFile } from "../syntax/expression.ts";
import { readFormulaFolder } from "../syntax/files.ts";

const FOLDERS = ["seobnrv4hm", "merger", "model"];

/** The formulas that the kernels are compiled from, apart from those that are derived. */
export function readKernelFiles(expressions: string = defaultExpressions): FormulaFile[] {
  return FOLDERS.filter((f) => existsSync(join(expressions, f))).flatMap((folder) =>
    readFormulaFolder(join(expressions, folder)),
  );
}
