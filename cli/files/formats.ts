import { extname } from "node:path";
import { UsageError } from "../errors.ts";
import { type Content, writeAtomically } from "../output.ts";
import type { Contents } from "./contents.ts";
import { encodeJson, readJson } from "./json.ts";
import { encodeNpy, readNpy } from "./npy.ts";
import { encodeCsv, encodeLalsim, readColumns } from "./text.ts";

export interface Format {
  /** The first is the one that a bank's files get. */
  endings: string[];
  /** Whether it holds series of different lengths. */
  isTree: boolean;
  /** Only a format that is written from first byte to last can go to standard output. */
  encode?: (contents: Contents) => Content;
  write(path: string, contents: Contents): void | Promise<void>;
  read(path: string): Contents | Promise<Contents>;
}

const streamed = (encode: (contents: Contents) => Content): Pick<Format, "encode" | "write"> => ({
  encode,
  write: (path, contents) => writeAtomically(path, encode(contents)),
});

export const formats: Record<string, Format> = {
  json: { endings: ["json"], isTree: true, ...streamed(encodeJson), read: readJson },
  csv: { endings: ["csv"], isTree: false, ...streamed(encodeCsv), read: readColumns },
  npy: { endings: ["npy"], isTree: false, ...streamed(encodeNpy), read: readNpy },
  lalsim: { endings: ["txt", "dat"], isTree: false, ...streamed(encodeLalsim), read: readColumns },
  hdf5: {
    endings: ["h5", "hdf5", "hdf"],
    isTree: true,
    // Loading HDF5 takes longer than a waveform does.
    write: async (path, contents) => (await import("./hdf5.ts")).writeHdf5(path, contents),
    read: async (path) => (await import("./hdf5.ts")).readHdf5(path),
  },
};

export const endingOf = (path: string): string => extname(path).slice(1).toLowerCase();

/** By its name or by one of its endings. */
function findFormat(word: string): Format | undefined {
  const key = word.toLowerCase();
  return Object.entries(formats).find(([name, { endings }]) =>
    [name, ...endings].includes(key),
  )?.[1];
}

export function formatNamed(word: string, ...others: string[]): Format {
  const format = findFormat(word);
  if (format) return format;
  const known = [...Object.keys(formats), ...others].join(", ");
  throw new UsageError(`--format is "${word}"; it must be one of ${known}`);
}

export function formatOfFile(path: string, ...others: string[]): Format {
  const format = findFormat(endingOf(path));
  if (format) return format;
  const known = [...Object.values(formats).flatMap(({ endings }) => endings), ...others];
  throw new UsageError(`the ending of ${path} names no format; use .${known.join(", .")}`);
}
