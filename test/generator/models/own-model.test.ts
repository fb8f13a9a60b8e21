import { expect, test } from "vitest";
import { loadModel } from "../../../generator/model.ts";
import { resolveModel } from "../../../generator/models/resolve.ts";
import { kernelFormulas } from "../../../generator/kernels/namespace.ts";
import { derive } from "../../../generator/derive/index.ts";
import { modes } from "../../../runtime/index.ts";
import { folderWith, periastron, scratchFolder } from "../../command.ts";
import { difference, refusalOf } from "../../runtime/binaries.ts";

test("a small folder gives a shipped model another base, a parameter and other modes", async () => {
  const files = {
    "model.json": `{
      "name": "Drag",
      "extends": "Khalil2021",
      "base": "seobnrv5hm",
      "pn": 1,
      "modes": ["2,2", "3,2"],
      "parameters": { "extraLoss": { "about": "of the flux at 1PN", "min": -5, "max": 5 } }
    }`,
    "pn/flux.math": `
extraFluxJ = 32/5*nu^2*extraLoss*pphi/(c^2*r^5)
extraFluxE = extraFluxJ*pphi/r^2`,
  };
  expect(Object.values(files).join("\n").split("\n").length).toBeLessThan(30);
  const out = scratchFolder();
  const generated = await periastron("generate", "--expressions", folderWith(files), "--out", out);
  expect(generated.status, generated.stderr).toBe(0);
  const model = await loadModel(out);
  expect(model.description).toMatchObject({ name: "Drag", verified: true });

  // On a circular orbit, and without its term, it is its base.
  const binary = { q: 3, spin1z: 0.4, omegaAvg: 0.015 };
  const [own, base, parent] = [{ model }, { approximant: "SEOBNRv5HM" }, {}].map((choice) =>
    modes({ ...binary, ...choice }),
  );
  expect(Object.keys(own.modes)).toEqual(["2,2", "3,2"]);
  expect(Math.abs(own.t[0] - base.t[0])).toBeLessThan(Math.abs(parent.t[0] - base.t[0]) / 3);

  // The flux grows by extraLoss/r, and r goes from 16 down, so the time shrinks by a tenth.
  const eccentric = { ...binary, model, eccentricity: 0.1 };
  const lossy = modes({ ...eccentric, extraLoss: 1 });
  expect(lossy.t[0] / modes(eccentric).t[0]).toBeCloseTo(0.9, 1);
  expect(refusalOf(() => modes({ ...eccentric, extraLoss: 6 })).code).toBe("OUT_OF_RANGE");

  const flags = "--q 3 --spin1z 0.4 --omega-avg 0.015 --eccentricity 0.1 --extra-loss 1";
  const { stdout, stderr } = await periastron("waveform", ...flags.split(" "), "--model", out);
  expect(difference(lossy.t, Float64Array.from(JSON.parse(stdout).t))).toBe(0);
  expect(stderr).toContain("Drag has not been validated");
});

test.each([
  ['{"extends": "Khalil2012"}', /no approximant "Khalil2012"; did you mean "?Khalil2021/],
  ['{"extends": "Khalil2021", "base": "v6"}', /no base "v6"; choose from .*seobnrv5hm/],
  ['{"extends": "Khalil2021", "mode": []}', /unknown key "mode"; did you mean "?modes/],
  ['{"extends": "Khalil2021", "modes": ["2,3"]}', /m must not exceed l/],
  ['{"extends": "."}', /extends itself/],
  ["{}", /give "extends" or "base"/],
  ['{"extends": "Khalil2021",}', /no JSON/],
])("the manifest %s is refused", (manifest, cause) => {
  expect(() => resolveModel({ expressions: folderWith({ "model.json": manifest }) })).toThrow(
    cause,
  );
});

test("a misspelt name is refused, with its place", () => {
  const files = { "model.json": '{"extends": "SEOBNRv5HM"}', "own.math": "\nfluxx = 2*flux" };
  expect(() => kernelFormulas(derive({ expressions: folderWith(files) }))).toThrow(
    /own\.math:2.*nothing uses "fluxx"; did you mean "?flux/,
  );
});
