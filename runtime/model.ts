import { description } from "../generated/description.ts";
import * as inspiral from "../generated/inspiral.ts";
import * as merger from "../generated/merger.ts";
import { WaveformError } from "./errors.ts";

/** The kernels of one model: the module that `periastron generate` writes. */
export interface Model {
  description: { format: number; pn: number; tailOrder: number; label: string };
  inspiral: typeof inspiral;
  merger: typeof merger;
}

const BUILT_IN: Model = { description, inspiral, merger };

/** The model given, if this runtime can run it, or else the built-in one. */
export function readModel(value: unknown): Model {
  if (value === undefined) return BUILT_IN;
  const model = value as Partial<Model> | null;
  const format = model?.description?.format;
  if (format === description.format && model?.inspiral?.mode && model.merger) return model as Model;
  const limit = `the module model.mjs of "periastron generate --out", in format ${description.format}`;
  const found = typeof format === "number" ? `has format ${format}` : "is no model";
  const details = { parameter: "model", value: format, limit };
  throw new WaveformError("WRONG_TYPE", `model ${found}; give ${limit}`, details);
}
