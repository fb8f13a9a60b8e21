import { Polynomial, symbol } from "../../algebra/polynomial.ts";
import type { Series } from "../../algebra/series.ts";
import { seriesInE } from "./elements.ts";

/** Arithmetic that is cut both in 1/c and in e. It goes order by order, and forms no lost term. */
export class DoubleSeries {
  private readonly pn: Series;
  private readonly eccentric: Series;

  constructor(pn: Series, eccentricOrder: number) {
    [this.pn, this.eccentric] = [pn, seriesInE(eccentricOrder)];
  }

  private orders(value: Polynomial): [number, Polynomial][] {
    return [...value.collect(["c"])].map(([power, part]) => [power.degree({ c: -1 }), part]);
  }

  mul(a: Polynomial, b: Polynomial): Polynomial {
    const right = this.orders(b);
    const products = this.orders(a).flatMap(([j, p]) =>
      right.flatMap(([k, q]) =>
        j + k > this.pn.order ? [] : [p.mul(symbol("c", -j - k)).mul(q, this.eccentric)],
      ),
    );
    return this.pn.truncate(Polynomial.sum(products));
  }

  /** The divisor starts at c⁰. */
  div(dividend: Polynomial, divisor: Polynomial): Polynomial {
    const lead = divisor.coefficient("c", 0);
    const [inverse, higher] = [this.eccentric.pow(lead, -1), divisor.sub(lead)];
    const parts: Polynomial[] = [];
    for (let rest = this.pn.truncate(dividend); !rest.isZero();) {
      const lowest = this.pn.leading(rest);
      parts.push(this.mul(lowest, inverse));
      rest = rest.sub(lowest).sub(this.mul(parts.at(-1)!, higher));
    }
    return Polynomial.sum(parts);
  }

  /** Each term of `small` holds a power of e or of 1/c. */
  exp(small: Polynomial): Polynomial {
    const terms = [Polynomial.one];
    while (!terms.at(-1)!.isZero()) terms.push(this.mul(terms.at(-1)!, small).div(terms.length));
    return Polynomial.sum(terms);
  }
}
