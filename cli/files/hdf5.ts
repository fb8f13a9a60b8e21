import { accessSync, constants } from "node:fs";
import h5wasm, { Dataset, type Group } from "h5wasm/node";
import { UsageError } from "../errors.ts";
import { replaceAtomically } from "../output.ts";
import { type Contents, type Series, checkHeader, unitKey } from "./contents.ts";
import { parseJson } from "./read.ts";

// Left alone, the library prints its errors and goes on.
(await h5wasm.ready).activate_throwing_error_handler();

/** Attributes that hold JSON text, since HDF5's have neither members nor truth values. */
const jsonAttributes = ["parameters", "model", "units"];

/** What the system said, or else the innermost cause in the library's trace. */
function causeOf(error: unknown): string {
  const trace = String((error as Error).message ?? error);
  const system = /error message = '(.*?)'/.exec(trace)?.[1].toLowerCase();
  return system ?? [...trace.matchAll(/\(\): (.*)/g)].at(-1)?.[1] ?? trace;
}

function fill(root: Group, { header, series }: Contents): void {
  for (const [key, value] of Object.entries(header)) {
    if (typeof value === "number")
      root.create_attribute(key, value, null, key === "epoch" ? "<d" : "<i");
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

export function writeHdf5(path: string, contents: Contents): void {
  replaceAtomically(path, (partial) => {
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
      throw new UsageError(`cannot write ${path}: ${causeOf(error)}`);
    } finally {
      Date.now = now;
    }
  });
}

function seriesOf({ value, shape, metadata }: Dataset): Series | undefined {
  if (shape?.length !== 1) return undefined;
  if (value instanceof Float64Array || value instanceof Float32Array)
    return Float64Array.from(value);
  if (metadata.compound_type?.members.map(({ name }) => name).join() !== "r,i") return undefined;
  const [re, im] = [0, 1].map((k) => Float64Array.from(value as number[][], (pair) => pair[k]));
  return { re, im };
}

function contentsOf(path: string, root: Group): Contents {
  const attributes = Object.entries(root.attrs).map(([key, { json_value: value }]) => [
    key,
    jsonAttributes.includes(key) ? parseJson(`${path}: ${key}`, String(value)) : value,
  ]);
  const header = checkHeader(path, Object.fromEntries(attributes));
  const series = new Map<string, Series>();
  for (const name of root.paths()) {
    const entity = root.get(name);
    const values = entity instanceof Dataset && seriesOf(entity);
    if (values) series.set(name, values);
  }
  return { header, series };
}

export function readHdf5(path: string): Contents {
  accessSync(path, constants.R_OK);
  try {
    const file = new h5wasm.File(path, "r");
    try {
      return contentsOf(path, file);
    } finally {
      file.close();
    }
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`cannot read ${path} as HDF5: ${causeOf(error)}`);
  }
}
