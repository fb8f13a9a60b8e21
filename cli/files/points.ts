// The points of `eval`, from a JSON file or from the command line.
import { buffer } from "node:stream/consumers";
import type { Request } from "../../generator/inspect/evaluate.ts";
import { decodeText, plainNotation } from "../../generator/syntax/text.ts";
import { UsageError } from "../errors.ts";
import { parseJson, readText } from "./read.ts";

const shape = '{"name": "fluxE", "at": {"r": 10, ...}}';
const decimal = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const assignment = new RegExp(`^(\\w+)\\s*=\\s*([+-]?${decimal})(?:\\s*/\\s*(${decimal}))?$`, "i");

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** `sector` is for the points that name none. */
export async function readPoints(file: string, sector?: string): Promise<Request[]> {
  const text = file === "-" ? decodeText(await buffer(process.stdin)) : readText(file);
  const source = file === "-" ? "standard input" : file;
  const points = parseJson(source, text);
  if (!Array.isArray(points)) throw new UsageError(`${source} holds no list; write [${shape}]`);
  return points.map((point: unknown, index) => {
    const where = `${source}: point ${index + 1}`;
    if (!isObject(point) || typeof point.name !== "string" || !isObject(point.at))
      throw new UsageError(`${where} lacks "name" or "at"; write it like ${shape}`);
    const own = point.sector ?? sector;
    const isMiscased = Object.keys(point).some((key) => key !== "sector" && /^sector$/i.test(key));
    if (isMiscased || (own !== undefined && typeof own !== "string"))
      throw new UsageError(`${where} has a faulty sector; write it like "sector": "1PN"`);
    return { name: point.name, at: point.at, sector: own };
  });
}

/** The values in texts such as `r=10,nu=3/16`. */
export function parseAssignments(texts: readonly string[]): Record<string, number> {
  const values = new Map<string, number>();
  for (const item of plainNotation(texts.join()).split(",")) {
    if (item.trim() === "") continue;
    const [, name, numerator, denominator = "1"] = assignment.exec(item.trim()) ?? [];
    if (name === undefined) {
      const remedy = "write name=number with a decimal point, such as r=10.5,nu=3/16";
      throw new UsageError(`--at cannot read ${JSON.stringify(item.slice(0, 40))}; ${remedy}`);
    }
    if (values.has(name)) throw new UsageError(`--at gives ${name} twice; keep one`);
    values.set(name, Number(numerator) / Number(denominator));
  }
  return Object.fromEntries(values);
}
