import { mkdtempSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../command.ts";
import { remove, runsSlowTests, stagePackage, temporaryFolder } from "../package/staging.ts";
import { withPackage } from "../python.ts";
import { examplesOf, runExample } from "./examples.ts";
import { pages, readPage } from "./pages.ts";

async function runAll(examples: ReturnType<typeof examplesOf>, folder: string) {
  for (const example of examples) await runExample(example, folder);
}

describe("the examples run", () => {
  const root = temporaryFolder();
  beforeAll(() => stagePackage(root));
  afterAll(() => remove(root));

  for (const page of pages) {
    const examples = examplesOf(readPage(page));
    const quick = examples.filter(({ slow }) => runsSlowTests || !slow);
    if (quick.length < examples.length) test.skip(`${page}, the slow ones (npm run test:docs)`);
    const chosen = quick.filter(({ language }) => withPackage || language !== "python");
    if (chosen.length < quick.length) test.skip(`${page}, those in Python (npm test sets it up)`);
    if (chosen.every(({ file }) => file)) continue;
    test.concurrent(page, { timeout: 900_000 }, async () => {
      const folder = mkdtempSync(join(root, "page-"));
      symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
      await runAll(chosen, folder);
    });
  }
});

describe("the runner", () => {
  const page = (...blocks: string[][]) =>
    examplesOf(blocks.map(([info, code]) => `~~~${info}\n${code}\n~~~\n`).join("\n"));

  test("hands files on, and matches output", async () => {
    const blocks = [
      ["csv file=a.csv", "1,  2.5"],
      ["sh", "cat a.csv"],
    ];
    await runAll(page(...blocks, ["text output", "1, 2..."]), scratchFolder());
    const wrong = runAll(page(...blocks, ["text output", "1, 3..."]), scratchFolder());
    await expect(wrong).rejects.toThrow("did not print");
  });

  test.for([
    ["sh", "false\ntrue"],
    ["ts", "const status: number = 1; process.exit(status);"],
  ])("fails with a block of %s", async (block) => {
    await expect(runAll(page(block), scratchFolder())).rejects.toThrow("Command failed");
  });

  test("holds a block to the status that it is marked with", async () => {
    const run = (code: string) =>
      runAll(page(["sh exit=2", code], ["text output", "no"]), scratchFolder());
    await run("echo no >&2; exit 2");
    await expect(run("echo no; exit 1")).rejects.toThrow("Command failed");
    await expect(run("echo no")).rejects.toThrow("should end with status 2");
  });

  test("refuses a misspelt mark", () => {
    expect(() => page(["sh slwo", "true"])).toThrow("slwo");
  });
});
