/**
 * Makes .venv, with this package, PyCBC, bilby and the linters, before `npm test`.
 * It does nothing if that is up to date, or if PERIASTRON_PYTHON names another Python.
 */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";

const python = ".venv/bin/python";
const installed = ".venv/pyproject.toml";
const wanted = readFileSync("pyproject.toml", "utf8");
const succeeds = (command, ...args) => spawnSync(command, args, { stdio: "inherit" }).status === 0;

function install() {
  process.stderr.write("Installing PyCBC, bilby and the Python package into .venv, once.\n");
  const pip = ["-m", "pip", "install", "--quiet", "--no-compile", "--disable-pip-version-check"];
  return (
    (existsSync(".venv/bin/pip") || succeeds("python3", "-m", "venv", ".venv")) &&
    succeeds(python, ...pip, "--editable", ".[test]")
  );
}

const isCurrent = existsSync(installed) && readFileSync(installed, "utf8") === wanted;
if (!process.env.PERIASTRON_PYTHON && !isCurrent) {
  if (install()) writeFileSync(installed, wanted);
  else if (process.env.CI === "true") process.exitCode = 1;
  else process.stderr.write("That failed, so the tests that need Python 3.11 will be skipped.\n");
}
