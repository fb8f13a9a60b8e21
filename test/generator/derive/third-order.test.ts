import { describe, expect, test } from "vitest";
import { solveLinear } from "../../../generator/algebra/linear.ts";
import { Polynomial, symbol } from "../../../generator/algebra/polynomial.ts";
import { rational } from "../../../generator/algebra/rational.ts";
import { Series, substitute } from "../../../generator/algebra/series.ts";
import { derive } from "../../../generator/derive/index.ts";
import { expandInEccentricity } from "../../../generator/derive/kepler.ts";
import { NO_SPIN, i, nu, pphi, pr, r } from "../../../generator/derive/symbols.ts";
import { Evaluator } from "../../../generator/syntax/evaluate.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { polynomialDomain, polynomialEvaluator } from "../../../generator/syntax/polynomials.ts";
import { readWolframFile } from "../../../generator/syntax/wolfram/read.ts";
import { hasShared, sharedPath } from "../../shared.ts";
import { edited, expectEqual } from "./helpers.ts";

const stored = derive({ pn: 3, tailOrder: 10 });
const value = (name, derivation = stored) => derivation.quantity(name).value;

test("the 3PN sector has 50 unknowns and rank 20", () => {
  const { unknowns, rank } = stored.schott.find(({ sector }) => sector === "3PN");
  expect([unknowns.length, rank]).toEqual([50, 20]);
});

test("r0 stands in the instantaneous terms, and cancels in the whole", () => {
  for (const name of ["fluxE", "fluxJ", "schottE", "schottJ", "forcePhi", "forceR", "forceREcc"]) {
    expect(stored.quantity(name).sectors.get("3PN").symbols()).toContain("log(r0)");
    expect(value(name).symbols()).not.toContain("log(r0)");
  }
});

test("r0 cancels in another gauge too", () => {
  const expressions = edited("gauge.math", "alpha[3] = 0", "alpha[3] = nu\nalpha[21] = 2");
  const force = value("forcePhi", derive({ pn: 3, expressions }));
  expect(force.symbols()).not.toContain("log(r0)");
  expect(force.equals(value("forcePhi", derive({ pn: 3 })))).toBe(false);
});

test("a logarithm that the published average does not have is refused", () => {
  const expressions = edited("third-order/fluxes.math", "6848/15*", "6847/15*");
  expect(() => derive({ pn: 3, expressions }).schott).toThrow(/Phi_E at 3PN cannot match/);
});

test("the eccentric factors are 1 on circular orbits", () => {
  for (const name of ["forcePhiEcc", "forceREcc"])
    expectEqual(substitute(value(name), { pr: 0, w: 1 }), 1);
});

test("the circular flux is the published one", () => {
  const flux = substitute(value("circularFluxE"), { ...NO_SPIN, v: 1 }).div(
    nu.pow(2).mul(rational(32, 5)),
  );
  expect(`${flux.coefficient("c", -5)}`).toBe("-583/24*nu*pi - 8191/672*pi");
  expect(`${flux.coefficient("c", -6)}`).toBe(
    "-1712/105*eulerGamma - 3424/105*log(2) - 775/324*nu^3 - 94403/3024*nu^2 + 41/48*nu*pi^2 " +
      "- 134543/7776*nu + 16/3*pi^2 + 6643739519/69854400",
  );
});

test("an import that lacks a radiating mode gives no flux", () => {
  const { steps } = derive({ pn: 3, overrides: { "importedMode[2,2]": 1 } });
  expect(() => steps.fluxes).toThrow(/3PN also need importedMode\[2,0\] .*\[5,5\]; import/);
});

describe.skipIf(!hasShared)("with the modes of Gamboa, Khalil and Buonanno", () => {
  const imported = () =>
    derive({ pn: 3, tailOrder: 10, imports: [sharedPath("reference", "EOB_modes.dat.m")] });

  test("the fluxes are the stored ones", () => {
    const derivation = imported();
    for (const name of ["fluxE", "fluxJ"]) expectEqual(value(name, derivation), value(name));
    expect(derivation.quantity("modeInst[2,2]").sectors.has("3PN")).toBe(true);
  });

  test("their gauge constants are those of the general force", () => {
    const { inputs } = imported().steps;
    const { dynamics } = derive({ pn: 0 }).steps;
    const rate = (vector) => dynamics.rotatingDerivative(vector, -1);
    const velocity = pr.add(i.mul(pphi).div(r));
    // A shift of the separation, as a complex number in the co-rotating frame.
    const shift = symbol("A").mul(pr).add(symbol("B").mul(velocity)).mul(nu).div(r);
    const newtonianChange = shift.re().mul(2).sub(i.mul(shift.im())).div(r.pow(3));
    const forceChange = rate(rate(shift)).sub(newtonianChange).mul(nu);
    const force = inputs.get("generalForceR").add(i.mul(inputs.get("generalForcePhi")).div(r));
    const modeChange = Polynomial.sum([
      shift.conj().mul(2).sub(shift.re().mul(3)).div(r.pow(2).mul(2)),
      velocity.mul(rate(shift)).conj().neg(),
    ]);
    for (const constant of ["gaugeAlpha", "gaugeBeta"]) {
      const excess = force.diff(constant).sub(forceChange).div(nu.pow(2));
      const equations = [...excess.collect(["i", "r", "pr", "pphi"]).values()];
      const { solved, contradictions } = solveLinear(equations, ["A", "B"]);
      expect(contradictions).toEqual([]);
      const theirs = inputs.get("importedMode[2,2]").coefficient("c", -5).diff(constant);
      expectEqual(theirs, substitute(modeChange, solved).neg());
    }
  });
});

describe.skipIf(!hasShared).each([
  ["fluxE", "elliptic-energy-flux", ""],
  ["fluxJ", "elliptic-angular-momentum-flux", "_tilde"],
])("the orbit average of %s against PNpedia", (name, folder, tilde) => {
  const read = (file) => readWolframFile(sharedPath("reference", "pnpedia", folder, `${file}.txt`));
  const { orbit } = stored.steps;
  const series = new Series({ c: -1 }, 6);

  /** Their flux in (ε, j), with the enhancement functions as series, or as zero. */
  function published(withEnhancements) {
    const functions = ["varphi", "psi", "zeta", "kappa"].map((f) => {
      const [definition] = read(`${f}${tilde}_expanded`).definitions;
      const body = withEnhancements ? definition.body : { kind: "number", value: rational(0) };
      return { ...definition, name: f + tilde, parameters: ["et"], body };
    });
    const file = read("flux_infinity_epsilon_j");
    const formulas = new Formulas([file, { definitions: functions, symbols: [] }]);
    // 1 + √j and √(1 - j) are no monomials: they get symbols of their own until j is known.
    const [j, exact] = [symbol("j"), polynomialDomain()];
    const named = (base) =>
      base.equals(j.pow(rational(1, 2)).add(1))
        ? symbol("meanAxis").mul(2)
        : base.equals(Polynomial.one.sub(j))
          ? symbol("et2")
          : base;
    const domain = {
      ...exact,
      power: (base, exponent) => exact.power(named(base), exponent),
      call: (f, [a]) =>
        f === "exp"
          ? symbol("expGamma").pow(a.div(symbol("eulerGamma")).toRational())
          : exact.call(f, [a]),
    };
    const ones = new Map(["c", "G", "m"].map((unit) => [unit, rational(1)]));
    const flux = new Evaluator(formulas, domain, ones).get("result");
    const start = name === "fluxE" ? rational(5) : rational(7, 2);
    const counted = [...flux.collect(["varepsilon"])].map(([power, factor]) =>
      factor
        .mul(Polynomial.term(power))
        .mul(symbol("c", start.sub(power.exponent("varepsilon")).mul(2))),
    );
    const epsilon = substitute(orbit.energy, NO_SPIN).mul(-2);
    const ourJ = substitute(series.mul(epsilon, orbit.pphi, orbit.pphi), NO_SPIN);
    return series.substitute(Polynomial.sum(counted), {
      varepsilon: epsilon,
      j: ourJ,
      et2: Polynomial.one.sub(ourJ),
      "log(expGamma)": symbol("eulerGamma"),
    });
  }
  const average = (flux) => substitute(orbit.average(flux), NO_SPIN);

  test("is equal exactly in e, in the instantaneous terms and the logarithm", () => {
    const parts = [...stored.quantity(name).sectors].filter(([sector]) => !/tail/.test(sector));
    const closedForm = polynomialEvaluator(stored.formulas, series, { kappaE: 0, kappaJ: 0 })
      .get(name.replace("flux", "hereditaryFlux"))
      .coefficient("c", -6);
    const axisRatio = symbol("axisRatio");
    const hereditary = substitute(substitute(closedForm, { et: symbol("et2", rational(1, 2)) }), {
      et2: Polynomial.one.sub(axisRatio.pow(2)),
      x: symbol("up").mul(axisRatio.pow(2)),
    }).mul(symbol("c", -6));
    expectEqual(
      average(Polynomial.sum(parts.map(([, part]) => part))).add(hereditary),
      published(false),
    );
  });

  // Their form in (ε, j) differentiates a series that ends at e^10, which costs it one order.
  test("is equal in all terms through e^8", () => {
    expectEqual(expandInEccentricity(average(value(name)).sub(published(true)), 8), 0);
  });
});
