import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { remove, stagePackage, temporaryFolder } from "../package/staging.ts";

/** A fresh build in a folder of its own, which is removed when the process that made it ends. */
export const folder = process.env.PERIASTRON_BENCH_BUILD ?? temporaryFolder();
if (!process.env.PERIASTRON_BENCH_BUILD) {
  process.on("exit", () => remove(folder));
  await stagePackage(folder);
}

export const built = (file: string) =>
  import(pathToFileURL(join(folder, "node_modules/periastron/dist", file)).href);

export const command = join(folder, "node_modules/.bin/periastron");

/** The wall-clock seconds that Node.js takes with these arguments, its output read through a pipe. */
export function secondsOf(...args: string[]) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`${args.join(" ")} ended with ${status}: ${stderr}`);
  return (performance.now() - start) / 1000;
}

export { median } from "./timing.ts";
