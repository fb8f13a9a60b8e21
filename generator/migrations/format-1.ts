// A folder of format 1 was a whole copy of the formulas, with no manifest. It is read as today's
// Khalil2021 with the user's edits, so that it gains what the toolchain has gained since.
import { existsSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import type { ModelSource } from "../models/source.ts";
import type { FormulaFile } from "../syntax/expression.ts";
import { listFormulaFiles, readFormulaFile, readFormulaFolder } from "../syntax/files.ts";
import { type Layer, definitionsIn, stackLayers } from "../syntax/layers.ts";
import { digestOf, readDigests } from "./digests.ts";
import { type Edits, editsOf, withEdits } from "./edits.ts";
import { RELEASED } from "./format-1-digests.ts";

/** The folders of each namespace. */
export const NAMESPACES = { pn: ["pn"], kernels: ["seobnrv4hm", "merger", "model"] };
/** By the folder of published/ that has taken their place. */
export const PUBLISHED: Record<string, string> = { khalil2021: "published", values: "reference" };

/** Today's names of the formulas that have been renamed. */
export const RENAMES = new Map<string, string>([]);

export const isFormat1 = (folder: string): boolean =>
  ["pn", "seobnrv4hm"].every((name) => existsSync(join(folder, name)));

export const readNamespace = (folder: string, name: keyof typeof NAMESPACES): FormulaFile[] =>
  NAMESPACES[name].flatMap((part) => readFormulaFolder(join(folder, part)));

export const pathWithin = (folder: string, file: string): string =>
  relative(folder, file).split(sep).join("/");

const layerOf = (edits: Edits): Layer => ({
  files: [],
  apply: (earlier) => withEdits(earlier, edits),
});

/** Today's files, with those that the user has changed or added in their place. */
function publishedFiles(folder: string, paper: string, today: string[]): string[] {
  const own = join(folder, PUBLISHED[paper] ?? paper);
  if (!Object.hasOwn(PUBLISHED, paper) || !existsSync(own)) return today;
  const released = readDigests(RELEASED.published);
  const changed = listFormulaFiles(own).filter(
    (file) =>
      released.get(pathWithin(folder, file)) !== digestOf(readFormulaFile(file).definitions),
  );
  const names = changed.map((file) => basename(file));
  // To remove a file of reference values was the way to declare a change of a fit.
  const present = listFormulaFiles(own).map((file) => basename(file));
  const isKept = (name: string): boolean =>
    !names.includes(name) && (paper !== "values" || present.includes(name));
  return [...today.filter((file) => isKept(basename(file))), ...changed];
}

export function fromFormat1(folder: string, khalil2021: ModelSource): ModelSource {
  const { pnLayers, baseLayers, modelLayers } = khalil2021;
  const editsIn = (name: keyof typeof NAMESPACES, layers: Layer[]): Edits =>
    editsOf(readNamespace(folder, name), readDigests(RELEASED[name]), stackLayers(layers), RENAMES);
  const kernels = editsIn("kernels", [...baseLayers, ...modelLayers]);

  // `eval` reads the base alone, so its edits go there.
  const [ofBase, ofModel] = [baseLayers, modelLayers].map(
    (layers) => new Set(definitionsIn(stackLayers(layers)).map(({ name }) => name)),
  );
  const isInModel = ({ name, file }: Edits["definitions"][number]): boolean =>
    ofModel.has(name) || (!ofBase.has(name) && pathWithin(folder, file).startsWith("model/"));
  const part = (inModel: boolean): Layer =>
    layerOf({
      ...kernels,
      definitions: kernels.definitions.filter((found) => isInModel(found) === inModel),
    });
  return {
    ...khalil2021,
    root: folder,
    isShipped: false,
    pnLayers: [...pnLayers, layerOf(editsIn("pn", pnLayers))],
    baseLayers: [...baseLayers, part(false)],
    modelLayers: [...modelLayers, part(true)],
    publishedFiles: (paper) => publishedFiles(folder, paper, khalil2021.publishedFiles(paper)),
  };
}
