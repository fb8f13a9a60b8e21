/** The fields of packed records, as NumPy and HDF5 both store them. */
import type { Series } from "./contents.ts";

export interface Field {
  /** NumPy's letter: float, complex, signed, unsigned, boolean, bytes or Unicode. */
  kind: string;
  size: number;
  offset: number;
  littleEndian: boolean;
}

/** Numbers, or else text, truth values and integers too long for a double, which stay text. */
export type Values = Series | unknown[];

export const isSeries = (values: Values | undefined): values is Series =>
  values !== undefined && !Array.isArray(values);

const sizes: Record<string, number[]> = { f: [4, 8], c: [8, 16], i: [1, 2, 4, 8], u: [1, 2, 4, 8] };

export const isReadable = ({ kind, size }: Field): boolean =>
  sizes[kind]?.includes(size) ?? ("bSU".includes(kind) && size > 0);

function readerOf(view: DataView, { kind, size, littleEndian }: Field): (at: number) => number {
  if (kind === "f" && size === 8) return (at) => view.getFloat64(at, littleEndian);
  if (kind === "f") return (at) => view.getFloat32(at, littleEndian);
  const read = view[`get${kind === "i" ? "Int" : "Uint"}${8 * size}` as "getInt32"];
  return (at) => read.call(view, at, littleEndian);
}

/** One field of `count` records that lie `stride` bytes apart. */
export function decodeField(
  bytes: Uint8Array,
  field: Field,
  stride: number,
  count: number,
): Values {
  const { kind, size, offset, littleEndian } = field;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const each = (read: (at: number) => unknown): unknown[] =>
    Array.from({ length: count }, (_, j) => read(offset + j * stride));
  if (kind === "c") {
    const part = (offset: number): Float64Array =>
      decodeField(bytes, { ...field, kind: "f", size: size / 2, offset }, stride, count) as never;
    return { re: part(offset), im: part(offset + size / 2) };
  }
  if (kind === "b") return each((at) => bytes[at] !== 0);
  if (kind === "S") {
    const decoder = new TextDecoder();
    return each((at) => decoder.decode(bytes.subarray(at, at + size)).split("\0")[0]);
  }
  if (kind === "U") {
    const letter = (at: number): string =>
      String.fromCodePoint(Math.min(view.getUint32(at, littleEndian), 0x10ffff));
    const word = (at: number): string[] =>
      Array.from({ length: size / 4 }, (_, k) => letter(at + 4 * k));
    return each((at) => word(at).join("").split("\0")[0]);
  }
  if (kind !== "f" && size === 8) {
    const integers = each((at) => {
      const whole = view[kind === "i" ? "getBigInt64" : "getBigUint64"](at, littleEndian);
      return Number.isSafeInteger(Number(whole)) ? Number(whole) : String(whole);
    });
    return integers.every((x) => typeof x === "number") ? Float64Array.from(integers) : integers;
  }
  const [values, read] = [new Float64Array(count), readerOf(view, field)];
  for (let j = 0; j < count; j++) values[j] = read(offset + j * stride);
  return values;
}

/** The columns of a file. Those of a plain array have no names. */
export interface Columns<Kind = Values> {
  names?: string[];
  columns: Kind[];
}

/** An array with more columns than this, and few rows, holds a series in each row. */
const mostColumns = 32;

export function decodeMatrix(
  bytes: Uint8Array,
  field: Field,
  [rows, width]: number[],
  isFortran = false,
): Values[] {
  if (width > mostColumns && width > rows)
    return decodeMatrix(bytes, field, [width, rows], !isFortran);
  const [across, down] = isFortran ? [rows, 1] : [1, width];
  return Array.from({ length: rows > 0 ? width : 0 }, (_, k) =>
    decodeField(bytes, { ...field, offset: k * across * field.size }, down * field.size, rows),
  );
}
