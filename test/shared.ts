import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../../shared", import.meta.url));

/** Third-party data that may not be copied here. Tests that read it are skipped without it. */
export const hasShared = existsSync(join(folder, "reference"));
export const sharedPath = (...parts: string[]) => join(folder, ...parts);
