// The average losses of a model, with a small mass ratio, against fluxes from Teukolsky's equation.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import type { Model } from "../../runtime/model.ts";
import { averageLosses } from "../../runtime/orbit/average-loss.ts";

type KerrOrbit = Record<"spin" | "p" | "e" | "fluxE" | "fluxJ", number>;

export const readKerrOrbits = (file: string | URL) =>
  Papa.parse<KerrOrbit>(readFileSync(file, "utf8"), {
    header: true,
    dynamicTyping: true,
    comments: "#",
    skipEmptyLines: true,
  }).data;

/** The relative errors of both losses. */
export function lossErrors(model: Model, { spin, p, e, fluxE, fluxJ }: KerrOrbit) {
  const losses = averageLosses(model, { nu: 1e-6, chi1: spin, chi2: 0, p, e });
  return [losses.energy / fluxE - 1, losses.angularMomentum / fluxJ - 1].map(Math.abs);
}
