import { readFileSync, statSync } from "node:fs";
import { decodeText } from "../../generator/syntax/text.ts";
import { UsageError } from "../errors.ts";

/** Just under the longest string, and the largest file read at once, that Node.js allows. */
const largestText = 500e6;
const largestFile = 2e9;

export function readBytes(file: string, limit = largestFile): Buffer {
  const found = statSync(file);
  if (found.isDirectory()) throw new UsageError(`${file} is a folder, not a file`);
  if (found.size > limit) {
    const sizes = `${Math.ceil(found.size / 1e6)} MB, and the limit is ${limit / 1e6} MB`;
    throw new UsageError(`${file} has ${sizes}: split a table, and keep a waveform as HDF5`);
  }
  return readFileSync(file);
}

export function readText(file: string): string {
  const text = decodeText(readBytes(file, largestText));
  if (text.slice(0, 4096).includes("\0")) {
    throw new UsageError(`${file} is not text: save a spreadsheet as CSV, and unpack an archive`);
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
