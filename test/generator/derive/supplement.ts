// The formulas in (x, e, ζ) of EOB_modes.dat.m, as exact polynomials.
import { Polynomial, symbol } from "../../../generator/algebra/polynomial.ts";
import type { Rational } from "../../../generator/algebra/rational.ts";
import { closed } from "../../../generator/derive/keplerian/elements.ts";
import { axisRatio, eCosChi, oneMinusE2, y, z } from "../../../generator/derive/symbols.ts";
import { Evaluator } from "../../../generator/syntax/evaluate.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { polynomialDomain } from "../../../generator/syntax/polynomials.ts";
import { readWolframFile } from "../../../generator/syntax/wolfram/read.ts";
import { sharedPath } from "../../shared.ts";

const exact = polynomialDomain();
const [i, zeta, gamma] = ["i", "zeta", "eulerGamma"].map((name) => symbol(name));

/** exp(i k ζ) is z^k, and the exponential of a constant is a product of symbols for e and exp(γ). */
function exponential(exponent: Polynomial): Polynomial {
  const power = (base: Polynomial, part: Polynomial) => base.pow(part.toRational()!);
  if (exponent.symbols().includes("zeta")) return power(z, exponent.div(i.mul(zeta)));
  const [plain, ofGamma] = [0, 1].map((k) => exponent.coefficient("eulerGamma", k));
  return power(symbol("euler"), plain).mul(power(symbol("expGamma"), ofGamma));
}

function logarithm(value: Polynomial): Polynomial {
  const single = value.size === 1 ? value : value.coefficient("z", 0).mul(y);
  if (value.size > 1 && !value.equals(single.div(y).mul(eCosChi.add(1))))
    throw new Error(`log(${value})`);
  const log = exact.call("log", [single]);
  const [ofEuler, ofGamma] = ["log(euler)", "log(expGamma)"].map((name) =>
    log.coefficient(name, 1),
  );
  return log
    .filter((term) => !term.has("log(euler)") && !term.has("log(expGamma)"))
    .add(ofEuler)
    .add(ofGamma.mul(gamma));
}

/** Reads the file once. The result gives a definition in closed form, at the given masses and spins. */
export function supplement() {
  const formulas = new Formulas([readWolframFile(sharedPath("reference/EOB_modes.dat.m"))]);
  const domain = {
    ...exact,
    power(base: Polynomial, exponent: Rational) {
      const scale = base.coefficient("e", 0);
      const isAxis = base.size === 2 && base.equals(oneMinusE2.mul(scale));
      return exact.power(isAxis ? axisRatio.pow(2).mul(scale) : base, exponent);
    },
    call: (name: string, [argument]: Polynomial[]) =>
      name === "exp" ? exponential(argument) : logarithm(argument),
  };
  return (name: string, values: Record<string, Polynomial>): Polynomial => {
    const x0p = exponential(gamma.mul(-12).add(17).div(18)).div(4);
    const bound = { SO: Polynomial.one, epsilon: symbol("c", -1), x0p, ...values };
    const value = new Evaluator(formulas, domain, new Map(Object.entries(bound))).get(name);
    return closed(value);
  };
}
