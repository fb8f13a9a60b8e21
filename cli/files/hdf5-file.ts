/** Opening an HDF5 file, and reading its datasets whatever they hold. */
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import h5wasm, { type Dataset, type Group, type Metadata } from "h5wasm/node";
import { UsageError, isOutOfMemory } from "../errors.ts";
import { type Columns, type Field, decodeField, decodeMatrix, isReadable } from "./binary.ts";
import { isGzipped, largestFile, readBytes, tooLarge } from "./read.ts";

const library = await h5wasm.ready;
// Left alone, the library prints its errors and goes on.
library.activate_throwing_error_handler();

/** The library's memory never shrinks, so a dataset passes through it in pieces of this size. */
const bytesInPiece = 2 ** 23;

/** What the system said, or else the innermost cause in the library's trace. */
export function causeOf(error: unknown): string {
  const trace = String((error as Error).message ?? error);
  const system = /error message = '(.*?)'/.exec(trace)?.[1].toLowerCase();
  return system ?? [...trace.matchAll(/\(\): (.*)/g)].at(-1)?.[1] ?? trace;
}

export function withHdf5<Result>(path: string, read: (root: Group) => Result): Result {
  const unpacked = isGzipped(path) ? fs.mkdtempSync(join(tmpdir(), "periastron-")) : undefined;
  const copy = unpacked && join(unpacked, "unpacked.h5");
  let file;
  try {
    if (copy) fs.writeFileSync(copy, readBytes(path));
    return read((file = new h5wasm.File(copy ?? path, "r")));
  } catch (error) {
    if (error instanceof UsageError || isOutOfMemory(error)) throw error;
    throw new UsageError(`cannot read ${path} as HDF5: ${causeOf(error)}`);
  } finally {
    file?.close();
    if (unpacked) fs.rmSync(unpacked, { recursive: true });
  }
}

export const attributeOf = (entity: Group | Dataset, name: string): unknown =>
  entity.attrs[name]?.to_array() ?? undefined;

/** A small file can declare datasets of any size, since they may be compressed or never written. */
export function checkSize(path: string, datasets: Dataset[]): void {
  const bytesOf = ({ metadata: { shape, size } }: Dataset): number =>
    (shape ?? [0]).reduce((x, y) => x * y, Math.max(size, 8));
  const size = datasets.reduce((sum, dataset) => sum + bytesOf(dataset), 0);
  if (size > largestFile) throw tooLarge(path, `${Math.ceil(size / 1e6)} MB of data`, largestFile);
}

function bytesOf({ file_id, path, metadata: { shape, size } }: Dataset): Uint8Array {
  const [rows, ...rest] = shape!;
  const rowSize = rest.reduce((x, y) => x * y, size);
  const bytes = new Uint8Array(rows * rowSize);
  if (bytes.length === 0) return bytes;
  const rowsInPiece = Math.min(rows, Math.ceil(bytesInPiece / rowSize));
  const pointer = library._malloc(rowsInPiece * rowSize);
  if (pointer === 0) throw new RangeError("out of memory");
  try {
    for (let first = 0; first < rows; first += rowsInPiece) {
      const count = Math.min(rowsInPiece, rows - first);
      const [counts, offsets] = [
        [count, ...rest],
        [first, ...rest.map(() => 0)],
      ].map((x) => x.map(BigInt));
      library.get_dataset_data(
        file_id,
        path,
        counts,
        offsets,
        counts.map(() => 1n),
        BigInt(pointer),
      );
      bytes.set(library.HEAPU8.subarray(pointer, pointer + count * rowSize), first * rowSize);
    }
  } finally {
    library._free(pointer);
  }
  return bytes;
}

/** h5py's complex numbers are pairs r, i, and its truth values an enumeration. */
function fieldOf(type: Metadata, offset = 0, littleEndian = true): Field | undefined {
  const members = type.compound_type?.members ?? [];
  const isComplex = /^(r,i|re,im|real,imag)$/.test(members.map(({ name }) => name).join());
  const byClass: Record<number, string> = { 0: type.signed ? "i" : "u", 1: "f", 3: "S" };
  const isBoolean = type.enum_type?.members.TRUE === 1 && type.size === 1;
  const kind = isComplex ? "c" : isBoolean ? "b" : byClass[type.type];
  const field = { kind, size: type.size, offset, littleEndian };
  return kind && !type.vlen && isReadable(field) ? field : undefined;
}

/**
 * One column of a list, several of a matrix, or the named fields of records. h5wasm's own `value`
 * makes objects for each record, which takes forty times as long.
 */
export function columnsIn(dataset: Dataset): Columns | undefined {
  const { metadata } = dataset;
  const { shape, size } = metadata;
  const field = fieldOf(metadata);
  if (field && shape?.length === 2)
    return { columns: decodeMatrix(bytesOf(dataset), field, shape) };
  if (shape?.length !== 1) return undefined;
  if (field) return { columns: [decodeField(bytesOf(dataset), field, size, shape[0])] };
  const members = metadata.compound_type?.members;
  if (!members) return { columns: [dataset.json_value as unknown[]] };
  const names = members.map(({ name }) => name);
  // The library makes all numbers little-endian, unless a record mixes the two orders.
  const isMixed = members.some(({ type, littleEndian }) => type <= 1 && littleEndian);
  const fields = members.map((member) =>
    fieldOf(member, member.offset, !isMixed || member.littleEndian),
  );
  if (fields.includes(undefined)) {
    const records = dataset.json_value as unknown[][];
    return { names, columns: names.map((_, k) => records.map((record) => record[k])) };
  }
  const bytes = bytesOf(dataset);
  return { names, columns: fields.map((member) => decodeField(bytes, member!, size, shape[0])) };
}
