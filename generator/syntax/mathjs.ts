import { createRequire } from "node:module";
import type { ConfigOptions, MathJsInstance } from "mathjs";

/** A mathjs instance, from its single-file build: that loads some ten times faster. */
export function createMathjs(config: ConfigOptions): MathJsInstance {
  const bundle = createRequire(import.meta.url)("mathjs/lib/browser/math.js");
  return bundle.create(config);
}
