import h5wasm, { Dataset, type Group } from "h5wasm/node";
import { UsageError, isOutOfMemory } from "../errors.ts";
import { replaceAtomically } from "../output.ts";
import { isSeries } from "./binary.ts";
import type { Contents, Grid, Header, Reading, Series } from "./contents.ts";
import { checkHeader, unitKey, waveformFormat } from "./contents.ts";
import { attributeOf, causeOf, checkSize, columnsIn, withHdf5 } from "./hdf5-file.ts";
import { ourName, seriesIn } from "./headings.ts";
import { parseJson } from "./read.ts";

/** Attributes that hold JSON text, since HDF5's have neither members nor truth values. */
const jsonAttributes = ["parameters", "model", "validity", "units", "columns"];

function fill(root: Group, { header, series }: Contents): void {
  for (const [key, value] of Object.entries(header)) {
    if (typeof value === "number")
      root.create_attribute(key, value, null, /^(formatVersion|row)$/.test(key) ? "<i" : "<d");
    else root.create_attribute(key, jsonAttributes.includes(key) ? JSON.stringify(value) : value);
  }
  for (const group of new Set([...series.keys()].map((path) => /^(.*)\//.exec(path)?.[1]))) {
    if (group) root.create_group(group);
  }
  for (const [name, values] of series) {
    // h5py reads a pair of fields r and i as a complex number.
    const data = "re" in values ? new Map(Object.entries({ r: values.re, i: values.im })) : values;
    const unit = header.units?.[unitKey(name)];
    const dataset = root.create_dataset({ name, data });
    if (unit) dataset.create_attribute("units", unit);
  }
}

export function writeHdf5(path: string, contents: Contents): Promise<void> {
  return replaceAtomically(path, (partial) => {
    // HDF5 stamps each object with the time, and h5wasm cannot turn that off. With the clock held
    // for this one synchronous call, the same waveform gives the same bytes.
    const now = Date.now;
    Date.now = () => 0;
    try {
      const file = new h5wasm.File(partial, "w");
      try {
        fill(file, contents);
      } finally {
        file.close();
      }
    } catch (error) {
      if (isOutOfMemory(error)) throw error;
      throw new UsageError(`cannot write ${path}: ${causeOf(error)}`);
    } finally {
      Date.now = now;
    }
  });
}

function headerOf(path: string, root: Group): Header {
  const [format, epoch] = ["format", "epoch"].map((key) => attributeOf(root, key));
  if (format !== waveformFormat.format) return checkHeader(path, { format, epoch } as Header);
  const attributes = Object.entries(root.attrs).map(([key, { json_value: value }]) => [
    key,
    jsonAttributes.includes(key) ? parseJson(`${path}: ${key}`, String(value)) : value,
  ]);
  return checkHeader(path, Object.fromEntries(attributes));
}

/** The attributes for the step and the start, as PyCBC, GWpy and GWOSC name them. */
const gridAttributes = [
  ["delta_t", "start_time"],
  ["delta_f", "f0"],
  ["dx", "x0"],
  ["Xspacing", "Xstart"],
];

function gridOf(path: string, dataset: Dataset): Grid | undefined {
  const number = (name: string): number => Number(attributeOf(dataset, name) ?? 0);
  const names = gridAttributes.find(([step]) => step in dataset.attrs);
  if (!names) return undefined;
  const [step, start] = names.map(number);
  if (!(step > 0 && Number.isFinite(step + start))) {
    const found = `${names[0]} ${step} and ${names[1]} ${start}`;
    throw new UsageError(
      `${path}: ${dataset.path} has ${found}; both must be finite, and the step positive`,
    );
  }
  const isSpectrum = names[0] === "delta_f" || attributeOf(dataset, "xunit") === "Hz";
  return { axis: isSpectrum ? "f" : "t", start, step, epoch: number("epoch") || undefined };
}

function contentsOf(path: string, root: Group, { domain, wanted }: Reading): Contents {
  const header = headerOf(path, root);
  const datasets = root.paths().flatMap((name) => {
    const dataset = root.get(name);
    return dataset instanceof Dataset && dataset.shape?.length ? [{ name, dataset }] : [];
  });
  const named = datasets.map(({ name, dataset }) => {
    const grid = header.format ? undefined : gridOf(path, dataset);
    const isKnown = /^(t|f|hplus|hcross)$/.test(ourName(name));
    return { name: isKnown ? ourName(name) : name, dataset, grid };
  });
  // One signal alone needs no name, unless its name says that it is something else.
  const signals = named.filter(({ name }) => name !== "t" && name !== "f");
  const strain =
    signals.length === 1 ? signals[0] : signals.find(({ name }) => name === "strain/Strain");
  if (strain && !header.format && !/^(hplus|hcross|modes\/)/.test(strain.name)) {
    if (!wanted?.includes(strain.name)) strain.name = "strain";
  }
  const isWanted = ({ name }: { name: string }): boolean => wanted?.includes(name) ?? true;
  const chosen = named.filter(isWanted);
  checkSize(
    path,
    chosen.map(({ dataset }) => dataset),
  );
  const [series, grids] = [new Map<string, Series>(), new Map<string, Grid>()];
  for (const { name, dataset, grid } of chosen) {
    const found = columnsIn(dataset);
    if (!found) continue;
    const [values, ...more] = found.columns;
    if (more.length > 0 && (chosen.length === 1 || wanted))
      return { header, series: seriesIn(path, found, domain) };
    if (more.length === 0 && isSeries(values)) series.set(name, values);
    if (grid) grids.set(name, grid);
  }
  const unread = named.filter((entry) => !isWanted(entry)).map(({ name }) => name);
  return { header, series, ...(grids.size > 0 && { grids }), ...(wanted && { unread }) };
}

export const readHdf5 = (path: string, reading: Reading = {}): Contents =>
  withHdf5(path, (root) => contentsOf(path, root, reading));
