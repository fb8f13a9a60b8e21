import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packageRoot } from "../../generator/paths.ts";
import { approximants } from "../../runtime/index.ts";
import { execute, manifest, remove, stagePackage, temporaryFolder } from "./staging.ts";

const folder = temporaryFolder();
const home = join(folder, "node_modules/periastron");
beforeAll(() => stagePackage(folder));
afterAll(() => remove(folder));

test("every export is built, with its types", () => {
  const targets = Object.values(manifest.exports).flatMap((entry) =>
    typeof entry === "string" ? entry : [(entry as never)["types"], (entry as never)["default"]],
  );
  expect(targets.filter((target) => !fs.existsSync(join(home, target)))).toEqual([]);
});

const laterModels = approximants
  .filter((name) => name !== "Khalil2021")
  .map((name) => `./${name.toLowerCase()}/index.js`);

test.for([
  ["Khalil2021", 100, laterModels],
  ["every model", 480, []],
])(
  "the runtime imports no package, and with %s bundles to under %i kB gzipped",
  async ([, size, external]) => {
    const { metafile, outputFiles } = await build({
      stdin: { contents: 'export * from "periastron"', resolveDir: folder },
      absWorkingDir: fs.realpathSync(home),
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      external,
      metafile: true,
      write: false,
    });
    const inputs = Object.keys(metafile.inputs).filter((path) => path !== "<stdin>");
    expect(inputs).toContain("dist/runtime/index.js");
    expect(inputs.filter((path) => !/^dist\/(runtime|generated)\//.test(path))).toEqual([]);
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(1000 * size);
  },
);

test.for(approximants)("in Node.js, %s loads no other model's kernels", async (approximant) => {
  const program = `
    import { createRequire } from "node:module";
    import { waveform } from "periastron";
    waveform({ approximant: "${approximant}", mass1: 30, mass2: 20, fLower: 20 });
    console.log(JSON.stringify(Object.keys(createRequire(import.meta.url).cache)));`;
  const { stdout } = await execute(folder, ["node", "--input-type=module", "-e", program]);
  const loaded = JSON.parse(stdout).map((path) => basename(dirname(path)));
  expect(loaded).toEqual([approximant.toLowerCase()]);
});

test("a strict TypeScript project without Node's types can use the runtime", async () => {
  const source = `
    import { modes, waveform, WaveformError } from "periastron";
    export const strain: Float64Array = waveform({ mass1: 30, mass2: 20, fLower: 20 }).hplus;
    export const code = (error: unknown) => error instanceof WaveformError && error.code;
    // @ts-expect-error A misspelt parameter must not pass.
    modes({ q: 1, omega0: 0.02, excentricity: 0.1 });`;
  fs.writeFileSync(join(folder, "use.mts"), source);
  const compiler = join(packageRoot, "node_modules/typescript/bin/tsc");
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022"];
  const { stdout } = await execute(folder, ["node", compiler, ...options, "use.mts"]);
  expect(stdout).toBe("");
});

test("the citation names the version of the package", () => {
  const citation = fs.readFileSync(join(home, "CITATION.cff"), "utf8");
  expect(citation).toContain(`\nversion: ${manifest.version}\n`);
});
