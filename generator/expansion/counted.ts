// A flux that a user adds out of range, such as a dipole's, is solved for as if it had the last order.
// In an expansion it is given a factor that puts it there.
import { type Polynomial, symbol } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import { unmarked } from "../derive/sectors.ts";
import { MARKS } from "../derive/symbols.ts";
import type { ModelSource } from "../models/resolve.ts";

/** Its value is 1, and v in an expansion. No formula can have this name. */
export const SHIFT = "(shift)";

/** Like `unmarked`, but with that factor. A parameter needs none: its own value counts its weight. */
export function asCounted(value: Polynomial, { parameters }: ModelSource): Polynomial {
  if (!value.symbols().includes(MARKS.kept)) return unmarked(value);
  const [mark, c] = [symbol(MARKS.uncountedC), symbol("c")];
  const withoutWeights = Object.entries(parameters).map(([name, { pnWeight }]) => [
    name,
    symbol(name).mul(c.div(mark).pow(2 * pnWeight)),
  ]);
  const shifted = substitute(value, Object.fromEntries(withoutWeights));
  return unmarked(substitute(shifted, { [MARKS.uncountedC]: c.mul(symbol(SHIFT)) }));
}
