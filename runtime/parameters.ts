import { WaveformError } from "./errors.ts";
import { brief, closest, shown } from "./messages.ts";
import { readModeNames } from "./mode-names.ts";
import { eccentricApproximants, readModel } from "./approximants.ts";
import type {
  AveragedModesParameters,
  Model,
  ModesParameters,
  Resolved,
  WaveformParameters,
} from "./types.ts";

interface Rule {
  /** What the value must be, in words. */
  limit: string;
  types: string[];
  allows(value: never): boolean;
  /** The default. */
  otherwise?: unknown;
  /** What to ask for, if the parameter must be given. */
  needed?: string;
}

const numeric = (limit: string, allows: (x: number) => boolean, otherwise?: number): Rule => ({
  limit,
  types: ["number"],
  allows: (x: number) => Number.isFinite(x) && allows(x),
  otherwise,
});
const between = (low: number, high: number, otherwise?: number): Rule =>
  numeric(`a number from ${brief(low)} to ${brief(high)}`, (x) => x >= low && x <= high, otherwise);
const positive = (otherwise?: number): Rule => between(1e-30, 1e30, otherwise);
const positiveOrUnset = numeric(
  "0, or a number from 1e-30 to 1e30",
  (x) => x === 0 || (x >= 1e-30 && x <= 1e30),
);
const angle = (otherwise?: number): Rule =>
  numeric("a finite number of radians", () => true, otherwise);
const flag: Rule = {
  limit: "true or false",
  types: ["boolean"],
  allows: () => true,
  otherwise: false,
};
const needed = (needed: string, rule: Rule): Rule => ({ ...rule, needed });

const LARGEST_Q = 100;

const COMMON: Record<string, Rule> = {
  spin1z: between(-1, 1, 0),
  spin2z: between(-1, 1, 0),
  eccentricity: between(0, 0.99, 0),
  relAnomaly: angle(),
  meanAnomaly: angle(),
  duration: positive(),
  corrections: {
    limit: '"all", "modes" or "none"',
    types: ["string"],
    allows: (word: string) => ["all", "modes", "none"].includes(word),
    otherwise: "all",
  },
  taper: {
    limit: "true, false or a time that is not negative",
    types: ["boolean", "number"],
    allows: (taper: number) => taper >= 0 && taper < Infinity,
    otherwise: false,
  },
  tolerance: between(1e-12, 0.01, 1e-4),
  direct: flag,
};

const GEOMETRIC = {
  q: needed("the mass ratio m1/m2", between(1 / LARGEST_Q, LARGEST_Q)),
  omega0: positive(),
  omegaAvg: positive(),
  omegaRef: positiveOrUnset,
  dt: positive(1),
  ...COMMON,
};

const PHYSICAL = {
  mass1: needed("the mass of body 1 in solar masses", positive()),
  mass2: needed("the mass of body 2 in solar masses", positive()),
  fLower: needed("the frequency at the start, in Hz", positive()),
  fRef: positiveOrUnset,
  deltaT: positive(1 / 4096),
  distance: positive(1),
  inclination: angle(0),
  coaPhase: angle(0),
  allowAliasing: flag,
  ...COMMON,
};

/** The parameters that are no plain values. */
const CHOICES = ["modes", "model", "approximant"];
const RESERVED = [...Object.keys({ ...GEOMETRIC, ...PHYSICAL }), ...CHOICES, "deltaF", "fFinal"];

function readValue(parameter: string, value: unknown, rule: Rule): unknown {
  const { limit } = rule;
  if (value === undefined) {
    if (!rule.needed) return rule.otherwise;
    const message = `${parameter} is missing; give ${rule.needed}`;
    throw new WaveformError("MISSING_PARAMETER", message, { parameter, limit });
  }
  const hasType = rule.types.includes(typeof value);
  if (hasType && rule.allows(value as never)) return value;
  const message = `${parameter} is ${shown(value)}, but must be ${limit}`;
  const code = hasType ? "OUT_OF_RANGE" : "WRONG_TYPE";
  throw new WaveformError(code, message, { parameter, value, limit });
}

export const readPositive = (parameter: string, value: unknown): number =>
  readValue(parameter, value, needed("a positive number", positive())) as number;

/** The rules of the parameters that a model declares. */
function declaredBy({ description }: Model): Record<string, Rule> {
  const rules = Object.entries(description.parameters).map(([name, { min, max, ...more }]) => {
    if (!RESERVED.includes(name)) return [name, between(min, max, more.default)];
    const message = `the model declares ${name}, which every model takes; rename it in model.json`;
    throw new WaveformError("CONFLICTING_PARAMETERS", message, { parameter: name });
  });
  return Object.fromEntries(rules);
}

function refuseBoth(values: Record<string, unknown>, first: string, parameter: string): void {
  if (values[first] === undefined || values[parameter] === undefined) return;
  const message = `${first} and ${parameter} both place the start; give one of them`;
  throw new WaveformError("CONFLICTING_PARAMETERS", message, {
    parameter,
    value: values[parameter],
  });
}

function refuseEccentricity({ description }: Model, value: unknown): void {
  if (description.eccentric || value === 0) return;
  const message =
    `eccentricity is ${value}, but ${description.name} is circular; ` +
    `give 0, or one of the approximants ${eccentricApproximants().join(", ")}`;
  throw new WaveformError("OUT_OF_RANGE", message, { parameter: "eccentricity", value, limit: 0 });
}

function read<P>(given: P, common: Record<string, Rule>): [Resolved<P>, Model] {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    const message = `the parameters are ${shown(given)}, but must be one object`;
    throw new WaveformError("WRONG_TYPE", message, { value: given, limit: "an object" });
  }
  const values = given as Record<string, unknown>;
  const model = readModel(values.model, values.approximant);
  const rules = { ...common, ...declaredBy(model) };
  const known = [...Object.keys(rules), ...CHOICES];
  for (const [parameter, value] of Object.entries(values)) {
    if (known.includes(parameter) || value === undefined) continue;
    const [likely, limit] = [closest(parameter, known), known.join(", ")];
    const advice = likely ? `did you mean ${likely}?` : `the parameters are ${limit}`;
    const message = `unknown parameter ${shown(parameter)}; ${advice}`;
    throw new WaveformError("UNKNOWN_PARAMETER", message, { parameter, value, limit });
  }
  const resolved: Record<string, unknown> = {};
  for (const [parameter, rule] of Object.entries(rules)) {
    const value = readValue(parameter, values[parameter], rule);
    if (value !== undefined) resolved[parameter] = value;
  }
  refuseBoth(resolved, "relAnomaly", "meanAnomaly");
  if (resolved.meanAnomaly === undefined) resolved.relAnomaly ??= 0;
  refuseEccentricity(model, resolved.eccentricity);
  if (values.approximant !== undefined) resolved.approximant = model.description.name;
  resolved.modes = readModeNames(values.modes, model);
  return [resolved as Resolved<P>, model];
}

export type Geometric = ModesParameters | AveragedModesParameters;

export function readGeometric(given: Geometric): [Resolved<Geometric>, Model] {
  const result = read(given, GEOMETRIC);
  const parameters: Record<string, unknown> = result[0];
  refuseBoth(parameters, "omega0", "omegaAvg");
  const frequency = "the orbital frequency at periastron in 1/M, or its average as omegaAvg";
  readValue("omega0", parameters.omega0 ?? parameters.omegaAvg, needed(frequency, positive()));
  return result;
}

export function readPhysical(given: WaveformParameters): [Resolved<WaveformParameters>, Model] {
  const result = read(given, PHYSICAL);
  const { mass1, mass2 } = result[0];
  const q = Math.max(mass1 / mass2, mass2 / mass1);
  if (q <= LARGEST_Q * (1 + 1e-12)) return result;
  const [parameter, value] = mass1 < mass2 ? ["mass1", mass1] : ["mass2", mass2];
  const limit = Math.max(mass1, mass2) / LARGEST_Q;
  const message = `${parameter} is ${value}, a mass ratio of ${brief(q)}; the limit is ${LARGEST_Q}, so give at least ${limit}`;
  const details = { parameter, value, limit, remedy: { [parameter]: limit } };
  throw new WaveformError("OUT_OF_RANGE", message, details);
}

/** The names that `waveform` takes with this model, or with this approximant. */
export function physicalNames(choice: Pick<WaveformParameters, "model" | "approximant">): string[] {
  const declared = declaredBy(readModel(choice.model, choice.approximant));
  return [...Object.keys({ ...PHYSICAL, ...declared }), ...CHOICES];
}
