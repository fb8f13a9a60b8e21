// A term that is added in pn/ reaches the kernels of every approximant, its circular part too.
import { describe, expect, test } from "vitest";
import { derive } from "../../../generator/derive/index.ts";
import { circular } from "../../../generator/expansion/orbits.ts";
import { binaryValues } from "../../../generator/expansion/point.ts";
import { generate } from "../../../generator/generate.ts";
import { kernelFormulas } from "../../../generator/kernels/namespace.ts";
import { loadModel } from "../../../generator/model.ts";
import { listApproximants } from "../../../generator/models/resolve.ts";
import { modes } from "../../../runtime/index.ts";
import { scratchFolder } from "../../command.ts";
import { modelFolder, resultsOf, withStatus } from "./support.ts";

const cache = process.env["PERIASTRON_CACHE"];
const FLUX = "extraFluxJ = 20*nu^2*pphi/(c^2*r^5)\nextraFluxE = diff(hamiltonian, pphi)*extraFluxJ";
const HAMILTONIAN = "potentialA = potentialA + 3*u^2";

describe.each(listApproximants())("in %s", (approximant) => {
  /** The 1PN coefficient of a kernel's formula on a circular orbit, once the invariants hold. */
  function coefficient(term: string, formula: string) {
    const expressions = modelFolder({ "pn/term.math": term }, { extends: approximant });
    const derivation = derive({ expressions, pn: 1, cache });
    expect(withStatus(resultsOf(derivation, "balance", "assembled"), "fail")).toEqual([]);
    const binary = binaryValues(derivation.steps, false);
    const { kernels } = circular(derivation, kernelFormulas(derivation), binary);
    const v2 = kernels.get("Omega^(2/3)").re.at(2);
    return { nu: binary.nu.re.at(0), found: kernels.get(formula).re.at(2) / v2 };
  }

  test("an added flux takes the 1PN coefficient from -1247/336 to -197/336", () => {
    const { nu, found } = coefficient(FLUX, "-pphiRate/(32/5*nu*Omega^(7/3))");
    expect(found).toBeCloseTo(-197 / 336 - (35 / 12) * nu, 10);
  });

  // With A = 1 - 2 u + a u^2, the binding energy is -x/2 (1 - (3/4 + nu/12 - a/3) x).
  test("a term in the Hamiltonian changes the binding energy", () => {
    const { nu, found } = coefficient(HAMILTONIAN, "-2*bindingEnergy/Omega^(2/3)");
    expect(found).toBeCloseTo(-(3 / 4 + nu / 12 - 1), 10);
  });
});

test("a flux with spin that vanishes on circles reaches the force of SEOBNRv5EHM", () => {
  const files = { "pn/term.math": "extraFluxE = nu^2*chi1*pphi*pr^2/(c^3*r^6)" };
  const expressions = modelFolder(files, { extends: "SEOBNRv5EHM" });
  const { value } = derive({ expressions, pn: 1.5, tailOrder: 2, cache }).quantity("forcePhiCorr");
  expect(value.symbols()).toContain("chi1");
});

test("a term that the base has been given too is not added twice", () => {
  const expressions = modelFolder({
    "pn/term.math": "hamiltonian = hamiltonian + 1/(c^2*r^2)",
    "term.math": "Heff = Heff + u^2",
  });
  const results = resultsOf(derive({ expressions, pn: 1, cache }), "assembled");
  expect(withStatus(results, "fail")).toEqual([]);
});

test("the added flux shortens the inspiral as the energy balance says, and the label says so", async () => {
  const [expressions, out] = [modelFolder({ "pn/term.math": FLUX }), scratchFolder()];
  const { failures, description } = await generate({ expressions, out, pn: 1, cache });
  expect(failures).toEqual([]);
  expect(description!.label).toMatch(/^Khalil2021 with changes to extraFluxE, extraFluxJ: 1PN/);

  // At a given frequency the flux gains 25/8 v² of its Newtonian part, and the time loses as much.
  const [model, omega0, duration] = [await loadModel(out), 0.001, 2e5];
  const shrinking = (choice, eccentricity) => {
    const { pphi } = modes({
      q: 1,
      omega0,
      eccentricity,
      duration,
      dt: 500,
      direct: true,
      ...choice,
    }).dynamics;
    return pphi[0] - pphi.at(-1)!;
  };
  const gain = (e) => shrinking({ model }, e) / shrinking({}, e) - 1;
  const v2 = omega0 ** (2 / 3);
  expect(gain(0) / ((25 / 8) * v2)).toBeCloseTo(1, 0.6);
  expect(gain(0.2)).toBeGreaterThan(v2);
});
