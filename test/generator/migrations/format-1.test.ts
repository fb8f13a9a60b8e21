import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { digestOf, readDigests } from "../../../generator/migrations/digests.ts";
import { definitionsIn } from "../../../generator/syntax/layers.ts";
import { editsOf, withEdits } from "../../../generator/migrations/edits.ts";
import { RELEASED } from "../../../generator/migrations/format-1-digests.ts";
import * as format1 from "../../../generator/migrations/format-1.ts";
import { loadModel } from "../../../generator/model.ts";
import { equalsShipped } from "../../../generator/models/provenance.ts";
import { resolveModel } from "../../../generator/models/resolve.ts";
import { baseName, namedIn } from "../../../generator/syntax/expression.ts";
import { listFormulaFiles, readFormulaFile } from "../../../generator/syntax/files.ts";
import { stackLayers } from "../../../generator/syntax/layers.ts";
import { parseFormulas } from "../../../generator/syntax/parse.ts";
import { modes } from "../../../runtime/index.ts";
import { periastron, scratchFolder } from "../../command.ts";
import edited from "../../data/version-1/edited.json";
import { thinned } from "../../runtime/first-release.ts";

const stored = fileURLToPath(new URL("../../data/version-1/expressions", import.meta.url));
const { pnLayers, baseLayers, modelLayers } = resolveModel();
const usedIn = (definitions) =>
  new Set(definitions.flatMap(({ body }) => namedIn(body).map(({ name }) => name)));

describe.each([
  ["pn", pnLayers],
  ["kernels", [...baseLayers, ...modelLayers]],
])("the first release's %s", (namespace, layers) => {
  const released = definitionsIn(format1.readNamespace(stored, namespace));

  test("have the stored digests", () => {
    const digests = new Map(released.map((found) => [found.name, digestOf([found])]));
    expect(readDigests(RELEASED[namespace])).toEqual(digests);
  });

  // If this fails, a formula has been renamed or is read no more: see RENAMES.
  test("each have a place today, so that no edit is lost", () => {
    const today = definitionsIn(stackLayers(layers));
    const [usedThen, usedToday] = [usedIn(released), usedIn(today)];
    const lost = released.filter(({ name, parameters }) => {
      const family = format1.RENAMES.get(baseName(name)) ?? baseName(name);
      const heir = today.find((found) => found.name === name.replace(baseName(name), family));
      if (!heir) return !usedThen.has(baseName(name));
      const isOrphan = usedThen.has(baseName(name)) && !usedToday.has(family);
      return isOrphan || heir.parameters.length !== parameters.length;
    });
    expect(lost.map(({ name }) => name)).toEqual([]);
  });
});

test("its published formulas have the stored digests", () => {
  const files = Object.values(format1.PUBLISHED).flatMap((x) => listFormulaFiles(join(stored, x)));
  const digests = files.map((file) => [
    format1.pathWithin(stored, file),
    digestOf(readFormulaFile(file).definitions),
  ]);
  expect(readDigests(RELEASED.published)).toEqual(new Map(digests));
});

describe("the merge of an edited copy", () => {
  const files = (text) => [parseFormulas(text.replaceAll("; ", "\n"), "file")];
  const release = "a = 1; b = 2; helper = a + b; root = 2*helper; old = 5; spare = 7";
  const digests = new Map(definitionsIn(files(release)).map((x) => [x.name, digestOf([x])]));
  const today = files("a = 10; root = 2*a + late; late = 4; new = 5; spare = 7");
  const merged = (from, to) => {
    const copy = files(release.replace(from, to));
    const edits = editsOf(copy, digests, today, new Map([["old", "new"]]));
    const value = ({ name, body }) => [name, body.value?.toNumber() ?? [...usedIn([{ body }])]];
    return Object.fromEntries(definitionsIn(withEdits(today, edits)).map(value));
  };
  const unedited = { a: 10, root: ["a", "late"], late: 4, new: 5, spare: 7 };

  test.each([
    ["keeps today's formula where the user changed none", "a = 1", "a  =  1 # one", {}],
    ["takes a changed one", "a = 1", "a = 3", { a: 3 }],
    ["follows a new name", "old = 5", "old = 6", { new: 6 }],
    ["drops a deleted one", "; spare = 7", "", { spare: undefined }],
    [
      "carries one that is gone up to one that is left",
      "b = 2",
      "b = 3",
      { b: 3, helper: ["a", "b"], root: ["helper"] },
    ],
    [
      "keeps the user's helper apart from a later namesake",
      "a = 1",
      "a = late; late = 9",
      { a: ["late_own"], late_own: 9 },
    ],
  ])("%s", (_, from, to, changes) => {
    expect(merged(from, to)).toEqual({ ...unedited, ...changes });
  });
});

test("an unchanged folder is the shipped Khalil2021", () => {
  expect(equalsShipped(resolveModel({ expressions: stored }))).toBe(true);
});

test("an edited folder verifies, and gives the waveform that the first release gave", async () => {
  const [folder, out] = [scratchFolder(), scratchFolder()];
  cpSync(stored, folder, { recursive: true });
  for (const [file, from, to] of edited.edits) {
    const text = readFileSync(join(folder, file), "utf8");
    expect(text).toContain(from);
    writeFileSync(join(folder, file), text.replace(from, to));
  }
  const run = await periastron("generate", "--expressions", folder, "--out", out);
  expect(run).toMatchObject({ status: 0 });
  const model = await loadModel(out);
  expect(model.description.verified).toBe(true);
  const errorOf = (choice) => {
    const { series } = thinned(modes({ ...edited.call, ...choice }));
    return Math.max(...series[1].map((x, j) => Math.abs(x - edited.h22[j])));
  };
  expect(errorOf({ model })).toBeLessThan(1e-9);
  expect(errorOf({})).toBeGreaterThan(1e-4);
});
