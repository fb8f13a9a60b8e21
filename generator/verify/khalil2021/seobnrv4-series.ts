// The resummed formulas of the runtime, which have c = 1, as exact series in 1/c.
import { Polynomial, polynomial, symbol } from "../../algebra/polynomial.ts";
import { AlgebraError } from "../../algebra/rational.ts";
import { Series, type Substitution, substitute } from "../../algebra/series.ts";
import { BLACK_HOLES, pphi, pr, r } from "../../derive/symbols.ts";
import { type Domain, Evaluator } from "../../syntax/evaluate.ts";
import { polynomialDomain } from "../../syntax/polynomials.ts";
import type { Source } from "../source.ts";

export const c: Polynomial = symbol("c");
const inverseC = new Series({ c: -1 }, 0);

/** Each variable times the power of c that makes it a pure number. */
const WITH_C = { r: r.mul(c.pow(2)), prstar: symbol("prstar").div(c), pphi: pphi.mul(c) };

const WITHOUT_SERIES = ["abs", "min", "max", "ifPositive"];

/** The series that keeps `depth` orders past the leading one of `value`. */
const relativeTo = (value: Polynomial, depth: number, power: number = 1): Series =>
  inverseC.toOrder(inverseC.lowestDegree(value) * power + depth + 1e-9);

/** Like floating point: every result keeps `depth` orders past its own leading one. */
function floatingDomain(depth: number): Domain<Polynomial> {
  const fixed = polynomialDomain(inverseC.toOrder(depth));
  const times = (a: Polynomial, b: Polynomial): Polynomial =>
    relativeTo(a, inverseC.lowestDegree(b) + depth).mul(a, b);
  return {
    ...fixed,
    sum(terms) {
      const total = Polynomial.sum(terms);
      return relativeTo(total, depth).truncate(total);
    },
    product: (factors) => factors.reduce(times),
    power(base, exponent) {
      if (base.size <= 1) return base.pow(exponent);
      const lead = inverseC.leading(base);
      if (lead.size > 1) return relativeTo(base, depth, exponent.toNumber()).pow(base, exponent);
      return fixed.power(base.div(lead), exponent).mul(lead.pow(exponent));
    },
    call(name, args) {
      if (WITHOUT_SERIES.includes(name))
        throw new AlgebraError(`verify cannot expand ${name}() in 1/c; write the term without it`);
      if (name !== "tanh") return fixed.call(name, args);
      const series = relativeTo(args[0], depth);
      const growth = series.exp(args[0].mul(2));
      return series.div(growth.sub(1), growth.add(1));
    },
    derivative(valueAt, x) {
      const variable = x.symbols().find((name) => name !== "c")!;
      return valueAt(x).diff(variable).div(x.diff(variable));
    },
  };
}

export function expansion(
  source: Source,
  depth: number,
  bound: Substitution,
): Evaluator<Polynomial> {
  const values = Object.entries({ ...WITH_C, ...bound }).map(([name, value]) => {
    const exact = polynomial(value);
    return [name, exact.toRational() ?? exact] as const;
  });
  return new Evaluator(source.kernels, floatingDomain(depth), new Map(values));
}

/** H(r, p_r, p_φ) less the rest mass, through 1/c^`order`. */
export function expandedHamiltonian(
  source: Source,
  order: number,
  binary: Substitution,
): Polynomial {
  const formulas = expansion(source, order + 2, binary);
  const series = inverseC.toOrder(order);
  const energy = series.truncate(formulas.get("bindingEnergy").mul(c.pow(2)));
  return series.substitute(energy, { prstar: series.truncate(formulas.get("xi")).mul(pr) });
}

/** What the modes and the flux take from the orbit, in (r, p_r, w), to `depth` orders. */
export function expandedOrbit(source: Source, depth: number, binary: Substitution): Substitution {
  const formulas = expansion(source, depth + 2, { ...binary, K: 0 });
  const series = inverseC.toOrder(depth);
  const momentum = series.truncate(substitute(source.dynamics.pphi, { ...binary, ...BLACK_HOLES }));
  const prstar = series.truncate(formulas.get("xi")).mul(pr);
  const onOrbit = (name: string): [string, Polynomial] => {
    const value = formulas.get(name);
    const scale = c.pow(inverseC.lowestDegree(value));
    return [name, series.substitute(value.mul(scale), { prstar, pphi: momentum }).div(scale)];
  };
  return Object.fromEntries(["Heff", "Hreal", "Omega", "vPhi", "pphi"].map(onOrbit));
}
