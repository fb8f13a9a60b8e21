import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { defaultExpressions, defaultGenerated, packageRoot } from "../../generator/paths.ts";
import { periastron, scratchFolder } from "../command.ts";

function copyOf(folder: string) {
  const copy = join(scratchFolder(), "a cöpy #1");
  fs.cpSync(folder, copy, { recursive: true });
  return copy;
}
const contents = (folder: string) =>
  fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]);

test("another folder, locale and order of files give generated/, and an edit is stale", () => {
  const expressions = copyOf(defaultExpressions);
  for (const folder of ["pn", "bases/common", "bases/seobnrv4hm", "models/khalil2021"].map((f) =>
    join(expressions, f),
  )) {
    const files = fs.readdirSync(folder).filter((name) => name.endsWith(".math"));
    files.forEach((name, k) => fs.renameSync(join(folder, name), join(folder, `${99 - k}${name}`)));
  }
  const out = copyOf(join(defaultGenerated, "khalil2021"));
  for (const [name, text] of contents(out))
    fs.writeFileSync(join(out, name), text.replace("// khalil2021/", "// "));
  const before = contents(out);
  const [tsx, main] = ["node_modules/tsx/dist/cli.mjs", "cli/main.ts"].map((f) =>
    join(packageRoot, f),
  );
  const { status, stdout } = spawnSync(
    process.execPath,
    [tsx, main, "generate", "--check", "--expressions", ".", "--out", out],
    { cwd: expressions, env: { ...process.env, LC_ALL: "tr_TR.UTF-8" }, encoding: "utf8" },
  );
  // A folder other than the package's own also needs model.mjs, and lists all kernels in its index.
  expect(stdout).toContain("is stale: index.ts, model.mjs. Run");
  expect([status, contents(out)]).toEqual([1, before]);
});

test("a model in --out runs in plain Node and in the waveform command", async () => {
  const out = join(scratchFolder(), "new", "my model");
  const written = await periastron("generate", "--pn", "0", "--no-cache", "--out", out);
  expect(written.status).toBe(0);
  expect(written.stderr).toContain("Running the inspiral kernels against their source");

  const script = `import * as model from "./model.mjs"; console.log(JSON.stringify(model.description))`;
  fs.writeFileSync(join(out, "mine.mjs"), script);
  const description = JSON.parse(`${execFileSync(process.execPath, [join(out, "mine.mjs")])}`);
  expect(description).toMatchObject({ format: 2, pn: 0, verified: true });
  const binary = "waveform --q 2 --omega0 0.03 --eccentricity 0.3 --duration 300".split(" ");
  const runs = [await periastron(...binary, "--model", out), await periastron(...binary)];
  const [newtonian, standard] = runs.map(({ stdout }) => JSON.parse(stdout).dynamics.pphi.at(-1));
  expect(Math.abs(newtonian / standard - 1)).toBeGreaterThan(1e-6);
  expect(newtonian / standard).toBeCloseTo(1, 0);
});

test.each([
  [
    "models/khalil2021/motion.math",
    /^rRate = xi/m,
    "rRate = xii",
    2,
    /motion.math:\d+: unknown name "xii"/,
  ],
  [
    "bases/seobnrv4hm/pn/hamiltonian.math",
    /2\*nu\*u\^3/,
    "3*nu*u^3",
    1,
    /FAILED[^]*differs in 2PN/,
  ],
])("a fault in %s leaves the folder untouched", async (name, from, to, status, message) => {
  const [expressions, out] = [
    copyOf(defaultExpressions),
    copyOf(join(defaultGenerated, "khalil2021")),
  ];
  // A banner names its file's place, which is no longer a folder within generated/.
  for (const [kernel, text] of contents(out))
    fs.writeFileSync(join(out, kernel), text.replace("// khalil2021/", "// "));
  const before = contents(out);
  const file = join(expressions, name);
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(from, to));
  const run = await periastron("generate", "--expressions", expressions, "--out", out);
  expect(run.status).toBe(status);
  expect(status === 1 ? run.stdout : run.stderr).toMatch(message);
  expect(contents(out)).toEqual(before);
});

test("refuses at once to write over a file of the user's", async () => {
  const out = scratchFolder();
  fs.writeFileSync(join(out, "index.ts"), "mine");
  const { status, stderr } = await periastron("generate", "--out", out);
  expect([status, contents(out)]).toEqual([2, [["index.ts", "mine"]]]);
  expect(stderr).toMatch(/^periastron: .*index.ts is not a generated file/);
});
