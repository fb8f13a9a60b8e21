/** Tables as the real PyCBC, bilby, LALSuite, pandas, NumPy and h5py save them. */
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { readBank } from "../../../cli/batch/bank.ts";
import { remove, temporaryFolder } from "../../package/staging.ts";
import { peers, runPeers } from "../../python.ts";

describe.skipIf(!peers)("a table of another program", () => {
  const folder = temporaryFolder();
  let written;
  beforeAll(() => {
    written = runPeers(new URL("write_tables.py", import.meta.url), folder);
  });
  afterAll(() => remove(folder));
  const rowsOf = async (name, options) => [...(await readBank(join(folder, name), options))];

  async function expectMeaning(name, options) {
    const rows = await rowsOf(name, options);
    // Astropy finds a redshift to 1e-8, and PyCBC reads XML in single precision.
    const error = /xml|posterior.hdf|source/.test(name) ? 2e-7 : 1e-13;
    const near = (x) =>
      typeof x === "number"
        ? expect.closeTo(x, -Math.log10(2 * error * Math.max(1, Math.abs(x))))
        : x;
    const meant = written.meant[name].map((row) =>
      Object.fromEntries(Object.entries(row).map(([key, value]) => [key, near(value)])),
    );
    expect(meant).toHaveLength(5);
    expect(rows.map((row) => row.refusal ?? row.parameters)).toEqual(meant);
  }

  it.each([
    "bank.xml",
    "bank.xml.gz",
    "plain.hdf",
    "bank.hdf",
    "injections.hdf",
    "posterior.hdf",
    "remapped.hdf",
    "inspinj.xml",
    "prior.csv",
    "prior.dat",
    "prior.tsv.gz",
    "pandas.json",
    "prior.npy",
    "records.h5",
    "injections.json",
    "source-frame.csv",
    "run_result.json",
    "run_result.json.gz",
    "run_result.hdf5",
    "run_posterior_samples.dat",
  ])("means here what it means there: %s", (name) => expectMeaning(name));

  it("has precessing rows refused, unless their aligned part is asked for", async () => {
    for (const { refusal } of await rowsOf("precessing.csv"))
      expect(refusal.message).toMatch(/^tilt_1 is .*--drop-in-plane-spins/);
    await expectMeaning("precessing.csv", { dropInPlaneSpins: true });
  });

  it("loses none of its other columns", async () => {
    const first = async (name) => (await rowsOf(name))[0].columns;
    expect((await first("injections.hdf")).ra).toBe(written.ra);
    expect(await first("bank.hdf")).toEqual({
      approximant: "IMRPhenomD",
      template_hash: written.hash,
    });
    expect((await first("bank.xml")).search).toBe('a, "b" & <c>');
    expect((await first("inspinj.xml")).geocent_end_time).toBe(1e9);
    for (const name of ["run_result.json", "run_result.hdf5"]) {
      const snr = { re: 8, im: 1 };
      expect(await first(name)).toMatchObject({
        H1_matched_filter_snr: snr,
        log_prior: "-Infinity",
      });
    }
  });
});
