/** NumPy's format 1.0. A second array, which np.load reads only if asked again, holds the header. */
import { UsageError } from "../errors.ts";
import { type Columns, type Field, decodeField, decodeMatrix, isReadable } from "./binary.ts";
import { type Column, rowCount, splitComplex, toColumns } from "./columns.ts";
import { type Contents, type Header, type Reading, checkHeader } from "./contents.ts";
import { seriesIn } from "./headings.ts";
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

function fieldOf(type: string, offset = 0): Field {
  const size = Number(type.slice(2)) * (type[1] === "U" ? 4 : 1);
  return { kind: type[1], size, offset, littleEndian: type[0] !== ">" };
}

/** The columns of the first array, and the header if the second array holds one. */
export function npyColumns(file: string): Columns & { header: Header } {
  const bytes = readBytes(file);
  const array = arrayAt(bytes, 0);
  if (!array) throw new UsageError(`${file} is not a NumPy file`);
  const { fields: about, start } = array;
  const shape = (/'shape': \((.*?)\)/.exec(about)?.[1].match(/\d+/g) ?? []).map(Number);
  const plain = /'descr': '(.*?)'/.exec(about)?.[1];
  const named = [...about.matchAll(/\('([^']*)', ('[^']*'\))?/g)];
  let stride = 0;
  const fields = (plain ? [plain] : named.map(([, , type = ""]) => type.slice(1, -2))).map(
    (type) => {
      const field = fieldOf(type, stride);
      stride += field.size;
      return field;
    },
  );
  if (shape.length !== (plain ? 2 : 1) || fields.length === 0 || !fields.every(isReadable)) {
    const wanted = "named fields, or columns of which the first is time or frequency";
    throw new UsageError(`${file} must hold ${wanted}, not ${about.trim().slice(0, 200)}`);
  }
  const end = start + shape.reduce((x, y) => x * y, stride);
  if (end > bytes.length)
    throw new UsageError(`${file} is cut short: it should have ${shape[0]} rows`);
  const second = arrayAt(bytes, end);
  const json = second?.fields.includes("'|S") ? bytes.toString("utf8", second.start) : "{}";
  const header = parseJson(`the header of ${file}`, json) ?? {};
  const data = bytes.subarray(start, end);
  if (plain) {
    return { header, columns: decodeMatrix(data, fields[0], shape, /order': True/.test(about)) };
  }
  const columns = fields.map((field) => decodeField(data, field, stride, shape[0]));
  return { header, names: named.map(([, name]) => name), columns };
}

export function readNpy(file: string, { domain }: Reading = {}): Contents {
  const found = npyColumns(file);
  return { header: checkHeader(file, found.header), series: seriesIn(file, found, domain) };
}
