import { existsSync, realpathSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { buildModel } from "./build.ts";
import { DerivationError, type DeriveOptions, derive } from "./derive/index.ts";
import { refuseUnfitFolder, replaceFiles, staleFiles } from "./emit/folder.ts";
import { describeModel, modelFileNames, modelFiles, shippedIndex } from "./kernels/files.ts";
import { kernelsOf } from "./kernels/index.ts";
import { MODEL_FILE, type ModelDescription } from "./model.ts";
import { equalsShipped, rebuildCommand } from "./models/provenance.ts";
import {
  DEFAULT_APPROXIMANT,
  type ModelSource,
  listApproximants,
  resolveModel,
} from "./models/resolve.ts";
import { defaultGenerated, packageRoot } from "./paths.ts";
import { InputError } from "./syntax/errors.ts";
import { Source } from "./verify/source.ts";

export interface GenerateOptions extends Omit<DeriveOptions, "symbolicGauge"> {
  /** The folder of the model. By default the package's generated/, or ./generated if installed. */
  out?: string;
  /** Writes nothing and runs no check: it only finds the files that would change. */
  check?: boolean;
  /** Set it to false to write a model whose checks have not been run. Its description says so. */
  verify?: boolean;
}

export interface Generation {
  folder: string;
  /** Whether that is the package's own generated/, which the runtime imports as TypeScript. */
  isBuiltIn: boolean;
  /** Absent if a check failed. */
  description?: ModelDescription;
  /** A text for each check that failed. If there is one, nothing was written. */
  failures: string[];
  /** The files that were out of date. */
  stale: string[];
}

/** An installed package is not ours to change. Its kernels are checked until the user has some. */
function defaultFolder(check: boolean): string {
  const isInstalled = packageRoot.split(sep).includes("node_modules");
  const isLocal = isInstalled && (!check || existsSync(join("generated", MODEL_FILE)));
  return isLocal ? "generated" : defaultGenerated;
}

/** What a bare `periastron generate` is about: in generated/ all models, elsewhere the default. */
export function defaultApproximants(check: boolean): string[] {
  return defaultFolder(check) === defaultGenerated ? listApproximants() : [DEFAULT_APPROXIMANT];
}

/** The folder within generated/ that a shipped model has. */
function shippedFolder({ name }: ModelSource): string {
  if (listApproximants().includes(name)) return name.toLowerCase();
  throw new InputError(`${name} is not one of the package's models; give it a folder with --out`);
}

/** Derives, checks and compiles a model, and only then replaces the files of its folder. */
export async function generate(options: GenerateOptions = {}): Promise<Generation> {
  const { out, check = false, verify = true, ...choice } = options;
  const folder = out ?? defaultFolder(check);
  const isBuiltIn = (existsSync(folder) ? realpathSync(folder) : folder) === defaultGenerated;
  const model = resolveModel(choice);
  const modules = kernelsOf(model);
  const inner = isBuiltIn ? shippedFolder(model) : undefined;
  const names = modelFileNames(Object.keys(modules)).map((name) => posix.join(inner ?? "", name));
  if (!check) refuseUnfitFolder(folder, names);

  const derivation = derive(choice);
  const built = await buildModel(new Source(derivation), modules, verify && !check).catch(
    (error: unknown) => {
      if (error instanceof DerivationError) return [error.message];
      throw error;
    },
  );
  if (Array.isArray(built)) return { folder, isBuiltIn, failures: built, stale: [] };

  const { pn, tailOrder, label } = derivation;
  const isShipped = equalsShipped(model);
  const isUnchanged =
    derivation.steps.changes.length === 0 && pn === model.pn && tailOrder === model.tailOrder;
  // A model's own claim to be validated does not pass to a changed copy of it.
  const isCopy = !isShipped && listApproximants().includes(model.name);
  const validated = isUnchanged && !isCopy ? model.validated : undefined;
  const facts = { pn, tailOrder, label, verified: verify, validated };
  const description = describeModel(built, model, facts);
  const command = rebuildCommand(derivation.options, isShipped, join(folder, inner ?? ""));
  const files = new Map(await modelFiles(built, description, command, inner));
  if (isBuiltIn) {
    const isThere = (name: string): boolean =>
      name === model.name || existsSync(join(folder, name.toLowerCase(), "index.ts"));
    files.set("index.ts", await shippedIndex(listApproximants().filter(isThere)));
  }
  const stale = staleFiles(folder, files);
  if (!check) replaceFiles(folder, files);
  return { folder, isBuiltIn, description, failures: [], stale };
}
