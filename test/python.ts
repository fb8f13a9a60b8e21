import { execFileSync, spawnSync } from "node:child_process";

/** A Python with the real h5py and numpy. Tests that need it are skipped without it, but not in CI. */
export const python = [process.env.PYTHON, "python3", "/usr/bin/python3", "python"].find(
  (command) => command && spawnSync(command, ["-c", "import h5py, numpy"]).status === 0,
);
if (!python && process.env.CI === "true") {
  throw new Error("CI needs a Python with h5py and numpy: install them, or name one in PYTHON");
}

/** Runs a script in `folder`, and returns the JSON that it prints. */
export function runPython(script: string, folder: string) {
  const source = `import json, h5py, numpy as np\n${script}`;
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 1e8 } as const;
  return JSON.parse(execFileSync(python!, ["-W", "error::UserWarning", "-c", source], options));
}
