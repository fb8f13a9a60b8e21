// The secular evolution of the elements (x, e, ζ), and the conservative orbit in them:
// Gamboa, Khalil and Buonanno, arXiv:2412.12831. All is in the closed form of parametrization.ts.
import { divide } from "../algebra/division.ts";
import { Polynomial, symbol } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { type Series, substitute } from "../algebra/series.ts";
import { DerivationError } from "./errors.ts";
import { type Pair, eachOfPair } from "./fluxes.ts";
import type { Inputs } from "./inputs.ts";
import { expandInEccentricity } from "./kepler.ts";
import type { KeplerianParametrization } from "./parametrization.ts";
import { unmarked } from "./sectors.ts";
import { axisRatio, e, e2InAxisRatio, eSin, hereditary, nu, reaction, y } from "./symbols.ts";

/** A series in e² as a polynomial in axisRatio. */
const inAxisRatio = (value: Polynomial): Polynomial =>
  substitute(substitute(value, { e: symbol("square", rational(1, 2)) }), { square: e2InAxisRatio });

/**
 * A closed form with the same series through e^order. The average of a flux that goes as x^p grows
 * as (1 - e²)^(3/2 - p), and that factor is taken out.
 */
function resummedFlux(average: Polynomial, order: number): Polynomial {
  const terms = [...average.collect(["x"])].map(([power, factor]) => {
    const growth = axisRatio.pow(power.exponent("x").mul(-2).add(3));
    const numerator = expandInEccentricity(factor.div(growth), order);
    return inAxisRatio(numerator).mul(growth).mul(Polynomial.term(power));
  });
  return Polynomial.sum(terms);
}

/**
 * ⟨Φ⟩(x, e). `local` are the fluxes that are functions of (r, p_r, p_φ), and are averaged exactly.
 * `hereditaryAverages` are series in e, and are resummed but for their part that has a closed form.
 */
export function averageFluxes(
  inputs: Inputs,
  kepler: KeplerianParametrization,
  { local, hereditaryAverages }: Record<"local" | "hereditaryAverages", Pair>,
  tailOrder: number,
): Pair {
  return eachOfPair((key) => {
    const closed = inAxisRatio(substitute(inputs.get(`closedHereditaryFlux${key}`), { et: e }));
    const rest = resummedFlux(kepler.inX(hereditaryAverages[key]).sub(closed), tailOrder);
    return kepler.average(local[key]).add(closed.add(rest).mul(hereditary));
  });
}

/** Divides by e² = (1 - axisRatio) 2 meanAxis, which leaves no 0/0 on circular orbits. */
function overESquared(value: Polynomial): Polynomial {
  const lowest = Math.min(0, ...value.monomials().map((term) => term.degree({ axisRatio: 1 })));
  const scale = axisRatio.pow(lowest);
  const { quotient, remainder } = divide(value.div(scale), axisRatio.neg().add(1), "axisRatio");
  if (remainder.isZero()) return quotient.mul(scale).div(symbol("meanAxis").mul(2));
  throw new DerivationError(
    `a circular orbit does not stay circular: e de/dt keeps ${unmarked(remainder).excerpt()}; ` +
      "check that Phi_E = Omega Phi_J on circular orbits",
  );
}

export interface SecularRates {
  x: Polynomial;
  /** (de/dt)/e. */
  logE: Polynomial;
}

/**
 * From dE/dt = -⟨Φ_E⟩/ν and dp_φ/dt = -⟨Φ_J⟩/ν, with the Jacobian of (E, p_φ) in (x, axisRatio).
 * The orders count from the leading one: the common 1/c⁵ is left out.
 */
export function secularRates(
  { energy, pphi }: KeplerianParametrization,
  averages: Pair,
  series: Series,
): SecularRates {
  const [energyRate, pphiRate] = [averages.E, averages.J].map((flux) => flux.neg().div(nu));
  const cross = (byEnergy: Polynomial, byPphi: Polynomial, element: string): Polynomial =>
    series.mul(byEnergy, pphi.diff(element)).sub(series.mul(byPphi, energy.diff(element)));
  const inverse = series.pow(cross(energy.diff("x"), pphi.diff("x"), "axisRatio"), -1);
  const axisRate = series.mul(cross(energyRate, pphiRate, "x").neg(), inverse);
  return {
    x: series.mul(cross(energyRate, pphiRate, "axisRatio"), inverse),
    logE: overESquared(axisRate.mul(axisRatio).neg()),
  };
}

/**
 * What radiation reaction adds to dζ/dt. At a fixed mean anomaly, ∂ζ/∂e = sin ζ (2 + e cos ζ)/(1 - e²).
 * Its factor (de/dt)/(1 - e²) is expanded through e^anomalyDriftOrder.
 */
export function anomalyDrift(inputs: Inputs, rates: SecularRates): Polynomial {
  const leading = inputs.series.truncate(rates.logE.mul(reaction).mul(nu));
  const order = inputs.integer("anomalyDriftOrder") - 1;
  const factor = expandInEccentricity(leading.div(axisRatio.pow(2)), order);
  return inAxisRatio(factor).mul(eSin).mul(y.add(1));
}
