/** What the columns of a table of binaries mean. */
import { suggestion } from "../../generator/syntax/suggestion.ts";
import { WaveformError } from "../../runtime/errors.ts";
import { type Parameters, knownParameters } from "../parameters.ts";

/** Letter case and separators do not count, so that PyCBC's f_lower is our fLower. */
export const keyOf = (heading: string): string => heading.toLowerCase().replace(/[\s_#-]/g, "");

/** PyCBC's columns for what the model lacks. Only zero gives the waveform that the row means. */
const mustVanish = ["spin1x", "spin1y", "spin2x", "spin2y", "lambda1", "lambda2", "longAscNodes"];

/** PyCBC's columns that have no bearing on h₊ and h×, and room for remarks. */
const passedOver = [
  "approximant",
  "templateHash",
  "templateDuration",
  "ra",
  "dec",
  "polarization",
  "tc",
  "comment",
  "notes",
  "remarks",
];

const names = [...Object.keys(knownParameters), ...mustVanish, ...passedOver, "fRef", "id"];
const namesByKey = new Map([
  ...names.map((name) => [keyOf(name), name] as const),
  ["meanperano", "meanAnomaly"],
  ["modearray", "modes"],
  ["name", "id"],
]);

export const isKnownColumn = (heading: string): boolean => namesByKey.has(keyOf(heading));

/** Our name for each heading; nothing for a column that is ignored. */
export function columnNames(headings: string[], ignored: string[]): (string | undefined)[] {
  const found = headings.map((heading) => {
    const key = keyOf(heading);
    if (key === "" || ignored.includes(key)) return undefined;
    const name = namesByKey.get(key);
    if (name !== undefined) return passedOver.includes(name) ? undefined : name;
    const hint = suggestion(heading.replace(/\s*[([].*/, ""), names);
    const message = `unknown column "${heading}"${hint ? ` (${hint})` : ""}; rename it, or list it in --ignore-columns`;
    throw new WaveformError("UNKNOWN_PARAMETER", message, { parameter: heading });
  });
  found.forEach((parameter, k) => {
    const earlier = found.indexOf(parameter);
    if (parameter === undefined || earlier === k) return;
    const message = `the columns "${headings[earlier]}" and "${headings[k]}" both give ${parameter}; keep one`;
    throw new WaveformError("CONFLICTING_PARAMETERS", message, { parameter });
  });
  return found;
}

/** The parameters of a row: its cells by our names, over those that the flags give. */
export function withDefaults(cells: Parameters, defaults: Parameters): Parameters {
  const { fRef = 0, ...parameters }: Parameters = { ...defaults, ...cells };
  for (const parameter of mustVanish) {
    const value = parameters[parameter] ?? 0;
    delete parameters[parameter];
    if (value === 0) continue;
    const message = `${parameter} is ${value}; it must be 0, since the model is for black holes with aligned spins`;
    throw new WaveformError("OUT_OF_RANGE", message, { parameter, value, limit: 0 });
  }
  if (fRef !== 0 && fRef !== parameters.fLower) {
    const message = `f_ref is ${fRef}; it must be 0 or fLower, since all parameters hold at the start`;
    throw new WaveformError("OUT_OF_RANGE", message, {
      parameter: "fRef",
      value: fRef,
      limit: "0 or fLower",
    });
  }
  // A row's anomaly replaces the default one of either kind.
  if ("meanAnomaly" in cells && !("relAnomaly" in cells)) delete parameters.relAnomaly;
  if ("relAnomaly" in cells && !("meanAnomaly" in cells)) delete parameters.meanAnomaly;
  // PyCBC writes 0 for unset, and its banks carry an f_final even for the time domain.
  if (cells.fFinal === 0) parameters.fFinal = defaults.fFinal;
  if (parameters.fFinal === undefined || ("fFinal" in cells && !("deltaF" in parameters)))
    delete parameters.fFinal;
  return parameters;
}
