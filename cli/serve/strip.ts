/**
 * Writes main.ts and all that it imports into a folder, as JavaScript: node strip.ts FOLDER.
 * The wheel's build runs it with its own Node.js, which can strip types from version 22.18 on.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import module from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const { stripTypeScriptTypes } = module as unknown as {
  stripTypeScriptTypes(code: string): string;
};
const root = fileURLToPath(new URL("../..", import.meta.url));
const [folder] = process.argv.slice(2);
const IMPORT = /(^import |\bfrom |\bimport\()"([^"\s]+)"(?=[;)])/gm;
const asJavaScript = (path: string): string => path.replace(/\.ts$/, ".js");

const files = new Set([join("cli", "serve", "main.ts")]);
for (const file of files) {
  const source = stripTypeScriptTypes(readFileSync(join(root, file), "utf8"));
  const code = source.replace(IMPORT, (whole, opening: string, path: string) => {
    if (path.startsWith("node:")) return whole;
    if (!path.startsWith(".")) throw new Error(`${file} imports ${path}, which the wheel lacks`);
    files.add(join(dirname(file), path));
    return `${opening}"${asJavaScript(path)}"`;
  });
  mkdirSync(join(folder, dirname(file)), { recursive: true });
  writeFileSync(join(folder, asJavaScript(file)), code);
}
writeFileSync(join(folder, "package.json"), '{ "type": "module" }\n');
