import { existsSync } from "node:fs";
import { extname } from "node:path";
import { UsageError } from "../errors.ts";
import { type Content, replaceAtomically, writePieces } from "../output.ts";
import type { Contents, Reading } from "./contents.ts";
import { encodeJson, readJson } from "./json.ts";
import { encodeNpy, readNpy } from "./npy.ts";
import { kindOf } from "./read.ts";
import { encodeCsv, encodeLalsim } from "./text.ts";

export interface Format {
  /** The first is the one that a bank's files get. */
  endings: string[];
  /** Whether it holds series of different lengths. */
  isTree: boolean;
  /** Only a format that is written from first byte to last can go to standard output. */
  encode?: (contents: Contents) => Content;
  write(path: string, contents: Contents): Promise<void>;
  /** Whether a file that we wrote, with these first and last bytes, has all of its length. */
  isWhole(ends: { head: Buffer; tail: string; size: number }): boolean;
  read(path: string, reading?: Reading): Contents | Promise<Contents>;
}

const streamed = (
  encode: (contents: Contents) => Content,
  isWhole: Format["isWhole"],
): Pick<Format, "encode" | "write" | "isWhole"> => ({
  encode,
  async write(path, contents) {
    const content = encode(contents);
    await replaceAtomically(path, (partial) => writePieces(partial, content));
  },
  isWhole,
});

const endsWithJson: Format["isWhole"] = ({ tail }) => /[^\0\ufffd]{7}\}$/.test(tail);

/** A row may end by chance where a block of the disk does, so a file of whole blocks is in doubt. */
const endsWithRow: Format["isWhole"] = ({ tail, size }) => /\d\n$/.test(tail) && size % 4096 > 0;

/** The superblock, by its version, says where the file ends. */
const hdf5Size = (head: Buffer): number => Number(head.readBigUInt64LE(head[8] < 2 ? 40 : 28));

const readColumns: Format["read"] = async (path, reading) =>
  (await import("./numbers.ts")).readColumns(path, reading);

export const formats: Record<string, Format> = {
  json: {
    endings: ["json"],
    isTree: true,
    ...streamed(encodeJson, ({ tail }) => /[\]}]\}\n$/.test(tail)),
    read: readJson,
  },
  csv: { endings: ["csv"], isTree: false, ...streamed(encodeCsv, endsWithRow), read: readColumns },
  npy: { endings: ["npy"], isTree: false, ...streamed(encodeNpy, endsWithJson), read: readNpy },
  lalsim: {
    endings: ["txt", "dat"],
    isTree: false,
    ...streamed(encodeLalsim, endsWithRow),
    read: readColumns,
  },
  hdf5: {
    endings: ["h5", "hdf5", "hdf"],
    isTree: true,
    isWhole: ({ head, size }) => hdf5Size(head) === size,
    // Loading HDF5 takes longer than a waveform does.
    write: async (path, contents) => (await import("./hdf5.ts")).writeHdf5(path, contents),
    read: async (path, reading) => (await import("./hdf5.ts")).readHdf5(path, reading),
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

/** HDF5 and .npy are known by their first bytes, and text by its ending. Any may be gzipped. */
export async function readWaveform(path: string, reading?: Reading): Promise<Contents> {
  const named = findFormat(endingOf(path.replace(/\.gz$/i, "")));
  const format =
    formats[named || existsSync(path) ? kindOf(path) : "text"] ?? named ?? formatOfFile(path);
  return format.read(path, reading);
}
