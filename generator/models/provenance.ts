// Whether a model is a shipped one, and the command that makes it again.
import { relative, sep } from "node:path";
import type { ResolvedOptions } from "../derive/options.ts";
import { stackLayers } from "../syntax/layers.ts";
import { type ModelSource, listApproximants, resolveModel } from "./resolve.ts";

/** All that decides a model's kernels, whatever its files are called. */
function content(model: ModelSource): string {
  const { pnLayers, baseLayers, modelLayers } = model;
  const definitions = [pnLayers, [...baseLayers, ...modelLayers]].map((layers) =>
    stackLayers(layers.map((layer) => ({ ...layer, refusesUnused: false })))
      .flatMap((file) => file.definitions.map(({ name, text }) => `${name} ${text}`))
      .sort(),
  );
  const places = { root: "", isShipped: false, pnLayers: [], baseLayers: [], modelLayers: [] };
  return JSON.stringify([{ ...model, ...places }, definitions]);
}

/** Whether its formulas and settings are those of the shipped model of its name. */
export function equalsShipped(model: ModelSource): boolean {
  if (model.isShipped) return true;
  if (!listApproximants().includes(model.name)) return false;
  return content(model) === content(resolveModel({ approximant: model.name }));
}

/** A path as a word of the shell, on one line. */
function shellWord(path: string): string {
  const word =
    path
      .split(sep)
      .join("/")
      .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "?") || ".";
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Paths count from `folder`, the model's own, so that they hold wherever both are moved. */
export function rebuildCommand(
  options: ResolvedOptions,
  isShipped: boolean,
  folder: string,
): string {
  const { approximant, expressions, pn, tailOrder, imports } = options;
  const path = (file: string): string => shellWord(relative(folder, file));
  const paths = [
    ...(isShipped ? [] : [`--expressions ${path(expressions)}`]),
    ...imports.map((file) => `--import ${path(file)}`),
  ];
  const choice = `--approximant ${shellWord(approximant)} --pn ${pn} --tail-order ${tailOrder}`;
  const place = paths.length > 0 ? [...paths, "--out .   # in this folder"] : [];
  return ["periastron generate", choice, ...place].join(" ");
}
