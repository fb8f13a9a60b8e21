import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { remove, stagePackage, temporaryFolder } from "../package/staging.ts";

/** A fresh build in a folder of its own, which is removed when the process ends. */
export const folder = temporaryFolder();
process.on("exit", () => remove(folder));
await stagePackage(folder);

export const command = join(folder, "node_modules/.bin/periastron");

/** The wall-clock seconds that Node.js takes with these arguments, its output read through a pipe. */
export function secondsOf(...args: string[]) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`${args.join(" ")} ended with ${status}: ${stderr}`);
  return (performance.now() - start) / 1000;
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
