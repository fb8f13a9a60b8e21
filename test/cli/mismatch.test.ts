import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { formatOfFile } from "../../cli/files/formats.ts";
import { readNoiseCurve } from "../../cli/files/noise.ts";
import { periastron, scratchFolder } from "../command.ts";

function saved(name, text) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

/** A Gaussian packet at 128 Hz, whose overlaps are known in closed form. */
async function packet(
  name,
  { width = 0.03, centre = 0, start = -0.5, step = 1 / 1024, system = "physical" } = {},
) {
  const t = Float64Array.from({ length: 1024 }, (_, j) => start + j * step);
  const wave = (part) =>
    t.map(
      (time) =>
        1e-21 *
        Math.exp(-(((time - centre) / width) ** 2) / 2) *
        part(256 * Math.PI * (time - centre)),
    );
  const [re, im] = [wave(Math.cos), wave(Math.sin)];
  const series =
    system === "physical" ? { t, hplus: re, hcross: im } : { t, "modes/2,2": { re, im } };
  const file = join(scratchFolder(), name);
  await formatOfFile(file).write(file, {
    header: { units: { system } },
    series: new Map(Object.entries(series)),
  });
  return file;
}
const widthMismatch = (a, b) => 1 - Math.sqrt((2 * a * b) / (a * a + b * b));
const compare = async (...args) => JSON.parse((await periastron("mismatch", ...args)).stdout);

it("compares files of different formats, on their own time axes", async () => {
  const [a, b] = [
    await packet("a.h5", { centre: 0.0123, start: -0.4 }),
    await packet("b.txt", { width: 0.04 }),
  ];
  const found = await compare(a, b);
  expect(found.mismatch).toBeCloseTo(widthMismatch(3, 4), 12);
  expect(found.timeShift).toBeCloseTo(0.0123, 9);
  expect(found.series).toBe("hplus");
});

it("compares the modes of geometric files", async () => {
  const system = "geometric";
  const [a, b] = [
    await packet("a.csv", { system }),
    await packet("b.npy", { system, width: 0.04 }),
  ];
  expect((await compare(a, b)).mismatch).toBeCloseTo(widthMismatch(3, 4), 12);
  expect(await compare(a, b, "--series", "22")).toEqual(await compare(a, b));
});

it("weights by a noise curve, given as power or as amplitude", async () => {
  const [a, b] = [await packet("a.json"), await packet("b.npy", { width: 0.04 })];
  // Whitening by this noise adds 0.02² to the square of each packet's width.
  const psd = (f) => 1e-46 * Math.exp((0.02 * 2 * Math.PI * (f - 128)) ** 2);
  const curve = (power) =>
    Array.from({ length: 257 }, (_, k) => `${64 + k / 2} ${psd(64 + k / 2) ** power}\n`).join("");
  const exact = widthMismatch(Math.hypot(3, 2), Math.hypot(4, 2));
  expect((await compare(a, b, "--psd", saved("psd.txt", curve(1)))).mismatch).toBeCloseTo(
    exact,
    12,
  );
  expect((await compare(a, b, "--asd", saved("asd.txt", curve(0.5)))).mismatch).toBeCloseTo(
    exact,
    12,
  );
});

it.each([
  ["plain", "10 4e-46\n1000 4e-42\n"],
  ["with comments", "# design curve\n# f psd\n  10\t4e-46\n\n1000\t4e-42"],
  ["from a spreadsheet", "\ufeffNoise, 2026;\r\nHz;PSD\r\n10,0;4,00E-46\r\n;\r\n1000;4,00E-42\r\n"],
  ["in UTF-16", Buffer.from("\ufeff10,4e-46\n1000,4e-42\n", "utf16le")],
  ["with zeros below the band, as PyCBC saves it", "0 0\n5 0\n10 4e-46\n1000 4e-42\n"],
])("interpolates a noise curve as a power law: %s", (_, text) => {
  const psd = readNoiseCurve(saved("noise.txt", text), "psd");
  expect(psd(100) / 4e-44).toBeCloseTo(1, 12);
  expect([0, 9, 10, 1000, 1001].map(psd)).toEqual([Infinity, Infinity, 4e-46, 4e-42, Infinity]);
});

it.each([
  ["10 1e-46\n5 1e-46\n", /noise.txt:2: the frequency is 5/],
  ["10 1e-46\n20 -1e-46\n", /noise.txt:2: the noise is -1e-46/],
  ["10 1e-46\n20 n/a\n", /noise.txt:2: "n\/a" is not a number/],
  ["f,psd\nNaN,1e-46\n10,1e-46\n20,1e-46\n", /noise.txt:2: "NaN" is not a number/],
  ["10 1 2\n20 1 2\n", /2 rows of 3 columns/],
  ["1000 1e-46\n2000 1e-46\n", /OUT_OF_RANGE: .*no power.*--f-lower/],
  ["", /is empty/],
])("refuses the noise curve %j", async (text, message) => {
  const a = await packet("a.csv");
  const result = await periastron("mismatch", a, a, "--psd", saved("noise.txt", text));
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

it("refuses files that cannot be compared", async () => {
  const a = await packet("a.csv");
  for (const [args, message] of [
    [[await packet("b.csv", { step: 1 / 2048 })], /time step 0.0009765625.*same --delta-t/],
    [[await packet("b.csv", { system: "geometric" })], /b.csv is in geometric units/],
    [[a, "--series", "33"], /has no modes\/3,3; it has t hplus hcross/],
    [[saved("gap.txt", "0 1 1\n1 1 1\n3 1 1\n4 1 1\n")], /equal steps, but goes from 1 to 3/],
    [[saved("huge.txt", "0 1 1\n1 1e999 1\n")], /hplus is Infinity at sample 2/],
    [["missing.h5"], /missing.h5: no such file/],
    [["b.xlsx"], /names no format/],
  ]) {
    const result = await periastron("mismatch", a, ...args);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  }
});
