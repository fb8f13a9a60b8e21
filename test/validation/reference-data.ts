import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import type { ComplexSeries } from "../../runtime/types.ts";
import { sharedPath } from "../shared.ts";

const path = (file: string) => sharedPath("reference", "seobnrv4hm", file);

export const readJson = (file: string) => JSON.parse(readFileSync(path(file), "utf8"));

/** The columns of a compressed table, by name. */
export function readCompressedTable(file: string): Record<string, Float64Array> {
  const [names, ...rows] = parse(gunzipSync(readFileSync(file)));
  return Object.fromEntries(
    names.map((name, k) => [name, Float64Array.from(rows, (row) => Number(row[k]))]),
  );
}

export const readColumns = (file: string) => readCompressedTable(path(file));

export function modeColumns(columns: Record<string, Float64Array>, key: string): ComplexSeries {
  const lm = key.replace(",", "");
  return { re: columns[`re${lm}`], im: columns[`im${lm}`] };
}
