import { describe, expect, test } from "vitest";
import { periastron } from "../command.ts";
import { SAVED_AS, folderWith } from "../generator/syntax/support.ts";

const at = "nu=3/16,chi1=0.5,chi2=0,r=10,pr=0.1,pphi=4";
const valueOf = async (...args: string[]) => JSON.parse((await periastron("eval", ...args)).stdout);

describe("show", () => {
  test("lists the names", async () => {
    const { stdout } = await periastron("show");
    for (const name of ["hamiltonian", "forceREcc", "tEcc[2,0] ... [6,6]", "circularFlux"])
      expect(stdout).toContain(`${name}  `);
  });

  test.each([
    ["text", "hamiltonian = pphi^2/(2*r^2) + pr^2/2 - 1/r\n"],
    [
      "latex",
      "\\mathrm{hamiltonian} = \\frac{p_\\phi^{2}}{2 r^{2}} + \\frac{p_r^{2}}{2} - \\frac{1}{r}\n",
    ],
  ])("prints a sector as %s", async (format, formula) => {
    const { stdout } = await periastron(
      "show",
      "hamiltonian",
      "--sector",
      "LO",
      "--format",
      format,
    );
    expect(stdout).toContain(formula);
  });

  test("leaves the free coefficients symbolic when asked", async () => {
    const show = async (...flags: string[]) =>
      (await periastron("show", "schottJ", "--pn", "1", ...flags)).stdout;
    expect(await show("--symbolic-gauge")).toMatch(/symbols\(alpha3, /);
    expect(await show()).not.toContain("alpha");
  });

  test("writes Wolfram that --from reads back", async () => {
    const { stdout } = await periastron("show", "hamiltonian", "--format", "wolfram");
    const file = folderWith({ "h.m": stdout })("h.m");
    const [read, derived] = [
      await valueOf("hamiltonian", "--from", file, "--at", at),
      await valueOf("hamiltonian", "--at", at),
    ];
    expect(read.re).toBeCloseTo(derived.re, 15);
    expect(
      (await periastron("show", "hamiltonian", "--from", file, "--format", "wolfram")).stdout,
    ).toBe(stdout.replace(/^\(\*.*\n/gm, ""));
  });

  test("shows what an import brings in", async () => {
    const path = folderWith({ "new.m": "HinstEOB[9, 9] = \\[Epsilon] L + \\[Epsilon]^7" });
    const { stdout } = await periastron("show", "importedMode[9, 9]", "--import", path("new.m"));
    expect(stdout).toContain("importedMode[9,9] = pphi/c\n");
  });

  test("says so when a sector lies past the order", async () => {
    const { stdout, stderr } = await periastron("show", "hamiltonian", "--sector", "3PN");
    expect(stdout).toContain("hamiltonian = 0");
    expect(stderr).toContain("hamiltonian has no 3PN terms at --pn 2");
  });

  test("says that a mode needs an import past 2PN", async () => {
    const { stderr } = await periastron("show", "modeInst[6,6]", "--pn", "3");
    expect(stderr).toContain("modeInst[6,6] ends at 2PN unless modes are imported");
  });
});

describe("eval", () => {
  const points = [
    {
      name: "hamiltonian",
      at: { r: 10, pr: -0.5, pphi: 5, e: 0.3 },
      sector: "LO",
      note: "ignored",
    },
    { name: "modeInst[2,2]", at: { r: 4, pr: 0.5, pphi: 2 } },
  ];

  test.each([["as it is", (text: string) => text], ...SAVED_AS.slice(0, 7)] as const)(
    "reads a list of points: %s",
    async (_, save) => {
      const file = folderWith({ "p.json": save(JSON.stringify(points, null, 2)) })("p.json");
      expect(await valueOf("--input", file, "--pn", "0")).toEqual([
        { name: "hamiltonian", re: expect.closeTo(0.15, 15), im: 0 },
        { name: "modeInst[2,2]", re: 0.125, im: 0.25 },
      ]);
    },
  );

  test("reads --at as typed or pasted", async () => {
    const { re } = await valueOf(
      "hamiltonian",
      "--pn",
      "0",
      "--at",
      "r = 4, pr=−1/2,",
      "--at",
      "pφ=2e0",
    );
    expect(re).toBe(0);
  });

  test.each([
    ["{}", "holds no list"],
    ["[1", "is not JSON"],
    ['[{"name": "fluxE"}]', 'point 1 lacks "name" or "at"'],
    ['[{"name": "fluxE", "at": {}, "Sector": "LO"}]', "point 1 has a faulty sector"],
    [JSON.stringify([...points, { name: "hamiltonian", at: {} }]), 'point 3 "hamiltonian": '],
  ])("refuses the list %s, and prints nothing", async (text, message) => {
    const result = await periastron("eval", "--pn", "0", "--input", folderWith({ p: text })("p"));
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

test.each([
  ["eval", "give either a name with --at, or --input"],
  ["eval fluxE --input p.json", "give either"],
  ["eval fluxE --at r=10,5", '--at cannot read "5"'],
  ["eval fluxE --at r=1,r=2", "--at gives r twice"],
  ["eval hamiltonian --pn 0 --at r=1/0,pr=0,pphi=1", "r is Infinity"],
  ["show hamiltonain", 'did you mean "hamiltonian"?'],
  ["show fluxE --format tex", "Allowed choices are text, latex, wolfram"],
  ["show fluxE --pn 4", "Give a number from 0 to 3"],
  ["show fluxE --pn two", "Give a number from 0 to 3"],
  ["show fluxE --tail-order 41", "Give a number from 0 to 40"],
  ["generate --tail-order 13", "Give a number from 0 to 12"],
  ["show fluxE --import missing.m", "missing.m: no such file"],
  ["show fluxE --expressions missing", "no such folder"],
  ["show f --from f.m --pn 1", "cannot be used with"],
])("periastron %s is refused", async (line, message) => {
  const result = await periastron(...line.split(" "));
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
