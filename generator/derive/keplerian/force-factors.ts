// The eccentric corrections of the force, as series in x and e.
import { Polynomial } from "../../algebra/polynomial.ts";
import { substitute } from "../../algebra/series.ts";
import type { Mode } from "../modes.ts";
import { z } from "../symbols.ts";
import type { DoubleSeries } from "./double-series.ts";

/** Σ m² |H|² of modes that are series in e. */
export function weightedPower(modes: readonly Mode[], series: DoubleSeries): Polynomial {
  const conjugate = (value: Polynomial): Polynomial => substitute(value.conj(), { z: z.pow(-1) });
  return Polynomial.sum(
    modes.map(({ m, value }) => series.mul(value, conjugate(value)).mul(m * m)),
  );
}
