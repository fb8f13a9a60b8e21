/** PyCBC's banks, injections and posteriors, bilby's results, and any group of lists or table of records. */
import { Dataset, Group } from "h5wasm/node";
import { UsageError } from "../../errors.ts";
import type { Values } from "../../files/binary.ts";
import { attributeOf, checkSize, columnsIn, withHdf5 } from "../../files/hdf5-file.ts";
import { readNumber } from "../../parameters.ts";
import { type Vocabulary } from "../columns.ts";
import { type Source, fromColumns, waveformArguments } from "./source.ts";

const usualGroups = ["samples", "posterior", "injections"];

const entityAt = (root: Group, path: string): unknown =>
  path
    .split("/")
    .filter(Boolean)
    .reduce<unknown>(
      (found, key) =>
        found instanceof Group && found.keys().includes(key) ? found.get(key) : undefined,
      root,
    );

const datasetsIn = (group: Group): [string, Dataset][] =>
  group.keys().flatMap((key): [string, Dataset][] => {
    const entity = group.get(key);
    return entity instanceof Dataset ? [[key, entity]] : [];
  });

function headingsOf(entity: unknown): string[] {
  if (entity instanceof Group) return datasetsIn(entity).map(([key]) => key);
  const members = entity instanceof Dataset ? entity.metadata.compound_type?.members : undefined;
  return members?.map(({ name }) => name) ?? [];
}

function tableIn(
  file: string,
  root: Group,
  vocabulary: Vocabulary,
  group?: string,
): Group | Dataset {
  const holdsBinaries = (path: string): boolean =>
    headingsOf(entityAt(root, path)).some((heading) => vocabulary.shapesWaveform(heading));
  const usual = group ?? [...usualGroups, "/"].find(holdsBinaries);
  if (usual === undefined && "static_args" in root.attrs) return root;
  const found =
    usual !== undefined && holdsBinaries(usual) ? [usual] : root.paths().filter(holdsBinaries);
  if (found.length === 1 && (group ?? found[0]) === found[0])
    return entityAt(root, found[0]) as Group;
  const choice =
    found.length > 0
      ? `choose one with --group: ${found.slice(0, 20).join(", ")}`
      : "it needs lists such as mass1 and mass2";
  const fault = group
    ? `no binaries in "${group}"`
    : found.length > 0
      ? "several tables"
      : "no table of binaries";
  throw new UsageError(`${file} has ${fault}; ${choice}`);
}

/** What PyCBC keeps in attributes, and bilby among its waveform's arguments, holds for every row. */
function constantsOf(root: Group, table: Group | Dataset): [string, unknown][] {
  const owners = table.path === "/" ? [root] : [table, root];
  const ofPycbc = owners.flatMap((owner) =>
    ["static_args", "static_params"]
      .flatMap((list) => (attributeOf(owner, list) ?? []) as string[])
      .map((name): [string, unknown] => [name, attributeOf(owner, name)]),
  );
  const ofBilby = waveformArguments.map((name): [string, unknown] => {
    const entity = entityAt(root, `meta_data/likelihood/waveform_arguments/${name}`);
    return [name, entity instanceof Dataset ? entity.to_array() : undefined];
  });
  return [...ofPycbc, ...ofBilby].filter(
    ([, value]) => value !== undefined && value !== "__none__",
  );
}

/** PyCBC can save masses in the source's frame as mass1 and mass2. Only this attribute tells. */
function sourceFrameColumns(root: Group, vocabulary: Vocabulary): Source["meanings"] {
  const pairs = (attributeOf(root, "remapped_params") ?? []) as string[][];
  const renamed = pairs.filter(
    (pair) => Array.isArray(pair) && vocabulary.nameOf(pair[0])?.endsWith("Source"),
  );
  return Object.fromEntries(renamed.map(([from, to]) => [to, vocabulary.nameOf(from)!]));
}

export function hdf5Source(file: string, vocabulary: Vocabulary, group?: string): Source {
  return withHdf5(file, (root) => {
    const table = tableIn(file, root, vocabulary, group);
    const datasets: [string, Dataset][] =
      table instanceof Group ? datasetsIn(table) : [["", table]];
    checkSize(
      file,
      datasets.map(([, dataset]) => dataset),
    );
    const [columns, constants]: [[string, Values][], [string, unknown][]] = [
      [],
      constantsOf(root, table),
    ];
    for (const [key, dataset] of datasets) {
      const shape = dataset.shape ?? [];
      if (shape.length === 0) constants.push([key, dataset.json_value]);
      else if (vocabulary.nameOf(key) === "modes")
        columns.push([key, dataset.to_array() as unknown[]]);
      else if (shape.length === 1) {
        const found = columnsIn(dataset)!;
        found.columns.forEach((values, k) => columns.push([found.names?.[k] ?? key, values]));
      } else if (!vocabulary.isIgnored(key)) {
        const remedy =
          "a column is one list. Of a sampler's chains, pycbc_inference_extract_samples makes one";
        throw new UsageError(`${file}: ${key} has the shape ${shape.join(" × ")}, but ${remedy}`);
      }
    }
    const meanings = sourceFrameColumns(root, vocabulary);
    return { ...fromColumns(file, columns, constants), meanings, number: readNumber };
  });
}
