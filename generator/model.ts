import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { ModelSource } from "./models/resolve.ts";
import { InputError } from "./syntax/errors.ts";

/** Rises whenever the kernels' names, inputs or outputs change, so that no old model is misread. */
export const MODEL_FORMAT = 2;
/** The runtime migrates a model of an earlier format when it is given one. */
const OLDEST_FORMAT = 1;

/** The file of plain JavaScript that holds a whole model. */
export const MODEL_FILE = "model.mjs";

/** What a model says of itself. */
export interface ModelDescription extends Pick<
  ModelSource,
  "state" | "modes" | "calibration" | "parameters" | "procedures" | "validated"
> {
  format: number;
  name: string;
  pn: number;
  tailOrder: number;
  /** What the derivation includes and leaves out. */
  label: string;
  /** Whether every check of `verify` passed before the model was written. */
  verified: boolean;
  /** A digest of the kernels: models that share it give the same waveforms. */
  fingerprint: string;
  /** Whether it takes an eccentricity above 0. */
  eccentric: boolean;
}

/** The kernels have their types in generated/, which the generator does not look at. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type LoadedModel = { description: ModelDescription } & Record<"inspiral" | "merger", any>;

/** Loads what `periastron generate --out` wrote, for the `model` parameter. It runs that code. */
export async function loadModel(folder: string): Promise<LoadedModel> {
  const file = basename(folder) === MODEL_FILE ? folder : join(folder, MODEL_FILE);
  const remedy = "write a model with `periastron generate --out DIR`";
  if (!existsSync(file)) throw new InputError(`${folder} holds no ${MODEL_FILE}; ${remedy}`);
  // The query makes Node read the file again after it has been generated anew.
  const { ino, size, mtimeMs } = statSync(file);
  const url = `${pathToFileURL(file)}?${ino}-${size}-${Math.round(mtimeMs)}`;
  const model = await import(url).catch((error: Error) => {
    throw new InputError(`${file} is damaged (${error.message}); ${remedy}`);
  });
  const format: unknown = model.description?.format;
  if (format === undefined) throw new InputError(`${file} is not a whole model; ${remedy}`);
  if (format === MODEL_FORMAT || format === OLDEST_FORMAT) return model;
  const cause = `has format ${JSON.stringify(format)}, and this version reads ${OLDEST_FORMAT} to ${MODEL_FORMAT}`;
  throw new InputError(`${file} ${cause}; generate it again`);
}
