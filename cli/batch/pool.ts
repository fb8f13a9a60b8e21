import { extname } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Piscina } from "piscina";
import type { Outcome, Task } from "./worker.ts";

/** Enough to keep a thread busy while the disk syncs and the main thread reads the next rows. */
const tasksInFlight = 4;

const ending = extname(import.meta.url);

/** Run from a clone, the worker is TypeScript, and tsx registers itself in the main thread only. */
function sourceLoader(): string[] {
  const script = `(await import(${JSON.stringify(import.meta.resolve("tsx/esm/api"))})).register()`;
  return ["--import", `data:text/javascript,${encodeURIComponent(script)}`];
}

/** Runs `job` on each item with worker threads, and stops at the first error. */
export async function inParallel<Item>(
  items: Iterable<Item>,
  threads: number,
  job: (item: Item, work: (task: Task) => Promise<Outcome>) => Promise<void>,
): Promise<void> {
  if (threads === 0) return;
  // A small heap has a full collection every few rows, and each throws away compiled code. Compiling
  // it again took a quarter of all CPU time. The flag holds for the threads that start after it.
  setFlagsFromString("--initial-old-space-size=128");
  const pool = new Piscina<Task, Outcome>({
    filename: new URL(`worker${ending}`, import.meta.url).href,
    execArgv: ending === ".ts" ? sourceLoader() : undefined,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: tasksInFlight,
    // By default each thread reserves 512 MB for code, which counts against `ulimit -v`.
    resourceLimits: { codeRangeSizeMb: 64 },
  });
  // A thread that dies with no task has nobody to tell. Ending the pool fails the other tasks.
  pool.on("error", (error) => {
    process.stderr.write(`periastron: a worker thread has failed: ${error}\n`);
    void pool.destroy();
  });
  // The lanes share one iterator, and a lane that fails closes it for all.
  const queue = (function* () {
    yield* items;
  })();
  const lane = async (): Promise<void> => {
    for (const item of queue) await job(item, (task) => pool.run(task));
  };
  const lanes = await Promise.allSettled(Array.from({ length: threads * tasksInFlight }, lane));
  await pool.destroy();
  for (const result of lanes) if (result.status === "rejected") throw result.reason;
}
