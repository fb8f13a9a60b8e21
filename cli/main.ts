#!/usr/bin/env node
import { restartWithinLimit } from "./memory.ts";

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`periastron: cannot write the output: ${error.message}\n`);
  process.exit(2);
});
process.stderr.on("error", () => {});

if (!(await restartWithinLimit())) {
  const { run } = await import("./program.ts");
  await run(process.argv.slice(2));
}
