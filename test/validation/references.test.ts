import { describe, expect, test } from "vitest";
import { hasShared, sharedPath } from "../shared.ts";
import { modeMismatches, polarizationErrors } from "./lal.ts";
import { readSimulations } from "./simulations.ts";
import { fitSimulation } from "./sxs.ts";

describe.skipIf(!hasShared)("against LALSimulation's SEOBNRv4HM", () => {
  test("without corrections, every mode of six runs", () => {
    for (const { values } of modeMismatches("none")) {
      expect(values[0]).toBeLessThan(5e-5);
      expect(Math.max(...values)).toBeLessThan(4e-4);
    }
  });

  test("by default at zero eccentricity, (2,2)", () => {
    for (const { values } of modeMismatches("all", ["2,2"])) expect(values[0]).toBeLessThan(5e-4);
  });

  test("the polarizations, in sign, phase and scale", () => {
    for (const { plus, cross } of polarizationErrors())
      expect(Math.max(plus, cross)).toBeLessThan(2e-3);
  });
});

describe.skipIf(!hasShared)("against SXS:BBH:2305", () => {
  const fit = (options) =>
    fitSimulation(readSimulations(sharedPath("reference", "nr"), "2305")[0], options);

  test.each([["Khalil2021", 0.04, 7e-4]])(
    "%s: the phase of (2,2), and its mismatch through the ringdown",
    (approximant, phaseError, mismatch) => {
      const found = fit({ approximant });
      expect(found.phaseError).toBeLessThan(phaseError);
      expect(found.mismatch).toBeLessThan(mismatch);
    },
  );

  test("no start makes up for the circular force", () => {
    expect(fit({ corrections: "modes" }).phaseError).toBeGreaterThan(0.25);
  });
});
