import { cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readBank } from "../../../cli/batch/bank.ts";
import { readWaveform } from "../../../cli/files/formats.ts";
import { describeApproximant, waveform } from "../../../runtime/index.ts";
import { periastron, scratchFolder } from "../../command.ts";
import { python, runPython } from "../../python.ts";

const data = (name) => fileURLToPath(new URL(`../data/${name}`, import.meta.url));
function saved(text) {
  const file = join(scratchFolder(), "table");
  writeFileSync(file, text);
  return file;
}
const rowsOf = async (file, options) => [...(await readBank(file, options))];
const near = (x) => expect.closeTo(x, 9);
const masses = { mass1: 36, mass2: 29 };

describe("a table that release 0.1.0 misread or refused", () => {
  it.each([
    ["savetxt-header.dat", { ...masses, spin1z: 0.1, eccentricity: 0.2 }],
    ["commented-old-header.csv", { ...masses, eccentricity: 0.2 }],
    ["bank.hdf", { ...masses, spin1z: 0.1, spin2z: 0, fLower: 20 }],
    [
      "bilby-names.dat",
      {
        ...masses,
        spin1z: 0.3,
        spin2z: 0.1,
        distance: 400,
        inclination: 1,
        coaPhase: 2,
        eccentricity: 0.1,
      },
    ],
    [
      "chirp-mass.csv",
      {
        mass1: near((28 * 1.8 ** 0.2) / 0.8 ** 0.6),
        mass2: near(28 * 1.8 ** 0.2 * 0.8 ** 0.4),
        spin1z: 0.3,
        spin2z: 0.1,
      },
    ],
    ["masses-and-q.csv", masses],
    ["rounding-in-plane-spin.csv", { ...masses, spin1z: -0.3 }],
    ["f-ref.csv", { ...masses, fLower: 10, fRef: 20, eccentricity: 0.1 }],
  ])("is read: %s", async (name, parameters) => {
    expect((await rowsOf(data(`tables/${name}`)))[0].parameters).toEqual(parameters);
  });
});

describe("a row", () => {
  const rowOf = async (text, defaults) =>
    (await rowsOf(saved(text.replace(" ", "\n")), { defaults }))[0];

  it.each([
    [
      "total_mass,symmetric_mass_ratio 65,0.24710059171597634",
      { mass1: near(36), mass2: near(29) },
    ],
    ["mtotal,mass2 65,29", { mass1: near(36), mass2: 29 }],
    [`mchirp,mass1 ${1044 ** 0.6 / 65 ** 0.2},36`, { mass1: 36, mass2: near(29) }],
    [`mchirp,mass2 ${1044 ** 0.6 / 65 ** 0.2},29`, { mass1: near(36), mass2: 29 }],
    [`mchirp,mtotal ${1044 ** 0.6 / 65 ** 0.2},65`, { mass1: near(36), mass2: near(29) }],
    ["mtotal,eta 60,0.25000001", { mass1: expect.closeTo(30, 5), mass2: expect.closeTo(30, 5) }],
    ["mass1,mass2,q 29,36,1.24", { mass1: 29, mass2: 36 }],
    ["mass1,mass2,q 35.6,30.6,1.1652", { mass1: 35.6, mass2: 30.6 }],
    ["mass_ratio,omega_avg 0.5,0.01", { q: 2, omegaAvg: 0.01 }],
    ["a_1,tilt_1 0.5,3.1416", { spin1z: near(-0.5) }],
    ["taper,approximant TAPER_NONE,seobnrv5ehm", { taper: false, approximant: "SEOBNRv5EHM" }],
    ["taper,taper_method,taper_window start,constant,0.5", { taper: 0.5 }],
    ["mass_1,duration,geocent_time 30,4,0", { mass1: 30 }],
  ])("%s is read", async (text, parameters) => {
    expect((await rowOf(text)).parameters).toEqual(parameters);
  });

  it("is completed by the flags, and wins over them", async () => {
    expect((await rowOf("q,f_lower 2,0", { mass2: 10, fLower: 15 })).parameters).toEqual({
      mass1: 20,
      mass2: 10,
      fLower: 15,
    });
    expect((await rowOf("mtotal,q 30,2", masses)).parameters).toEqual({ mass1: 20, mass2: 10 });
  });

  it.each([
    ["mass1,mass2,q 36,29,1.2415", /q is 1.2415, but the other masses give 1.241379/],
    ["mass1,mass2,q 36,29,1.2400", /q is 1.24, but/],
    [
      "mass_1,mass_2,mass_ratio 36,29,1.2414",
      /mass_ratio is 1.2414, but the other masses give 0.8055/,
    ],
    ["chirp_mass,chi_1 28,0", /chirp_mass alone does not fix the masses/],
    ["mchirp,eta 28,0.3", /fits no two positive masses/],
    ["mass1,mtotal 30,20", /fits no two positive masses/],
    ["mass_1_source,mass_ratio 30,1", /add a redshift or a distance/],
    ["mass1,mass2,a_1 30,20,0.5", /a_1 alone does not fix a spin/],
    ["mass1,mass2,chi_eff 30,20,0.5", /chi_eff is 0.5, but the spins 0 and 0 give 0/],
    ["chi_1,spin1z 0.3,-0.3", /chi_1 is 0.3, but/],
    ["chi_1,a_1 0.3,0.6", /a_1 is 0.6, so a spin has a part in the orbit's plane/],
    ["a_1,tilt_1 0.5,3.1", /tilt_1 is 3.1, so a spin/],
    ["mass1,chi_p 30,0.2", /chi_p is 0.2, so a spin/],
    ["mass1,lambda_2 30,400", /lambda_2 is 400; it must be 0/],
    ["theta_jn,iota 1.5,0.5", /theta_jn is 1.5, but/],
  ])("%s is refused", async (text, message) => {
    expect((await rowOf(text)).refusal.message).toMatch(message);
  });

  it("may give a parameter that the model declares, even under a name of another program's", async () => {
    const description = { ...describeApproximant(), parameters: { dipoleB: {}, dchi2: {} } };
    const [row] = await rowsOf(saved("q,dipole_b,dchi2\n2,1e-4,0.5\n"), { model: { description } });
    expect(row.parameters).toEqual({ q: 2, dipoleB: 1e-4, dchi2: 0.5 });
  });
});

describe("LIGO_LW", () => {
  const document = (rows, doctype = "") => `<?xml version="1.0"?>${doctype}
<LIGO_LW><Table Name="sngl_inspiral:table"><Column Name="mass1"/><Column Name="search"/><Column Name="alpha6"/>
<Stream Delimiter=",">
${rows}
</Stream></Table></LIGO_LW>`;

  it("leaves entities unexpanded", async () => {
    const entities = `<!DOCTYPE LIGO_LW [<!ENTITY m "30"><!ENTITY file SYSTEM "file://${saved("private")}">]>`;
    const rows = await rowsOf(saved(document('30,"&file;",20,\n&m;,"",20', entities)));
    expect(rows[0].columns).toEqual({ search: "&file;" });
    expect(rows[1]).toMatchObject({
      line: 5,
      refusal: { message: 'mass1: "&m;" is not a number' },
    });
  });

  it("takes rows however the lines break, and an empty last cell", async () => {
    const rows = await rowsOf(saved(document('30,\n"a",20,31,"b",21,\n32,"c",')));
    expect(rows.map((row) => row.parameters)).toEqual([
      { mass1: 30, fLower: 20 },
      { mass1: 31, fLower: 21 },
      { mass1: 32 },
    ]);
  });

  it.each([
    [document('30,"a",20,\n31,"b"'), /2 cells are left for 3 columns/],
    [document('30,"a",20').slice(0, -20), /not XML/],
    [document(""), /no rows of sim_inspiral or sngl_inspiral/],
    ["<LIGO_LW>".repeat(1e5), /nested 100 deep/],
  ])("refuses a damaged document (%#)", async (text, message) => {
    await expect(rowsOf(saved(text))).rejects.toThrow(message);
  });
});

describe("the limit on size", () => {
  it("holds after unpacking", async () => {
    const members = Array(501).fill(gzipSync(Buffer.alloc(1e6, "30,20\n")));
    await expect(rowsOf(saved(Buffer.concat(members)))).rejects.toThrow(
      /more than 500 MB when unpacked/,
    );
  });

  it.skipIf(!python)("holds for what an HDF5 file declares", async () => {
    const folder = scratchFolder();
    runPython(
      'h5py.File("a.h5", "w").create_dataset("mass1", (2**33,), "f8", compression=9); print(1)',
      folder,
    );
    await expect(rowsOf(join(folder, "a.h5"))).rejects.toThrow(
      /68720 MB of data, and the limit is 2000 MB/,
    );
  });
});

describe("periastron batch", () => {
  it("gives each file its row's approximant, reference, validity and other columns", async () => {
    const out = scratchFolder();
    const table = saved(
      "mass_1,mass_2,f_ref,eccentricity,approximant,psi\n36,29,20,0.1,TaylorF2,0.5\n36,29,0,0,SEOBNRv5HM,",
    );
    const { status, stderr } = await periastron(
      "batch",
      table,
      "--f-lower",
      "10",
      "--out",
      out,
      "--threads",
      "1",
    );
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/rows that name TaylorF2 are made with the default/),
    ]);
    const [first, second] = await Promise.all(
      [1, 2].map((row) => readWaveform(join(out, `000000${row}.h5`))),
    );
    const { hplus, validity, tRef, t } = waveform({
      ...masses,
      fLower: 10,
      fRef: 20,
      eccentricity: 0.1,
    });
    expect(first.series.get("hplus")).toEqual(hplus);
    expect(first.header).toMatchObject({
      validity,
      tRef,
      columns: { approximant: "TaylorF2", psi: 0.5 },
    });
    expect(tRef - t[0]).toBeGreaterThan(3);
    expect(second.header).toMatchObject({
      model: { name: "SEOBNRv5HM" },
      parameters: { approximant: "SEOBNRv5HM" },
    });
  });

  it.each([
    [
      "plain",
      { rows: 3, written: 1, kept: 1, refused: 1 },
      { id: "d", model: { name: "Khalil2021" } },
    ],
    ["rounded", { rows: 3, written: 2, kept: 1, refused: 0 }, { parameters: { mass1: 62 } }],
  ])("resumes a bank of release 0.1.0: %s", async (name, summary, header) => {
    const out = scratchFolder();
    cpSync(data(`bank-0.1.0/${name}`), out, { recursive: true });
    const flags = [
      ..."--f-lower 15 --duration 0.002 --format csv --threads 1 --out".split(" "),
      out,
    ];
    const table = data(`bank-0.1.0/${name}.csv`);
    const other = saved(readFileSync(table, "utf8").replace("60,", "59,"));
    expect((await periastron("batch", other, ...flags)).stderr).toMatch(
      /begun with another mass1 in row 1/,
    );
    expect(JSON.parse((await periastron("batch", table, ...flags)).stdout)).toEqual(summary);
    expect((await readWaveform(join(out, "0000003.csv"))).header).toMatchObject(header);
    expect(readdirSync(out)).toHaveLength(4);
  });
});
