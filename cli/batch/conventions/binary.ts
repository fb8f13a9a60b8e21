/** From the cells of a row, in any program's terms, to the parameters of a waveform. */
import { approximants } from "../../../runtime/index.ts";
import type { Parameters } from "../../parameters.ts";
import type { Cells } from "./cells.ts";
import { setChirpDistance, setDistance, setMasses } from "./masses.ts";
import { setAngles, setSpins } from "./spins.ts";

/** Ours by its own name or by its name in PyCBC, such as Periastron_SEOBNRv5EHM or Periastron_EHM. */
export function ourApproximant(cell: unknown): string | undefined {
  const word = String(cell).toLowerCase();
  const spellings = [word, word.replace("periastron_", ""), word.replace("_", "")];
  return approximants.find((name) => spellings.includes(name.toLowerCase()));
}

/** LAL's words for where to taper. The end of a ringdown needs none. */
export function readTaper(cell: string): boolean | undefined {
  const [, where] = /^(?:taper_)?(none|start|end|startend)$/i.exec(cell) ?? [];
  return where === undefined ? undefined : /start/i.test(where);
}

function setFrequencies({ values }: Cells, parameters: Parameters, defaults: Parameters): void {
  // PyCBC and LIGO_LW write 0 for unset, and banks carry an f_final even for the time domain.
  for (const name of ["fLower", "fRef", "fFinal"]) {
    if (values[name] === 0) parameters[name] = defaults[name];
  }
  if ("fFinal" in values && !("deltaF" in parameters)) parameters.fFinal = undefined;
  if (parameters.fRef === parameters.fLower) parameters.fRef = undefined;
}

/** `own` are the cells that are parameters as they stand, and `defaults` what the flags give. */
export function parametersOfRow(
  cells: Cells,
  own: Parameters,
  { defaults = {}, dropInPlaneSpins }: { defaults?: Parameters; dropInPlaneSpins?: boolean },
  remark: (text: string) => void,
): Parameters {
  const parameters: Parameters = Object.assign({}, defaults, own);
  setDistance(cells, parameters, remark);
  setMasses(cells, parameters, remark);
  setChirpDistance(cells, parameters);
  setSpins(cells, parameters, dropInPlaneSpins);
  setAngles(cells, parameters, dropInPlaneSpins);
  setFrequencies(cells, parameters, defaults);
  if (parameters.taper === true && cells.values.taperMethod === "constant")
    parameters.taper = cells.number("taperWindow") ?? true;
  // A row's way to give the start replaces the flags' other way.
  for (const pair of [
    ["meanAnomaly", "relAnomaly"],
    ["omega0", "omegaAvg"],
  ]) {
    if (pair.some((name) => name in own)) for (const name of pair) parameters[name] = own[name];
  }
  const result: Parameters = {};
  for (const name in parameters)
    if (parameters[name] !== undefined) result[name] = parameters[name];
  return result;
}
