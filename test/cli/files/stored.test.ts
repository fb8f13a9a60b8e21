/** Files that release 0.1.0 wrote. Every later release must read them: never write them anew. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { formatOfFile } from "../../../cli/files/formats.ts";
import { fdWaveform, waveform } from "../../../runtime/index.ts";

const folder = fileURLToPath(new URL("data/version-1", import.meta.url));
const read = async (name) => formatOfFile(name).read(join(folder, name));

it.each(["json", "h5", "npy", "csv", "txt"])("reads version 1 of .%s", async (ending) => {
  const [time, frequency] = [await read(`time.${ending}`), await read(`frequency.${ending}`)];
  expect(time.header).toMatchObject({
    formatVersion: 1,
    parameters: { mass1: 60, eccentricity: 0.2, modes: ["2,2", "3,-3"] },
    model: { pn: 2 },
    units: { t: "s" },
  });
  expect(time.series.get("t")).toHaveLength(17);
  const second = ["t", "hplus", "hcross"].map((name) => time.series.get(name)[1]);
  expect(second).toEqual([-0.234375, -2.3143251354250972e-21, -1.829456761244867e-19]);
  expect(frequency.header.epoch).toBe(-0.25);
  expect(frequency.series.get("f")[16]).toBe(32);
  expect(frequency.series.get("hcross").re[0]).toBe(-6.630373172732944e-22);
});

it("reads the same modes from version 1 of every format that holds them", async () => {
  const files = await Promise.all(["time.json", "time.h5", "modes.npy", "modes.csv"].map(read));
  const [mode, ...others] = files.map(({ series }) => series.get("modes/3,-3"));
  expect(mode.im).toHaveLength(17);
  expect(others).toEqual([mode, mode, mode]);
});

it("still takes the parameters that version 1 stored", async () => {
  const [time, frequency] = [await read("time.json"), await read("frequency.json")];
  expect(waveform(time.header.parameters).t).toEqual(time.series.get("t"));
  expect(fdWaveform(frequency.header.parameters).f).toEqual(frequency.series.get("f"));
});
