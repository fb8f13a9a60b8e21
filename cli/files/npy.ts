/** NumPy's format 1.0. A second array, which np.load reads only if asked again, holds the header. */
import { UsageError } from "../errors.ts";
import { type Column, fromColumns, rowCount, splitComplex, toColumns } from "./columns.ts";
import { type Contents, checkHeader } from "./contents.ts";
import { parseJson, readBytes } from "./read.ts";

const magic = "\x93NUMPY";
const rowsInPiece = 16384;

function preamble(descr: string, shape: string): Buffer {
  const fields = `{'descr': ${descr}, 'fortran_order': False, 'shape': ${shape}, }`;
  const length = 64 * Math.ceil((fields.length + 11) / 64) - 10;
  const bytes = Buffer.from(`${magic}\x01\0\0\0${fields.padEnd(length - 1)}\n`, "latin1");
  bytes.writeUInt16LE(length, 8);
  return bytes;
}

function* piecesOf({ header }: Contents, columns: Column[]): Generator<Uint8Array> {
  const fields = columns.map(
    ([name, values]) => `('${name}', '<${"re" in values ? "c16" : "f8"}')`,
  );
  const rows = rowCount(columns);
  yield preamble(`[${fields.join(", ")}]`, `(${rows},)`);
  const parts = splitComplex(columns);
  for (let start = 0; start < rows; start += rowsInPiece) {
    const length = Math.min(rowsInPiece, rows - start);
    const piece = new DataView(new ArrayBuffer(8 * length * parts.length));
    parts.forEach(([, values], k) => {
      for (let j = 0; j < length; j++) {
        piece.setFloat64(8 * (j * parts.length + k), values[start + j], true);
      }
    });
    yield new Uint8Array(piece.buffer);
  }
  const json = Buffer.from(JSON.stringify(header));
  yield preamble(`'|S${json.length}'`, "()");
  yield json;
}

export const encodeNpy = (contents: Contents): Iterable<Uint8Array> =>
  piecesOf(contents, toColumns(contents));

/** The description of the array that begins at `offset`, and where its data begin. */
function arrayAt(bytes: Buffer, offset: number): { fields: string; start: number } | undefined {
  if (bytes.length < offset + 12 || bytes.toString("latin1", offset, offset + 6) !== magic) return;
  const lengthSize = bytes[offset + 6] === 1 ? 2 : 4;
  const start = offset + 8 + lengthSize + bytes.readUIntLE(offset + 8, lengthSize);
  return { fields: bytes.toString("latin1", offset + 8 + lengthSize, start), start };
}

/** The names of the doubles in one row; a plain array is taken as t, hplus and hcross. */
function layoutOf(
  fields: string,
): { names: string[]; rows: number; isFortran: boolean } | undefined {
  const [, rows, width] = /'shape': \((\d+), ?(\d*)\)/.exec(fields) ?? [];
  const isFortran = fields.includes("'fortran_order': True");
  if (width === "3" && fields.includes("'descr': '<f8'")) {
    return { names: ["t", "hplus", "hcross"], rows: Number(rows), isFortran };
  }
  const named = [...fields.matchAll(/\('([^']*)', '([^']*)'(.)/g)];
  const isKnown = named.every(([, , type, end]) => /^<(f8|c16)$/.test(type) && end === ")");
  if (width !== "" || named.length === 0 || !isKnown) return undefined;
  const names = named.flatMap(([, name, type]) =>
    type === "<f8" ? name : [`${name}_re`, `${name}_im`],
  );
  return { names, rows: Number(rows), isFortran: false };
}

export function readNpy(file: string): Contents {
  const bytes = readBytes(file);
  const array = arrayAt(bytes, 0);
  if (!array) throw new UsageError(`${file} is not a NumPy file`);
  const layout = layoutOf(array.fields);
  if (!layout) {
    const wanted = "named float64 or complex128 fields, or three float64 columns";
    throw new UsageError(`${file} must hold ${wanted}, not ${array.fields.trim().slice(0, 200)}`);
  }
  const { names, rows, isFortran } = layout;
  const end = array.start + 8 * rows * names.length;
  if (end > bytes.length) throw new UsageError(`${file} is cut short: it should have ${rows} rows`);
  const second = arrayAt(bytes, end);
  const header = second
    ? parseJson(`the header of ${file}`, bytes.toString("utf8", second.start))
    : {};
  const columns = names.map((name, k): Column<Float64Array> => {
    const index = (j: number): number => (isFortran ? k * rows + j : j * names.length + k);
    return [
      name,
      new Float64Array(rows).map((_, j) => bytes.readDoubleLE(array.start + 8 * index(j))),
    ];
  });
  return { header: checkHeader(file, header ?? {}), series: fromColumns(columns) };
}
