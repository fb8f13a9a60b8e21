/**
 * Working under `ulimit -v`. Node.js reserves far more addresses than it uses: 10 GB for each
 * instance of HDF5, and 0.6 GB for each thread. Only options given at its start change that.
 */
import { readFileSync } from "node:fs";

const MB = 2 ** 20;
/** Addresses that Node.js takes before any work, with some room for the main thread. */
const reserved = 850 * MB;
/** For a thread's code, its heap and its waveform. */
const workspace = 350 * MB;
const leastLimit = 1400 * MB;
const noGuardPages = "--disable-wasm-trap-handler";

/** In bytes. Only Linux enforces it. */
function addressLimit(): number {
  try {
    const limits = readFileSync("/proc/self/limits", "utf8");
    return Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** HDF5 holds one series at a time. It can address 2 GB. */
const hdf5Memory = (limit: number): number => Math.min(limit / 16, 2048 * MB);

export const describeLimit = (): string => `\`ulimit -v\` is ${addressLimit() / 1024} kB`;

export function threadsWithinLimit(): number {
  const limit = addressLimit();
  return Math.max(1, Math.floor((limit - reserved) / (workspace + hdf5Memory(limit))));
}

export function outOfMemory(): string {
  const less = "use fewer --threads, or a shorter or coarser waveform";
  if (addressLimit() === Infinity) return `out of memory: free some, ${less}`;
  return `out of memory, and ${describeLimit()}: raise that limit, ${less}`;
}

function fail(message: string): true {
  process.stderr.write(`periastron: ${message}\n`);
  process.exitCode = 2;
  return true;
}

/** Under a limit, runs the command in a Node.js that keeps within it. Returns whether it did. */
export async function restartWithinLimit(): Promise<boolean> {
  const limit = addressLimit();
  if (limit === Infinity) return false;
  if (process.execArgv.includes(noGuardPages)) {
    // If the first process is killed, this one ends too.
    process.once("disconnect", () => process.kill(process.pid, "SIGKILL")).channel?.unref();
    return false;
  }
  if (limit < leastLimit)
    return fail(`${describeLimit()}: raise it to ${leastLimit / 1024} or more`);
  if (!process.allowedNodeEnvironmentFlags.has(noGuardPages))
    return fail(
      `${describeLimit()}, which Node.js ${process.versions.node} cannot keep: upgrade it`,
    );
  const { spawn } = await import("node:child_process");
  const options = [noGuardPages, `--wasm-max-mem-pages=${Math.floor(hdf5Memory(limit) / 65536)}`];
  const child = spawn(
    process.execPath,
    [...options, ...process.execArgv, ...process.argv.slice(1)],
    {
      stdio: ["inherit", "inherit", "inherit", "ipc"],
      // glibc would reserve 64 MB for each thread that allocates.
      env: { MALLOC_ARENA_MAX: "2", ...process.env },
    },
  );
  const stops: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of stops) process.on(signal, () => child.kill(signal));
  const [status, signal] = await new Promise<[number | null, NodeJS.Signals | null]>((done, fail) =>
    child.once("error", fail).once("exit", (...outcome) => done(outcome)),
  );
  if (signal === null) process.exitCode = status ?? 0;
  // Node.js aborts when its own heap cannot grow.
  else if (![...stops, "SIGKILL"].includes(signal)) return fail(outOfMemory());
  else process.removeAllListeners(signal).kill(process.pid, signal);
  return true;
}
