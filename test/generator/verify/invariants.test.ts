// What no declaration excuses, and what one does. At 1PN or below, where a derivation is quick.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { derive } from "../../../generator/derive/index.ts";
import { formatVerification, verify } from "../../../generator/verify/index.ts";
import { folderWith } from "../../command.ts";
import { modelFolder, resultsOf, withStatus } from "./support.ts";

const cache = process.env["PERIASTRON_CACHE"];
const withFlux = (text) =>
  verify({ expressions: modelFolder({ "pn/flux.math": text }), pn: 1, cache });

describe("an added flux is refused, with its term and once,", () => {
  test.each([
    ["of the wrong dimension", "nu^2*pr^4/(c^2*r^3)", "dimensions", "c^(-2)*nu^2*pr^4*r^(-3)"],
    ["odd in delta", "X1*nu^2*pr^2/(c^2*r^5)", "exchange", "1/2*c^(-2)*delta*nu^2*pr^2*r^(-5)"],
    ["odd in the spins", "(chi1 - chi2)*nu^2*pphi*pr^2/(c^3*r^6)", "exchange", "chi1*nu^2"],
  ])("%s", (_, term, check, shown) => {
    const verification = withFlux(`extraFluxE = ${term}`);
    expect(withStatus(verification.checks, "fail")).toEqual([`symmetry/${check}`]);
    expect(verification).toMatchObject({ passed: false, stopped: true });
    const text = formatVerification(verification);
    expect(text).toMatch(/of extraFluxE \(.*flux\.math:1\)/);
    expect(text).toContain(shown);
  });
});

describe("a slip in the assembly fails although it is declared", () => {
  test.each([
    ["Khalil2021", "forceFactor(factor) = 1 - switched(factor - 1)", "forcePhi"],
    ["Khalil2021", "prstarReaction = -prstarReaction", "forceR"],
    ["Khalil2021", "prstarRate = prstarRateConservative", "forceR"],
    ["Khalil2021", "orbitPr = prstar", "forcePhi"],
    ["Khalil2021", "orbitPrdot = -diff(H, r)", "forcePhi"],
    ["Khalil2021", "modeF(l, m) = -modeF(l, m)", "mode[2,2]"],
    ["Khalil2021", "startImbalance = at(diff(H, r), prstar, 0) - prdot0", "start"],
    ["Khalil2021", "driftPerTorque = -driftPerTorque", "startDrift"],
    ["SEOBNRv5HM", "flux = flux*(1 + vOmega^2/100)", "flux"],
    ["SEOBNRv5HM", "Heff = Heff + u^2/100", "hamiltonian"],
    ["SEOBNRv5HM", "rRate = diff(H, prstar)", "conservativeRates"],
    ["SEOBNRv5EHM", "azimuthalForce = circularTorque", "forcePhi"],
    ["SEOBNRv5EHM", "eRate = -eRate", "elementRates"],
    ["SEOBNRv5EHM", "averageX = Omega^(2/3)", "averageX"],
    ["SEOBNRv5EHM", "modeFactor(l, m) = conj(modeFactor(l, m))", "mode[2,2]"],
  ])("%s: %s", (approximant, formula, check) => {
    const departs = { [/^\w+/.exec(formula)![0]]: "a slip" };
    const expressions = modelFolder({ "slip.math": formula }, { extends: approximant, departs });
    const results = resultsOf(derive({ expressions, pn: 1, cache }), "assembled");
    expect(withStatus(results, "fail")).toContain(`assembled/${check}`);
  });
});

describe("an import that changes a moment", () => {
  const imported = (departs) => {
    const folder = folderWith({
      "typo.m": "extra = 1/(c^2*r)",
      "typo.math": "quadrupoleA = quadrupoleA + source_extra",
    });
    const expressions = modelFolder({}, { departs });
    return verify({ expressions, imports: [join(folder, "typo.m")], pn: 1, cache });
  };

  test("fails the checks that it breaks, and is named", () => {
    const verification = imported({});
    expect(withStatus(verification.checks, "fail")).toContain("force/forcePhi1PN");
    expect(formatVerification(verification)).toMatch(/not declared: quadrupoleA \(typo\.math:1\)/);
  });

  test("passes once it is declared, and its change reaches the kernels", () => {
    const { checks, passed } = imported({ quadrupoleA: "a new term" });
    expect(passed).toBe(true);
    expect(checks.find(({ id }) => id === "force/forcePhi1PN")).toMatchObject({
      status: "inapplicable",
      note: "quadrupoleA: a new term",
    });
    expect(withStatus(checks, "pass")).toEqual(
      expect.arrayContaining(["assembled/flux", "assembled/mode[2,2]"]),
    );
  });
});

test("a declaration excuses its own change of a fit, and no other", () => {
  const files = { "fits.math": "a6 = a6 + 1\ndSO = dSO + 1" };
  const failed = (departs) => {
    const expressions = modelFolder(files, { extends: "SEOBNRv5HM", departs });
    return withStatus(resultsOf(derive({ expressions, cache }), "reference"), "fail");
  };
  expect(failed({ a6: "refitted" })).toContain("reference/seobnrv5hm/orbit");
  expect(failed({ a6: "refitted", dSO: "refitted" })).toEqual([]);
});
