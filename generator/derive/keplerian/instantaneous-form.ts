// The corrections of PeriastronEHM: series in 1/r that are closed in e, on circular factors at the
// instantaneous frequency times `frequencyScale`. They are worked out in u_p = 1/(r y).
import { Polynomial, symbol } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { type Series, substitute } from "../../algebra/series.ts";
import type { Force } from "../dynamics.ts";
import { PHASE_SPACE } from "../inputs.ts";
import { Memo } from "../memo.ts";
import { type ModeIndex, leadingOrder, ofMode } from "../modes.ts";
import { spinsOf } from "../sectors.ts";
import type { Steps } from "../steps.ts";
import { axisRatio, pphi, pr, r, up, x, y } from "../symbols.ts";
import { circular, closed, expanded } from "./elements.ts";
import { type Fraction, modeQuotient } from "./fraction.ts";
import { FLUX_MODES, KeplerianModes, MODES } from "./modes.ts";

const half = rational(1, 2);

const parityOf = ({ l, m }: ModeIndex): number => (l + m) % 2;
const withoutSpin = (value: Polynomial): Polynomial => value.filter((term) => spinsOf(term) === 0);
const spinTerms = (value: Polynomial): Polynomial => value.sub(withoutSpin(value));
const inR = (value: Polynomial): Polynomial => substitute(value, { up: r.mul(y).pow(-1) });

export class InstantaneousForm {
  /** The modes that have a correction: those of the waveform. The flux sums circular ones. */
  readonly corrected: readonly ModeIndex[];
  private readonly steps: Steps;
  private readonly modes: KeplerianModes;
  private readonly circularModes: KeplerianModes;
  private readonly series: Series;
  private readonly results = new Memo();

  constructor(steps: Steps, modes: KeplerianModes) {
    [this.steps, this.modes, this.series] = [steps, modes, modes.orbit.series];
    this.circularModes = new KeplerianModes(steps, modes.orbit, 0);
    this.corrected = MODES.filter(({ l, m }) => steps.model.allModes.includes(`${l},${m}`));
  }

  // The orbit.

  private onOrbit(f: Polynomial): Polynomial {
    return this.steps.kepler.inUp(f, this.series);
  }

  private fromX(f: Polynomial, series: Series = this.series): Polynomial {
    return series.substitute(series.truncate(f), { x: series.truncate(this.steps.orbit.x) });
  }

  /** The post-adiabatic oscillation of a Newtonian f: a polynomial in e at a fixed u_p. */
  private oscillation(f: Polynomial): Polynomial {
    const { orbit, eOrder } = this.modes;
    const inX = orbit.oscillation(f, eOrder);
    return closed(expanded(substitute(inX, { x: up.mul(axisRatio.pow(2)) }), eOrder));
  }

  /** What the oscillations add to f, where the kernels take `unit` from the true orbit. */
  private oscillationIn(f: Polynomial, unit: Polynomial): Polynomial {
    return this.oscillation(f.div(unit)).mul(this.onOrbit(unit).coefficient("c", 0));
  }

  private get omega(): Polynomial {
    return this.results.get("omega", () => this.onOrbit(this.steps.dynamics.omega));
  }

  // The base's circular factors, on the eccentric orbit.

  get frequencyScale(): Polynomial {
    const { inputs } = this.steps;
    const scale = inputs.getIn("frequencyScale", ["y", "axisRatio"]);
    if (scale.size === 1 && circular(scale).equals(1)) return scale;
    const remedy = "give a product of powers of y and axisRatio";
    throw inputs.fault("frequencyScale", `"frequencyScale" is ${scale.excerpt()}; ${remedy}`);
  }

  /** The frequency of the circular factors, to the power 2/3. */
  private get baseX(): Polynomial {
    return this.results.get("x", () =>
      this.series.pow(this.omega.mul(this.frequencyScale), rational(2, 3)),
    );
  }

  /** The leading term of a power of it, as a function of r and p_φ. */
  private newtonianBaseX(power: number): Polynomial {
    return pphi
      .div(r.pow(2))
      .mul(this.frequencyScale)
      .pow(rational(2 * power, 3));
  }

  /** The energy of the circular orbit of that frequency less the true one, at leading order. */
  get energyShift(): Polynomial {
    const circularEnergy = this.baseX.coefficient("c", 0).div(-2);
    return inR(circularEnergy.sub(this.steps.orbit.energy.coefficient("c", 0)));
  }

  private source({ l, m }: ModeIndex): Polynomial {
    return this.series.truncate(this.steps.inputs.get("modeSource", l, m));
  }

  /** The circular mode over its source term, as a function of x. */
  private circularFactor(index: ModeIndex): Polynomial {
    const { steps, series, circularModes: modes } = this;
    return this.results.get(ofMode("circular", index), () => {
      const inX = (f: Polynomial): Polynomial =>
        substitute(steps.dynamics.circular(f, series), { v: x.pow(half) });
      const { value } = modes.instantaneous(index);
      const rest = [modes.orbit.oscillation(value, 0), modes.tail(index), modes.memory(index)];
      const mode = inX(value).add(circular(Polynomial.sum(rest)));
      return series.div(mode, inX(this.source(index)));
    });
  }

  /** What the base takes from the orbit itself: the source term, and v_Φ in the Newtonian mode. */
  private orbitalFactor(index: ModeIndex): Polynomial {
    const { steps, series, results } = this;
    const ratio = results.get("velocity", () =>
      this.onOrbit(steps.inputs.getIn("velocityRatio", PHASE_SPACE)),
    );
    const power = index.l + parityOf(index);
    return results.get(`orbital ${power} ${parityOf(index)}`, () =>
      series.mul(this.onOrbit(this.source(index)), series.pow(ratio, power)),
    );
  }

  private atBaseX(f: Polynomial): Polynomial {
    return this.series.substitute(f, { x: this.baseX });
  }

  private baseMode(index: ModeIndex): Polynomial {
    return this.results.get(ofMode("base", index), () =>
      this.series.mul(this.atBaseX(this.circularFactor(index)), this.orbitalFactor(index)),
    );
  }

  /** The base's -F_φ/Ω = Σ m² |h|²/(8π). Modes with one orbital factor are summed first. */
  private get baseSum(): Polynomial {
    const { steps, series } = this;
    return this.results.get("sum", () => {
      const sums = new Map<Polynomial, Polynomial>();
      for (const index of FLUX_MODES.filter((mode) => 2 * leadingOrder(mode) <= series.order)) {
        const [h, factor] = [this.circularFactor(index), this.orbitalFactor(index)];
        const power = series.mul(h, h.conj(), index.m ** 2);
        sums.set(factor, power.add(sums.get(factor) ?? 0));
      }
      const terms = [...sums].map(([factor, sum]) => series.mul(this.atBaseX(sum), factor, factor));
      return Polynomial.sum(terms).mul(steps.inputs.get("fluxFactor").mul(2));
    });
  }

  private get inverseSum(): Polynomial {
    return this.results.get("inverse", () => this.series.pow(this.baseSum, -1));
  }

  // The modes.

  /** The PN mode, with the oscillations that its Newtonian factor in the kernels does not bring. */
  private mode(index: ModeIndex): Polynomial {
    const { modes, series } = this;
    return this.results.get(ofMode("mode", index), () => {
      const { value } = modes.instantaneous(index);
      const speed = rational(index.l + parityOf(index), 2);
      const unit =
        index.m === 0
          ? r.pow(speed.neg())
          : this.newtonianBaseX(1)
              .pow(speed.add(rational(parityOf(index), 2)))
              .mul(series.leading(this.source(index)));
      return Polynomial.sum([
        this.onOrbit(value),
        this.oscillationIn(value, unit),
        closed(expanded(this.fromX(modes.tail(index)), modes.eOrder)),
        this.fromX(modes.memory(index)),
      ]);
    });
  }

  private quotient(index: ModeIndex): Fraction {
    return this.results.get(ofMode("quotient", index), () =>
      modeQuotient(index, [this.mode(index), this.baseMode(index)].map(withoutSpin), this.series),
    );
  }

  /** The factor has no spin: with odd m, that would have a pole at equal masses. */
  modeCorrection(index: ModeIndex): Fraction {
    const { value, divisor } = this.quotient(index);
    return { value: inR(value), divisor };
  }

  /** What the corrected mode of the base lacks: terms with spin, or with m = 0 the whole mode. */
  modeAddition(index: ModeIndex): Fraction {
    return this.results.get(ofMode("addition", index), () => {
      const mode = this.mode(index);
      if (index.m === 0) return { value: inR(mode), divisor: Polynomial.one };
      const { value, divisor } = this.quotient(index);
      const ofBase = this.series.mul(spinTerms(this.baseMode(index)), value);
      return { value: inR(spinTerms(mode).mul(divisor).sub(ofBase)), divisor };
    });
  }

  // The force and the elements.

  /** With the base's own torque T, F_φ = T phi and F_r = T (p_r/p_φ) r. */
  get forceCorrections(): Force {
    const { steps, series } = this;
    return this.results.get("force", () => {
      const { force } = steps.balance;
      steps.options.onProgress("Eccentric corrections of the force");
      const omega = series.truncate(steps.dynamics.omega);
      const correction = (f: Polynomial): Polynomial => {
        const perOmega = series.div(series.truncate(substitute(f, { hereditary: 1 })).neg(), omega);
        const oscillation = this.oscillationIn(perOmega, this.newtonianBaseX(2));
        return inR(series.mul(this.onOrbit(perOmega).add(oscillation), this.inverseSum));
      };
      return { phi: correction(force.phi), r: correction(force.r.mul(pphi).div(pr)) };
    });
  }

  /** (de/dt)/e over T/p_φ, where the torque T is per reduced mass. */
  get decayCorrection(): Polynomial {
    const { steps, series } = this;
    const rate = this.fromX(substitute(steps.secularRates.logE, { hereditary: 1 }))
      .mul(symbol("nu"))
      .neg();
    const perOmega = series.div(series.mul(rate, this.onOrbit(pphi)), this.omega);
    const ratio = series.mul(perOmega, this.inverseSum);
    const unit = this.newtonianBaseX(2).div(r.pow(2));
    const change = this.oscillationIn(Polynomial.one, unit);
    return inR(ratio.add(series.mul(ratio, change)));
  }

  /** The oscillation of Ω, over Ω. */
  get omegaOscillation(): Polynomial {
    return inR(this.oscillationIn(Polynomial.one, pphi.div(r.pow(2))).neg());
  }

  /** (dζ/dφ)² of the conservative orbit, less `epicyclicSquared` at the semilatus rectum. */
  get precessionRest(): Polynomial {
    const { steps, series } = this;
    const perAnomaly = series.mul(series.truncate(steps.orbit.timePerAnomaly), this.omega);
    const epicyclic = series.truncate(steps.inputs.getIn("epicyclicSquared", PHASE_SPACE));
    const atSemilatus = this.onOrbit(substitute(epicyclic, { r: up.pow(-1) }));
    return inR(series.pow(perAnomaly, -2).sub(atSemilatus));
  }
}
