import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The package's own folder, whether this file runs as source or from dist/. */
export const packageRoot: string = dirname(
  createRequire(import.meta.url).resolve("periastron/package.json"),
);
export const defaultExpressions: string = join(packageRoot, "expressions");
export const defaultGenerated: string = join(packageRoot, "generated");
