import { once } from "node:events";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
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

function writePieces(path: string, content: Content): void {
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

/** Has `write` fill a file beside `path` and renames it, so that `path` is whole or as it was. */
export function replaceAtomically(path: string, write: (path: string) => void): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) return write(path);
    const target = existing ? fs.realpathSync(path) : path;
    // Not the process number, which the machines of a cluster may share.
    const tag = Math.random().toString(36).slice(2);
    const partial = join(dirname(target), `.${basename(target)}.${tag}.partial`);
    fs.mkdirSync(dirname(target), { recursive: true });
    try {
      fs.writeFileSync(partial, "", { mode: existing?.mode });
      write(partial);
      fs.renameSync(partial, target);
    } catch (error) {
      fs.rmSync(partial, { force: true });
      throw error;
    }
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new UsageError(`cannot write ${path}: ${systemCause(error)}`);
  }
}

/** Writes the whole file or leaves it as it was. Makes its folder. */
export function writeAtomically(path: string, content: Content): void {
  replaceAtomically(path, (partial) => writePieces(partial, content));
}
