import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { derivedFormulas } from "../../../generator/derive/formulas.ts";
import { derive } from "../../../generator/derive/index.ts";
import { generate } from "../../../generator/generate.ts";
import { printText } from "../../../generator/syntax/print/text.ts";
import { scratchFolder } from "../../command.ts";
import { modelFolder } from "./support.ts";

/** The derived formulas as text, and the steps that were taken for them. */
function derived(files, cache, approximant = "Khalil2021") {
  const steps: string[] = [];
  const expressions = modelFolder(files, { extends: approximant });
  const derivation = derive({ expressions, pn: 1, cache, onProgress: (step) => steps.push(step) });
  const text = derivedFormulas(derivation).definitions.map(({ body }) => printText(body));
  return { text, steps };
}

test.each([
  ["Khalil2021", "alpha[3] = 1"],
  ["Khalil2021", "quadrupoleA = quadrupoleA + 1/(c^2*r)"],
  ["Khalil2021", "potentialA = potentialA + u^2"],
  ["Khalil2021", "extraFluxE = nu^2*pr^2/(c^2*r^5)"],
  ["Khalil2021", "strainFactor = 2*strainFactor"],
  ["SEOBNRv5EHM", "givenSchottE = 2*givenSchottE"],
  ["SEOBNRv5EHM", "pnMode[3,3] = 2*pnMode[3,3]"],
])("no stale result is used in %s after %s", (approximant, line) => {
  const cache = scratchFolder();
  const before = derived({}, cache, approximant).text;
  const [warm, cold] = [cache, false].map(
    (one) => derived({ "pn/a.math": line }, one, approximant).text,
  );
  expect(warm).toEqual(cold);
  expect(warm).not.toEqual(before);
});

test("another gauge solves for the force again, but keeps the fluxes", () => {
  const cache = scratchFolder();
  expect(derived({}, cache).steps).toContain("Modes and fluxes from the source moments");
  const { steps } = derived({ "pn/gauge.math": "alpha[3] = 1" }, cache);
  expect(steps).toContain("Schott terms and force");
  expect(steps).not.toContain("Modes and fluxes from the source moments");
});

test("an entry that is damaged, cut short or another's is computed again", () => {
  const cache = scratchFolder();
  const first = derived({}, cache);
  const files = readdirSync(cache).map((name) => join(cache, name));
  const texts = files.map((file) => readFileSync(file, "utf8"));
  files.forEach((file, k) => {
    const damaged = [
      texts[k].replace(/\n(.*?)\d/s, "\n$19"),
      texts[k].slice(0, -9),
      texts.at(k - 1),
      "",
    ];
    writeFileSync(file, damaged[k % 4]!);
  });
  expect(derived({}, cache).text).toEqual(first.text);
  expect(derived({}, cache).steps).not.toContain("Schott terms and force");
});

test("a cache that cannot be written is done without", () => {
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  expect(derived({}, join(file, "cache")).steps).toContain("Schott terms and force");
});

test("after a change to a fit, generate compiles the one module that holds it", async () => {
  const cache = scratchFolder();
  async function run(text: string) {
    const manifest = { extends: "SEOBNRv5HM", departs: { blendTime: "a test" } };
    const [expressions, steps] = [modelFolder({ "fit.math": text }, manifest), [] as string[]];
    const onProgress = (step) => steps.push(step);
    const { description } = await generate({
      expressions,
      out: scratchFolder(),
      pn: 0,
      cache,
      onProgress,
    });
    return { compiled: steps.filter((step) => step.startsWith("Compiling")), ...description };
  }
  const first = await run("blendTime = 41");
  const again = await run("# A comment moves the line.\nblendTime = 41");
  const changed = await run("blendTime = 42");
  expect(first.compiled.length).toBeGreaterThan(2);
  expect(again).toEqual({ ...first, compiled: [] });
  expect(changed.compiled).toEqual(["Compiling the shapes kernels"]);
  expect(changed.fingerprint).not.toBe(first.fingerprint);
});
