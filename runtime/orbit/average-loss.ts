// What a model's force takes from a binary, averaged over one period of a conservative orbit.
import { WaveformError } from "../errors.ts";
import { BoundModule } from "../kernel.ts";
import type { Model } from "../model.ts";
import { findRoot, rootIfBracketed } from "../numerics/roots.ts";
import { UNFADED } from "./motion.ts";

/** The orbit turns at r = p/(1 ± e). `parameters` are the model's own, by default their defaults. */
export interface BoundOrbit {
  nu: number;
  chi1: number;
  chi2: number;
  p: number;
  e: number;
  parameters?: Readonly<Record<string, number>>;
}

/** Both are positive, and divided by ν². */
export interface Losses {
  energy: number;
  angularMomentum: number;
}

/** Below this e the radial motion is lost in rounding, and changes the losses by less than 1e-10. */
const CIRCULAR = 1e-6;
/** The nodes and weights of Gauss's rule with four points, on [0, 1]. */
const GAUSS = [-1, 1].flatMap((side) =>
  [-1, 1].map((sign) => [
    (1 + side * Math.sqrt((3 + sign * 2 * Math.sqrt(6 / 5)) / 7)) / 2,
    (18 - sign * Math.sqrt(30)) / 72,
  ]),
);

const mean = (f: (x: number) => number, a: number, b: number): number =>
  GAUSS.reduce((sum, [node, weight]) => sum + weight * f(a + node * (b - a)), 0);

const total = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** The slopes of the Hamiltonian. Its own value loses too many digits where ν is small. */
class Slopes {
  private readonly kernel;
  private readonly tortoise = new Map<number, number>();

  constructor(kernels: BoundModule) {
    this.kernel = kernels.kernel<
      "r" | "prstar" | "pphi",
      "rRate" | "prstarRateConservative" | "bindingEnergy"
    >("conservative");
  }

  /** The kernels give the slopes times ξ(r), which a wide step in prstar shows. */
  private xi(r: number): number {
    if (!this.tortoise.has(r)) {
      const at = (prstar: number): Record<string, number> =>
        this.kernel.call({ r, prstar, pphi: 0 });
      const step = 0.1;
      const rise = at(step).bindingEnergy - at(0).bindingEnergy;
      this.tortoise.set(r, (step * mean((prstar) => at(prstar).rRate, 0, step)) / rise);
    }
    return this.tortoise.get(r)!;
  }

  inR(r: number, pphi: number): number {
    return -this.kernel.call({ r, prstar: 0, pphi }).prstarRateConservative / this.xi(r);
  }

  inPrstar(r: number, prstar: number, pphi: number): number {
    return this.kernel.call({ r, prstar, pphi }).rRate / this.xi(r);
  }
}

function noOrbit({ p, e }: BoundOrbit): never {
  const message = `no bound orbit has p = ${p} and e = ${e}: it would plunge; give a larger p`;
  throw new WaveformError("OUT_OF_RANGE", message, { parameter: "p", value: p });
}

/** p_φ, and the radius and prstar at each of `anomalies`, which rise from 0 to π. */
function outwardLeg(
  slopes: Slopes,
  orbit: BoundOrbit,
  anomalies: number[],
): { pphi: number; points: { r: number; prstar: number }[] } {
  const { p, e } = orbit;
  const radii = [0, ...anomalies, Math.PI].map((zeta) => p / (1 + e * Math.cos(zeta)));
  const widths = radii.slice(1).map((r, k) => (e < CIRCULAR ? 1 : r - radii[k]));
  const rises = (pphi: number): number[] =>
    widths.map((width, k) => width * mean((r) => slopes.inR(r, pphi), radii[k], radii[k + 1]));
  const most = 10 * Math.sqrt(p);
  const pphi = rootIfBracketed((l) => total(rises(l)), 0, most, 1e-14 * most) ?? noOrbit(orbit);
  const isStable = slopes.inR(radii[0] * (1 - CIRCULAR), pphi) < 0;
  if (!isStable) noOrbit(orbit);

  let kinetic = 0;
  const steps = rises(pphi);
  const points = radii.slice(1, -1).map((r, k) => {
    if (e < CIRCULAR) return { r, prstar: 0 };
    kinetic -= steps[k];
    if (!(kinetic > 0)) noOrbit(orbit);
    const excess = (prstar: number): number =>
      prstar * mean((q) => slopes.inPrstar(r, q, pphi), 0, prstar) - kinetic;
    const guess = Math.sqrt(2 * kinetic);
    return { r, prstar: findRoot(excess, guess / 10, 10 * guess, 1e-13 * guess) };
  });
  return { pphi, points };
}

/** A model that carries e and zeta in its state is given those of r = p/(1 + e cos zeta). */
export function averageLosses(model: Model, orbit: BoundOrbit): Losses {
  const { nu, chi1, chi2, p, e } = orbit;
  const declared = Object.entries(model.description.parameters);
  const kernels = new BoundModule(model, "inspiral", {
    ...Object.fromEntries(declared.map(([name, parameter]) => [name, parameter.default])),
    ...orbit.parameters,
    ...{ nu, delta: Math.sqrt(1 - 4 * nu), chi1, chi2 },
  });
  const slopes = new Slopes(kernels);
  const rhs = kernels.kernel<string, "rRate" | "Omega" | "pphiRate" | "prstarReaction">("rhs");

  // The midpoint rule converges exponentially, the more slowly the nearer e is to 1.
  const count = Math.min(Math.ceil(48 / Math.sqrt(1 - e)), 2000);
  const anomalies = Array.from({ length: count }, (_, k) => (Math.PI * (k + 0.5)) / count);
  const { pphi, points } = outwardLeg(slopes, orbit, anomalies);
  const samples = [1, -1].flatMap((way) =>
    points.map(({ r, prstar: outward }, k) => {
      const [prstar, zeta] = [way * outward, way * anomalies[k]];
      const rates = rhs.call({ ...UNFADED, r, prstar, pphi, e, zeta });
      const time = e < CIRCULAR ? 1 : (r * r * Math.sin(zeta)) / (p * rates.rRate);
      const radial = slopes.inPrstar(r, prstar, pphi) * rates.prstarReaction;
      return { time, energy: radial + rates.Omega * rates.pphiRate, pphi: rates.pphiRate };
    }),
  );
  const period = total(samples.map(({ time }) => time));
  const loss = (key: "energy" | "pphi"): number =>
    -total(samples.map((sample) => sample.time * sample[key])) / (period * nu);
  return { energy: loss("energy"), angularMomentum: loss("pphi") };
}
