import { expect, test } from "vitest";
import { resolveModel } from "../../../generator/models/resolve.ts";
import { stackLayers } from "../../../generator/syntax/layers.ts";
import { compiled, kernel } from "../emit/compiled.ts";
import pyseobnr from "./data/pyseobnr-states.json" with { type: "json" };

const MODES = Object.keys(pyseobnr.states[0].modes);
const files = stackLayers(resolveModel({ approximant: "SEOBNRv5HM" }).baseLayers);
const { run } = compiled(files, [
  kernel("binary", { inputs: ["nu", "delta", "chi1", "chi2"] }),
  kernel("state", {
    after: "binary",
    inputs: ["r", "prstar", "pphi"],
    outputs: ["H", "xi", "Omega", "flux"],
  }),
  kernel("modes", {
    after: "state",
    outputs: MODES.flatMap((key) => ["re", "im"].map((x) => `${x}(uncalibratedMode(${key}))`)),
  }),
]);

test.each(pyseobnr.states)("H, flux and modes are pyseobnr's at q = $q, r = $r", (point) => {
  const { q, chi1, chi2, r, prstar, pphi } = point;
  run("binary", q / (1 + q) ** 2, (q - 1) / (q + 1), chi1, chi2);
  const values = run("state", r, prstar, pphi);
  [point.H, point.xi, point.Omega, point.flux].forEach((expected, k) =>
    expect(Math.abs(values[k] / expected - 1)).toBeLessThan(1e-12),
  );
  const modes = run("modes");
  Object.values(point.modes).forEach(([re, im], k) =>
    expect(Math.hypot(modes[2 * k] - re, modes[2 * k + 1] - im), MODES[k]).toBeLessThan(
      1e-12 * Math.hypot(re, im),
    ),
  );
});
