// The quantities of `eval` that come from running a model's kernels over an orbit.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Catalog } from "../generator/inspect/catalog.ts";
import { refuseOverspun } from "../generator/inspect/eob.ts";
import type { Point } from "../generator/inspect/point.ts";
import { loadModel } from "../generator/model.ts";
import { InputError } from "../generator/syntax/errors.ts";
import { readModel } from "../runtime/approximants.ts";
import { WaveformError } from "../runtime/errors.ts";
import type { Model } from "../runtime/model.ts";
import { type Losses, averageLosses } from "../runtime/orbit/average-loss.ts";
import type { ToolchainOptions } from "./toolchain-options.ts";

const LOSSES = new Map<string, [key: keyof Losses, about: string]>([
  ["averageLossE", ["energy", "Loss of energy over nu^2, averaged over an orbit (eval only)"]],
  ["averageLossJ", ["angularMomentum", "The same for the angular momentum (eval only)"]],
]);

/** Below this, the Hamiltonian's rest mass of 1/ν leaves too few digits. */
const SMALLEST_NU = 1e-9;

/** A shipped model has its kernels. Any other is compiled, without the checks. */
async function kernelsOf(options: ToolchainOptions): Promise<Model> {
  const { approximant, expressions, pn, tailOrder, imports } = options;
  if ([expressions, pn, tailOrder, imports[0]].every((option) => option === undefined))
    return readModel(undefined, approximant);
  const { generate } = await import("../generator/generate.ts");
  const out = mkdtempSync(join(tmpdir(), "periastron-"));
  try {
    const { failures } = await generate({ ...options, out, verify: false });
    if (failures.length > 0) throw new InputError(failures.join("\n"));
    return readModel(await loadModel(out));
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

function lossesAt(model: Model, point: Point): Losses {
  const variables = ["nu", "chi1", "chi2", "p", "e"];
  point.refuseMissing(variables);
  refuseOverspun(point);
  const [nu, chi1, chi2, p, e] = variables.map((name) => point.number(name));
  if (nu < SMALLEST_NU) throw new InputError(`nu is ${nu}; give at least ${SMALLEST_NU}`);
  const given = Object.keys(model.description.parameters).filter((name) => point.has(name));
  const parameters = Object.fromEntries(given.map((name) => [name, point.number(name)]));
  try {
    return averageLosses(model, { nu, chi1, chi2, p, e, parameters });
  } catch (error) {
    throw error instanceof WaveformError ? new InputError(error.message) : error;
  }
}

/** `catalog` with the average losses. The kernels are loaded only if `wanted` names one of them. */
export async function withAverageLosses(
  catalog: Catalog,
  options: ToolchainOptions,
  wanted: readonly string[],
): Promise<Catalog> {
  const model = wanted.some((name) => LOSSES.has(name)) ? await kernelsOf(options) : undefined;
  return {
    variables: catalog.variables,
    names: new Map([...catalog.names, ...[...LOSSES].map(([name, [, x]]) => [name, x] as const)]),
    formulas(name, sector) {
      if (!LOSSES.has(name)) return catalog.formulas(name, sector);
      throw new InputError(`${name} is an integral, and has no formula; use \`periastron eval\``);
    },
    function(name, sector) {
      const [key] = LOSSES.get(name) ?? [];
      if (!key || !model) return catalog.function(name, sector);
      if (sector !== undefined)
        throw new InputError(`${name} has no sectors; leave the sector out`);
      return (point) => ({ re: lossesAt(model, point)[key], im: 0 });
    },
  };
}
