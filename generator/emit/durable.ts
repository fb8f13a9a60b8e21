import * as fs from "node:fs";

/** Runs a step that some file systems, or some users' rights, do not allow. */
function ifAllowed(step: () => void): void {
  try {
    step();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!["EPERM", "EACCES", "EINVAL", "ENOTSUP", "EISDIR"].includes(code)) throw error;
  }
}

/** Waits until a file, or the list of names in a folder, is on the disk. */
export function syncToDisk(path: string, flags: "r" | "r+" = "r"): void {
  ifAllowed(() => {
    const descriptor = fs.openSync(path, flags);
    try {
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

/**
 * Puts a finished file in the place of `target`, whose group and permissions it takes.
 * Without the sync, a power cut could keep the new name and lose the data.
 */
export function moveIntoPlace(finished: string, target: string): void {
  syncToDisk(finished, "r+");
  const replaced = fs.statSync(target, { throwIfNoEntry: false });
  if (replaced) {
    ifAllowed(() => fs.chownSync(finished, -1, replaced.gid));
    ifAllowed(() => fs.chmodSync(finished, replaced.mode & 0o777));
  }
  fs.renameSync(finished, target);
}
