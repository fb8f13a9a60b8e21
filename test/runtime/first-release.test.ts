import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { loadModel } from "../../generator/model.ts";
import * as runtime from "../../runtime/index.ts";
import { scratchFolder } from "../command.ts";
import stored from "../data/version-1/waveforms.json";
import { CALLS, thinned } from "./first-release.ts";

function storedModel() {
  const folder = scratchFolder();
  const packed = readFileSync(new URL("../data/version-1/model.mjs.gz", import.meta.url));
  writeFileSync(join(folder, "model.mjs"), gunzipSync(packed));
  return loadModel(folder);
}

describe.each([
  ["Khalil2021", async () => undefined],
  ["a model that it generated", storedModel],
])("the first release's waveforms, to 1e-9, by %s", (_, load) => {
  test.each(CALLS.map(([name, given], k) => [name, given, stored[k]]))(
    "%s(%j)",
    async (name, given, expected) => {
      const found = thinned(runtime[name]({ ...given, model: await load() }));
      expect(found.length).toBe(expected.length);
      expect(found.series.length).toBe(expected.series.length);
      expected.series.forEach((series, n) => {
        const errors = series.map((value, j) => Math.abs(found.series[n][j] - value));
        expect(Math.max(...errors)).toBeLessThanOrEqual(1e-9 * Math.max(...series.map(Math.abs)));
      });
    },
  );
});
