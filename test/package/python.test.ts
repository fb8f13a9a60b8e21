import { describe, expect, test } from "vitest";
import { packageRoot } from "../../generator/paths.ts";
import { withPackage } from "../python.ts";
import { execute } from "./staging.ts";

const run = (...args: string[]) => execute(packageRoot, [withPackage!, "-m", ...args]);

describe.skipIf(!withPackage)("the Python package", () => {
  test("passes pytest, with the real PyCBC, bilby and gwsignal", async () => {
    expect((await run("pytest", "--quiet")).stdout).toMatch(/\d+ passed/);
  });

  test("passes ruff", async () => {
    expect((await run("ruff", "check")).stdout).toContain("All checks passed");
    expect((await run("ruff", "format", "--check")).stdout).toContain("already formatted");
  });

  test("passes mypy", async () => {
    expect((await run("mypy")).stdout).toContain("no issues found");
  });
});
