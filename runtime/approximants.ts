// The model that a caller asks for: a shipped one by its name, or one of their own.
import { shipped } from "../generated/index.ts";
import { WaveformError } from "./errors.ts";
import { shown } from "./messages.ts";
import { fromFormat1 } from "./migrations/format-1.ts";
import type { Description, Model } from "./model.ts";

const FORMAT = 2;
const DEFAULT_APPROXIMANT = "Khalil2021";
const loaders: Record<string, () => Model> = shipped;

/** The names of the shipped models. */
export const approximants: readonly string[] = Object.keys(loaders);

function shippedModel(value: unknown = DEFAULT_APPROXIMANT): Model {
  const text = typeof value === "string" ? value : "";
  const name = approximants.find((known) => known.toLowerCase() === text.toLowerCase());
  if (name) return loaders[name]();
  const limit = approximants.join(", ");
  const message = `approximant is ${shown(value)}, but must be one of ${limit}`;
  const code = typeof value === "string" ? "OUT_OF_RANGE" : "WRONG_TYPE";
  throw new WaveformError(code, message, { parameter: "approximant", value, limit });
}

/** What a shipped model says of itself: its modes, its orders and where it is validated. */
export const describeApproximant = (name?: unknown): Description => shippedModel(name).description;

export const eccentricApproximants = (): string[] =>
  approximants.filter((name) => describeApproximant(name).eccentric);

function ownModel(value: unknown): Model {
  const model = value as (Partial<Model> & { merger?: unknown }) | null;
  const format = model?.description?.format;
  if (format === FORMAT && model?.inspiral?.mode) return model as Model;
  if (format === 1 && model?.inspiral?.mode && model.merger)
    return fromFormat1(model, shippedModel());
  const limit = `the module model.mjs of "periastron generate --out", in format 1 or ${FORMAT}`;
  const found = typeof format === "number" ? `has format ${format}` : "is no model";
  const details = { parameter: "model", value: format, limit };
  throw new WaveformError("WRONG_TYPE", `model ${found}; give ${limit}`, details);
}

/** The model given, if this runtime can run it, or else the approximant. */
export function readModel(given: unknown, approximant?: unknown): Model {
  if (given === undefined) return shippedModel(approximant);
  const model = ownModel(given);
  const { name } = model.description;
  if (approximant === undefined || `${approximant}`.toLowerCase() === name.toLowerCase())
    return model;
  const message = `approximant is ${shown(approximant)}, but model is ${name}; give one of them`;
  const details = { parameter: "approximant", value: approximant };
  throw new WaveformError("CONFLICTING_PARAMETERS", message, details);
}
