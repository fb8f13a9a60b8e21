import { createRequire } from "node:module";

export const { description, version }: { description: string; version: string } = createRequire(
  import.meta.url,
)("periastron/package.json");

/** How a stored file names the program that wrote it. */
export const software = `periastron ${version}`;
