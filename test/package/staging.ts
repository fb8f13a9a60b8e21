import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { packageRoot } from "../../generator/paths.ts";

export const manifest = JSON.parse(fs.readFileSync(join(packageRoot, "package.json"), "utf8"));

/** True under `vitest --mode slow`, which `npm run test:docs` and `test:package` pass. */
export const runsSlowTests = process.env.MODE === "slow";

/** Runs a program to its end. Any status but `status` is thrown with all that the program printed. */
export async function execute(
  cwd: string,
  command: string[],
  env: NodeJS.ProcessEnv = {},
  status = 0,
) {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28, timeout: 600_000 };
  const running = promisify(execFile)(command[0], command.slice(1), options);
  running.child.stdin?.end();
  const result = await running.catch((error) => {
    if (error.code === status) return error as { stdout: string; stderr: string };
    throw new Error(`${error.message}\n${error.stdout?.slice(-4000) ?? ""}`);
  });
  if (running.child.exitCode === status) return result;
  throw new Error(`${command.join(" ")}\nsucceeded, and should end with status ${status}`);
}

export const temporaryFolder = () => fs.mkdtempSync(join(tmpdir(), "periastron-"));
export const remove = (folder: string) => fs.rmSync(folder, { recursive: true, force: true });

function link(target: string, path: string) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path);
}

/**
 * Lays the package out in `folder` as npm would, without a registry: a fresh build, the files that
 * it ships, and links to its declared dependencies alone.
 */
export async function stagePackage(folder: string) {
  const modules = join(folder, "node_modules");
  const home = join(modules, "periastron");
  const compiler = join(packageRoot, "node_modules/typescript/bin/tsc");
  const build = ["-p", "tsconfig.build.json", "--outDir", join(home, "dist")];
  await execute(packageRoot, ["node", compiler, ...build]);
  await execute(packageRoot, ["node", "scripts/finish-build.js", join(home, "dist")]);
  for (const entry of ["package.json", ...manifest.files].filter((entry) => entry !== "dist")) {
    fs.cpSync(join(packageRoot, entry), join(home, entry), { recursive: true });
  }
  for (const name of Object.keys(manifest.dependencies)) {
    link(join(packageRoot, "node_modules", name), join(modules, name));
  }
  link(join(home, manifest.bin.periastron), join(modules, ".bin/periastron"));
}
