import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { formatOfFile } from "../../cli/files/formats.ts";
import { readNoiseCurve } from "../../cli/files/noise.ts";
import { fdWaveform, mismatch } from "../../runtime/index.ts";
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
  // Whitening by this noise adds 0.02² to the square of each packet's width. Between its rows it is
  // taken as a power law, which changes the result by 1.4e-8.
  const psd = (f) => 1e-46 * Math.exp((0.02 * 2 * Math.PI * (f - 128)) ** 2);
  const curve = (power) =>
    Array.from({ length: 257 }, (_, k) => `${64 + k / 2} ${psd(64 + k / 2) ** power}\n`).join("");
  const exact = widthMismatch(Math.hypot(3, 2), Math.hypot(4, 2));
  expect((await compare(a, b, "--psd", saved("psd.txt", curve(1)))).mismatch).toBeCloseTo(exact, 7);
  expect((await compare(a, b, "--asd", saved("asd.txt", curve(0.5)))).mismatch).toBeCloseTo(
    exact,
    7,
  );
});

it.each([
  ["plain", "10 4e-46\n1000 4e-42\n"],
  ["with comments", "# design curve\n# f psd\n  10\t4e-46\n\n1000\t4e-42"],
  ["from a spreadsheet", "\ufeffNoise, 2026;\r\nHz;PSD\r\n10,0;4,00E-46\r\n;\r\n1000;4,00E-42\r\n"],
  ["in UTF-16", Buffer.from("\ufeff10,4e-46\n1000,4e-42\n", "utf16le")],
  ["with zeros below the band, as PyCBC saves it", "0 0\n5 0\n10 4e-46\n1000 4e-42\n"],
])("interpolates a noise curve as a power law: %s", async (_, text) => {
  const psd = await readNoiseCurve(saved("noise.txt", text), "psd");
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
    [[await packet("b.csv", { system: "geometric" })], /b.csv is in geometric units/],
    [[a, "--series", "33"], /has no modes\/3,3; it has t hplus hcross/],
    [[saved("gap.txt", "0 1 1\n1 1 1\n3 1 1\n4 1 1\n")], /equal steps, but goes from 1 to 3/],
    [[saved("huge.txt", "0 1 1\n1 1e999 1\n")], /hplus is Infinity at sample 2/],
    [[saved("few.txt", "# t hcross hplus\n0 1\n1 2\n")], /2 columns under the names t, hcross/],
    [["missing.h5"], /missing.h5: no such file/],
    [["b.xlsx"], /names no format/],
  ]) {
    const result = await periastron("mismatch", a, ...args);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  }
});

// With the series padded to 1024 s, PyCBC's optimized_match gives 3.760e-3, and 3.402e-4 with the noise.
describe("the files on which release 0.1.0 failed", () => {
  const data = (name) => fileURLToPath(new URL(`data/mismatch/${name}`, import.meta.url));
  const [ecc, circ] = ["ecc.npy", "circ.npy"].map(data);
  const inBand = (...more) => periastron("mismatch", ecc, circ, "--f-lower", "20", ...more);
  const seriesOf = async (file) => (await formatOfFile(file).read(file)).series;

  it("give 3.76e-3 however they are padded, and little less from 20.01 Hz", async () => {
    const found = await compare(ecc, circ, "--f-lower", "20");
    expect(found).toMatchObject({ mismatch: expect.closeTo(3.759e-3, 6), band: [20, 512] });
    const moved = await compare(ecc, circ, "--f-lower", "20.01");
    expect(moved.mismatch / found.mismatch).toBeCloseTo(1, 1);
    const [a, b] = await Promise.all(
      [ecc, circ].map(async (file) => (await seriesOf(file)).get("hplus")),
    );
    for (const zeros of [1, 700, 70_000]) {
      const padded = Float64Array.from([...Array(zeros).fill(0), ...a, ...Array(zeros).fill(0)]);
      expect(mismatch(padded, b, { deltaT: 1 / 1024, fLower: 20 }).mismatch).toBeCloseTo(
        found.mismatch,
        12,
      );
    }
  });

  it("are spectra if their header says so", async () => {
    const spectra = ["spectrum-ecc.txt", "spectrum-circ.txt"].map(data);
    expect((await compare(...spectra)).mismatch).toBeCloseTo(0.026, 3);
    expect((await compare(...spectra, "--f-lower", "20")).mismatch).toBeCloseTo(3.759e-3, 6);
  });

  it("draw a warning for one kind of density given as the other", async () => {
    expect((await inBand("--psd", data("asd.txt"))).stderr).toMatch(/warning: .*give it as --asd/);
    const power = saved("psd.txt", "10 1e-42\n200 1e-47\n");
    expect((await inBand("--asd", power)).stderr).toMatch(/warning: .*give it as --psd/);
  });

  it.each(["asd.txt", "asd-with-inf.dat", "asd-budget-columns.txt"])(
    "give 3.40e-4 with %s",
    async (name) => {
      const { stdout, stderr } = await inBand("--asd", data(name));
      expect([JSON.parse(stdout).mismatch, stderr]).toEqual([expect.closeTo(3.402e-4, 7), ""]);
    },
  );

  it("have a column of a noise budget chosen by name", async () => {
    const budget = ["--asd", data("asd-budget-columns.txt"), "--noise-column"];
    const thermal = saved("thermal.txt", "10 8e-22\n30 8e-24\n200 2.6e-24\n2048 1e-24\n");
    expect(await inBand(...budget, "thermal")).toEqual(await inBand("--asd", thermal));
    expect((await inBand(...budget, "seismic")).stderr).toMatch(/total, quantum, thermal/);
  });

  it.each([
    ["time-6-decimals.txt", 2048],
    ["two-columns.txt", 512],
  ])("have the rate of %s found", async (name, nyquist) => {
    const found = await compare(data(name), data(name));
    expect(found).toMatchObject({ mismatch: expect.closeTo(0, 20), band: [0, nyquist] });
  });

  it("have their columns read by name", async () => {
    const { t, hplus, hcross } = Object.fromEntries(await seriesOf(ecc));
    const rows = Array.from(t, (time, j) => `${time} ${hcross[j]} ${hplus[j]}\n`).join("");
    const found = await compare(saved("a.txt", `# t hcross hplus\n${rows}`), ecc);
    expect([found.mismatch, found.phaseShift]).toEqual([0, 0]);
    const other = await periastron("mismatch", saved("a.txt", `# t amplitude phase\n${rows}`), ecc);
    expect(other.stderr).toMatch(/has no hplus; it has t amplitude phase/);
  });

  it("give 0 for a spectrum with the merger at t = 0, as --format lalsim writes it", async () => {
    const file = join(scratchFolder(), "lal.txt");
    const flags = "--mass1 150 --mass2 100 --eccentricity 0.1 --f-lower 12 --delta-t 1/1024";
    await periastron("waveform", ...flags.split(" "), "--delta-f", "1", "--out", file);
    const { header, series } = await formatOfFile(file).read(file);
    const { hplus, epoch } = fdWaveform(header.parameters);
    const angle = -2 * Math.PI * 50 * epoch;
    const turned = hplus.re[50] * Math.cos(angle) - hplus.im[50] * Math.sin(angle);
    expect(series.get("hplus").re[50] / turned).toBeCloseTo(1, 10);
    expect(header).toMatchObject({ epoch: 0, startTime: epoch });
    const own = file.replace(".txt", ".npy");
    await periastron("waveform", ...flags.split(" "), "--delta-f", "1", "--out", own);
    expect(await compare(file, own)).toMatchObject({
      mismatch: expect.closeTo(0, 12),
      timeShift: expect.closeTo(0, 8),
    });
  });

  it("give 0 for such a spectrum against its time series", async () => {
    const { t, hplus } = Object.fromEntries(await seriesOf(ecc));
    const sum = (f, part) =>
      hplus.reduce((total, h, j) => total + h * part(-2 * Math.PI * f * t[j]), 0);
    const rows = Array.from(
      { length: 257 },
      (_, k) => `${2 * k} ${sum(2 * k, Math.cos)} ${sum(2 * k, Math.sin)}\n`,
    );
    const { stdout, stderr } = await periastron(
      "mismatch",
      saved("a.txt", `# f real imag\n${rows.join("")}`),
      ecc,
    );
    expect(JSON.parse(stdout)).toMatchObject({
      mismatch: expect.closeTo(0, 10),
      timeShift: expect.closeTo(0, 7),
    });
    expect(stderr).toBe("");
  });
});

it("refuses an unknown option in the library", () => {
  const a = Float64Array.of(1, 2, 3);
  expect(() => mismatch(a, a, { f_lower: 20 })).toThrow(/unknown option "f_lower".*fLower/);
});
