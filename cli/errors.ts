import { getSystemErrorMap } from "node:util";
import { WaveformError } from "../runtime/errors.ts";
import { outOfMemory } from "./memory.ts";
import { inFlags } from "./parameters.ts";

/** An argument or a file that a command refuses. The message gives the value and the remedy. */
export class UsageError extends Error {
  override name = "UsageError";
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException & { errno: number } {
  return error instanceof Error && "syscall" in error && "errno" in error;
}

/** "no such file or directory" for ENOENT, and so on. */
export function systemCause(error: NodeJS.ErrnoException & { errno: number }): string {
  return getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
}

/** How JavaScript, WebAssembly, a worker thread, zlib and HDF5 say that memory was denied. */
const deniedMemory =
  /allocation (of \d+ bytes )?failed|out of memory|not allocate|insufficient memory|memory limit/i;

export const isOutOfMemory = (error: unknown): boolean =>
  error instanceof Error && deniedMemory.test(error.message);

/** The message for an error of the input or of the machine; nothing for a fault of the program. */
export async function describeRefusal(error: unknown): Promise<string | undefined> {
  if (error instanceof UsageError) return error.message;
  if (error instanceof WaveformError) return `${error.code}: ${inFlags(error)}`;
  if (isOutOfMemory(error)) return outOfMemory();
  if (isSystemError(error)) {
    return error.path === undefined ? error.message : `${error.path}: ${systemCause(error)}`;
  }
  const { InputError } = await import("../generator/syntax/errors.ts");
  return error instanceof InputError ? error.message : undefined;
}

/** Refuses a stored file whose format this release does not know. */
export function checkFormatVersion(file: string, found: unknown, known: number): void {
  if (found === known) return;
  const versions = `format version ${JSON.stringify(found)}, and this release reads version ${known}`;
  throw new UsageError(`${file} has ${versions}: upgrade periastron`);
}
