import { AlgebraError } from "../algebra/rational.ts";
import { InputError } from "../syntax/errors.ts";
import { plainNotation } from "../syntax/text.ts";
import type { Catalog } from "./catalog.ts";
import { Point, type Value } from "./point.ts";

export interface Request {
  name: string;
  at: object;
  sector?: string;
}

/** `modeInst[2, 2]` and `α[1]` as the catalog spells them. */
export const tidyName = (name: string): string =>
  plainNotation(name)
    .trim()
    .replace(/ *([[,\]]) */g, "$1");

/** The value of each request, or a refusal that names the first that has none. */
export function evaluate(
  catalog: Catalog,
  requests: readonly Request[],
): (Value & { name: string })[] {
  const functions = new Map<string, (point: Point) => Value>();
  return requests.map(({ name, at, sector }, index) => {
    try {
      const key = JSON.stringify([name, sector]);
      const valueAt = functions.get(key) ?? catalog.function(tidyName(name), sector);
      functions.set(key, valueAt);
      const { re, im } = valueAt(new Point(at, catalog.variables));
      if (Number.isFinite(re) && Number.isFinite(im)) return { name, re, im };
      throw new InputError("it has no finite value there; move the point into its domain");
    } catch (error) {
      if (!(error instanceof InputError || error instanceof AlgebraError)) throw error;
      const subject = requests.length > 1 ? `point ${index + 1}` : "cannot evaluate";
      throw new InputError(`${subject} ${JSON.stringify(name.slice(0, 60))}: ${error.message}`);
    }
  });
}
