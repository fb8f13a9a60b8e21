import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../command.ts";
import { hasShared } from "../../shared.ts";
import { coefficientsIn, firstFailure, formulaFiles } from "./mutation.ts";

/** Where the number in the middle of a file is a choice of ours, or there is none. */
const OTHER_NUMBERS = {
  "bases/common/merger/companion.math": ["= 1/(companionRadius", "= 2/(companionRadius"],
  "models/khalil2021/switch.math": ["84*x", "85*x"],
  "published/khalil2021/tortoise.math": ["(Hr + Hprstar", "(Hr + 2*Hprstar"],
};

// Any value there is a gauge: see departures.test.ts.
const files = formulaFiles.filter(
  (file) => file !== "models/khalil2021/pn/gauge.math" && !/seobnrv5|^added/.test(file),
);

describe("one changed number fails a check", () => {
  test("in files of every folder", () => {
    const folders = new Set(files.map((file) => file.split("/")[0]));
    expect([...folders]).toEqual(expect.arrayContaining(["pn", "published", "bases"]));
  });

  for (const file of files)
    test.skipIf(file.startsWith("imports/") && !hasShared)(file, () => {
      const numbers = coefficientsIn(file);
      const other = OTHER_NUMBERS[file];
      const middle = numbers[Math.floor(numbers.length / 2)];
      const edit = other ? (text) => text.replace(...other) : middle.edit;
      expect(firstFailure(file, edit, scratchFolder()), other?.[0] ?? middle.about).toBeDefined();
    });
});
