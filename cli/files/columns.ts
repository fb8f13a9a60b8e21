/** The formats that hold one table name their columns t, hplus, h2_2, h2_m2, r, and so on. */
import { UsageError } from "../errors.ts";
import { type Contents, type Series, realPart, unitKey } from "./contents.ts";

const groupOfColumn: Record<string, string> = {
  r: "dynamics",
  phi: "dynamics",
  prstar: "dynamics",
  pphi: "dynamics",
  eOmega: "eccentricity",
};

const columnName = (path: string): string =>
  path.startsWith("modes/")
    ? `h${path.slice("modes/".length).replace(",", "_").replace("-", "m")}`
    : unitKey(path);

function pathOf(column: string): string {
  const [, l, sign, m] = /^h(\d)_(m?)(\d)$/.exec(column) ?? [];
  if (l) return `modes/${l},${sign ? "-" : ""}${m}`;
  return Object.hasOwn(groupOfColumn, column) ? `${groupOfColumn[column]}/${column}` : column;
}

export type Column<Values = Series> = [name: string, values: Values];

export function toColumns({ series }: Contents): Column[] {
  const columns: Column[] = [...series].map(([path, values]) => [columnName(path), values]);
  if (columns.filter(([name]) => name === "t").length > 1) {
    throw new UsageError(
      "dynamics and eccentricity have times of their own, and this format holds one table: " +
        "--include either of them alone, or write HDF5 or JSON",
    );
  }
  return columns;
}

export const rowCount = (columns: Column[]): number => realPart(columns[0][1]).length;

/** A complex column becomes two, NAME_re and NAME_im. */
export function splitComplex(columns: Column[]): Column<Float64Array>[] {
  return columns.flatMap(([name, values]): Column<Float64Array>[] =>
    "re" in values
      ? [
          [`${name}_re`, values.re],
          [`${name}_im`, values.im],
        ]
      : [[name, values]],
  );
}

/** Undoes `splitComplex` and `toColumns`. */
export function fromColumns(columns: Column<Float64Array>[]): Map<string, Series> {
  const byName = new Map(columns);
  const series = new Map<string, Series>();
  for (const [name, values] of columns) {
    const stem = name.replace(/_(re|im)$/, "");
    const [re, im] = [byName.get(`${stem}_re`), byName.get(`${stem}_im`)];
    if (re && im) series.set(pathOf(stem), { re, im });
    else series.set(pathOf(name), values);
  }
  return series;
}
