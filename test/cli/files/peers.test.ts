/** Signals and noise curves as the real PyCBC, bilby, NumPy and h5py save them. */
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { periastron, scratchFolder } from "../../command.ts";
import { remove, temporaryFolder } from "../../package/staging.ts";
import { peers, runPeers } from "../../python.ts";

async function compare(folder, line) {
  const args = line.split(" ").map((word) => (/\.[a-z]/.test(word) ? join(folder, word) : word));
  const { status, stdout, stderr } = await periastron("mismatch", ...args);
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

describe.skipIf(!peers)("mismatch, of the files of other programs", () => {
  const folder = temporaryFolder();
  let pycbc;
  beforeAll(() => {
    pycbc = runPeers(new URL("write_signals.py", import.meta.url), folder);
  });
  afterAll(() => remove(folder));
  const endings = ["txt", "npy", "hdf", "txt.gz", "npy.gz", "hdf.gz"];
  const saved = (stem) => [
    ...endings.map((ending) => `${stem}.${ending}`),
    ...endings.slice(0, 3).map((ending) => `${stem}-float32.${ending}`),
  ];

  it.each([
    ...saved("series"),
    ...saved("spectrum"),
    "H1_frequency_domain_data.dat",
    "groups.hdf",
    "detector.hdf",
    "merger-at-zero.txt",
    "six-decimals.txt",
    "time-of-day.txt",
    "exchanged.txt.gz",
    "all-float32.npy",
    "by-rows.npy",
    "big-endian.npy",
    "foreign.h5",
    "matrix.h5",
  ])("finds the signal in %s", async (name) => {
    const found = await compare(folder, `${name} series.hdf`);
    expect(found.mismatch).toBeLessThan(1e-11);
    expect(found.phaseShift).toBeCloseTo(0, 5);
    expect(found.stderr).not.toContain("warning");
    // These alone lose or move the origin of time.
    if (!/^spectrum.*(txt|npy)|^H1|day/.test(name)) expect(found.timeShift).toBeCloseTo(0, 6);
  });

  it.each([
    "series.hdf",
    "spectrum.txt",
    "merger-at-zero.txt",
    "twice-the-rate.hdf",
    "another-rate.hdf",
  ])("gives PyCBC's value for %s", async (name) => {
    const found = await compare(folder, `${name} b.hdf --f-lower 20`);
    expect(Math.abs(found.mismatch / pycbc.white - 1)).toBeLessThan(2e-3);
    expect(found.band).toEqual([20, 1024]);
  });

  it.each([
    ...endings.map((ending) => `--psd psd.${ending}`),
    "--psd psd.xml",
    "--psd psd.xml.gz",
    "--psd psds.hdf --noise-column L1/psd",
    "--asd H1_asd.dat",
  ])("gives PyCBC's value with %s", async (noise) => {
    const found = await compare(folder, `series.npy b.hdf --f-lower 20 ${noise}`);
    expect(Math.abs(found.mismatch / pycbc.weighted - 1)).toBeLessThan(1e-3);
    expect(found.stderr).toBe("");
  });

  it("takes the spectra of a frequency-domain model, and remarks on one that wraps round", async () => {
    const found = await compare(
      folder,
      "phenom-a.txt phenom-b.txt --f-lower 20 --domain frequency",
    );
    expect(Math.abs(found.mismatch / pycbc.native - 1)).toBeLessThan(2e-3);
    expect(found).toMatchObject({ band: [20, 512], stderr: "" });
    const wrapped = await compare(folder, "phenom-wrapped.txt phenom-a.txt");
    expect(wrapped.stderr).toMatch(/warning: .*phenom-wrapped.txt wraps round/);
    expect(wrapped.mismatch).toBeLessThan(1e-12);
  });

  it("agrees with PyCBC's optimized_match to 1% on 100 pairs", async () => {
    const folder = scratchFolder();
    const pairs = runPeers(new URL("write_pairs.py", import.meta.url), folder);
    const errors = [];
    for (const [k, { fLower, isWeighted, mismatch }] of pairs.entries()) {
      const options = `--f-lower ${fLower} --f-final 500${isWeighted ? " --psd psd.npy" : ""}`;
      errors.push(
        Math.abs((await compare(folder, `${k}a.npy ${k}b.npy ${options}`)).mismatch / mismatch - 1),
      );
    }
    errors.sort((x, y) => x - y);
    expect(pairs.filter(({ seconds }) => seconds < 1).length).toBeGreaterThan(10);
    expect(errors).toHaveLength(100);
    expect(errors[50]).toBeLessThan(1e-4);
    expect(errors.at(-1)).toBeLessThan(0.01);
  });
});
