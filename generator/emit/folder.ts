import * as fs from "node:fs";
import { dirname, join, posix } from "node:path";
import { InputError } from "../syntax/errors.ts";
import { moveIntoPlace, syncToDisk } from "./durable.ts";

/** The text of each file, by its path in the folder, such as `index.ts` or `model/index.ts`. */
export type Files = ReadonlyMap<string, string>;

/**
 * How a generated file begins. It holds the file's path, so that a renamed copy is not ours.
 * A later line of the same comment must give the command: `//   periastron generate ...`.
 */
export const signature = (name: string): string => `// ${name} is generated`;

/** The text of a file, less the byte-order mark and line ends that an editor or git may add. */
function read(folder: string, name: string): string | undefined {
  const path = join(folder, name);
  const isFile = fs.statSync(path, { throwIfNoEntry: false })?.isFile();
  return isFile ? fs.readFileSync(path, "utf8").replace(/^\uFEFF|\r(?=\n)/g, "") : undefined;
}

/** Other programs' files may say that they are generated too, but not by our command. */
function isOurs(folder: string, name: string): boolean {
  const text = /\.(ts|mjs)$/.test(name) ? (read(folder, name) ?? "") : "";
  return text.startsWith(signature(name)) && /^(\/\/.*\n)+\/\/ {3}periastron generate\b/.test(text);
}

const foldersOf = (files: Files): Set<string> => new Set([".", ...[...files.keys()].map(dirname)]);

/** What an earlier run wrote, and this one does not, in the folders that this one writes to. */
function leftOver(folder: string, files: Files): string[] {
  return [...foldersOf(files)]
    .filter((inner) => fs.existsSync(join(folder, inner)))
    .flatMap((inner) => fs.readdirSync(join(folder, inner)).map((name) => posix.join(inner, name)))
    .filter((name) => !files.has(name) && isOurs(folder, name))
    .sort();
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
  refuseUnfitFolder(folder, files.keys());
  const changed = [...files].filter(([name]) => stale.includes(name));
  for (const inner of foldersOf(files)) fs.mkdirSync(join(folder, inner), { recursive: true });
  const staging = fs.mkdtempSync(join(folder, ".partial-"));
  try {
    changed.forEach(([, text], k) => fs.writeFileSync(join(staging, `${k}`), text));
    changed.forEach(([name], k) => moveIntoPlace(join(staging, `${k}`), join(folder, name)));
    for (const name of stale) if (!files.has(name)) fs.rmSync(join(folder, name));
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
  for (const inner of foldersOf(files)) syncToDisk(join(folder, inner));
}
