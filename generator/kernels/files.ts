import { createHash } from "node:crypto";
import { type Files, signature } from "../emit/folder.ts";
import { type Built, formatted } from "../emit/typescript.ts";
import { MODEL_FILE, MODEL_FORMAT, type ModelDescription } from "../model.ts";

/** The names of a model's files, known before it is made. */
export const modelFileNames = (modules: string[]): string[] => [
  ...[...modules, "description", "index"].map((name) => `${name}.ts`),
  MODEL_FILE,
];

export function describeModel(
  built: Built,
  facts: Omit<ModelDescription, "format" | "fingerprint">,
): ModelDescription {
  const code = [...built.modules.values()].join("");
  const fingerprint = createHash("sha256").update(code).digest("hex").slice(0, 16);
  return { format: MODEL_FORMAT, ...facts, fingerprint };
}

/** The files of a model. None holds a path or a date, so that every run gives the same bytes. */
export async function modelFiles(built: Built, description: ModelDescription): Promise<Files> {
  const command = `periastron generate --pn ${description.pn} --tail-order ${description.tailOrder}`;
  const banner = (name: string): string =>
    `${signature(name)} from the formulas in expressions/. Do not edit it: change them, and run\n` +
    `//   ${command}\n\n`;
  const described = await formatted(`export const description = ${JSON.stringify(description)};`);
  const index = [
    `export { description } from "./description.ts";\n`,
    ...[...built.modules.keys()].map((name) => `export * as ${name} from "./${name}.ts";\n`),
  ];
  // The description comes last in the bundle, so that one cut short is not taken for a model.
  const texts = [...built.modules.values(), described, index.join(""), built.bundle + described];
  const names = modelFileNames([...built.modules.keys()]);
  return new Map(names.map((name, k) => [name, banner(name) + texts[k]]));
}
