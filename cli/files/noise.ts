/** Noise curves, as text, .npy, HDF5 or LIGO_LW XML. */
import { UsageError } from "../errors.ts";
import { warn } from "../output.ts";
import { type Columns, decodeField, isSeries } from "./binary.ts";
import { isAxis } from "./headings.ts";
import { npyColumns } from "./npy.ts";
import { readNumericTable } from "./numbers.ts";
import { kindOf, readText } from "./read.ts";
import { type Element, childrenOf, elementsOf, isXml, nameOf } from "./xml.ts";

interface Curve {
  name?: string;
  frequencies: Float64Array;
  noise: Float64Array;
}

/** A file's curves, with the lines of their rows and the title above them if it is text. */
type Curves = { curves: Curve[]; lines?: number[]; title?: string };

function curvesIn({ names, columns }: Columns): Curve[] {
  const axis = Math.max(0, names?.findIndex(isAxis) ?? 0);
  const frequencies = columns[axis];
  return columns.flatMap((noise, k) =>
    k !== axis && noise instanceof Float64Array && frequencies instanceof Float64Array
      ? [{ name: names?.[k], frequencies, noise }]
      : [],
  );
}

async function hdf5Curves(file: string): Promise<Curve[]> {
  const { series, grids } = (await import("./hdf5.ts")).readHdf5(file, { domain: "frequency" });
  return [...series].flatMap(([name, noise]) => {
    if (name === "f" || !(noise instanceof Float64Array)) return [];
    const grid = grids?.get(name);
    const frequencies =
      grid?.axis === "f" ? noise.map((_, k) => grid.start + k * grid.step) : series.get("f");
    return frequencies instanceof Float64Array ? [{ name, frequencies, noise }] : [];
  });
}

/** An array has the frequencies from f0 and the noise: in turns as text, and one after the other in base64. */
function xmlCurve(array: Element): Curve[] {
  const [[stream], [axis]] = [childrenOf(array, "Stream"), childrenOf(array, "Dim")];
  if (!stream || axis?.attributes.Name !== "Frequency") return [];
  const parameter = (name: string): string | undefined =>
    childrenOf(array.parent, "Param")
      .find((found) => nameOf(found) === name)
      ?.text.trim();
  const { Encoding = "", Delimiter = " " } = stream.attributes;
  let noise;
  if (Encoding.includes("base64")) {
    const [bytes, size] = [
      Buffer.from(stream.text, "base64"),
      array.attributes.Type === "real_4" ? 4 : 8,
    ];
    const count = Math.floor(bytes.length / (2 * size));
    const field = {
      kind: "f",
      size,
      offset: count * size,
      littleEndian: Encoding.includes("Little"),
    };
    noise = decodeField(bytes, field, size, count);
  } else {
    const words = stream.text.replaceAll(Delimiter, " ").trim().split(/\s+/);
    noise = Float64Array.from(
      words.filter((_, k) => k % 2),
      (word) => Number(word.replace(/^inf$/, "Infinity")),
    );
  }
  if (!isSeries(noise) || "re" in noise) return [];
  const frequencies = noise.map(
    (_, k) => Number(parameter("f0") ?? 0) + k * Number(axis.attributes.Scale),
  );
  return [{ name: parameter("instrument"), frequencies, noise }];
}

async function readCurves(file: string): Promise<Curves> {
  const kind = kindOf(file);
  if (kind === "hdf5") return { curves: await hdf5Curves(file) };
  if (kind === "npy") return { curves: curvesIn(npyColumns(file)) };
  const text = readText(file);
  if (isXml(text)) {
    return {
      curves: elementsOf(file, text)
        .filter(({ tag }) => tag === "Array")
        .flatMap(xmlCurve),
    };
  }
  const table = readNumericTable(file, text);
  return { ...table, curves: curvesIn(table) };
}

function chosen(file: string, curves: Curve[], column?: string): Curve {
  if (curves.length === 0) throw new UsageError(`${file} has no real series over frequency`);
  const names = curves.map(({ name }, k) => name ?? `${k + 2}`);
  const wanted = column ?? (curves.length === 1 ? names[0] : "total");
  const named = names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
  const curve = curves[named < 0 ? Number(wanted) - 2 : named];
  if (curve) return curve;
  const found = column
    ? `has no column "${column}"`
    : `has ${curves[0].noise.length} rows of ${curves.length + 1} columns`;
  throw new UsageError(
    `${file} ${found}; choose the noise with --noise-column: ${names.join(", ")}`,
  );
}

/** The lowest density of any detector lies within these bounds, which are far apart. */
const usual = { psd: [1e-54, 1e-33], asd: [1e-27, 1e-16] };

function remarkOnKind(file: string, kind: "psd" | "asd", noise: Float64Array, title = ""): void {
  const other = kind === "psd" ? "asd" : "psd";
  const least = noise.reduce((x, y) => (y > 0 && y < x ? y : x), Infinity);
  const fits = (kind: "psd" | "asd"): boolean => least > usual[kind][0] && least < usual[kind][1];
  const says = (word: string): boolean => new RegExp(`\\b${word}\\b`, "i").test(title);
  if (!fits(other) && (fits(kind) || !says(other) || says(kind))) return;
  const density = other === "asd" ? "an amplitude" : "a power";
  warn(
    `warning: ${file} looks like ${density} density, with a least value of ${least}: give it as --${other}, not --${kind}`,
  );
}

/**
 * The power spectral density, from the density or its square root. It is linear in the logarithms
 * between rows, and infinite beyond them and next to a zero or an infinity.
 */
export async function readNoiseCurve(
  file: string,
  kind: "psd" | "asd",
  column?: string,
): Promise<(frequency: number) => number> {
  const { curves, lines, title } = await readCurves(file);
  const { frequencies, noise } = chosen(file, curves, column);
  if (noise.length < 2 || noise.length !== frequencies.length) {
    const found = `${frequencies.length} frequencies and ${noise.length} values`;
    throw new UsageError(
      `${file} has ${found}; a noise curve has two or more of each, and as many`,
    );
  }
  noise.forEach((value, j) => {
    const [f, place] = [
      frequencies[j],
      (): string => (lines ? `${file}:${lines[j]}` : `${file}: row ${j + 1}`),
    ];
    if (!(value >= 0))
      throw new UsageError(`${place()}: the noise is ${value}; it must be 0 or more`);
    if (!(f >= (frequencies[j - 1] ?? 0) && f < Infinity)) {
      throw new UsageError(
        `${place()}: the frequency is ${f}; frequencies must rise from 0 or above`,
      );
    }
  });
  remarkOnKind(file, kind, noise, title);
  const power = kind === "asd" ? 2 : 1;
  return (f) => {
    let [low, high] = [0, noise.length - 1];
    if (f < frequencies[low] || f > frequencies[high]) return Infinity;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (frequencies[middle] <= f) low = middle;
      else high = middle;
    }
    const [f0, f1] = [frequencies[low], frequencies[high]];
    if (f === f0 || f === f1) return noise[f === f0 ? low : high] ** power || Infinity;
    const share = f0 > 0 ? Math.log(f / f0) / Math.log(f1 / f0) : f / f1;
    return (noise[low] ** (1 - share) * noise[high] ** share) ** power || Infinity;
  };
}
