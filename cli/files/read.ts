import * as fs from "node:fs";
import { constants, gunzipSync } from "node:zlib";
import { decodeText } from "../../generator/syntax/text.ts";
import { UsageError, isOutOfMemory } from "../errors.ts";

/** Just under the longest string, and the largest file read at once, that Node.js allows. */
const largestText = 500e6;
export const largestFile = 2e9;

export const tooLarge = (file: string, size: string, limit: number): UsageError =>
  new UsageError(
    `${file} has ${size}, and the limit is ${limit / 1e6} MB: split a table, and keep a waveform as HDF5`,
  );

/** Nothing of a pipe, which can be read only once. */
function headOf(file: string): Buffer {
  const found = fs.statSync(file);
  if (found.isDirectory()) throw new UsageError(`${file} is a folder, not a file`);
  if (!found.isFile()) return Buffer.alloc(0);
  const [head, descriptor] = [Buffer.alloc(4096), fs.openSync(file, "r")];
  try {
    return head.subarray(0, fs.readSync(descriptor, head, 0, head.length, 0));
  } finally {
    fs.closeSync(descriptor);
  }
}

const hasGzipMark = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
export const isGzipped = (file: string): boolean => hasGzipMark(headOf(file));

function unpacked(file: string, bytes: Buffer, finishFlush = constants.Z_FINISH): Buffer {
  if (!hasGzipMark(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: largestText, finishFlush });
  } catch (error) {
    if (isOutOfMemory(error)) throw error;
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE")
      throw tooLarge(file, `more than ${largestText / 1e6} MB when unpacked`, largestText);
    throw new UsageError(`${file} cannot be unpacked: ${(error as Error).message}`);
  }
}

/** By its first bytes, whatever its name. */
export function kindOf(file: string): "hdf5" | "npy" | "text" {
  const mark = unpacked(file, headOf(file), constants.Z_SYNC_FLUSH).toString("latin1", 0, 6);
  return mark === "\x89HDF\r\n" ? "hdf5" : mark === "\x93NUMPY" ? "npy" : "text";
}

/** Unpacked, if it is gzipped. */
export function readBytes(file: string, limit = largestFile): Buffer {
  const found = fs.statSync(file);
  if (found.isDirectory()) throw new UsageError(`${file} is a folder, not a file`);
  if (found.size > limit) throw tooLarge(file, `${Math.ceil(found.size / 1e6)} MB`, limit);
  return unpacked(file, fs.readFileSync(file));
}

export function readText(file: string): string {
  const text = decodeText(readBytes(file, largestText));
  if (text.slice(0, 4096).includes("\0")) {
    throw new UsageError(
      `${file} is not text: save a spreadsheet as CSV, and unpack a zip archive`,
    );
  }
  if (!/\S/.test(text)) throw new UsageError(`${file} is empty`);
  return text;
}

export function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${file} is not JSON: ${(error as Error).message}`);
  }
}

/** The lines of a text with their numbers, without holding them all. */
export function* linesOf(text: string): Generator<[line: number, text: string]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const next = text.indexOf("\n", start);
    const end = next < 0 ? text.length : next;
    yield [line, text.slice(start, end)];
    start = end + 1;
  }
}
