// Finds a model's folder, those that it extends and its base, and lists their formula files.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { fromFormat1, isFormat1 } from "../migrations/format-1.ts";
import { defaultExpressions } from "../paths.ts";
import { InputError } from "../syntax/errors.ts";
import { listFormulaFiles } from "../syntax/files.ts";
import type { Layer } from "../syntax/layers.ts";
import { suggestion } from "../syntax/suggestion.ts";
import { type Manifest, mergeSettings, readManifest } from "./manifest.ts";
import type { ModelSource } from "./source.ts";

export type { ModelSource };

export const DEFAULT_APPROXIMANT = "Khalil2021";
const MODEL_MANIFEST = "model.json";
const BASE_MANIFEST = "base.json";

export interface ModelChoice {
  /** A model of the tree of formulas. Default: Khalil2021, or the model that `expressions` is. */
  approximant?: string;
  /** A model's folder, or a whole copy of expressions/. Default: the package's own. */
  expressions?: string;
}

interface Folder {
  path: string;
  manifest: Manifest;
}

const holds = (folder: string, name: string): boolean => existsSync(join(folder, name));

const foldersWith = (parent: string, manifest: string): string[] =>
  existsSync(parent)
    ? readdirSync(parent)
        .filter((name) => holds(join(parent, name), manifest))
        .sort()
    : [];

const nameOf = ({ path, manifest }: Folder): string => manifest.name ?? basename(resolve(path));

const readFolder = (path: string, file: string): Folder => ({
  path,
  manifest: readManifest(join(path, file)),
});

/** The names of the models in a tree of formulas. */
export function listApproximants(root: string = defaultExpressions): string[] {
  const models = join(root, "models");
  return foldersWith(models, MODEL_MANIFEST).map((folder) =>
    nameOf(readFolder(join(models, folder), MODEL_MANIFEST)),
  );
}

/** A folder of the tree by its name in any case, or else the one at that path from `user`. */
function find(root: string, kind: "models" | "bases", name: string, user?: string): Folder {
  const file = kind === "models" ? MODEL_MANIFEST : BASE_MANIFEST;
  const folders = foldersWith(join(root, kind), file);
  if (folders.includes(name.toLowerCase()))
    return readFolder(join(root, kind, name.toLowerCase()), file);
  if (user !== undefined && holds(resolve(user, name), file))
    return readFolder(resolve(user, name), file);
  const known = kind === "models" ? listApproximants(root) : folders;
  const where = user === undefined ? "" : `${join(user, MODEL_MANIFEST)}: `;
  const path = user === undefined ? "" : `, or the path of a folder with a ${file}`;
  const remedy = suggestion(name, known) ?? `choose from ${known.join(", ")}${path}`;
  const what = kind === "models" ? "approximant" : "base";
  throw new InputError(`${where}there is no ${what} ${JSON.stringify(name)}; ${remedy}`);
}

/** A model after those that it extends. */
function withAncestors(root: string, model: Folder): Folder[] {
  const line = [model];
  while (line[0].manifest.extends !== undefined) {
    const parent = find(root, "models", line[0].manifest.extends, line[0].path);
    if (line.some(({ path }) => realpathSync(path) === realpathSync(parent.path))) {
      const circle = [parent, ...line].reverse().map(nameOf).join(" -> ");
      throw new InputError(
        `${join(model.path, MODEL_MANIFEST)}: a model extends itself: ${circle}`,
      );
    }
    line.unshift(parent);
  }
  return line;
}

/** The formula files of a model's folder: those below pn/, or those for the kernels. */
function filesOf(folder: string, part: "pn" | "kernels"): string[] {
  return listFormulaFiles(folder).filter((file) => {
    const [top] = relative(folder, file).split(sep);
    return part === "pn" ? top === "pn" : top !== "pn" && top !== "published";
  });
}

function assemble(root: string, model: Folder): ModelSource {
  const line = withAncestors(root, model);
  const chooser = line.findLast(({ manifest }) => manifest.base !== undefined);
  if (!chooser)
    throw new InputError(`${join(model.path, MODEL_MANIFEST)}: give "extends" or "base"`);
  const base = find(root, "bases", chooser.manifest.base!, chooser.path);
  const isInTree = ({ path }: Folder): boolean => !relative(root, path).startsWith("..");
  const layers = (part: "pn" | "kernels"): Layer[] =>
    line.map((folder) => ({ files: filesOf(folder.path, part), refusesUnused: !isInTree(folder) }));
  return {
    ...mergeSettings([base, ...line].map(({ manifest }) => manifest)),
    name: nameOf(model),
    about: model.manifest.about ?? "",
    validated: model.manifest.validated,
    lineage: line.map(nameOf).reverse(),
    base: basename(base.path),
    root,
    isShipped: resolve(root) === defaultExpressions && isInTree(model),
    pnLayers: [
      { files: listFormulaFiles(join(root, "pn")) },
      { files: filesOf(base.path, "pn") },
      ...layers("pn"),
    ],
    baseLayers: [join(root, "bases", "common"), base.path].map((folder) => ({
      files: filesOf(folder, "kernels"),
    })),
    modelLayers: layers("kernels"),
    publishedFiles(paper) {
      const own = line.map(({ path }) => join(path, "published", paper)).findLast(existsSync);
      return listFormulaFiles(own ?? join(root, "published", paper));
    },
  };
}

export function resolveModel(choice: ModelChoice = {}): ModelSource {
  const { approximant, expressions = defaultExpressions } = choice;
  if (!statSync(expressions, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${expressions}: no such folder; give a model's folder of formulas`);
  if (holds(expressions, "models"))
    return assemble(expressions, find(expressions, "models", approximant ?? DEFAULT_APPROXIMANT));
  const hasManifest = holds(expressions, MODEL_MANIFEST);
  if (!hasManifest && !isFormat1(expressions)) {
    const remedy = `write one, such as {"extends": "${DEFAULT_APPROXIMANT}"}`;
    throw new InputError(`${expressions} holds no ${MODEL_MANIFEST}; ${remedy}`);
  }
  const model = hasManifest
    ? assemble(defaultExpressions, readFolder(expressions, MODEL_MANIFEST))
    : fromFormat1(expressions, resolveModel());
  if (approximant === undefined || approximant.toLowerCase() === model.name.toLowerCase())
    return model;
  throw new InputError(
    `${expressions} is the model ${model.name}, not ${approximant}; leave the approximant out`,
  );
}
