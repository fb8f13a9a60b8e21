import { expect, test } from "vitest";
import { binary, circularMode, state, workSize } from "../../../generated/khalil2021/reference.ts";
import lal from "./data/lal-states.json" with { type: "json" };

test.each(lal.states)("H, flux and modes are LAL's at q = $q, r = $r", (point) => {
  const { q, chi1, chi2, r, prstar, pphi } = point;
  const [work, out] = [new Float64Array(workSize), new Float64Array(2)];
  const nu = q / (1 + q) ** 2;
  binary(work, Float64Array.of(nu, (q - 1) / (q + 1), chi1, chi2), out);
  state(work, Float64Array.of(r, prstar, pphi), out);
  expect(Math.abs(out[0] / point.H - 1)).toBeLessThan(1e-14);
  expect(Math.abs(out[1] / point.flux - 1)).toBeLessThan(1e-12);
  for (const [key, [re, im]] of Object.entries(point.modes)) {
    circularMode[key as keyof typeof circularMode](work, new Float64Array(), out);
    // LAL takes delta from nu, which loses digits next to equal masses.
    const tolerance = q === 1.001 ? 1e-10 : 1e-12;
    expect(Math.hypot(out[0] - re, out[1] - im)).toBeLessThanOrEqual(
      tolerance * Math.hypot(re, im),
    );
  }
});
