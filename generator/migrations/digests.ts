// Tells what a user changed in a copy of a release's formulas, without keeping those formulas.
import { createHash } from "node:crypto";
import type { Definition } from "../syntax/expression.ts";

/** By the name of a definition or of a file. */
export type Digests = ReadonlyMap<string, string>;

/** Blanks, line breaks and comments do not count. */
export function digestOf(definitions: readonly Definition[]): string {
  const text = definitions.map((definition) => definition.text).join(";");
  return createHash("sha256").update(text.replace(/\s/g, "")).digest("base64url").slice(0, 6);
}

/** From words such as `rho[2,2]:x7Qp-a`. */
export const readDigests = (text: string): Digests =>
  new Map(Array.from(text.matchAll(/(\S+):(\S+)/g), ([, name, digest]) => [name, digest]));
