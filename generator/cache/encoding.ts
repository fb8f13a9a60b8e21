// Results as JSON. Only data is stored: an object with methods could read the formulas of another run.
import { Polynomial } from "../algebra/polynomial.ts";
import { Rational, rational } from "../algebra/rational.ts";

/** The key that marks what JSON has no form for. */
const TAG = "$";

export function isData(value: unknown): boolean {
  // The sign of a symbol is a root that each run must declare for itself.
  if (value instanceof Polynomial) return !value.symbols().some((name) => name.startsWith("sign("));
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return ["string", "boolean", "undefined"].includes(typeof value);
  if (value instanceof Rational) return true;
  if (value instanceof Map) return [...value].every(isData);
  if (Array.isArray(value)) return value.every(isData);
  return value?.constructor === Object && !(TAG in value) && Object.values(value).every(isData);
}

export const encode = (data: unknown): string =>
  JSON.stringify(data, (_, value: unknown) => {
    if (value instanceof Polynomial) return { [TAG]: "polynomial", data: value.toData() };
    if (value instanceof Rational) return { [TAG]: "rational", data: `${value.num}/${value.den}` };
    return value instanceof Map ? { [TAG]: "map", data: [...value] } : value;
  });

export const decode = (text: string): unknown =>
  JSON.parse(text, (_, value) => {
    if (value?.[TAG] === "polynomial") return Polynomial.fromData(value.data);
    if (value?.[TAG] === "rational") {
      const [num, den] = value.data.split("/").map(BigInt);
      return rational(num, den);
    }
    return value?.[TAG] === "map" ? new Map(value.data) : value;
  });
