import { UsageError } from "../errors.ts";
import { type Contents, type Header, type Series, checkHeader } from "./contents.ts";
import { parseJson, readText } from "./read.ts";

const numbersInPiece = 8192;

function* piecesOf(
  value: unknown,
  isPlain: (key: string) => boolean = () => false,
): Generator<string> {
  if (value instanceof Float64Array) {
    yield "[";
    for (let j = 0; j < value.length; j += numbersInPiece) {
      const numbers = JSON.stringify(Array.from(value.subarray(j, j + numbersInPiece)));
      yield (j > 0 ? "," : "") + numbers.slice(1, -1);
    }
    yield "]";
    return;
  }
  yield "{";
  for (const [index, [key, member]] of Object.entries(value as object).entries()) {
    yield `${index > 0 ? ",\n" : ""}${JSON.stringify(key)}:`;
    if (isPlain(key)) yield JSON.stringify(member);
    else yield* piecesOf(member);
  }
  yield "}";
}

/** Piece by piece, since a long waveform is more than one string can hold. */
export function* encodeJson({ header, series }: Contents): Generator<string> {
  const tree: Record<string, unknown> = { ...header };
  for (const [path, values] of series) {
    const [name, member] = path.split("/");
    tree[name] = member === undefined ? values : { ...(tree[name] as object), [member]: values };
  }
  yield* piecesOf(tree, (key) => key in header);
  yield "\n";
}

const seriesKeys = ["t", "f", "hplus", "hcross", "modes", "dynamics", "eccentricity"];

export function readJson(file: string): Contents {
  const entries = Object.entries(parseJson(file, readText(file)) ?? {});
  const header: Header = Object.fromEntries(entries.filter(([key]) => !seriesKeys.includes(key)));
  checkHeader(file, header);
  const series = new Map<string, Series>();
  const numbers = (path: string, value: unknown): Float64Array => {
    if (Array.isArray(value) && value.every((x) => typeof x === "number")) {
      return Float64Array.from(value);
    }
    throw new UsageError(`${file}: ${path} is not a list of numbers`);
  };
  const collect = (path: string, value: unknown): unknown => {
    if (typeof value !== "object" || !value || Array.isArray(value) || path.split("/").length > 2) {
      return series.set(path, numbers(path, value));
    }
    if ("re" in value && "im" in value) {
      return series.set(path, { re: numbers(path, value.re), im: numbers(path, value.im) });
    }
    return Object.entries(value).map(([key, member]) => collect(`${path}/${key}`, member));
  };
  for (const [key, value] of entries) if (seriesKeys.includes(key)) collect(key, value);
  return { header, series };
}
