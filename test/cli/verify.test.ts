import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { defaultExpressions } from "../../generator/paths.ts";
import { periastron, scratchFolder } from "../command.ts";
import { codeIn, copyExpressions, paperTable, withStatus } from "../generator/verify/support.ts";

let run, checks;
beforeAll(async () => {
  run = await periastron("verify", "--json");
  ({ checks } = JSON.parse(run.stdout));
});

test("every check applies to the paper's model, and holds", () => {
  expect(run.status).toBe(0);
  expect(JSON.parse(run.stdout)).toMatchObject({ formatVersion: 1, pn: 2, passed: true });
  expect([...withStatus(checks, "fail"), ...withStatus(checks, "inapplicable")]).toEqual([]);
  expect(new Set(checks.map(({ id }) => id)).size).toBe(checks.length);
});

test("both balances are proved in six sectors, whose free coefficients are counted", () => {
  const balances = checks.filter(({ id }) => /^balance\/[EJ]-/.test(id));
  expect(balances.map(({ id }) => id.slice(8)).join(" ")).toBe(
    "E-LO J-LO E-1PN J-1PN E-tail J-tail E-SO J-SO E-2PN J-2PN E-SS J-SS",
  );
  const solutions = checks.filter(({ id }) => id.startsWith("schott/solution"));
  expect(solutions.map(({ note }) => parseInt(note))).toEqual([0, 3, 1, 2, 8, 0]);
});

test("a numerator off by 1 gives status 1, the sector and the terms", async () => {
  const folder = copyExpressions(scratchFolder(), {
    "published/khalil2021/force.math": (text) => text.replace("- 39*pr^2", "- 40*pr^2"),
  });
  const { status, stdout } = await periastron("verify", "--pn", "0", "--expressions", folder);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^FAILED +Eq\. \(40\) +Azimuthal force, sector LO\n +differs in LO: 8\/15\*nu\^2\*pphi\*pr\^2\*r\^\(-3\)$/m,
  );
  expect(stdout).toMatch(/^n\/a +Eq\. \(43\) .*it starts at 1PN/m);
  expect(stdout).toMatch(/ checks at 0PN, .* 3 failed\n$/);
});

test("a file that cannot be read is refused, with its line", async () => {
  const folder = copyExpressions(scratchFolder(), {
    "published/khalil2021/orbit.math": (text) => `oops = pphi*omgea\n${text}`,
  });
  const { status, stdout, stderr } = await periastron("verify", "--expressions", folder);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/orbit\.math:1: unknown name "omgea"/);
});

describe("docs/paper.md", () => {
  const COUNTS = { "": 123, A: 8, B: 8, C: 1, D: 8, E: 8 };
  const numbers = (prefix, first, last) =>
    Array.from({ length: last - first + 1 }, (_, k) => `${prefix}${first + k}`);
  const equationsIn = (cell) =>
    [...cell.matchAll(/([A-E]?)(\d+)(?:–[A-E]?(\d+))?/g)].flatMap(([, prefix, first, last]) =>
      numbers(prefix, Number(first), Number(last ?? first)),
    );
  const matches = (pattern, id) =>
    pattern.endsWith("*") ? id.startsWith(pattern.slice(0, -1)) : id === pattern;
  const rows = paperTable("Equations").map(([equations, , files, ids]) => ({
    equations: equationsIn(equations),
    files: codeIn(files),
    patterns: codeIn(ids),
  }));

  test("has every equation once", () => {
    const all = Object.entries(COUNTS).flatMap(([prefix, count]) => numbers(prefix, 1, count));
    expect(rows.flatMap(({ equations }) => equations).sort()).toEqual(all.sort());
  });

  test("names files and checks that exist, and every file of the paper's formulas", () => {
    const named = rows.flatMap(({ files }) => files);
    expect(named.filter((file) => !existsSync(join(defaultExpressions, file)))).toEqual([]);
    const printed = readdirSync(join(defaultExpressions, "published/khalil2021"))
      .map((name) => `published/khalil2021/${name}`)
      .filter((file) => /^published\/khalil2021\/(?!third-order)/.test(file));
    expect(printed.filter((file) => !named.includes(file))).toEqual([]);
    const patterns = rows.flatMap((row) => row.patterns);
    expect(patterns.filter((pattern) => !checks.some(({ id }) => matches(pattern, id)))).toEqual(
      [],
    );
  });

  test("has each check in the row of its equation", () => {
    const isListed = ({ id, equation }) =>
      rows.some(
        (row) => row.equations.includes(equation) && row.patterns.some((p) => matches(p, id)),
      );
    expect(
      checks.filter((check) => check.equation && !isListed(check)).map(({ id }) => id),
    ).toEqual([]);
  });

  test("lists the misprints that verify shows, and no others", () => {
    const shown = checks
      .filter(({ status }) => status === "misprint")
      .flatMap(({ equation, note }) => note.split("; ").map(() => equation));
    const listed = paperTable("Misprints").map(([equation]) => equation);
    expect(listed.sort()).toEqual(shown.sort());
  });
});
