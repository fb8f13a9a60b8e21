// npx tsx test/validation/fuzz.ts [TEXTS] [SEED]
import fc from "fast-check";
import { TEXTS, isRead } from "../generator/syntax/fuzz.ts";

const [numRuns = 50_000, seed = 1] = process.argv.slice(2).map(Number);

for (const language of ["wolfram", "formula"] as const) {
  const tally = { texts: numRuns, read: 0, failures: 0, slowestSeconds: 0 };
  for (let k = 0; k < numRuns; k++) {
    const [text] = fc.sample(TEXTS[language], { seed: seed * numRuns + k, numRuns: 1 });
    const start = process.cpuUsage();
    try {
      tally.read += Number(isRead(language, text));
    } catch (error) {
      process.exitCode = 1;
      if (tally.failures++ < 20)
        console.log(JSON.stringify(text), (error as Error).stack?.split("\n", 3));
    }
    tally.slowestSeconds = Math.max(tally.slowestSeconds, process.cpuUsage(start).user / 1e6);
  }
  console.log(
    language,
    tally,
    `peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
  );
}
