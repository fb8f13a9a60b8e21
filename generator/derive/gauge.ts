// The values that a model's pn/gauge.math gives to free Schott coefficients.
import { basename } from "node:path";
import { Polynomial } from "../algebra/polynomial.ts";
import type { Inputs } from "./inputs.ts";
import { FAMILIES } from "./symbols.ts";

export const gaugeValue = (inputs: Inputs, name: string): Polynomial =>
  inputs.has(name) ? inputs.getIn(name, ["nu", "delta"]) : Polynomial.zero;

/** Those that the gauge sets come last, so that elimination leaves them free if it can. */
export const inEliminationOrder = (inputs: Inputs, unknowns: readonly string[]): string[] => [
  ...unknowns.filter((name) => !inputs.has(name)),
  ...unknowns.filter((name) => inputs.has(name)),
];

export function refuseFixedCoefficients(
  inputs: Inputs,
  unknowns: readonly string[],
  free: readonly string[],
): void {
  const fixed = unknowns.find((name) => inputs.has(name) && !free.includes(name));
  if (fixed === undefined) return;
  const room = `its sector has ${free.length} free (${free.join(", ") || "none"})`;
  throw inputs.fault(fixed, `the conditions on the force fix ${fixed}: ${room}; remove a line`);
}

/** A misspelt line must not pass for a gauge. `counts` is given once all sectors are known. */
export function refuseStrayCoefficients(
  inputs: Inputs,
  counts?: ReadonlyMap<string, number>,
): void {
  for (const { name, file } of inputs.formulas.definitions.values()) {
    if (basename(file) !== "gauge.math") continue;
    const [, family, index] = /^(\w+)\[([1-9]\d*)\]$/.exec(name) ?? [];
    if (!FAMILIES.includes(family)) {
      const remedy = `write it like alpha[3], with one of ${FAMILIES.join(", ")}`;
      throw inputs.fault(name, `"${name}" is no Schott coefficient; ${remedy}`);
    }
    const last = counts?.get(family) ?? Infinity;
    if (Number(index) > last)
      throw inputs.fault(name, `the ansatz has no ${name}; its last is ${family}[${last}]`);
  }
}
