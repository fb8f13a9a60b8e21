// The tails of the modes on the precessing orbit, from their Fourier series.
import { Polynomial, symbol } from "../../algebra/polynomial.ts";
import type { Series } from "../../algebra/series.ts";
import type { KeplerHarmonics } from "../harmonics.ts";
import type { Inputs } from "../inputs.ts";
import { type Mode, leadingOrder } from "../modes.ts";
import type { KeplerianParametrization } from "../parametrization.ts";
import { TAIL } from "../tail-fluxes.ts";
import { expanded } from "./elements.ts";

/**
 * H_tail(x, e, z) through e^order, of an instantaneous mode H(r, p_r, p_φ). The tails multiply each
 * of its waves by a factor of the wave's frequency.
 */
export function tailOfMode(
  inputs: Inputs,
  kepler: KeplerianParametrization,
  harmonicsTo: (corrections: number) => KeplerHarmonics,
  series: Series,
  mode: Mode,
): Polynomial {
  const { l, m } = mode;
  const corrections = series.order - TAIL - leadingOrder(mode);
  if (corrections < 0) return Polynomial.zero;
  const harmonics = harmonicsTo(corrections);
  const [ofMode, ofTail] = [leadingOrder(mode), TAIL].map((power) => symbol("c", power));
  const energy = expanded(
    series.toOrder(corrections).truncate(kepler.energy),
    harmonics.series.order,
  );

  // The wave k = 0 stands still but for the precession. A mode is a time derivative, and lacks it.
  const waves = harmonics.of({ l, m, value: mode.value.mul(ofMode) }).filter(({ k }) => k !== 0);
  const tails = waves.map(({ k, amplitude, frequency }) => {
    const sign = Math.sign(k);
    const factor = inputs.get("harmonicTail", l, m, frequency.mul(sign), sign, energy).mul(ofTail);
    return { k, amplitude: harmonics.series.mul(amplitude, harmonics.series.truncate(factor)) };
  });
  return harmonics.sum(m, tails).div(ofMode).div(ofTail);
}
