import {
  chmodSync,
  statSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { BankFolder } from "../../../cli/batch/folder.ts";
import { waveformFormat } from "../../../cli/files/contents.ts";
import { formatOfFile } from "../../../cli/files/formats.ts";
import { scratchFolder } from "../../command.ts";
import { python, runPython } from "../../python.ts";

const endings = ["json", "csv", "npy", "h5", "txt"];
const header = {
  ...waveformFormat,
  parameters: { mass1: 30, taper: true, modes: ["2,2", "3,-3"] },
  units: { t: "s", hplus: "strain" },
  validity: { closestPeriastron: 7.5, validated: false, reasons: ["q is 9, above 8"] },
  tRef: -0.5,
  columns: { ra: 1.5, notes: "a, b" },
  id: 'χ, "one"\n# two',
};
const t = Float64Array.of(-1 / 3, 0, 1 / 3);
const [x, y] = [Float64Array.of(1e-21 / 3, -5e-324, 0), Float64Array.of(0.1, 1e300, -2)];
const contents = (series, changes = {}) => ({
  header: { ...header, ...changes },
  series: new Map(Object.entries(series)),
});
const strain = { t, hplus: x, hcross: y };
const modes = { t, "modes/2,2": { re: x, im: y }, "modes/3,-3": { re: y, im: x } };
const read = async (file) => formatOfFile(file).read(file);

async function written(name, what, folder = scratchFolder()) {
  const file = join(folder, name);
  await formatOfFile(file).write(file, what);
  return file;
}

describe.each(endings)("a .%s file", (ending) => {
  it("reads back to the last bit, in either domain", async () => {
    const spectrum = { f: t, hplus: { re: x, im: y }, hcross: { re: y, im: x } };
    const all = [contents(strain), contents(spectrum, { epoch: ending === "txt" ? 0 : -0.1 })];
    if (ending !== "txt") all.push(contents(modes));
    for (const what of all) expect(await read(await written(`a.${ending}`, what))).toEqual(what);
  });

  it("keeps any doubles, across the pieces in which it is written", async () => {
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const values = Float64Array.from(fc.sample(doubles, { seed: 1, numRuns: 16385 }));
    const file = await written(
      `a.${ending}`,
      contents({ t: values, hplus: values, hcross: values }),
    );
    const found = (await read(file)).series.get("hcross");
    expect(Buffer.from(found.buffer).equals(Buffer.from(values.buffer))).toBe(true);
  });

  it("has the same bytes whenever it is written", async () => {
    const first = await written(`a.${ending}`, contents(strain));
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 1e7);
    const second = await written(`a.${ending}`, contents(strain));
    clock.mockRestore();
    expect(readFileSync(second).equals(readFileSync(first))).toBe(true);
  });

  it("is known to be cut short, wherever a block of the disk ends", async () => {
    const folder = new BankFolder(scratchFolder(), formatOfFile(`a.${ending}`));
    const values = new Float64Array(500).map((_, j) => Math.sin(j));
    const file = await written(
      "",
      contents({ t: values, hplus: values, hcross: values }),
      folder.fileOf(1),
    );
    expect(folder.hasWaveform(1)).toBe(true);
    for (const size of [8192, 4096, 0]) {
      truncateSync(file, size);
      expect(folder.hasWaveform(1)).toBe(false);
    }
  });

  it("keeps the permissions of the file that it replaces", async () => {
    const file = await written(`a.${ending}`, contents(strain));
    chmodSync(file, 0o664);
    await written("", contents(strain), file);
    expect(statSync(file).mode & 0o777).toBe(0o664);
  });

  it("is refused if a later release wrote it", async () => {
    const file = await written(`a.${ending}`, contents(strain, { formatVersion: 2 }));
    await expect(read(file)).rejects.toThrow(/format version 2.*upgrade/);
  });

  it("is refused, by name, if it is cut short or something else", async () => {
    const file = await written(`a.${ending}`, contents(strain));
    truncateSync(file, 150);
    await expect(read(file)).rejects.toMatchObject({
      name: "UsageError",
      message: expect.stringContaining(file),
    });
    writeFileSync(file, "Dear colleague,\n");
    await expect(read(file)).rejects.toMatchObject({
      name: "UsageError",
      message: expect.stringContaining(file),
    });
  });
});

it("leaves an earlier file as it was when the new one cannot be written", async () => {
  const folder = scratchFolder();
  const before = readFileSync(await written("a.txt", contents(strain), folder));
  await expect(written("a.txt", contents(modes), folder)).rejects.toThrow(/only the strain/);
  const ragged = contents({ ...strain, "dynamics/t": t.subarray(1) });
  await expect(written("a.csv", ragged, folder)).rejects.toThrow(/times of their own/);
  await expect(written("a.txt/b.h5", contents(strain), folder)).rejects.toThrow(/cannot write/);
  expect(readdirSync(folder)).toEqual(["a.txt"]);
  expect(readFileSync(join(folder, "a.txt"))).toEqual(before);
});

it("gives the system's cause when HDF5 cannot write", async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, "a.h5"));
  await expect(written("a.h5", contents(strain), folder)).rejects.toThrow(/a.h5: is a directory$/);
});

describe.skipIf(!python)("Python", () => {
  it("opens every format with h5py and numpy", async () => {
    const folder = scratchFolder();
    for (const ending of ["h5", "npy", "csv", "json"])
      await written(`a.${ending}`, contents(modes), folder);
    await written("a.txt", contents(strain), folder);
    const found = runPython(
      `
parts = lambda z: [z.real.tolist(), z.imag.tolist()]
h5, text = h5py.File("a.h5"), json.load(open("a.json", encoding="utf8"))
with open("a.npy", "rb") as file:
    npy, header = np.load(file), json.loads(np.load(file).item())
csv = np.genfromtxt("a.csv", delimiter=",", names=True, encoding="utf8")
print(json.dumps({
    "modes": [parts(h5["modes/3,-3"][:]), parts(npy["h3_m3"]), parts(np.load("a.npy", mmap_mode="r")["h3_m3"]),
              parts(csv["h3_m3_re"] + 1j * csv["h3_m3_im"]), list(text["modes"]["3,-3"].values())],
    "lalsim": np.loadtxt("a.txt", unpack=True, encoding="utf8").tolist(),
    "parameters": [json.loads(h5.attrs["parameters"]), header["parameters"], text["parameters"]],
    "hdf5": [int(h5.attrs["formatVersion"]), h5["t"].attrs["units"], h5.attrs["id"]],
}))`,
      folder,
    );
    expect(found.modes).toEqual(Array(5).fill([[...y], [...x]]));
    expect(found.lalsim).toEqual([[...t], [...x], [...y]]);
    expect(found.parameters).toEqual(Array(3).fill(header.parameters));
    expect(found.hdf5).toEqual([1, "s", header.id]);
  });

  it("saves files that are read here", async () => {
    const folder = scratchFolder();
    const names = runPython(
      `
t, hplus, hcross = columns = np.array(${JSON.stringify([[...t], [...x], [...y]])})
np.save("rows.npy", columns.T.copy())
np.save("fortran.npy", columns.T)
np.save("fields.npy", np.rec.fromarrays(columns, names="t,hplus,hcross"))
np.savetxt("plain.txt", columns.T)
np.savetxt("named.csv", columns[::-1].T, delimiter=",", header="hcross,hplus,t")
with h5py.File("plain.h5", "w") as file:
    file["t"], file["hplus"], file["hcross"] = columns
print(json.dumps("rows.npy fortran.npy fields.npy plain.txt named.csv plain.h5".split()))`,
      folder,
    );
    expect(names).toHaveLength(6);
    for (const name of names) {
      expect(Object.fromEntries((await read(join(folder, name))).series), name).toEqual(strain);
    }
  });
});
