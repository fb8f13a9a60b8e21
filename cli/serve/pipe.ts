/**
 * Messages through a pair of pipes. Each is a 32-bit length and that much JSON. In a reply, an
 * array stands in the JSON as { $real: length } or { $complex: length }, and its doubles follow.
 */
import { readSync, writeSync } from "node:fs";
import type { ComplexSeries } from "../../runtime/index.ts";

const [INPUT, OUTPUT] = [0, 1];

/** Nothing if the other side has closed the pipe. */
function readBytes(count: number): Buffer | undefined {
  const bytes = Buffer.allocUnsafe(count);
  for (let done = 0; done < count;) {
    const more = readSync(INPUT, bytes, done, count - done, null);
    if (more === 0) return undefined;
    done += more;
  }
  return bytes;
}

function writeBytes(view: NodeJS.ArrayBufferView): void {
  for (let done = 0; done < view.byteLength;)
    done += writeSync(OUTPUT, view, done, view.byteLength - done);
}

/** Complex numbers go out in pieces through one buffer, so that no series is held twice. */
const pairs = new Float64Array(2 ** 15);

function writeComplex({ re, im }: ComplexSeries): void {
  for (let start = 0; start < re.length; start += pairs.length / 2) {
    const count = Math.min(pairs.length / 2, re.length - start);
    for (let j = 0; j < count; j++) {
      pairs[2 * j] = re[start + j];
      pairs[2 * j + 1] = im[start + j];
    }
    writeBytes(pairs.subarray(0, 2 * count));
  }
}

const isComplex = (value: unknown): value is ComplexSeries =>
  (value as ComplexSeries | null)?.re instanceof Float64Array;

/** JSON has no NaN or infinity: they travel as { $number: "NaN" }, in both directions. */
export function receive(): unknown {
  const length = readBytes(4)?.readUInt32LE();
  const text = length === undefined ? undefined : readBytes(length)?.toString();
  return text && JSON.parse(text, (_, value) => (value?.$number ? Number(value.$number) : value));
}

export function send(message: object): void {
  const arrays: (Float64Array | ComplexSeries)[] = [];
  const text = JSON.stringify(message, (_, value: unknown) => {
    if (typeof value === "number" && !Number.isFinite(value)) return { $number: `${value}` };
    if (!(value instanceof Float64Array || isComplex(value))) return value;
    arrays.push(value);
    return isComplex(value) ? { $complex: value.re.length } : { $real: value.length };
  });
  const head = Buffer.from(`    ${text}`);
  head.writeUInt32LE(head.length - 4);
  writeBytes(head);
  for (const array of arrays) {
    if (isComplex(array)) writeComplex(array);
    else writeBytes(array);
  }
}
