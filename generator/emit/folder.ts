import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../syntax/errors.ts";

/** The text of each file, by its name. */
export type Files = ReadonlyMap<string, string>;

/** How a generated file begins. It holds the file's name, so that a renamed copy is not ours. */
export const signature = (name: string): string => `// ${name} is generated`;

/** The text of a file, less the byte-order mark and line ends that an editor or git may add. */
function read(folder: string, name: string): string | undefined {
  const path = join(folder, name);
  const isFile = fs.statSync(path, { throwIfNoEntry: false })?.isFile();
  return isFile ? fs.readFileSync(path, "utf8").replace(/^\uFEFF|\r(?=\n)/g, "") : undefined;
}

const isOurs = (folder: string, name: string): boolean =>
  /\.(ts|mjs)$/.test(name) && (read(folder, name)?.startsWith(signature(name)) ?? false);

/** What an earlier run wrote, and this one does not. */
function leftOver(folder: string, files: Files): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
  return names.filter((name) => !files.has(name) && isOurs(folder, name));
}

/** Refuses a folder that cannot be written, or where `names` would replace what is not ours. */
export function refuseUnfitFolder(folder: string, names: Iterable<string>): void {
  let nearest = folder;
  while (!fs.existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (!fs.statSync(nearest).isDirectory())
    throw new InputError(`${nearest} is a file; give a folder to write the model to`);
  fs.accessSync(nearest, fs.constants.W_OK);
  for (const name of names) {
    if (!fs.existsSync(join(folder, name)) || isOurs(folder, name)) continue;
    const remedy = "move it away, or write to another folder";
    throw new InputError(`${join(folder, name)} is not a generated file; ${remedy}`);
  }
}

/** The files that are missing, differ, or should not be there. */
export function staleFiles(folder: string, files: Files): string[] {
  const changed = [...files.keys()].filter((name) => read(folder, name) !== files.get(name));
  return [...changed, ...leftOver(folder, files)];
}

/** Writes all files under other names before it replaces any, and touches no file of the user's. */
export function replaceFiles(folder: string, files: Files): void {
  const stale = staleFiles(folder, files);
  if (stale.length === 0) return;
  fs.mkdirSync(folder, { recursive: true });
  const staging = fs.mkdtempSync(join(folder, ".partial-"));
  try {
    for (const [name, text] of files) fs.writeFileSync(join(staging, name), text);
    for (const name of stale) {
      if (files.has(name)) fs.renameSync(join(staging, name), join(folder, name));
      else fs.rmSync(join(folder, name));
    }
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}
