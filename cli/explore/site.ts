import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, type Plugin, build } from "esbuild";
import { packageRoot } from "../../generator/paths.ts";
import { approximants, describeApproximant } from "../../runtime/approximants.ts";
import { UsageError } from "../errors.ts";
import { writeAtomically } from "../output.ts";
import { software } from "../package.ts";

type File = string | Uint8Array;
/** The files of the page by their paths. One that could not be made resolves to nothing. */
export type Site = Map<string, File | Promise<File | undefined>>;

/** The page writes its files with the command's own code, and leaves out what serves Node alone. */
const withoutNode: Plugin = {
  name: "without-node",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === "dynamic-import" || /^(node:|commander$)/.test(path)
        ? { path, external: true, sideEffects: false }
        : undefined,
    );
  },
};

/** Whoever hosts the page passes these packages on, and their licences ask for their notices. */
function licencesOf(folders: string[]): string {
  const files = new Set([packageRoot, ...folders].map((folder) => resolve(folder, "LICENSE")));
  const notices = [...files]
    .filter(existsSync)
    .map((file) => `/*!\n${readFileSync(file, "utf8")}*/\n`);
  return notices.join("");
}

/** Classic scripts, since a browser refuses modules to a page that is opened from a disk. */
async function bundle(name: string, define: BuildOptions["define"] = {}): Promise<string> {
  const entry = new URL(`page/${name}${extname(import.meta.url)}`, import.meta.url);
  const { outputFiles, metafile } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    write: false,
    metafile: true,
    define,
    plugins: [withoutNode],
  });
  const bundled = Object.keys(Object.values(metafile.outputs)[0].inputs);
  const packages = bundled.flatMap((path) => /.*node_modules\/[^/]+/.exec(path)?.[0] ?? []);
  return outputFiles[0].text + licencesOf(packages);
}

const filesIn = (folder: string, prefix = ""): [string, File][] =>
  readdirSync(folder).map((name) => [prefix + name, readFileSync(join(folder, name))]);

function katexFiles(): [string, File][] {
  const folder = dirname(createRequire(import.meta.url).resolve("katex"));
  return [
    ["katex.css", readFileSync(join(folder, "katex.min.css"))],

    ...filesIn(join(folder, "fonts"), "fonts/").filter(([name]) => name.endsWith(".woff2")),
  ];
}

/** Every file but report.js, which takes a derivation and its checks. */
export async function buildSite(approximant?: string): Promise<Site> {
  const worker = JSON.stringify(await bundle("worker", { SOFTWARE: JSON.stringify(software) }));
  const kinds = approximants.map((name) => [
    name,
    { eccentric: describeApproximant(name).eccentric },
  ]);
  const define = {
    WORKER_SOURCE: worker,
    APPROXIMANTS: JSON.stringify(Object.fromEntries(kinds)),
    APPROXIMANT: JSON.stringify(describeApproximant(approximant).name),
  };
  const site: Site = new Map([
    ...filesIn(join(packageRoot, "cli/explore/static")),
    ...katexFiles(),
  ]);
  return site
    .set("main.js", await bundle("main", define))
    .set("formulas.js", await bundle("formulas"));
}

/** Refuses a folder that holds anything but an earlier copy of the page, lest it be overwritten. */
export function checkDestination(folder: string): void {
  if (!existsSync(folder) || readdirSync(folder).every((name) => name.startsWith("."))) return;
  const index = join(folder, "index.html");
  const mark = '<meta name="generator" content="periastron" />';
  if (existsSync(index) && readFileSync(index, "utf8").includes(mark)) return;
  throw new UsageError(`${folder} holds other files; give --out a new or an empty folder`);
}

export async function writeSite(site: Site, folder: string): Promise<void> {
  // The index marks the folder as ours, so it comes first: a run that is cut short can be repeated.
  for (const path of new Set(["index.html", ...site.keys()])) {
    const file = await site.get(path);
    if (file !== undefined) writeAtomically(join(folder, path), file);
  }
}
