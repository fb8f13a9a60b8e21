// Means over the relativistic anomaly χ of powers of y = 1 + e cos χ, in closed form.
import { Polynomial, logName, symbol } from "../algebra/polynomial.ts";
import { AlgebraError, binomial, rational } from "../algebra/rational.ts";
import { axisRatio, e2InAxisRatio } from "./symbols.ts";

/** The mean of y^k cos nχ, over eⁿ, for k >= 0. */
function harmonicOfPower(k: number, n: number): Polynomial {
  const terms: Polynomial[] = [];
  for (let j = 0; n + 2 * j <= k; j++) {
    const count = binomial(k, n + 2 * j).mul(binomial(n + 2 * j, j));
    terms.push(e2InAxisRatio.pow(j).mul(count.div(2n ** BigInt(n + 2 * j))));
  }
  return Polynomial.sum(terms);
}

/** Laplace's two integrals for the Legendre polynomials tie negative powers to positive ones. */
function meanOfPower(k: number): Polynomial {
  return k >= 0 ? harmonicOfPower(k, 0) : harmonicOfPower(-k - 1, 0).mul(axisRatio.pow(2 * k + 1));
}

/** With η = √(1 - e²): log y = log((1 + η)/2) - 2 Σ ((η - 1)/e)ⁿ cos(nχ)/n. */
function meanOfPowerTimesLog(k: number): Polynomial {
  const terms = [meanOfPower(k).mul(symbol(logName("meanAxis")))];
  for (let n = 1; n <= k; n++)
    terms.push(axisRatio.sub(1).pow(n).mul(harmonicOfPower(k, n)).mul(rational(-2, n)));
  return Polynomial.sum(terms);
}

export function meanOverAnomaly(f: Polynomial): Polynomial {
  const terms = [...f.collect(["y", logName("y")])].map(([term, factor]) => {
    const [k, logs] = ["y", logName("y")].map((name) => term.degree({ [name]: 1 }));
    if (Number.isInteger(k) && logs === 0) return factor.mul(meanOfPower(k));
    if (Number.isInteger(k) && logs === 1 && k >= 0) return factor.mul(meanOfPowerTimesLog(k));
    throw new AlgebraError(`the orbit average of ${term}, with y = 1 + e cos(chi), is not known`);
  });
  return Polynomial.sum(terms);
}
