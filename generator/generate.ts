import { join, resolve, sep } from "node:path";
import { type DeriveOptions, derive } from "./derive/index.ts";
import { compileKernels } from "./emit/compile.ts";
import { refuseForeignFiles, replaceFiles, staleFiles } from "./emit/folder.ts";
import { moduleSource } from "./emit/module.ts";
import { build } from "./emit/typescript.ts";
import { checkKernels } from "./kernels/check.ts";
import { describeModel, modelFileNames, modelFiles } from "./kernels/files.ts";
import { KERNELS } from "./kernels/index.ts";
import { kernelFormulas } from "./kernels/namespace.ts";
import { MODEL_FILE, type ModelDescription } from "./model.ts";
import { defaultGenerated, packageRoot } from "./paths.ts";

export interface GenerateOptions extends Omit<DeriveOptions, "symbolicGauge"> {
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
  const { out, check = false, verify = true, ...choice } = options;
  const derivation = derive(choice);
  const { onProgress } = derivation.options;
  const folder = out ?? (isInstalled && !check ? join(".", "generated") : defaultGenerated);
  const isBuiltIn = resolve(folder) === defaultGenerated;
  const names = modelFileNames(Object.keys(KERNELS)).filter((n) => !isBuiltIn || n !== MODEL_FILE);
  refuseForeignFiles(folder, check ? [] : names);

  const formulas = kernelFormulas(derivation);
  const sources = new Map<string, string>();
  for (const [name, specs] of Object.entries(KERNELS)) {
    onProgress(`Compiling the ${name} kernels`);
    sources.set(name, moduleSource(compileKernels(formulas, specs)));
  }
  onProgress("Type-checking and formatting");
  const built = await build(sources);
  if (verify && !check) {
    onProgress("Running the kernels against their source");
    const failures = await checkKernels(formulas, built.bundle);
    if (failures.length > 0) return { folder, failures, stale: [] };
  }

  const { pn, tailOrder, label } = derivation;
  const description = describeModel(built, { pn, tailOrder, label, verified: verify });
  const all = await modelFiles(built, description);
  const files = new Map([...all].filter(([name]) => names.includes(name)));
  const stale = staleFiles(folder, files);
  if (!check) replaceFiles(folder, files);
  return { folder, description, failures: [], stale };
}
