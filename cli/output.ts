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

function writePieces(path: string, content: Content, mode?: number): void {
  const file = fs.openSync(path, "w", mode);
  try {
    for (const piece of piecesOf(content)) fs.writeFileSync(file, piece);
  } finally {
    fs.closeSync(file);
  }
}

/** Writes beside `path` and renames, so that the file is whole or as it was. Makes its folder. */
export function writeAtomically(path: string, content: Content): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) return writePieces(path, content);
    const target = existing ? fs.realpathSync(path) : path;
    const partial = join(dirname(target), `.${basename(target)}.${process.pid}.partial`);
    fs.mkdirSync(dirname(target), { recursive: true });
    try {
      writePieces(partial, content, existing?.mode);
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
