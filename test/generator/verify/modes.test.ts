import { describe, expect, test } from "vitest";
import { symbol } from "../../../generator/algebra/polynomial.ts";
import { Series, substitute } from "../../../generator/algebra/series.ts";
import { derive } from "../../../generator/derive/index.ts";
import { leadingOrder } from "../../../generator/derive/modes.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { polynomialEvaluator } from "../../../generator/syntax/polynomials.ts";
import { BARE_NAME, readWolframFile } from "../../../generator/syntax/wolfram/read.ts";
import { isTail } from "../../../generator/verify/check.ts";
import { hasShared, sharedPath } from "../../shared.ts";
import { paper, resultsOf, withStatus } from "./support.ts";

describe.skipIf(!hasShared)("the derived modes", () => {
  const imports = [sharedPath("reference", "EOB_modes.dat.m")];
  const derivation = hasShared ? derive({ imports }) : undefined;

  test("equal those of Gamboa, Khalil and Buonanno, two of them after a change of gauge", () => {
    const results = resultsOf(derivation, "imported");
    expect(withStatus(results, "pass")).toHaveLength(22);
    expect(results).toHaveLength(22);
    const shifted = results.filter(({ note }) => note.includes("gauge"));
    expect(shifted.map(({ id }) => id)).toEqual(["imported/mode[2,0]", "imported/mode[2,2]"]);
  });

  test("have PNpedia's circular limits, for m > 0", () => {
    const [c, v, chi1, chi2] = ["c", "v", "chi1", "chi2"].map((name) => symbol(name));
    const [X1, X2] = [paper.get("X1"), paper.get("X2")];
    const theirs = {
      x: v.div(c).pow(2),
      s: X1.pow(2).mul(chi1).add(X2.pow(2).mul(chi2)),
      sigma: X2.mul(chi2).sub(X1.mul(chi1)),
    };
    const { dynamics, modeIndices, inputs } = derivation.steps;
    const modes = modeIndices.filter(({ m }) => m > 0);
    expect(modes).toHaveLength(17);
    for (const { l, m } of modes) {
      const file = readWolframFile(
        sharedPath("reference/pnpedia/circular-modes", `h_${l}_${m}.txt`),
      );
      const formulas = new Formulas([
        { ...file, symbols: ["nu", "delta", ...Object.keys(theirs)] },
      ]);
      const h = polynomialEvaluator(formulas, Series.exact, theirs).get(BARE_NAME);
      // Their h has the other sign, and keeps the phase of the tail, which has no pi.
      const published = inputs.series
        .truncate(h.mul(c.pow(2)).div(inputs.get("strainFactor")).neg())
        .filter((term) => !isTail(term, leadingOrder({ l, m })) || term.has("pi"));
      const whole = derivation
        .quantity(`modeInst[${l},${m}]`)
        .value.add(derivation.quantity(`modeTail[${l},${m}]`).value);
      const circular = substitute(dynamics.circular(substitute(whole, { prdot: 0 })), {
        C1: 1,
        C2: 1,
      });
      expect(published.isZero()).toBe(false);
      expect(`(${l},${m}): ${circular.sub(published)}`).toBe(`(${l},${m}): 0`);
    }
  });
});
