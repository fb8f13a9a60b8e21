import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { formatOfFile } from "../../cli/files/formats.ts";
import { knownParameters } from "../../cli/parameters.ts";
import { fdWaveform, modes, waveform } from "../../runtime/index.ts";
import { periastron, scratchFolder } from "../command.ts";
import { python, runPython } from "../python.ts";

const physical = "--mass1 30 --mass2 20 --spin2z -0.2 --eccentricity 0.1 --f-lower 20";
const binary = { mass1: 30, mass2: 20, spin2z: -0.2, eccentricity: 0.1, fLower: 20 };
const command = (line, ...more) => periastron("waveform", ...line.split(" "), ...more);
const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, x) => (x instanceof Float64Array ? Array.from(x) : x)));

describe("periastron waveform", () => {
  it("prints the library's modes in geometric units", async () => {
    const { stdout, status } = await command(
      "--q 2 --omega0 0.03 --eccentricity 0.2 --spin1z -1e-1 --modes 22,3-3",
    );
    const result = modes({
      q: 2,
      omega0: 0.03,
      eccentricity: 0.2,
      spin1z: -0.1,
      modes: ["2,2", "3,-3"],
    });
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      ...plain(result),
      format: "periastron-waveform",
      formatVersion: 1,
      software: expect.stringMatching(/^periastron \d/),
      model: expect.objectContaining({ pn: 2, tailOrder: 6 }),
      units: expect.objectContaining({ system: "geometric", t: "M", omega0: "1/M" }),
    });
  });

  it("prints the library's strain in physical units", async () => {
    const { stdout } = await command(
      `${physical} --delta-t 1/8192 --mean-anomaly -2 --taper --coa-phase 1`,
    );
    const result = waveform({
      ...binary,
      deltaT: 1 / 8192,
      meanAnomaly: -2,
      taper: true,
      coaPhase: 1,
    });
    const { units, ...found } = JSON.parse(stdout);
    expect(JSON.stringify(Object.keys(result).map((key) => found[key]))).toBe(
      JSON.stringify(Object.values(plain(result))),
    );
    expect(units).toMatchObject({ mass1: "solar mass", t: "s", hplus: "strain", taper: "s" });
  });

  it("has a flag for every parameter of the library", () => {
    const results = [
      fdWaveform({ ...binary, deltaF: 0.25, duration: 0.1, fRef: 0 }),
      modes({ q: 1, omega0: 0.03, meanAnomaly: 0 }),
      modes({ q: 1, omegaAvg: 0.03, omegaRef: 0, approximant: "Khalil2021" }),
    ];
    const names = new Set(results.flatMap(({ parameters }) => Object.keys(parameters)));
    expect(new Set(Object.keys(knownParameters))).toEqual(names);
  });

  it("writes the format of the file's ending, or of --format", async () => {
    const folder = scratchFolder();
    const { hplus, parameters } = waveform(binary);
    for (const name of ["a.h5", "a.HDF5", "a.npy", "a.csv", "a.json", "new/a.dat"]) {
      const file = join(folder, name);
      expect(await command(physical, "--out", file)).toMatchObject({ status: 0, stdout: "" });
      const { header, series } = await formatOfFile(file).read(file);
      expect(
        series.get("hplus").every((x, j) => x === hplus[j]),
        name,
      ).toBe(true);
      expect(header.parameters).toEqual(parameters);
    }
    const { stdout } = await command(`${physical} --format lalsim`);
    expect(stdout).toBe(readFileSync(join(folder, "new/a.dat"), "utf8"));
    expect(stdout).toMatch(/^# time \(s\)\th_\+ \(strain\)\th_x \(strain\)\n/);
    expect((await command(`${physical} --format svg`)).stdout).toMatch(/^<(\?xml|svg)/);
  });

  it.each([
    [`${physical}`, "t,hplus,hcross"],
    [`${physical} --include modes,strain --modes 22`, "t,hplus,hcross,h2_2_re,h2_2_im"],
    [`${physical} --include dynamics`, "t,r,phi,prstar,pphi"],
    [`${physical} --include eccentricity`, "t,eOmega"],
    [`${physical} --delta-f 0.25 --f-final 64`, "f,hplus_re,hplus_im,hcross_re,hcross_im"],
    ["--q 1 --omega0 0.03 --modes 2-2", "t,h2_m2_re,h2_m2_im"],
  ])("with %s has the columns %s", async (line, names) => {
    expect((await command(`${line} --format csv`)).stdout.split("\n", 1)).toEqual([names]);
  });

  it("gives one signal in both domains", async () => {
    const [time, frequency] = ["t.npy", "f.txt"].map((name) => join(scratchFolder(), name));
    await command(`${physical} --taper --out`, time);
    await command(`${physical} --taper --delta-f 0.25 --out`, frequency);
    const found = JSON.parse((await periastron("mismatch", time, frequency)).stdout);
    expect(found.mismatch).toBeLessThan(1e-25);
    expect(found.timeShift).toBeCloseTo(0, 12);
    await command(`${physical} --taper --delta-f 0.125 --f-final 512 --out`, frequency);
    const cut = await periastron("mismatch", time, frequency, "--f-final", "400");
    expect(JSON.parse(cut.stdout).mismatch).toBeLessThan(1e-9);
  });

  it.skipIf(!python)(
    "writes a spectrum that numpy's inverse transform turns into the strain",
    async () => {
      const folder = scratchFolder();
      await command(`${physical} --taper --out`, join(folder, "t.h5"));
      await command(`${physical} --taper --delta-f 0.25 --out`, join(folder, "f.h5"));
      const script = `
time, frequency = h5py.File("t.h5"), h5py.File("f.h5")
strain, back = time["hcross"][:], np.fft.irfft(frequency["hcross"]) * 4096
print(json.dumps([abs(back[:len(strain)] - strain).max() / strain.max(), frequency.attrs["epoch"] - time["t"][0]]))`;
      const [error, offset] = runPython(script, folder);
      expect(error).toBeLessThan(1e-14);
      expect(offset).toBe(0);
    },
  );

  it.each([
    [`${physical} --eccentricity -0.1`, /OUT_OF_RANGE: --eccentricity is -0.1.* 0 to/],
    [`${physical} --spin1z true`, /WRONG_TYPE: --spin1z is true/],
    [`${physical} --mass1 0x1e`, /WRONG_TYPE: --mass1 is "0x1e"/],
    [`${physical} --modes 22,99`, /UNKNOWN_MODE: --modes holds 9,9/],
    [`${physical} --q 2`, /CONFLICTING_PARAMETERS: --q is for geometric units and --mass1/],
    [`${physical} --f-lower 400`, /--f-lower 400 .*--f-lower [\d.]+ works/],
    [`${physical} --delta-t 1/256`, /ABOVE_NYQUIST: .*--delta-t 0.000.*--allow-aliasing/],
    [`${physical} --f-final 512`, /MISSING_PARAMETER: --delta-f is missing/],
    [`${physical} --eccentricty 0.2`, /Did you mean --eccentricity/],
    [`${physical} --format xml`, /--format is "xml"; it must be one of json, csv/],
    [`${physical} --include orbit`, /--include is "orbit"/],
    [`${physical} --delta-f 0.25 --include modes`, /this run has only strain/],
    [`${physical} --model nowhere`, /nowhere/],
    ["--q 1 --omega0 1e-5", /TOO_LONG: from --omega0 0.00001 .*--duration/],
    ["--q 1 --omega0 0.03 --format lalsim", /only the strain of a physical run/],
    ["--mass1 30 --mass2 20", /MISSING_PARAMETER: --f-lower is missing/],
    ["--eccentricity 0.1", /MISSING_PARAMETER: --q and --omega0, or else --mass1/],
  ])("refuses %s, and writes nothing", async (line, message) => {
    const folder = scratchFolder();
    const result = await command(line, "--out", join(folder, "a.json"));
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(readdirSync(folder)).toEqual([]);
  });
});
