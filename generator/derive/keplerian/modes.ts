// The PN modes as functions of the secular elements (x, e, ζ).
import { Polynomial, logName, symbol } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { substitute } from "../../algebra/series.ts";
import { KeplerHarmonics } from "../harmonics.ts";
import { Memo } from "../memo.ts";
import { type Mode, type ModeIndex, leadingOrder, listModes, ofMode } from "../modes.ts";
import type { Steps } from "../steps.ts";
import { axisRatio, x } from "../symbols.ts";
import { TAIL } from "../tail-fluxes.ts";
import { givenMode } from "../third-order.ts";
import { closed, expanded, resummed } from "./elements.ts";
import type { TrueOrbit } from "./true-orbit.ts";

export const MODES = listModes(({ l }) => l <= 8);
/** Those that the flux of a base sums. */
export const FLUX_MODES = MODES.filter(({ m }) => m > 0);

export class KeplerianModes {
  readonly orbit: TrueOrbit;
  /** The last power of e in all that has no closed form. */
  readonly eOrder: number;
  private readonly steps: Steps;
  private readonly results = new Memo();

  constructor(steps: Steps, orbit: TrueOrbit, eOrder: number) {
    [this.steps, this.orbit, this.eOrder] = [steps, orbit, eOrder];
  }

  /** Gives the free length r₀ its value. */
  private withLength(value: Polynomial): Polynomial {
    const logLength = this.steps.inputs.get("logModeLength");
    return substitute(substitute(value, { [logName("r0")]: symbol("logLength") }), { logLength });
  }

  /** A mode that is not stored is needed at leading order alone, which its moment gives. */
  private fromMoment(index: ModeIndex): Polynomial {
    const [{ inputs, dynamics }, { series }] = [this.steps, this.orbit];
    if (leadingOrder(index) + 2 <= series.order) {
      const name = ofMode("pnMode", index);
      throw inputs.fault(
        name,
        `${series.order / 2}PN needs "${name}"; define it, or lower the order`,
      );
    }
    let value = series.truncate(inputs.get("leadingMoment", index.l, index.m));
    for (let k = 0; k < index.l; k++)
      value = dynamics.rotatingDerivative(value, index.m, undefined, series);
    return value;
  }

  /** H(r, p_r, p_φ). */
  instantaneous(index: ModeIndex): Mode {
    const [{ inputs }, { orbit }] = [this.steps, this];
    return this.results.get(ofMode("instantaneous", index), () => {
      const value = inputs.has(ofMode("pnMode", index))
        ? orbit.series.truncate(givenMode(inputs, index).value)
        : this.fromMoment(index);
      return { ...index, value: this.withLength(orbit.inGauge(value)) };
    });
  }

  /** A series in e. The tails multiply each wave of the mode by a factor of its frequency. */
  tail(index: ModeIndex): Polynomial {
    const { steps, orbit, eOrder, results } = this;
    const corrections = orbit.series.toOrder(orbit.series.order - TAIL - leadingOrder(index));
    if (corrections.order < 0) return Polynomial.zero;
    return results.get(ofMode("tail", index), () => {
      const { l, m, value } = this.instantaneous(index);
      const harmonics = results.get(
        `harmonics ${corrections.order}`,
        () => new KeplerHarmonics(steps.kepler, corrections, eOrder),
      );
      const [modeScale, tailScale] = [leadingOrder(index), TAIL].map((n) => symbol("c", n));
      const energy = expanded(corrections.truncate(steps.kepler.energy), eOrder);
      // The wave k = 0 stands still but for the precession. A mode is a time derivative, and lacks it.
      const waves = harmonics.of({ l, m, value: value.mul(modeScale) }).filter(({ k }) => k !== 0);
      const tails = waves.map(({ k, amplitude, frequency }) => {
        const sign = Math.sign(k);
        const factor = steps.inputs.get("harmonicTail", l, m, frequency.mul(sign), sign, energy);
        const kept = harmonics.series.truncate(factor.mul(tailScale));
        return { k, amplitude: harmonics.series.mul(amplitude, kept) };
      });
      return this.withLength(harmonics.sum(m, tails).div(modeScale).div(tailScale));
    });
  }

  /** The oscillating memory, in closed form. */
  memory(index: ModeIndex): Polynomial {
    const [{ inputs }, name] = [this.steps, ofMode("memoryMode", index)];
    if (!inputs.has(name)) return Polynomial.zero;
    const vp = x.pow(rational(1, 2)).div(axisRatio);
    return substitute(closed(this.orbit.series.truncate(inputs.get(name))), { vp });
  }

  /** All of the mode but the memory that does not oscillate, in closed form. */
  whole(index: ModeIndex): Polynomial {
    const { orbit, eOrder } = this;
    return this.results.get(ofMode("whole", index), () =>
      Polynomial.sum([
        orbit.of(this.instantaneous(index).value, eOrder),
        resummed(this.tail(index), eOrder),
        this.memory(index),
      ]),
    );
  }
}
