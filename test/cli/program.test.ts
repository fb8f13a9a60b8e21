import { expect, it } from "vitest";
import { periastron } from "../command.ts";

it("has an example in the help of every command", async () => {
  const { stdout, status } = await periastron("--help");
  const listed = Array.from(
    stdout.split("Commands:")[1].matchAll(/^ {2}(\w+)/gm),
    ([, name]) => name,
  );
  expect(status).toBe(0);
  expect(listed).toEqual(expect.arrayContaining(["waveform", "batch", "mismatch"]));
  for (const name of listed.filter((name) => name !== "help")) {
    expect((await periastron(name, "--help")).stdout).toMatch(
      new RegExp(`Examples?:[^]*periastron ${name}`),
    );
  }
});

it("refuses an unknown command with status 2", async () => {
  const result = await periastron("wavefrom");
  expect(result).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/Did you mean waveform/),
  });
});
