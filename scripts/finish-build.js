// Runs after tsc, on its output folder. In Node.js a waveform is to load only its own model's kernels,
// and only CommonJS can be loaded within a call. Bundlers and browsers keep the plain imports.
import { chmodSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { argv } from "node:process";
import { buildSync } from "esbuild";

const dist = argv[2] ?? "dist";
const generated = join(dist, "generated");
const index = join(generated, "index.js");

const models = [...readFileSync(index, "utf8").matchAll(/import \* as (\w+) from "(.+)\.js"/g)];
const loaders = models.map(([, name, path]) => {
  const [entry, outfile] = [".js", ".cjs"].map((ending) => join(generated, path + ending));
  buildSync({ entryPoints: [entry], outfile, bundle: true, format: "cjs" });
  return `  ${name}: () => require("${path}.cjs"),`;
});

// "#shipped" in package.json chooses between these two.
renameSync(index, join(generated, "all-at-once.js"));
writeFileSync(
  join(generated, "on-demand.js"),
  `import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
export const shipped = {\n${loaders.join("\n")}\n};\n`,
);
writeFileSync(index, 'export { shipped } from "#shipped";\n');
chmodSync(join(dist, "cli/main.js"), 0o755);
