import { once } from "node:events";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { moveIntoPlace, moveIntoPlaceAsync, syncToDisk } from "../generator/emit/durable.ts";
import { UsageError, isSystemError, systemCause } from "./errors.ts";

/** What a file holds, whole or piece by piece. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

const piecesOf = (content: Content): Iterable<string | Uint8Array> =>
  typeof content === "string" || content instanceof Uint8Array ? [content] : content;

/** Writes to standard output, no faster than its reader takes it. */
export async function print(content: Content): Promise<void> {
  for (const piece of piecesOf(content)) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
}

/** A remark for the user that is no part of the output. */
export const warn = (text: string): void => void process.stderr.write(`periastron: ${text}\n`);

export function writePieces(path: string, content: Content): void {
  const file = fs.openSync(path, "w");
  try {
    for (const piece of piecesOf(content)) fs.writeFileSync(file, piece);
  } finally {
    fs.closeSync(file);
  }
}

/** The name of the file that an interrupted write was meant to become; nothing for other names. */
export const partialOf = (name: string): string | undefined =>
  /^\.(.+)\.[0-9a-z]+\.partial$/.exec(name)?.[1];

/** A new, empty file beside `path`. Nothing for a pipe or a device, which must be written to. */
function begin(path: string): { partial: string; target: string } | undefined {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return undefined;
  const target = existing ? fs.realpathSync(path) : path;
  // Not the process number, which the machines of a cluster may share.
  const tag = Math.random().toString(36).slice(2);
  const partial = join(dirname(target), `.${basename(target)}.${tag}.partial`);
  fs.mkdirSync(dirname(target), { recursive: true });
  fs.writeFileSync(partial, "", { mode: existing && existing.mode | 0o600 });
  return { partial, target };
}

function abandon(path: string, partial: string | undefined, error: unknown): never {
  if (partial !== undefined) fs.rmSync(partial, { force: true });
  throw isSystemError(error)
    ? new UsageError(`cannot write ${path}: ${systemCause(error)}`)
    : error;
}

/** Has `write` fill a file beside `path` and renames it, so that `path` is whole or as it was. */
export async function replaceAtomically(
  path: string,
  write: (path: string) => void,
): Promise<void> {
  let file;
  try {
    file = begin(path);
    write(file?.partial ?? path);
    if (file) await moveIntoPlaceAsync(file.partial, file.target);
  } catch (error) {
    abandon(path, file?.partial, error);
  }
}

/** Writes the whole file or leaves it as it was. Makes its folder. */
export function writeAtomically(path: string, content: Content, place = moveIntoPlace): void {
  let file;
  try {
    file = begin(path);
    writePieces(file?.partial ?? path, content);
    if (file) place(file.partial, file.target);
  } catch (error) {
    abandon(path, file?.partial, error);
  }
}

/** Writes a file unless it is there. Of several processes that try at once, one does. */
export function writeOnce(path: string, content: Content): void {
  writeAtomically(path, content, (partial, target) => {
    syncToDisk(partial, "r+");
    try {
      fs.linkSync(partial, target);
    } catch {
      // Some file systems have no links.
      if (!fs.existsSync(target)) fs.renameSync(partial, target);
    }
    fs.rmSync(partial, { force: true });
    syncToDisk(dirname(target));
  });
}
