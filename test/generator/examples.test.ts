// Each folder of examples/ is checked against a published value or a closed form, and then verified,
// generated and run. That last step takes 25 s for each, so CI takes it for two of them.
// EXAMPLES=all takes it for all, and with the tails to e^6 as they are shipped.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { substitute } from "../../generator/algebra/series.ts";
import { derive } from "../../generator/derive/index.ts";
import { radiationGauge } from "../../generator/derive/third-order.ts";
import { generate } from "../../generator/generate.ts";
import { loadModel } from "../../generator/model.ts";
import { packageRoot } from "../../generator/paths.ts";
import { modes } from "../../runtime/index.ts";
import { scratchFolder } from "../command.ts";
import { expectEqual, formula } from "./derive/helpers.ts";

const examples = join(packageRoot, "examples");
const runsAll = process.env.EXAMPLES === "all";
const slowTest = test.runIf(runsAll);
const tailOrder = runsAll ? 6 : 2;
const options = (name) => ({ expressions: join(examples, name), tailOrder });
const paper = derive({ tailOrder });
const value = (derivation, name) => derivation.quantity(name).value;
const change = (derivation, name) => value(derivation, name).sub(value(paper, name));
const overNewtonian = (flux) => flux.div(formula("32/5*nu^2*v^10"));

async function built(name) {
  const out = scratchFolder();
  const { failures, description } = await generate({
    ...options(name),
    out,
    cache: process.env.PERIASTRON_CACHE,
  });
  expect(failures).toEqual([]);
  expect(description.verified).toBe(true);
  return loadModel(out);
}

/** The phase of (2,2) that the inspiral takes from the frequency of the start to `omega`. */
function phaseUntil(omega, parameters) {
  const { t, modes: all } = modes({ ...parameters, modes: ["2,2"], dt: 1 });
  const { re, im } = all["2,2"];
  let phase = 0;
  for (let k = 1; k < t.length; k++) {
    const turn = Math.abs(
      Math.atan2(re[k - 1] * im[k] - im[k - 1] * re[k], re[k - 1] * re[k] + im[k - 1] * im[k]),
    );
    if (turn > 2 * omega * (t[k] - t[k - 1])) return phase;
    phase += turn;
  }
  throw new Error(`the run ends before ${omega}`);
}

const duration = (parameters) => -modes(parameters).t[0];
const eccentric = { q: 2, spin1z: 0.6, spin2z: -0.3, omegaAvg: 0.012, eccentricity: 0.2 };

test("every example has a test here", () => {
  expect(readdirSync(examples).filter((name) => !name.includes("."))).toEqual(
    "adm dipole gauge horizon quadrupoles spin-3pn tides".split(" "),
  );
});

describe("horizon", () => {
  const derivation = derive(options("horizon"));
  const strength = "absorption*(X1^3*chi1*(1 + 3*chi1^2) + X2^3*chi2*(1 + 3*chi2^2))/c^5";

  test("the circular flux is that of Tagoshi, Mano and Takasugi, gr-qc/9705057", () => {
    expectEqual(overNewtonian(change(derivation, "circularFluxE")), formula(`-${strength}*v^5/4`));
  });

  test("the averaged torque has the mean of 1/r^6", () => {
    const e2 = "(1 - axisRatio^2)";
    const mean = `x^6*(1 + 3*${e2} + 3/8*${e2}^2)/axisRatio^9`;
    expectEqual(change(derivation, "averageFluxJ"), formula(`-8/5*nu^2*${strength}*${mean}`));
  });

  slowTest("an aligned spin lengthens the inspiral", async () => {
    const model = await built("horizon");
    expect(duration({ ...eccentric, model })).toBeGreaterThan(
      duration({ ...eccentric, model, absorption: 0 }) + 1,
    );
  });
});

describe("quadrupoles", () => {
  test("the energy and the flux are those of Poisson, gr-qc/9709032", () => {
    const derivation = derive(options("quadrupoles"));
    const energy = substitute(value(derivation, "energyOfX"), { axisRatio: 1 });
    expectEqual(energy.coefficient("C1", 1), formula("X1^2*chi1^2*x^3/(2*c^4)"));
    const flux = overNewtonian(value(derivation, "circularFluxE"));
    expectEqual(flux.coefficient("C1", 1), formula("2*X1^2*chi1^2*v^4/c^4"));
  });

  slowTest("the phase moves by the 2PN term, for the body that has the quadrupole", async () => {
    const model = await built("quadrupoles");
    const binary = { model, q: 1, spin1z: 0.3, omega0: 0.004 };
    const shift = (more) => phaseUntil(0.008, { ...binary, ...more }) - phaseUntil(0.008, binary);
    // dphase/dv = 5/(16 nu v^6) (1 - 5 (C1 - 1) X1^2 chi1^2 v^4)
    const expected = (-25 / 4) * 40 * 0.25 * 0.09 * (0.004 ** (-1 / 3) - 0.008 ** (-1 / 3));
    expect(shift({ C1: 41 }) / expected).toBeCloseTo(1, 0.5);
    expect(shift({ C2: 41 })).toBe(0);
  });
});

describe("tides", () => {
  test("the energy and the flux are those of Vines, Flanagan and Hinderer, arXiv:1101.1673", () => {
    const derivation = derive(options("tides"));
    const energy = substitute(value(derivation, "energyOfX"), { axisRatio: 1 });
    expectEqual(energy.coefficient("lambda1", 1), formula("9/2*X2*X1^4*x^6"));
    const flux = overNewtonian(value(derivation, "circularFluxE"));
    expectEqual(flux.coefficient("lambda1", 1), formula("(18 - 12*X1)*X1^4*v^10"));
  });

  test("the phase moves by the leading tidal term, and the run ends at contact", async () => {
    const model = await built("tides");
    const binary = { model, q: 1, omega0: 0.008 };
    const stars = { ...binary, lambda1: 2000, lambda2: 2000 };
    // dphase/dv = 5/(16 nu v^6) (1 - 39/8 lambda v^10)
    const expected = (-39 / 32) * 2000 * (0.02 ** (5 / 3) - 0.008 ** (5 / 3));
    expect((phaseUntil(0.02, stars) - phaseUntil(0.02, binary)) / expected).toBeCloseTo(1, 0.5);
    const { t } = modes({ ...stars, eccentricity: 0.2 });
    expect(Math.abs(t.at(-1))).toBeLessThan(t[1] - t[0]);
  });
});

describe("dipole", () => {
  const derivation = derive(options("dipole"));

  test("the regular force has F_r pphi/(F_phi pr) = -2", () => {
    const radial = change(derivation, "forceR").mul(formula("pphi/pr"));
    expectEqual(radial, change(derivation, "forcePhi").mul(-2));
    expect(radial.isZero()).toBe(false);
  });

  test("the averaged flux has the factor (1 + e^2/2)/(1 - e^2)^(5/2)", () => {
    const expected = "32/5*nu^2*dipole*c^2*x^4*(3 - axisRatio^2)/(2*axisRatio^5)";
    expectEqual(change(derivation, "averageFluxE"), formula(expected));
  });

  test("the phase moves by the -1PN term", async () => {
    const model = await built("dipole");
    const binary = { model, q: 1, omega0: 0.004 };
    const shift = phaseUntil(0.008, { ...binary, dipole: 1e-4 }) - phaseUntil(0.008, binary);
    // dphase/dv = 5/(16 nu v^6) (1 - dipole/v^2)
    const expected = (-5 / 28) * 1e-4 * (0.004 ** (-7 / 3) - 0.008 ** (-7 / 3));
    expect(shift / expected).toBeCloseTo(1, 0.5);
  });
});

describe("gauge", () => {
  const derivation = derive(options("gauge"));

  test("the leading force is Iyer and Will's with alpha = -16/3 and beta = -13/2", () => {
    const { inputs, leadingForce } = derivation.steps;
    const { gaugeAlpha, gaugeBeta } = radiationGauge(inputs, leadingForce);
    expect(`${gaugeAlpha} ${gaugeBeta}`).toBe("-16/3 -13/2");
  });

  test("the force differs, and its averaged torque and power do not", () => {
    const { dynamics, kepler, inputs } = paper.steps;
    const [radial, azimuthal] = ["forceR", "forcePhi"].map((name) => change(derivation, name));
    expect(azimuthal.isZero()).toBe(false);
    const power = dynamics.rdot.mul(radial).add(dynamics.omega.mul(azimuthal));
    for (const loss of [azimuthal, power])
      expectEqual(kepler.average(inputs.series.truncate(loss)), 0);
  });

  slowTest("the inspiral lasts as long", async () => {
    const ratio = duration({ ...eccentric, model: await built("gauge") }) / duration(eccentric);
    expect(ratio).toBeCloseTo(1, 2);
  });
});

describe("adm", () => {
  const derivation = derive(options("adm"));

  /** A function of x and axisRatio as one of x and pphi, which no change of coordinates moves. */
  function invariant(one, name) {
    const { series } = one.steps.inputs;
    const equation = value(one, "pphiOfX").sub(formula("pphi"));
    const axisRatio = series.solve(equation, "axisRatio", formula("pphi*x^(1/2)"));
    const local = value(one, name).filter((term) => !term.has("pi"));
    return series.substitute(local, { axisRatio });
  }

  test.each(["energyOfX", "averageFluxE", "averageFluxJ", "xdot"])(
    "%s depends on the frequency and the angular momentum as before",
    (name) => {
      expect(change(derivation, name).isZero()).toBe(false);
      expectEqual(invariant(derivation, name), invariant(paper, name));
    },
  );

  test("the modes of a circular orbit are unchanged", () => {
    const circular = ({ steps }, index) => steps.dynamics.circular(steps.mode(index).value);
    for (const index of paper.steps.modeIndices)
      expectEqual(circular(derivation, index), circular(paper, index));
  });

  slowTest("the early inspiral has the same phase", async () => {
    const model = await built("adm");
    const binary = { q: 1, omega0: 0.004 };
    expect(phaseUntil(0.008, { ...binary, model }) / phaseUntil(0.008, binary)).toBeCloseTo(1, 2);
    expect(duration({ ...eccentric, model })).toBeGreaterThan(0);
  });
});

describe("spin-3pn", () => {
  test("the circular flux is that of Bohe, Marsat and Blanchet, arXiv:1303.7412", () => {
    const flux = substitute(overNewtonian(value(derive(options("spin-3pn")), "circularFluxE")), {
      v: 1,
    });
    const [S, Sigma] = ["(X1^2*chi1 + X2^2*chi2)", "(X2*chi2 - X1*chi1)"];
    const withSpin = (order) =>
      flux.filter((term) => term.has("chi1") || term.has("chi2")).coefficient("c", -order);
    expectEqual(withSpin(5), formula(`(-9/2 + 272/9*nu)*${S} + (-13/16 + 43/4*nu)*delta*${Sigma}`));
    expectEqual(withSpin(6).coefficient("pi", 1), formula(`-16*${S} - 31/6*delta*${Sigma}`));
    // A test mass about a Kerr black hole: Tagoshi, Shibata, Tanaka and Sasaki, gr-qc/9603028.
    const testMass = substitute(withSpin(6), { nu: 0, delta: 1, chi2: 0 });
    expectEqual(testMass, formula("-65/6*pi*chi1 + 611/504*chi1^2"));
  });

  slowTest("the inspiral lasts about as long as SEOBNRv5EHM's", async () => {
    const own = duration({ ...eccentric, model: await built("spin-3pn") });
    expect(own / duration({ ...eccentric, approximant: "SEOBNRv5EHM" })).toBeCloseTo(1, 1);
  });
});
