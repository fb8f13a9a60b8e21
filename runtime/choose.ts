import { WaveformError } from "./errors.ts";
import type { Model } from "./model.ts";

/** The one of `procedures` that a model's description names for a part of the run. */
export function choose<Procedure>(
  procedures: Readonly<Record<string, Procedure>>,
  { description }: Model,
  part: string,
): Procedure {
  const name = description.procedures[part];
  if (Object.hasOwn(procedures, name)) return procedures[name];
  const message = `the model's ${part} is "${name}", which this version does not have; generate it again`;
  throw new WaveformError("WRONG_TYPE", message, { parameter: "model" });
}
