import { getSystemErrorMap } from "node:util";
import { WaveformError } from "../runtime/errors.ts";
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

/** The message for an error that the input caused; nothing for a fault of the program. */
export async function describeRefusal(error: unknown): Promise<string | undefined> {
  if (error instanceof UsageError) return error.message;
  if (error instanceof WaveformError) return `${error.code}: ${inFlags(error)}`;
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
