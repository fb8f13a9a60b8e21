import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { MODEL_FORMAT, loadModel } from "../../generator/model.ts";
import { scratchFolder } from "../command.ts";

function folderWith(text: string) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "model.mjs"), text);
  return folder;
}
const described = (description: object) =>
  `export const description = ${JSON.stringify(description)};`;

test("loads a model by its folder or its file, and again once it has changed", async () => {
  const folder = folderWith(described({ format: MODEL_FORMAT, pn: 1 }));
  expect((await loadModel(folder)).description.pn).toBe(1);
  writeFileSync(join(folder, "model.mjs"), described({ format: MODEL_FORMAT, pn: 2.5 }));
  expect((await loadModel(join(folder, "model.mjs"))).description.pn).toBe(2.5);
});

test.each([
  [described({ format: 99 }), /has format 99, and this version reads 1 to 2; generate it again/],
  ["export const inspiral = (() => {", /is damaged/],
  ["", /is not a whole model/],
])("refuses the file %j", async (text, message) => {
  await expect(loadModel(folderWith(text))).rejects.toThrow(message);
});

test("refuses a path that holds no model", async () => {
  for (const path of [scratchFolder(), "no/such/folder", "package.json", "package.json/below"])
    await expect(loadModel(path)).rejects.toThrow(/holds no model.mjs; write a model with/);
});

test("the loader imports no package", () => {
  const options = { bundle: true, write: false, metafile: true, platform: "node" } as const;
  const { metafile } = buildSync({ ...options, entryPoints: ["generator/model.ts"] });
  expect(Object.keys(metafile.inputs).filter((file) => file.includes("node_modules"))).toEqual([]);
});
