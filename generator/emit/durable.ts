import * as fs from "node:fs";

/** Some file systems cannot sync, and some users may not give a file its group. */
function unlessUnsupported(error: unknown): void {
  const { code = "" } = error as NodeJS.ErrnoException;
  if (!["EPERM", "EACCES", "EINVAL", "ENOTSUP", "EISDIR"].includes(code)) throw error;
}

function ifSupported(step: () => void): void {
  try {
    step();
  } catch (error) {
    unlessUnsupported(error);
  }
}

/** Waits until a file, or the list of names in a folder, is on the disk. */
export function syncToDisk(path: string, flags: "r" | "r+" = "r"): void {
  ifSupported(() => {
    const descriptor = fs.openSync(path, flags);
    try {
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

function takePlace(finished: string, target: string): void {
  const replaced = fs.statSync(target, { throwIfNoEntry: false });
  if (replaced) {
    ifSupported(() => fs.chownSync(finished, -1, replaced.gid));
    ifSupported(() => fs.chmodSync(finished, replaced.mode & 0o777));
  }
  fs.renameSync(finished, target);
}

/**
 * Puts a finished file in the place of `target`, whose group and permissions it takes.
 * Without the sync, a power cut could keep the new name and lose the data.
 */
export function moveIntoPlace(finished: string, target: string): void {
  syncToDisk(finished, "r+");
  takePlace(finished, target);
}

/** The same, but the thread is free for other work while the disk writes. */
export async function moveIntoPlaceAsync(finished: string, target: string): Promise<void> {
  const descriptor = fs.openSync(finished, "r+");
  const error = await new Promise((done) => fs.fsync(descriptor, done));
  fs.closeSync(descriptor);
  if (error) unlessUnsupported(error);
  takePlace(finished, target);
}
