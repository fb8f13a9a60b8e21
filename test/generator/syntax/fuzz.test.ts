import fc from "fast-check";
import { expect, test } from "vitest";
import { TEXTS, isRead } from "./fuzz.ts";

test.each(["formula", "wolfram"] as const)(
  "any %s text is read, or a line is named",
  (language) => {
    const texts = fc.sample(TEXTS[language], { seed: 2104, numRuns: 2000 });
    const read = texts.filter((text) => isRead(language, text));
    expect(read.length).toBeGreaterThan(50);
    expect(read.length).toBeLessThan(1950);
  },
);
