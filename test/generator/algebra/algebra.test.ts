import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { divide } from "../../../generator/algebra/division.ts";
import { solveLinear } from "../../../generator/algebra/linear.ts";
import { Monomial } from "../../../generator/algebra/monomial.ts";
import {
  Polynomial,
  declareRoot,
  polynomial,
  symbol,
} from "../../../generator/algebra/polynomial.ts";
import { rational } from "../../../generator/algebra/rational.ts";
import { Series, substitute } from "../../../generator/algebra/series.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { parseExpression } from "../../../generator/syntax/parse.ts";
import { polynomialEvaluator, toExpression } from "../../../generator/syntax/polynomials.ts";

const formulas = new Formulas([{ definitions: [], symbols: ["x", "y", "t", "a", "b", "k"] }]);
const read = (text, series = Series.exact) =>
  polynomialEvaluator(formulas, series).evaluate(parseExpression(text));
const holds = (property) => fc.assert(property, { seed: 1, numRuns: 60 });
const expectEqual = (a, b) => expect(`${a}`).toBe(`${b}`);

const fraction = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 6 }));
const exponent = (min, max) => fc.integer({ min, max });
const term = fc
  .tuple(fraction, exponent(-3, 4), exponent(0, 2), exponent(0, 3), exponent(0, 1), exponent(0, 3))
  .map(([[num, den], x, y, t, i, root]) =>
    [symbol("x", rational(x, 2)), symbol("y", y), symbol("t", t), symbol("i", i)]
      .reduce((a, b) => a.mul(b), polynomial(6).pow(rational(root, 2)))
      .mul(rational(num, den)),
  );
const anyPolynomial = fc.array(term, { maxLength: 5 }).map((terms) => Polynomial.sum(terms));
const series = new Series({ t: 1 }, 4);
const nearOne = anyPolynomial.map((p) => series.truncate(p.mul(symbol("t")).add(1)));

/** The complex value at x = 1.3, y = -0.7, t = 0.4, in floating point. */
function numeric(p) {
  const values = { x: 1.3, y: -0.7, t: 0.4 };
  const part = (real) =>
    real.terms().reduce((total, [monomial, coefficient]) => {
      const factors = monomial.powers().map(([s, n]) => (values[s] ?? Number(s)) ** n.toNumber());
      return total + factors.reduce((a, b) => a * b, coefficient.toNumber());
    }, 0);
  return [part(p.re()), part(p.im())];
}

describe("polynomials", () => {
  test("multiply as their values do", () => {
    holds(
      fc.property(anyPolynomial, anyPolynomial, (p, q) => {
        const [[a, b], [c, d], [re, im]] = [p, q, p.mul(q)].map(numeric);
        expect(re).toBeCloseTo(a * c - b * d, 9);
        expect(im).toBeCloseTo(a * d + b * c, 9);
      }),
    );
  });

  test("have one form however they are computed", () => {
    holds(
      fc.property(anyPolynomial, anyPolynomial, anyPolynomial, (p, q, s) => {
        expectEqual(p.mul(q.add(s)), s.mul(p).add(q.mul(p)));
        expectEqual(p.mul(q).mul(s), p.mul(q.mul(s)));
      }),
    );
  });

  test("obey the product rule, with logarithms", () => {
    holds(
      fc.property(anyPolynomial, anyPolynomial, (p, plain) => {
        const q = plain.mul(read("log(2*x)^2"));
        expectEqual(
          p.mul(q).diff("x"),
          p
            .diff("x")
            .mul(q)
            .add(p.mul(q.diff("x"))),
        );
      }),
    );
    expectEqual(read("diff(x*log(x), x)"), read("log(x) + 1"));
  });

  test("read back from their formula, in any nesting", () => {
    holds(
      fc.property(anyPolynomial, (p) => {
        for (const nesting of [[], [["t"], ["x", "y"]]])
          expectEqual(polynomialEvaluator(formulas).evaluate(toExpression(p, nesting)), p);
      }),
    );
  });

  test("divide with a remainder of lower degree", () => {
    const divisor = read("2*t^2 - x*t + y");
    holds(
      fc.property(anyPolynomial, (p) => {
        const { quotient, remainder } = divide(p, divisor, "t");
        expectEqual(quotient.mul(divisor).add(remainder), p);
        expectEqual(series.toOrder(1).truncate(remainder), remainder);
      }),
    );
  });

  test("reduce roots", () => {
    expectEqual(read("sqrt(15/14)*sqrt(42)/sqrt(5)"), "3");
    expectEqual(read("1/i + log(12/5)"), read("-i + 2*log(2) + log(3) - log(5)"));
    expectEqual(declareRoot("k", read("1 - x")).pow(3), read("k - k*x"));
  });

  test.each([
    ["1/(x + y)", /no series/],
    ["1/(x - x)", /division by zero/],
    ["sqrt(-2)", /no real root/],
    ["x^(1/13)", /denominator past the limit of 12/],
    ["(1 + x + y + a + b + t + x^(1/2) + y^(1/3))^1000", /past the limit of 5000000/],
    ["tanh(x)", /no exact series/],
  ])("refuse %s", (text, cause) => expect(() => read(text)).toThrow(cause));

  test("equal monomials are one object", () => {
    expect(Monomial.of("x").mul(Monomial.of("y")).mul(Monomial.of("x", -1))).toBe(Monomial.of("y"));
  });
});

describe("series", () => {
  test("powers, logarithms and exponentials invert each other", () => {
    holds(
      fc.property(nearOne, (p) => {
        expectEqual(series.pow(series.pow(p, rational(-2, 3)), rational(-3, 2)), p);
        expectEqual(series.exp(series.log(p)), p);
        expectEqual(series.div(p, p), "1");
      }),
    );
  });

  test("know the textbook expansions", () => {
    expectEqual(read("sin(t)/cos(t)", series), read("t + t^3/3"));
    expectEqual(read("sqrt(4*x + t)", series.toOrder(1)), read("2*sqrt(x) + t/(4*sqrt(x))"));
    expectEqual(read("t^3*t^3/t^2", series), read("t^4"));
  });

  test("substitute all symbols at once", () => {
    expectEqual(substitute(read("x^2*y"), { x: symbol("y"), y: symbol("x") }), read("y^2*x"));
    const shifted = series.toOrder(2).substitute(read("log(x)"), { x: read("x + t") });
    expectEqual(shifted, read("log(x) + t/x - t^2/(2*x^2)"));
  });

  test("solve y = 1 + t y² by the Catalan numbers", () => {
    const equation = read("1 + t*y^2 - y");
    expectEqual(
      series.solve(equation, "y", Polynomial.one),
      read("1 + t + 2*t^2 + 5*t^3 + 14*t^4"),
    );
    expect(() => series.solve(equation, "y", polynomial(2))).toThrow(/unsolved/);
  });
});

describe("linear systems", () => {
  test("are solved, with the last unknowns free", () => {
    const row = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 3, maxLength: 3 });
    holds(
      fc.property(fc.array(row, { maxLength: 4 }), (rows) => {
        const offsets = [read("a - x"), read("b - 2"), read("y - x^2")];
        const equations = rows.map((r) => Polynomial.sum(offsets.map((p, k) => p.mul(r[k]))));
        const { solved, free, contradictions } = solveLinear(equations, ["a", "b", "y"]);
        expect(contradictions).toEqual([]);
        expect(Object.keys(solved).length + free.length).toBe(3);
        for (const equation of equations) expectEqual(substitute(equation, solved), "0");
      }),
    );
    expect(solveLinear([read("a + b"), read("2*a + 2*b")], ["a", "b"]).free).toEqual(["b"]);
  });

  test("report what cannot be satisfied", () => {
    const { contradictions } = solveLinear([read("a + b"), read("a + b - x")], ["a", "b"]);
    expect(contradictions.map(String)).toEqual(["-x"]);
  });
});
