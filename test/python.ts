import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const ofClone = fileURLToPath(new URL("../.venv/bin/python", import.meta.url));

/** Looks for the packages without importing them, which takes seconds. */
function has(command, packages) {
  const script =
    "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))";
  return Boolean(command) && spawnSync(command, ["-c", script, ...packages]).status === 0;
}

/** The Python of PERIASTRON_PYTHON, or else of the clone's .venv, if it has these packages. */
export function pythonWith(...packages: string[]) {
  const command = process.env.PERIASTRON_PYTHON || ofClone;
  return has(command, packages) ? command : undefined;
}

/** A Python with the real PyCBC, bilby and LALSuite. Tests that need it are skipped without it. */
export const peers = pythonWith("pycbc", "bilby", "lal", "h5py", "numpy");

/** The same with our own package, as `npm test` installs it. In CI it must be there. */
export const withPackage = peers && pythonWith("periastron", "gwpy", "pytest", "ruff", "mypy");
if (!withPackage && process.env.CI === "true") {
  throw new Error("CI needs the Python package and its peers: run node python/environment.js");
}

/** Makes that Python import this clone's package, wherever its own was installed from. */
export const packagePath = { PYTHONPATH: fileURLToPath(new URL("../python", import.meta.url)) };

/** A Python with the real h5py and numpy. Tests that need it are skipped without it. */
export const python =
  peers ??
  pythonWith("h5py", "numpy") ??
  [process.env.PYTHON, "python3", "/usr/bin/python3"].find((name) => has(name, ["h5py", "numpy"]));

function jsonFrom(command, args, folder) {
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 1e8, stdio: "pipe" } as const;
  return JSON.parse(execFileSync(command, args, options));
}

/** Runs a script in `folder`, and returns the JSON that it prints. */
export function runPython(script: string, folder: string) {
  const source = `import json, h5py, numpy as np\n${script}`;
  return jsonFrom(python, ["-W", "error::UserWarning", "-c", source], folder);
}

/** Runs a file with the Python that has the peers, in `folder`, and returns the JSON that it prints. */
export const runPeers = (file: URL, folder: string, ...args: string[]) =>
  jsonFrom(peers, [fileURLToPath(file), ...args], folder);
