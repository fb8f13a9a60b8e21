import { expect, test } from "vitest";
import { periastron } from "../command.ts";

const loss = (name, at, ...more) =>
  periastron("eval", name, "--at", `chi1=0,chi2=0,${at}`, ...more);

test.each([0, 0.3, 0.9])("far out, the losses at e = %s are those of Peters", async (e) => {
  const p = 1e6;
  const common = (32 / 5) * (1 - e * e) ** 1.5;
  const expected = {
    averageLossE: (common * (1 + (73 / 24) * e ** 2 + (37 / 96) * e ** 4)) / p ** 5,
    averageLossJ: (common * (1 + (7 / 8) * e ** 2)) / p ** 3.5,
  };
  for (const [name, value] of Object.entries(expected)) {
    const { stdout } = await loss(name, `nu=0.2,p=${p},e=${e}`, "--approximant", "PeriastronEHM");
    expect(JSON.parse(stdout).re / value).toBeCloseTo(1, 4);
  }
});

test.each([
  ["nu=1e-6,p=6.5,e=0.5", "no bound orbit has p = 6.5 and e = 0.5"],
  ["nu=1e-6,p=5,e=0", "give a larger p"],
  ["nu=1e-6,p=1,e=0.5", "give a larger p"],
  ["nu=0,p=10,e=0.5", "nu is 0; give at least"],
  ["nu=0.2,p=10,e=1", "e is 1"],
  ["nu=0.2", "p, e have no value"],
])("%s is refused", async (at, message) => {
  const { status, stderr } = await loss("averageLossE", at);
  expect(status).not.toBe(0);
  expect(stderr).toContain(message);
});

test("show lists the losses, and has no formula for them", async () => {
  expect((await periastron("show")).stdout).toContain("averageLossJ");
  expect((await periastron("show", "averageLossE")).stderr).toContain("periastron eval");
});
