import { expect, test } from "vitest";
import { polynomial } from "../../../generator/algebra/polynomial.ts";
import { rational } from "../../../generator/algebra/rational.ts";
import { substitute } from "../../../generator/algebra/series.ts";
import { derive } from "../../../generator/derive/index.ts";
import { FLUX_MODES } from "../../../generator/derive/keplerian/modes.ts";
import { derivedFunction } from "../../../generator/inspect/derived.ts";
import { Point } from "../../../generator/inspect/point.ts";
import { hasShared } from "../../shared.ts";
import { resultsOf, withStatus } from "../verify/support.ts";
import { supplement } from "./supplement.ts";

const approximant = "SEOBNRv5EHM";
const model = derive({ approximant, cache: process.env.PERIASTRON_CACHE });

// verify compares at nu = 2/9, and at one e and zeta.
test.skipIf(!hasShared)(
  "all 35 corrections are hFactEccCorr, as functions of x, e and zeta",
  () => {
    const printed = supplement();
    const masses = { nu: polynomial(rational(6, 25)), delta: polynomial(rational(1, 5)) };
    for (const { l, m } of FLUX_MODES) {
      const { value, divisor } = model.quantity(`modeCorr[${l},${m}]`);
      const expected = printed(`hFactEccCorr[${l},${m}]`, masses).mul(divisor ?? 1);
      expect(substitute(value.sub(expected), { ...masses, c: 1 }).excerpt(), `${l},${m}`).toBe("0");
    }
  },
);

// Computed with pyseobnr 0.3.7.
test.each([
  ["deltaR", -0.1731025759487761],
  ["deltaPphi", -0.005335955768615963],
  ["deltaRdot", 0.00014085378524870737],
])("%s is pyseobnr's", (name, expected) => {
  const point = new Point({ nu: 0.2, x: 0.04, e: 0.5, zeta: 2.5, pphi: 4 });
  expect(derivedFunction(model, name)(point).re / expected).toBeCloseTo(1, 12);
});

test("the comparison holds at a lower order, and fails for another length or gauge", () => {
  const failed = (pn, overrides) =>
    withStatus(resultsOf(derive({ approximant, pn, overrides }), "corrections"), "fail");
  expect(failed(1.5, {})).toEqual([]);
  expect(failed(1.5, { logModeLength: 0 })).toContain("corrections/modeCorr22");
  expect(failed(0, { givenSchottE: 0 })).toContain("corrections/forceRCorr");
});

test("a form that cannot be derived is refused", () => {
  expect(() => derive({ approximant, overrides: { correctionSpins: 1 } })).toThrow(
    "extend PeriastronEHM",
  );
  const scaled = derive({ approximant: "PeriastronEHM", pn: 0, overrides: { frequencyScale: 2 } });
  expect(() => scaled.quantity("forcePhiCorr")).toThrow("give a product of powers");
});
