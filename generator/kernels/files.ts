import { createHash } from "node:crypto";
import { type Files, signature } from "../emit/folder.ts";
import { type Built, formatted } from "../emit/typescript.ts";
import { MODEL_FILE, MODEL_FORMAT, type ModelDescription } from "../model.ts";
import type { ModelSource } from "../models/resolve.ts";

/** Kernels that `eval` alone loads. */
const NOT_FOR_WAVEFORMS = ["reference"];

/** The names of a model's files, known before it is made. */
export const modelFileNames = (modules: string[]): string[] => [
  ...[...modules, "description", "index"].map((name) => `${name}.ts`),
  MODEL_FILE,
];

export function describeModel(
  built: Built,
  model: ModelSource,
  facts: Pick<ModelDescription, "pn" | "tailOrder" | "label" | "verified" | "validated">,
): ModelDescription {
  const code = [...built.modules.values()].join("");
  const fingerprint = createHash("sha256").update(code).digest("hex").slice(0, 16);
  const { name, state, modes, calibration, parameters, procedures } = model;
  const eccentric = model.factorization !== "none";
  const settings = { eccentric, state, modes, calibration, parameters, procedures };
  return { format: MODEL_FORMAT, name, ...facts, fingerprint, ...settings };
}

const banner = (path: string, command: string): string =>
  `${signature(path)} from formula files. Do not edit it: change them, and run\n//   ${command}\n\n`;

/**
 * The files of a model. None holds a date or an absolute path, so every run gives the same bytes.
 * A shipped model has a `folder` within generated/, and needs no bundle.
 */
export async function modelFiles(
  built: Built,
  description: ModelDescription,
  command: string,
  folder?: string,
): Promise<Files> {
  const described = await formatted(`export const description = ${JSON.stringify(description)};`);
  const modules = [...built.modules.keys()];
  const index = [
    `export { description } from "./description.ts";\n`,
    ...modules
      .filter((name) => folder === undefined || !NOT_FOR_WAVEFORMS.includes(name))
      .map((name) => `export * as ${name} from "./${name}.ts";\n`),
  ];
  // The description comes last in the bundle, so that one cut short is not taken for a model.
  const texts = [...built.modules.values(), described, index.join(""), built.bundle + described];
  return new Map(
    modelFileNames(modules).flatMap((name, k) => {
      const path = folder === undefined ? name : `${folder}/${name}`;
      return folder && name === MODEL_FILE ? [] : [[path, banner(path, command) + texts[k]]];
    }),
  );
}

/** generated/index.ts. The build replaces it by one that reads a model when it is first asked for. */
export async function shippedIndex(names: string[]): Promise<string> {
  const imports = names.map(
    (name) => `import * as ${name} from "./${name.toLowerCase()}/index.ts";`,
  );
  const loaders = names.map((name) => `${name}: (): typeof ${name} => ${name},`);
  const text = `${imports.join("\n")}\n\nexport const shipped = {\n${loaders.join("\n")}\n};`;
  return banner("index.ts", "periastron generate") + (await formatted(text));
}
