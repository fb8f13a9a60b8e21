import { join, resolve, sep } from "node:path";
import { compileKernels } from "./emit/compile.ts";
import { refuseForeignFiles, replaceFiles, staleFiles } from "./emit/folder.ts";
import { moduleSource } from "./emit/module.ts";
import { build } from "./emit/typescript.ts";
import { checkKernels } from "./kernels/check.ts";
import { describeModel, modelFileNames, modelFiles } from "./kernels/files.ts";
import { KERNELS } from "./kernels/index.ts";
import { readKernelFiles } from "./kernels/namespace.ts";
import { MODEL_FILE, type ModelDescription } from "./model.ts";
import { defaultGenerated, packageRoot } from "./paths.ts";
import { Formulas } from "./syntax/formulas.ts";

export interface GenerateOptions {
  expressions?: string;
  pn?: number;
  tailOrder?: number;
  onProgress?: (step: string) => void;
  /** The folder of the model. By default the package's generated/, or ./generated if installed. */
  out?: string;
  /** Writes nothing, and only finds the files that would change. */
  check?: boolean;
  /** Set it to false to write a model whose checks have not been run. Its description says so. */
  verify?: boolean;
}

export interface Generation {
  folder: string;
  /** Absent if a check failed. */
  description?: ModelDescription;
  /** A line for each check that failed. If there is one, nothing was written. */
  failures: string[];
  /** The files that were out of date. */
  stale: string[];
}

/** An installed package runs its compiled copy of the kernels, and is not ours to change. */
const isInstalled = packageRoot.split(sep).includes("node_modules");

/** Derives, checks and compiles a model, and only then replaces the files of its folder. */
export async function generate(options: GenerateOptions = {}): Promise<Generation> {
  const { check = false, verify = true, onProgress = () => {} } = options;
  const folder = options.out ?? (isInstalled && !check ? join(".", "generated") : defaultGenerated);
  const isBuiltIn = resolve(folder) === defaultGenerated;
  const names = modelFileNames(Object.keys(KERNELS)).filter((n) => !isBuiltIn || n !== MODEL_FILE);
  refuseForeignFiles(folder, check ? [] : names);

  const formulas = new Formulas(readKernelFiles(options.expressions));
  const { pn = 2, tailOrder = 6 } = options;
  const label = "";
  const sources = new Map<string, string>();
  for (const [name, specs] of Object.entries(KERNELS)) {
    onProgress(`compiling the ${name} kernels`);
    sources.set(name, moduleSource(compileKernels(formulas, specs)));
  }
  onProgress("type-checking and formatting");
  const built = await build(sources);
  if (verify && !check) {
    onProgress("running the kernels against their source");
    const failures = await checkKernels(formulas, built.bundle);
    if (failures.length > 0) return { folder, failures, stale: [] };
  }

  const description = describeModel(built, { pn, tailOrder, label, verified: verify });
  const all = await modelFiles(built, description);
  const files = new Map([...all].filter(([name]) => names.includes(name)));
  const stale = staleFiles(folder, files);
  if (!check) replaceFiles(folder, files);
  return { folder, description, failures: [], stale };
}
